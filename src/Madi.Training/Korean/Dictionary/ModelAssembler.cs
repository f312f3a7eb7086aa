using System.Runtime.InteropServices;
using Madi.Korean.Morphology;
using Madi.Models;
using Madi.Morphology;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Training.Korean;

/// <summary>Where a model's numbers come from: learned weights, or the paper's equation.</summary>
internal interface IMorphologyScores
{
    float Entry(Entry entry);

    float Link(Side right, Side left, bool spaced);

    /// <summary>The weight of one of <see cref="NodeFeatures"/>.</summary>
    float Feature(int index);
}

/// <summary>Lays out a morphology model over some of the inventory's spellings.</summary>
internal sealed class ModelAssembler(KoreanResources resources, Inventory inventory, ConnectionClasses classes)
{
    private const float Forbidden = -100;

    // A noun is listed as both common and proper only if the two are this close, in nats.
    private const float NounMargin = 5;

    private readonly ShapeTable _shapes = new(classes);
    private readonly List<DictionaryEntry> _entries = [];
    private readonly ModelWriter _writer = new(MorphologyModel.Kind, MorphologyModel.Version);

    /// <summary>The entries behind the model's entry table, in step with it.</summary>
    public List<Entry> Listed { get; } = [];

    /// <summary>A model without scores that lists every entry, from which training takes its graphs.</summary>
    public MorphologyModel ForTraining(IEnumerable<string> surfaces)
    {
        var entries = surfaces.SelectMany(inventory.EntriesOf).Where(entry => entry.Meant is null).ToList();
        classes.NumberByUse([.. entries, .. ShapeTable.OpenEntries().Where(open => open.Entry is { Guessed: true, Parts: [{ Tag: <= Sejong.NNP }] }).Select(open => open.Entry)]);
        AddDictionary([.. entries.GroupBy(entry => entry.Surface)
            .Select(group => KeyValuePair.Create(group.Key, DictionaryEntry.ListAt(List([.. group.Select(entry => (entry, 0f))]))))]);
        AddPatterns(_ => 0);
        AddTables([], new short[2 * classes.Lefts.Count], []);
        return new MorphologyModel(_writer.ToModelFile(), resources.Spacing);
    }

    public ModelWriter Assemble(IEnumerable<string> surfaces, IMorphologyScores scores, EdgeCounts edges)
    {
        var keys = new List<KeyValuePair<string, int>>();

        // Short spellings match most often, and this way their entries and shapes lie together.
        foreach (var surface in surfaces.OrderBy(surface => surface.Length))
        {
            var scored = inventory.EntriesOf(surface).Select(entry => (Entry: entry, Score: scores.Entry(entry.Meant ?? entry) - entry.Cost)).ToList();
            var bestNoun = scored.Where(IsNoun).Select(noun => noun.Score).DefaultIfEmpty().Max();
            scored.RemoveAll(other => IsNoun(other) && other.Score < bestNoun - NounMargin);
            if (scored.Count > 0)
            {
                keys.Add(KeyValuePair.Create(
                    surface, scored is [var only] ? DictionaryEntry.Of(_shapes.Add(only.Entry), only.Score, isLast: true).Inline() : DictionaryEntry.ListAt(List(scored))));
            }
        }

        AddDictionary(keys);
        AddPatterns(scores.Entry);
        short[] links = [.. Links(scores, spaced: false), .. Links(scores, spaced: true)];
        AddTables(
            [.. Enumerable.Range(0, GuessFeatures.End).Select(index => Quantize(scores.Feature(index)))],
            links,
            edges.Scores(new Connections(ModelArray<short>.Of(links), ModelArray<short>.Of(links.AsSpan(links.Length / 2)), classes.Rights.Count), classes.Lefts.Count));
        return _writer;
    }

    private static bool IsNoun((Entry Entry, float Score) scored) => scored.Entry.Parts is [{ Tag: <= Sejong.NNP }];

    private static short Quantize(float score) => (short)MathF.Round(Math.Clamp(score, Forbidden, -Forbidden) * Connections.Scale);

    private IEnumerable<short> Links(IMorphologyScores scores, bool spaced) =>
        classes.Lefts.SelectMany(left => classes.Rights.Select(right => Quantize(Side.Connect(right, left, spaced) ? scores.Link(right, left, spaced) : Forbidden)));

    private int List(List<(Entry Entry, float Score)> scored)
    {
        var first = _entries.Count;
        _entries.AddRange(scored.Select((s, i) => DictionaryEntry.Of(_shapes.Add(s.Entry), s.Score, i == scored.Count - 1)));
        Listed.AddRange(scored.Select(s => s.Entry));
        return first;
    }

    private void AddDictionary(List<KeyValuePair<string, int>> keys)
    {
        TrieBuilder.Write(_writer, nameof(MorphologyModel.Dictionary), keys);
        var trie = new Trie(_writer.ToModelFile(), nameof(MorphologyModel.Dictionary));
        var parts = new PartClass[trie.NodeCount];
        foreach (var (surface, _) in keys)
        {
            parts[surface.Aggregate(Trie.Root, trie.Next)] = PartClasses.Of(inventory.EntriesOf(surface), resources.Evidence, classes);
        }

        _writer.Add<PartClass>(nameof(MorphologyModel.PartClasses), parts);
    }

    private void AddPatterns(Func<Entry, float> score)
    {
        var starts = Enumerable.Repeat(-1, Hangul.SyllableCount).ToArray();
        foreach (var patterns in inventory.StemPatterns.GroupBy(pattern => pattern.Surface[0]))
        {
            starts[patterns.Key - Hangul.FirstSyllable] = List([.. patterns.Select(pattern => (pattern, score(pattern)))]);
        }

        _writer.Add<int>(nameof(MorphologyModel.StemPatterns), starts).Add<int>(nameof(MorphologyModel.OpenShapes), _shapes.AddOpenShapes());
    }

    private void AddTables(short[] weights, short[] links, float[] edgeScores)
    {
        _shapes.Write(_writer);
        resources.Trigrams.Write(_writer);
        _writer
            .Add<DictionaryEntry>(nameof(MorphologyModel.Entries), CollectionsMarshal.AsSpan(_entries))
            .Add<short>(nameof(MorphologyModel.Weights), weights)
            .Add<short>(nameof(MorphologyModel.Connections), links)
            .Add<float>("EdgeScores", edgeScores)
            .AddValue(nameof(MorphologyModel.LeftClasses), classes.Lefts.Count);
    }
}
