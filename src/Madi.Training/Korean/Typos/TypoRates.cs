namespace Madi.Training.Korean;

/// <summary>What the raw text shows of each slip: how often writers make it, and how often it gives another standard word.</summary>
internal sealed class TypoRates(WordCounts words)
{
    private const int RightToWrong = 4;
    private const int RightToWrongWhenEdited = 100;

    /// <summary>Counted in reviews and comments. A word there is taken for a slip of a much commoner one if edited text all but lacks it.</summary>
    public SlipCounts Made { get; } = new(words.Informal, (right, written) =>
        words.Informal.GetValueOrDefault(written) * RightToWrong <= words.Informal[right]
            && words.Edited.GetValueOrDefault(written) * RightToWrongWhenEdited <= words.Edited.GetValueOrDefault(right));

    /// <summary>Counted in edited text, where what looks like a slip is a word in its own right.</summary>
    public SlipCounts Standard { get; } = new(words.Edited, (_, _) => true);

    public SpellingCounts Spellings { get; } = new(words.Informal);
}
