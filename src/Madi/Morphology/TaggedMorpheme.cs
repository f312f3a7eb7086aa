using Madi.TagSets;

namespace Madi.Morphology;

[Flags]
internal enum MorphemeTraits : byte
{
    None = 0,

    /// <summary>It starts a token. The first morpheme after a space does, unless another spans that space.</summary>
    StartsToken = 1,

    /// <summary>No dictionary has it.</summary>
    Guessed = 2,

    /// <summary>It comes from the user's terms or lexicons.</summary>
    UserWord = 4,

    /// <summary>The space before it is a stray one, so it goes on with the word before though it starts a token.</summary>
    AfterStraySpace = 8,
}

/// <summary>
/// A morpheme, by offsets in its passage's normalised text. Parts that cannot be cut apart have overlapping spans,
/// as 가 and 았 do in 갔; starts and ends never decrease, and no span is empty.
/// </summary>
internal record struct TaggedMorpheme(int Start, int End, Tag Tag)
{
    /// <summary>The restored form; null when it is the text of the span.</summary>
    public string? Form { get; init; }

    /// <summary>The dictionary form; null when it is the form.</summary>
    public string? Lemma { get; init; }

    public float Confidence { get; set; }

    public MorphemeTraits Traits { get; init; }

    public readonly bool StartsToken => (Traits & MorphemeTraits.StartsToken) != 0;

    public readonly bool StartsWord => (Traits & (MorphemeTraits.StartsToken | MorphemeTraits.AfterStraySpace)) == MorphemeTraits.StartsToken;

    public readonly ReadOnlySpan<char> FormIn(ReadOnlySpan<char> text) => Form is null ? text[Start..End] : Form;

    public readonly ReadOnlySpan<char> LemmaIn(ReadOnlySpan<char> text) => Lemma is null ? FormIn(text) : Lemma;
}
