using Madi.Models;
using Madi.Morphology;
using Madi.TagSets;

namespace Madi.Korean.Morphology;

/// <summary>The tables of ko/morphology.bin, in place, with the spacing model that its features read.</summary>
internal sealed class MorphologyModel
{
    public const string FileName = "morphology.bin";
    public const string Kind = "korean morphology";

    /// <summary>Version 1 has no <see cref="PartClasses"/> and fewer weights, and a spacing table of its own that is not read.</summary>
    public const int Version = 2;

    private readonly ModelArray<char> _texts;
    private readonly ModelArray<int> _textStarts;
    private readonly string?[] _strings;

    public MorphologyModel(ModelFile file, SpacingModel spacing)
    {
        Checksum = (uint)FeatureHash.Mix(file.Checksum, spacing.Checksum);
        Dictionary = new Trie(file, nameof(Dictionary));
        Entries = file.Array<DictionaryEntry>(nameof(Entries));
        Shapes = file.Array<Shape>(nameof(Shapes));
        Parts = file.Array<ShapePart>(nameof(Parts));
        OpenShapes = file.Array<int>(nameof(OpenShapes));
        StemPatterns = file.Array<int>(nameof(StemPatterns));
        Weights = WithLaterFeatures(file.Array<short>(nameof(Weights)));
        PartClasses = file.Has(nameof(PartClasses)) ? file.Array<PartClass>(nameof(PartClasses)) : default;
        EdgeScores = file.Array<float>(nameof(EdgeScores));
        Trigrams = new SyllableTrigrams(file);
        Spacing = spacing;
        LeftClasses = file.Value<int>(nameof(LeftClasses));

        var links = file.Array<short>(nameof(Connections));
        Connections = new Connections(links, links.From(links.Length / 2), links.Length / 2 / LeftClasses);
        (_texts, _textStarts) = (file.Array<char>("Texts"), file.Array<int>("TextStarts"));
        _strings = new string?[_textStarts.Length];
    }

    public uint Checksum { get; }

    /// <summary>From each spelling, allomorphs included, to its readings. See <see cref="DictionaryEntry"/>.</summary>
    public Trie Dictionary { get; }

    public ModelArray<DictionaryEntry> Entries { get; }

    public ModelArray<Shape> Shapes { get; }

    public ModelArray<ShapePart> Parts { get; }

    /// <summary>Shapes by <see cref="Morphology.OpenShapes.Index"/>.</summary>
    public ModelArray<int> OpenShapes { get; }

    /// <summary>By last syllable, where the entries for unknown verbs and adjectives that end in it start; -1 for none.</summary>
    public ModelArray<int> StemPatterns { get; }

    /// <summary>Indexed by <see cref="NodeFeatures"/>, on the scale of the connections.</summary>
    public ModelArray<short> Weights { get; }

    /// <summary>By node of the dictionary, what its spelling is as a part of a longer word.</summary>
    public ModelArray<PartClass> PartClasses { get; }

    public Connections Connections { get; }

    public int LeftClasses { get; }

    public SyllableTrigrams Trigrams { get; }

    public SpacingModel Spacing { get; }

    private ModelArray<float> EdgeScores { get; }

    /// <summary>By left class, what the unseen text before a run is likely to add.</summary>
    public ReadOnlySpan<float> ScoresAfter(Neighbour before) => EdgeScores.Slice((int)before * LeftClasses, LeftClasses);

    /// <summary>By right class, what the unseen text after a run is likely to add.</summary>
    public ReadOnlySpan<float> ScoresBefore(Neighbour after) =>
        EdgeScores.Slice((Atoms.Neighbours * LeftClasses) + ((int)after * Connections.RightClasses), Connections.RightClasses);

    public string Text(int index) => _strings[index] ??= new string(_texts.Span[_textStarts[index].._textStarts[index + 1]]);

    /// <summary>The one shape of what is not Hangul, by its <see cref="Atom.Key"/>.</summary>
    public int ShapeOf(Atom atom) => Dictionary.ValueAt(Dictionary.Next(Trie.Root, atom.Key)) is var value && DictionaryEntry.IsList(value)
        ? Entries[value >> 1].Shape
        : new DictionaryEntry(value >> 1).Shape;

    public int OpenShape(Sejong tag, bool guessed, ReadOnlySpan<char> word) =>
        OpenShapes[Morphology.OpenShapes.Index(tag, guessed, Morphology.OpenShapes.LengthClass(word.Length), Morphology.OpenShapes.CodaClass(word[^1]))];

    // Features are only ever added at the end, and those that a model was trained without weigh nothing.
    private static ModelArray<short> WithLaterFeatures(ModelArray<short> weights) =>
        weights.Length >= GuessFeatures.End ? weights : ModelArray<short>.Of([.. weights.Span, .. new short[GuessFeatures.End - weights.Length]]);
}
