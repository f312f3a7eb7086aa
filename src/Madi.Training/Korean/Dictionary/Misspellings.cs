using Madi.Korean.Morphology;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Training.Korean;

/// <summary>Makes entries for common typos, so that the analysis reads through them and can say what was meant.</summary>
internal static class Misspellings
{
    /// <summary>What a misspelling loses against the right spelling, in nats.</summary>
    private const float Cost = 3.5f;

    /// <summary>The same for one that is listed, and so known to be common.</summary>
    private const float ListedCost = 2.5f;

    /// <summary>The misspellings of one entry that follow a rule.</summary>
    public static IEnumerable<Entry> Of(Entry entry)
    {
        var (surface, last) = (entry.Surface, entry.Parts[^1]);
        var written = new List<string>();
        if (Hangul.Letters(surface[^1]).Coda == 'ㅆ')
        {
            written.Add(surface[..^1] + Hangul.WithCoda(surface[^1], 'ㅅ'));
        }

        if (entry.Parts[0].Form == "되")
        {
            written.AddRange(surface switch
            {
                "됐" => ["됬", "됫"],
                "돼" => ["되"],
                "되" => ["돼"],
                "된" => ["됀"],
                _ => [],
            });
        }

        if (last.Tag == Sejong.EF && last.Form.StartsWith("ㄹ게", StringComparison.Ordinal) || last.Form.StartsWith("을게", StringComparison.Ordinal) || last.Unit == new Unit("거", Sejong.NNB))
        {
            written.Add(surface.Replace('게', '께').Replace('거', '꺼'));
        }

        if (last.Tag == Sejong.EF && last.Form.Length is > 1 and <= 3 && !entry.OmitsCopula)
        {
            written.AddRange((surface[^1] == '요' ? "용욤여영욬" : surface.EndsWith("니다", StringComparison.Ordinal) ? "당닷" : "").Select(syllable => surface[..^1] + syllable));
        }

        return written.Select(typo => entry with { Surface = typo, Meant = entry, Cost = Cost });
    }

    /// <summary>The entries of korean-misspellings.txt, given the way to find what each means.</summary>
    public static IEnumerable<Entry> Listed(Func<string, IEnumerable<Entry>> entriesOf) => WordLists.Rows("korean-misspellings.txt")
        .SelectMany(row => entriesOf(row[1])
            .Where(meant => meant.Meant is null && meant.Parts[0] is { From: ShapePart.NodeStart, Tag: not Sejong.NNP })
            .Select(meant => meant with { Surface = row[0], Meant = meant, Cost = ListedCost }));
}
