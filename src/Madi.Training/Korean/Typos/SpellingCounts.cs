using System.Runtime.InteropServices;

namespace Madi.Training.Korean;

/// <summary>Counts the runs of up to three syllables inside a text's words.</summary>
internal sealed class SpellingCounts
{
    private const int Order = 3;

    private readonly Dictionary<ulong, int> _counts = [];

    public SpellingCounts(Dictionary<string, int> words)
    {
        foreach (var (word, count) in words)
        {
            for (var start = 0; start < word.Length; start++)
            {
                for (var end = start + 1; end <= Math.Min(word.Length, start + Order); end++)
                {
                    CollectionsMarshal.GetValueRefOrAddDefault(_counts, Key(word.AsSpan(start..end)), out _) += count;
                }
            }
        }
    }

    /// <summary>How often the text has a spelling; for a long one, at most.</summary>
    public int Of(string spelling) => Enumerable.Range(0, Math.Max(1, spelling.Length - Order + 1))
        .Min(start => _counts.GetValueOrDefault(Key(spelling.AsSpan(start, Math.Min(Order, spelling.Length)))));

    private static ulong Key(ReadOnlySpan<char> syllables)
    {
        var key = 0UL;
        foreach (var syllable in syllables)
        {
            key = (key * 0x9E3779B1) + syllable;
        }

        return key;
    }
}
