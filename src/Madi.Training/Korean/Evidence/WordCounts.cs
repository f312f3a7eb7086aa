using System.Runtime.InteropServices;

namespace Madi.Training.Korean;

/// <summary>How often the raw text has each word, as far as it is in Hangul.</summary>
/// <param name="Edited">In Wikipedia and news.</param>
/// <param name="Informal">In reviews, comments and speech.</param>
internal sealed record WordCounts(Dictionary<string, int> Edited, Dictionary<string, int> Informal)
{
    public static WordCounts Count(CorpusFolder corpus) => new(
        Count(RawText.Wikipedia(corpus).Concat(RawText.News(corpus)).Concat(RawText.Leads(corpus).Select(cells => cells[2]))),
        Count(RawText.Informal(corpus).Concat(RawText.Everyday(corpus))));

    private static Dictionary<string, int> Count(IEnumerable<string> lines)
    {
        var words = new Dictionary<string, int>(StringComparer.Ordinal);
        var counts = words.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var line in lines)
        {
            foreach (var range in line.AsSpan().Split(' '))
            {
                if (UsageCounter.Head(line.AsSpan(range)) is { IsEmpty: false } word)
                {
                    CollectionsMarshal.GetValueRefOrAddDefault(counts, word, out _)++;
                }
            }
        }

        return words;
    }
}
