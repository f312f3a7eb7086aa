using System.Runtime.InteropServices;
using Madi.Korean.Morphology;

namespace Madi.Training.Korean;

/// <summary>
/// Trains a conditional random field over morpheme graphs, a sentence at a time. The gold analysis is a set of
/// paths, so that a word which a corpus leaves in doubt constrains nothing.
/// </summary>
internal sealed class GraphCrf
{
    // A path this many nats behind the best at a position is not followed, and a smaller gradient is not applied.
    private const float Beam = 11;
    private const float Negligible = 0.003f;

    // Wrong nodes get this head start in training (softmax-margin), so that right ones must win clearly.
    private const float Margin = 1.5f;

    // Taking one sentence out changes the features of the words that are rarer than this.
    private const int RareCount = 40;

    private readonly Evidence _evidence;
    private readonly ConnectionClasses _classes;
    private readonly List<Entry> _entries;
    private readonly int[]?[] _entryFeatures;
    private readonly int[]?[] _linkFeatures;
    private readonly (int Lefts, int Rights) _size;
    private readonly HashSet<string> _rare = new(StringComparer.Ordinal);
    private readonly bool[] _touched;
    private readonly ILookup<string, int> _entriesByForm;
    private readonly List<Edge> _edges = [];
    private readonly List<int> _live = [];
    private Cell[] _cells = [];

    public GraphCrf(KoreanResources resources, Inventory inventory, ConnectionClasses classes, IEnumerable<GoldSentence> sentences)
    {
        var assembler = new ModelAssembler(resources, inventory, classes);
        var model = assembler.ForTraining(inventory.SurfacesIn(sentences.Select(sentence => sentence.Text)));
        (_evidence, _classes, _entries) = (resources.Evidence, classes, assembler.Listed);
        _size = (classes.Lefts.Count, classes.Rights.Count);
        _entryFeatures = new int[]?[_entries.Count];
        _linkFeatures = new int[]?[2 * _size.Lefts * _size.Rights];
        _touched = new bool[_entries.Count];
        _entriesByForm = Enumerable.Range(0, _entries.Count).Where(i => !_entries[i].Guessed).ToLookup(i => _entries[i].Parts[0].Unit.Form, StringComparer.Ordinal);
        Features = new EntryFeatures(_evidence, classes, model.Trigrams);
        Graph = new TrainingGraph(model, _entries, index => _touched[index] && !_evidence.Admits(_entries[index].Parts[0].Unit));
    }

    public EntryFeatures Features { get; }

    public TrainingGraph Graph { get; }

    /// <summary>Drops the cached features, after the corpus counts have changed or before new weights number them anew.</summary>
    public void Recount()
    {
        Array.Clear(_entryFeatures);
        Array.Clear(_linkFeatures);
    }

    /// <summary>Takes one gradient step, and returns the sentence's loss in nats.</summary>
    public float Learn(GoldSentence sentence, CrfWeights weights, EdgeCounts? meetings = null)
    {
        // The sentence is left out of the counts, so that they are trusted only as far as they will hold on new text.
        var counted = sentence.Convention == Convention.Excerpt ? [] : sentence.Units;
        _rare.UnionWith(counted.Where(unit => _evidence[unit] is var known && known.Klue + known.Other < RareCount).Select(unit => unit.Form));
        SetAside(sentence, true);
        Graph.Build(sentence);
        var nodes = CollectionsMarshal.AsSpan(Graph.Nodes);
        Forward(nodes, weights, sentence.Convention);
        var end = _cells[nodes.Length + 1];
        if (end.Gold > float.MinValue)
        {
            Backward(nodes, weights, sentence.Convention, meetings);
        }

        SetAside(sentence, false);
        _rare.Clear();
        return end.Gold > float.MinValue ? end.All - end.Gold : 0;
    }

    private static float LogAdd(float a, float b) => a < b - 16 ? b : b < a - 16 || b == float.MinValue ? a : Math.Max(a, b) + MathF.Log(1 + MathF.Exp(-Math.Abs(a - b)));

    private void SetAside(GoldSentence sentence, bool aside)
    {
        _evidence.Count(sentence, aside ? -1 : 1);
        foreach (var index in _rare.SelectMany(form => _entriesByForm[form]))
        {
            _touched[index] = aside;
        }
    }

    private int[] FeaturesOf(int entry, CrfWeights weights)
    {
        int[] Extract() => [.. Features.Of(_entries[entry]).Select(weights.Number)];
        return entry < 0 ? [] : _touched[entry] ? Extract() : _entryFeatures[entry] ??= Extract();
    }

    private int[] FeaturesOf(int right, int left, bool spaced, CrfWeights weights)
    {
        ref var features = ref _linkFeatures[((((spaced ? _size.Lefts : 0) + left) * _size.Rights) + right)];
        if (features is null)
        {
            var link = new ulong[LinkFeatures.Count];
            LinkFeatures.Of(_classes.Rights[right], _classes.Lefts[left], spaced, link);
            features = Array.ConvertAll(link, weights.Number);
        }

        return features;
    }

    // Cell n is node n; the two after the nodes are the start and the end of the sentence.
    private void Forward(ReadOnlySpan<TrainingNode> nodes, CrfWeights weights, Convention convention)
    {
        var text = Graph.Text;
        _cells = _cells.Length < nodes.Length + 2 ? new Cell[(nodes.Length * 2) + 2] : _cells;
        _edges.Clear();
        var arrivals = new int[text.Length + 1];
        Array.Fill(arrivals, -1);
        _cells[nodes.Length] = new Cell { Gives = Adjacency.RunEdge, Sibling = -1 };
        arrivals[0] = nodes.Length;
        var (position, floor) = (-1, 0f);
        for (var n = 0; n <= nodes.Length; n++)
        {
            var node = n < nodes.Length
                ? nodes[n]
                : new TrainingNode { Candidate = new MorphemeCandidate { Start = (ushort)text.Length, Entry = -1 }, IsGold = true };
            if (node.Candidate.Start != position)
            {
                position = node.Candidate.Start;
                floor = Gather(arrivals[position]) - Beam;
            }

            var spaced = position == 0 || n == nodes.Length || text[position - 1] == ' ' || node.Candidate.AfterGap;
            var index = n < nodes.Length ? n : n + 1;
            var cell = new Cell { All = float.MinValue, Gold = float.MinValue, Right = node.Candidate.Right, Gives = node.Candidate.Gives };
            foreach (var i in _live)
            {
                ref var before = ref _cells[i];
                var isGold = node.IsGold && before.Gold > float.MinValue;
                if ((before.Gives & (spaced ? Adjacency.RunEdge : node.Candidate.Accepts)) != 0 && (isGold || before.All >= floor))
                {
                    var features = FeaturesOf(before.Right, node.Candidate.Left, spaced, weights);
                    var score = weights.Sum(features, convention);
                    cell.All = LogAdd(cell.All, before.All + score);
                    cell.Gold = isGold ? LogAdd(cell.Gold, before.Gold + score) : cell.Gold;
                    _edges.Add(new Edge(i, index, score, features, isGold));
                }
            }

            (cell.AllIn, cell.GoldIn) = (cell.All, cell.Gold);
            if (n < nodes.Length && cell.All > float.MinValue)
            {
                cell.Features = FeaturesOf(node.Candidate.Entry, weights);
                var score = weights.Sum(cell.Features, convention);
                foreach (var (feature, value) in Graph.FeaturesOf(node))
                {
                    score += weights.Weight(feature, convention) * value;
                }

                var next = node.Candidate.End < text.Length && text[node.Candidate.End] == ' ' ? node.Candidate.End + 1 : node.Candidate.End;
                (cell.All, cell.Gold) = (cell.All + score + (node.IsGold ? 0 : Margin), cell.Gold > float.MinValue ? cell.Gold + score : cell.Gold);
                (cell.Sibling, arrivals[next]) = (arrivals[next], n);
            }

            _cells[index] = cell;
        }
    }

    // Lists the cells that arrive at a position and are worth following, and returns the best score among them.
    private float Gather(int first)
    {
        var best = float.MinValue;
        for (var i = first; i >= 0; i = _cells[i].Sibling)
        {
            best = Math.Max(best, _cells[i].All);
        }

        _live.Clear();
        for (var i = first; i >= 0; i = _cells[i].Sibling)
        {
            if (_cells[i].All >= best - Beam || _cells[i].Gold > float.MinValue)
            {
                _live.Add(i);
            }
        }

        return best;
    }

    // Hands each cell's probability back along its edges, under all paths and under the gold ones. The difference is the gradient.
    private void Backward(ReadOnlySpan<TrainingNode> nodes, CrfWeights weights, Convention convention, EdgeCounts? meetings)
    {
        (_cells[nodes.Length + 1].AllShare, _cells[nodes.Length + 1].GoldShare) = (1, 1);
        for (var e = _edges.Count - 1; e >= 0; e--)
        {
            var edge = _edges[e];
            ref var to = ref _cells[edge.To];
            if (to.AllShare + to.GoldShare < 1e-5f)
            {
                continue;
            }

            ref var from = ref _cells[edge.From];
            var all = to.AllShare * MathF.Exp(from.All + edge.Score - to.AllIn);
            var gold = edge.IsGold ? to.GoldShare * MathF.Exp(from.Gold + edge.Score - to.GoldIn) : 0;
            (from.AllShare, from.GoldShare) = (from.AllShare + all, from.GoldShare + gold);
            Update(edge.Features, gold - all, weights, convention);
            if (meetings is not null && gold > 0.5f)
            {
                Meet(edge.From < nodes.Length ? nodes[edge.From] : null, edge.To < nodes.Length ? nodes[edge.To] : null, meetings);
            }
        }

        for (var n = 0; n < nodes.Length; n++)
        {
            var gradient = _cells[n].GoldShare - _cells[n].AllShare;
            Update(_cells[n].Features, gradient, weights, convention);
            foreach (var (feature, value) in Math.Abs(gradient) < Negligible ? [] : Graph.FeaturesOf(nodes[n]))
            {
                weights.Update(feature, convention, gradient * value);
            }
        }
    }

    private static void Update(int[] features, float gradient, CrfWeights weights, Convention convention)
    {
        foreach (var feature in Math.Abs(gradient) < Negligible ? [] : features)
        {
            weights.Update(feature, convention, gradient);
        }
    }

    private void Meet(TrainingNode? first, TrainingNode? second, EdgeCounts meetings)
    {
        var spaced = first is null || second is null || first.Value.Candidate.End < second.Value.Candidate.Start;
        if (second is { IsAtom: false, Candidate: var start } && (spaced || first!.Value.IsAtom))
        {
            meetings.AddStart(Atoms.Before(Graph.Text, start.Start), first?.Candidate.Right ?? 0, start.Left, spaced);
        }

        if (first is { IsAtom: false, Candidate: var end } && (spaced || second!.Value.IsAtom))
        {
            meetings.AddEnd(Atoms.After(Graph.Text, end.End), second?.Candidate.Left ?? 0, end.Right, spaced);
        }
    }

    private readonly record struct Edge(int From, int To, float Score, int[] Features, bool IsGold);

    /// <summary>Log-weights of the paths up to a node, before and after its own score, and the share of paths through it.</summary>
    private struct Cell
    {
        public float AllIn;
        public float GoldIn;
        public float All;
        public float Gold;
        public float AllShare;
        public float GoldShare;
        public int Sibling;
        public ushort Right;
        public Adjacency Gives;
        public int[] Features;
    }
}
