using System.Runtime.InteropServices;
using Madi.Lexicons;
using Madi.Morphology;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Korean.Morphology;

/// <summary>Builds the morpheme graph of a sentence, atom by atom. One instance serves one thread at a time.</summary>
internal sealed class GraphBuilder(MorphologyModel model, Func<ReadOnlySpan<char>, bool>? isUnknown = null)
{
    // KLUE cuts a noun of three syllables about as often as not. At near even odds, readers are better served by the dictionary's whole word.
    private const float WholeNounBonus = 0.5f;

    private readonly MorphemeCandidateFinder _finder = new(model) { IsThrifty = true, IsUnknown = isUnknown };
    private readonly RunPruner _pruner = new(model);
    private readonly RunCache _cache = new();
    private readonly List<GraphNode> _nodes = [];
    private readonly List<GraphNode> _run = [];
    private readonly List<Piece> _pieces = [];
    private readonly List<MorphemeCandidate> _names = [];
    private readonly List<MorphemeCandidate> _inside = [];
    private readonly List<int> _cuts = [];
    private readonly List<Range> _roads = [];
    private int _namesPassed;

    /// <summary>The graph, given the log-odds of a missing space before each offset.</summary>
    public GraphNode[] Build(ReadOnlySpan<char> sentence, ReadOnlySpan<float> gaps, ReadOnlySpan<NameMatch> names)
    {
        _nodes.Clear();
        _names.Clear();
        _namesPassed = 0;
        ProposeRoads(sentence);
        if (!names.IsEmpty)
        {
            KoreanUserWords.Propose(model, sentence, names, _names);
        }

        Cut(sentence);
        var straddles = false;
        foreach (ref readonly var piece in CollectionsMarshal.AsSpan(_pieces))
        {
            var (start, atom) = (piece.Start, piece.Atom);
            straddles |= _names.Count > 0 && SortNames(start, atom);
            if (atom.IsHangul)
            {
                AddRun(sentence[start..atom.End], gaps[start..atom.End], piece);
            }
            else
            {
                var shape = model.ShapeOf(atom);
                _nodes.Add(new GraphNode((ushort)start, (ushort)atom.End, shape, 0, model.Shapes[shape].Left, model.Shapes[shape].Right));
            }

            _inside.Clear();
            _cuts.Clear();
        }

        return straddles ? [.. _nodes.OrderBy(node => node.Start)] : _nodes.ToArray();
    }

    // Beside a comma or a quotation mark, a run is pruned as it is beside a space, so that one cached graph serves both.
    private static Neighbour Plain(Neighbour neighbour) => neighbour == Neighbour.Other ? Neighbour.Space : neighbour;

    // Before a mark, these are more often the end of a noun, as in 철학과.
    private static bool MayEndInParticle(char last) => last is '과' or '와' or '을' or '은' or '이' or '가' or '의';

    private static bool IsShortCompound(in MorphemeCandidate candidate) =>
        (candidate.End - candidate.Start == 3) & (candidate.Tag <= Sejong.NNP) & !candidate.Guessed & (candidate.Entry != MorphemeCandidate.Given);

    private void ProposeRoads(ReadOnlySpan<char> sentence)
    {
        _roads.Clear();
        RoadNames.Find(sentence, _roads);
        foreach (var road in _roads)
        {
            var shape = model.OpenShape(Sejong.NNP, guessed: false, sentence[road]);
            var reading = MorphemeCandidate.Of(road.Start.Value, road.End.Value, shape, model.Shapes[shape]);
            _names.Add(reading with { Entry = MorphemeCandidate.Given, Score = RoadNames.Score });
        }
    }

    // Finding all the atoms first lets the cache fetch their entries from memory together.
    private void Cut(ReadOnlySpan<char> sentence)
    {
        _pieces.Clear();
        for (var start = 0; start < sentence.Length;)
        {
            if (Hangul.IsSpace(sentence[start]))
            {
                start++;
                continue;
            }

            var piece = new Piece { Start = start, Atom = Atoms.At(sentence, start) };
            if (piece.Atom.IsHangul)
            {
                var after = Atoms.After(sentence, piece.Atom.End);
                piece.Before = Plain(Atoms.Before(sentence, start));
                piece.After = MayEndInParticle(sentence[piece.Atom.End - 1]) ? after : Plain(after);
                piece.Key = piece.Atom.End - start > RunCache.MaxLength ? default : RunCache.KeyOf(sentence[start..piece.Atom.End], piece.Before, piece.After);
                _cache.PrefetchSlots(piece.Key);
            }

            _pieces.Add(piece);
            start = piece.Atom.End;
        }

        foreach (ref readonly var piece in CollectionsMarshal.AsSpan(_pieces))
        {
            _cache.PrefetchGraphs(piece.Key);
        }
    }

    // Names within a run of Hangul compete in its graph. Any other becomes a node at once, and the runs that it
    // reaches into are told where. Returns whether there was such a node.
    private bool SortNames(int start, Atom atom)
    {
        var added = false;
        while (_namesPassed < _names.Count && _names[_namesPassed].End <= start)
        {
            _namesPassed++;
        }

        for (var i = _namesPassed; i < _names.Count && _names[i].Start < atom.End; i++)
        {
            var name = _names[i];
            if (name.End <= start)
            {
                continue;
            }

            if (atom.IsHangul && name.Start >= start && name.End <= atom.End)
            {
                _inside.Add(name with { Start = (ushort)(name.Start - start), End = (ushort)(name.End - start) });
                continue;
            }

            if (name.Start >= start)
            {
                _nodes.Add(_pruner.ToNode(name with { Score = name.Score + KoreanUserWords.MixedScriptScore }));
                added = true;
            }

            if (name.Start > start || name.End < atom.End)
            {
                _cuts.Add((name.Start > start ? name.Start : name.End) - start);
            }
        }

        return added;
    }

    private void AddRun(ReadOnlySpan<char> run, ReadOnlySpan<float> gaps, in Piece piece)
    {
        gaps = MorphemeCandidateFinder.HasGap(gaps) ? gaps : [];
        var isCacheable = run.Length <= RunCache.MaxLength && gaps.IsEmpty && _inside.Count + _cuts.Count == 0;
        var graph = isCacheable ? _cache.Find(piece.Key) : default;
        if (graph.IsEmpty)
        {
            _run.Clear();
            Analyze(run, gaps, piece.Before, piece.After);
            graph = CollectionsMarshal.AsSpan(_run);
            if (isCacheable)
            {
                _cache.Add(piece.Key, graph);
            }
        }

        foreach (ref readonly var node in graph)
        {
            _nodes.Add(new GraphNode((ushort)(node.Start + piece.Start), (ushort)(node.End + piece.Start), node.Reading, node.Score, node.Left, node.Right));
        }
    }

    private void Analyze(ReadOnlySpan<char> run, ReadOnlySpan<float> gaps, Neighbour before, Neighbour after)
    {
        var candidates = _finder.Find(run, gaps, CollectionsMarshal.AsSpan(_inside), CollectionsMarshal.AsSpan(_cuts));
        foreach (ref var candidate in candidates)
        {
            _pruner.Prefetch(candidate);
            var sum = new WeightSum(model.Weights);
            NodeFeatures.InRun(run, _finder.Clues, candidate, ref sum);
            candidate.Score += sum.Score + (IsShortCompound(candidate) ? WholeNounBonus : 0);
        }

        if (_inside.Count > 0)
        {
            KoreanUserWords.Weigh(candidates, run.Length);
        }

        if (_cuts.Count == 0)
        {
            _pruner.Prune(candidates, run.Length, before, after, _run);
            return;
        }

        // Paths enter or leave this run in its middle, so none can be ruled out from within it.
        foreach (ref var candidate in candidates)
        {
            _run.Add(_pruner.ToNode(candidate));
        }
    }

    /// <summary>An atom with its start and, for a run of Hangul, what its graph depends on.</summary>
    private struct Piece
    {
        public int Start;
        public Atom Atom;
        public Neighbour Before;
        public Neighbour After;
        public RunKey Key;
    }
}
