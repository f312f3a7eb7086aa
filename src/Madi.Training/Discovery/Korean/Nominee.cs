using Madi.Models;
using Madi.Morphology;
using Madi.TagSets;

namespace Madi.Training.Discovery.Korean;

/// <summary>What the analyser made of a stretch of Hangul.</summary>
internal enum Cut : byte
{
    /// <summary>One unknown word.</summary>
    Guess,

    /// <summary>An unknown word and something else.</summary>
    PartGuess,

    /// <summary>Known nouns, or a noun and a verb.</summary>
    Compound,

    /// <summary>Known words that grammar puts side by side, such as an adverb and a verb.</summary>
    Phrase,

    /// <summary>One known word with its particles, endings or suffixes.</summary>
    Inflected,
}

/// <summary>A morpheme of a nominee's usual analysis.</summary>
internal sealed record Piece(string Form, Sejong Tag, bool IsGuess);

/// <summary>A string that may be a word, and how the analyser has read it.</summary>
internal sealed class Nominee : Tally
{
    private const int Cuts = (int)Cut.Inflected + 1;

    private readonly int[] _cuts = new int[Cuts];
    private ulong _usual;
    private int _votes;
    private float _confidence;
    private int _names;
    private int _proper;

    /// <summary>The analysis that a majority has, if one has; else a common one.</summary>
    public Piece[] Pieces { get; private set; } = [];

    public double Confidence => _confidence / Sightings;

    /// <summary>How often it was a whole named entity.</summary>
    public double NameShare => (double)_names / Sightings;

    public double ProperShare => (double)_proper / Sightings;

    public double ShareOf(Cut cut) => (double)_cuts[(int)cut] / Sightings;

    public void Add(string text, ReadOnlySpan<TaggedMorpheme> morphemes, Cut cut, bool isName)
    {
        var confidence = 1f;
        var analysis = 0UL;
        foreach (var morpheme in morphemes)
        {
            confidence = Math.Min(confidence, morpheme.Confidence);
            analysis = FeatureHash.Mix(analysis, morpheme.Tag.Hash, (ulong)(morpheme.End - morpheme.Start));
        }

        _cuts[(int)cut]++;
        _confidence += confidence;
        _names += isName ? 1 : 0;
        _proper += isName || morphemes is [{ Tag.Name: "NNP" }] ? 1 : 0;

        // The majority vote of Boyer and Moore, which needs room for one analysis only.
        if (_votes == 0 && analysis != _usual)
        {
            _usual = analysis;
            Pieces = Array.ConvertAll(morphemes.ToArray(), m => new Piece(m.FormIn(text).ToString(), m.Sejong(), m.IsGuess()));
        }

        _votes += analysis == _usual ? 1 : -1;
    }
}

internal static class KoreanMorphemes
{
    private static readonly Dictionary<Tag, Sejong> Tags = Enum.GetValues<Sejong>().ToDictionary(tag => tag.ToTag());

    public static Sejong Sejong(this in TaggedMorpheme morpheme) => Tags.GetValueOrDefault(morpheme.Tag, TagSets.Sejong.NA);

    public static bool IsGuess(this in TaggedMorpheme morpheme) => (morpheme.Traits & MorphemeTraits.Guessed) != 0;
}
