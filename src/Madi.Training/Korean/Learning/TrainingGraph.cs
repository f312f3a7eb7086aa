using System.Runtime.InteropServices;
using Madi.Korean.Morphology;
using Madi.Morphology;
using Madi.TagSets;

namespace Madi.Training.Korean;

/// <summary>A sentence's whole, unpruned morpheme graph, with the nodes that agree with its gold analysis marked.</summary>
internal sealed class TrainingGraph
{
    private readonly MorphologyModel _model;
    private readonly List<Entry> _entries;
    private readonly MorphemeCandidateFinder _finder;
    private FeatureList _features = new();
    private string[] _unknown = [];

    public TrainingGraph(MorphologyModel model, List<Entry> entries, Predicate<int> isHidden)
    {
        _model = model;
        _entries = entries;
        _finder = new MorphemeCandidateFinder(model) { IsHidden = isHidden, IsUnknown = IsUnknown };
    }

    public string Text { get; private set; } = "";

    /// <summary>The nodes in order of start, with offsets in the sentence.</summary>
    public List<TrainingNode> Nodes { get; } = [];

    /// <summary>The words whose gold analysis is not in the graph, and which were left free.</summary>
    public List<GoldWord> Unreachable { get; } = [];

    public ReadOnlySpan<(int Feature, float Value)> FeaturesOf(in TrainingNode node) => CollectionsMarshal.AsSpan(_features.Items)[node.Features];

    public void Build(GoldSentence sentence)
    {
        Text = sentence.Text;
        _unknown = sentence.Unknown;
        Nodes.Clear();
        Unreachable.Clear();
        _features.Items.Clear();
        var window = new WordWindow(Text);
        for (var start = 0; start < Text.Length; start += start < Text.Length && Text[start] == ' ' ? 1 : 0)
        {
            var atom = Atoms.At(Text, start);
            var run = Text.AsSpan(start..atom.End);
            window.MoveTo(Text, start);
            var shape = atom.IsHangul ? 0 : _model.ShapeOf(atom);
            var gaps = sentence.Gaps.Length == 0 ? [] : sentence.Gaps.AsSpan(start..atom.End);
            foreach (var candidate in atom.IsHangul ? _finder.Find(run, gaps) : [MorphemeCandidate.Of(0, run.Length, shape, _model.Shapes[shape])])
            {
                var (first, placed) = (_features.Items.Count, candidate with { Start = (ushort)(start + candidate.Start), End = (ushort)(start + candidate.End) });
                NodeFeatures.InRun(run, _finder.Clues, candidate, ref _features);
                NodeFeatures.InContext(window, new GraphNode(placed.Start, placed.End, 0, 0, placed.Left, placed.Right), ref _features);
                Nodes.Add(new TrainingNode { Candidate = placed, Features = first.._features.Items.Count, IsGold = !atom.IsHangul, IsAtom = !atom.IsHangul });
            }

            start = atom.End;
        }

        var (offset, next) = (0, 0);
        foreach (var word in sentence.Words)
        {
            var first = next;
            while (next < Nodes.Count && Nodes[next].Candidate.Start < offset + word.Text.Length)
            {
                next++;
            }

            MarkGold(word, offset, CollectionsMarshal.AsSpan(Nodes)[first..next]);
            offset += word.Text.Length + (word.SpaceAfter ? 1 : 0);
        }
    }

    private bool IsUnknown(ReadOnlySpan<char> noun)
    {
        foreach (var unknown in _unknown)
        {
            if (noun.SequenceEqual(unknown))
            {
                return true;
            }
        }

        return false;
    }

    // A node is gold if it lies on a path through the word that spells out the gold morphemes. A bit in a mask
    // stands for the number of them that a path has spelled on reaching a position.
    private void MarkGold(GoldWord word, int offset, Span<TrainingNode> nodes)
    {
        var (reached, completes) = (new ulong[word.Text.Length + 1], new ulong[word.Text.Length + 1]);
        var gold = word.Units is { Length: < 63 } units ? units : null;
        var gapped = false;
        foreach (ref var node in nodes)
        {
            gapped |= node.Candidate.Start == offset && node.Candidate.AfterGap;
        }

        reached[0] = 1;
        var matches = new (ulong From, int Count)[nodes.Length];
        for (var n = 0; gold is not null && n < nodes.Length; n++)
        {
            ref readonly var node = ref nodes[n].Candidate;
            var (start, end) = (node.Start - offset, node.End - offset);
            for (var from = reached[start]; from != 0 && end < reached.Length; from &= from - 1)
            {
                var at = (int)ulong.TrailingZeroCount(from);
                if (Spells(nodes[n], gold.AsSpan(at)) is >= 0 and var count)
                {
                    matches[n] = (matches[n].From | (1UL << at), count);
                    reached[end] |= 1UL << (at + count);
                }
            }
        }

        var found = gold is not null && (reached[^1] & (1UL << gold.Length)) != 0;
        completes[^1] = found ? 1UL << gold!.Length : 0;
        if (!found && gold is not null)
        {
            Unreachable.Add(word);
        }

        for (var n = nodes.Length - 1; n >= 0; n--)
        {
            ref readonly var node = ref nodes[n].Candidate;
            var (start, end) = (node.Start - offset, node.End - offset);
            var through = end < reached.Length ? matches[n].From & (completes[end] >> matches[n].Count) : 0;
            completes[start] |= through;

            // Where a space was taken out, a reading that supposes it is the right one, if there is such a reading.
            var spacedRightly = start > 0 || !gapped || node.AfterGap || !node.Tag.CanStartWord();
            nodes[n].IsGold |= end < reached.Length && (found ? through != 0 && spacedRightly : !(word.IsCommon && node.Guessed));
        }
    }

    // How many of the gold morphemes a node spells; -1 if it spells something else.
    private int Spells(in TrainingNode node, ReadOnlySpan<Unit> gold)
    {
        var surface = Text.AsSpan(node.Candidate.Start..node.Candidate.End);
        if (node.IsAtom || gold.IsEmpty || gold[0].Tag != node.Candidate.Tag)
        {
            return node.IsAtom ? 0 : -1;
        }

        if (node.Candidate.Entry < 0)
        {
            return surface.SequenceEqual(gold[0].Form) ? 1 : -1;
        }

        var entry = _entries[node.Candidate.Entry];
        for (var i = 0; i < entry.Parts.Length; i++)
        {
            var unit = entry.Guessed && i == 0 ? new Unit(string.Concat(surface[..^1], entry.Parts[0].Form), entry.Parts[0].Tag) : entry.Parts[i].Unit;
            if (i >= gold.Length || gold[i] != unit)
            {
                return -1;
            }
        }

        return entry.Parts.Length;
    }

    private readonly struct FeatureList() : IFeatureSink
    {
        public List<(int Feature, float Value)> Items { get; } = [];

        public void Add(int feature, float value = 1) => Items.Add((feature, value));
    }
}

internal struct TrainingNode
{
    public MorphemeCandidate Candidate;
    public Range Features;
    public bool IsGold;

    /// <summary>Whether it is not Hangul, and so has only one reading.</summary>
    public bool IsAtom;
}
