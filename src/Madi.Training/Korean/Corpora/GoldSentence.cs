namespace Madi.Training.Korean;

/// <summary>Whose conventions a sentence follows. Each has weights of its own beside the shared ones, and Madi uses KLUE's.</summary>
internal enum Convention
{
    Klue = 1,
    Kaist = 2,
    Sejong = 3,

    /// <summary>Raw text in which only a name, or the lack of any new word, is known.</summary>
    Excerpt = 4,
}

/// <summary>A word with its Hangul morphemes; null where the corpus cannot be trusted, which leaves the word free in training.</summary>
internal sealed record GoldWord(string Text, Unit[]? Units, bool SpaceAfter)
{
    /// <summary>Whether it is too common to hold a new morpheme, so that any reading may be right but a guess.</summary>
    public bool IsCommon { get; init; }
}

internal sealed record GoldSentence(GoldWord[] Words, Convention Convention)
{
    /// <summary>The nouns to treat as unknown.</summary>
    public string[] Unknown { get; init; } = [];

    /// <summary>The log-odds of a missing space before each offset of the text; empty if none is missing.</summary>
    public float[] Gaps { get; init; } = [];

    public string Text => string.Concat(Words.Select(word => word.SpaceAfter ? word.Text + " " : word.Text)).TrimEnd();

    public IEnumerable<Unit> Units => Words.SelectMany(word => word.Units ?? []);
}
