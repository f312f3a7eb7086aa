using System.Globalization;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Training.Korean;

/// <summary>Reads the public lexicons: KOMORAN's counts, khaiii's analyses and mecab-ko-dic; and our list of chat words.</summary>
internal static class LexiconSources
{
    public static void Read(CorpusFolder corpus, Evidence evidence)
    {
        foreach (var cells in Rows(corpus, "komoran-dic.word", '\t'))
        {
            foreach (var count in cells.Skip(1).Select(cell => cell.Split(':')))
            {
                Note(evidence, cells[0], count[0])?.Komoran += int.Parse(count[1], CultureInfo.InvariantCulture);
            }
        }

        foreach (var morpheme in Rows(corpus, "khaiii-preanal.auto", '\t').SelectMany(cells => cells[1].Split(" + ")))
        {
            var slash = morpheme.LastIndexOf('/');
            Note(evidence, morpheme[..slash], morpheme[(slash + 1)..])?.Khaiii += 1;
        }

        ReadMecab(corpus, evidence);
        JoinRoots(evidence);
        ReadChatWords(evidence);
    }

    public static bool IsHangul(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExceptInRange('가', '힣');

    private static IEnumerable<string[]> Rows(CorpusFolder corpus, string name, char separator) =>
        corpus.Lines($"ko/lexicons/{name}").Select(line => line.Split(separator)).Where(cells => cells.Length > 1);

    private static void ReadMecab(CorpusFolder corpus, Evidence evidence)
    {
        // The full list merges the tags of endings and particles; the detailed one has them apart.
        foreach (var cells in Rows(corpus, "mecab-ko-dic-all.tsv", '\t').Where(cells => cells[3] is "MORPHEME" or "COMPOUND"))
        {
            if (Note(evidence, cells[0], cells[1]) is { } entry)
            {
                entry.MecabCost = Math.Min(entry.MecabCost ?? int.MaxValue, int.Parse(cells[4], CultureInfo.InvariantCulture));
                entry.MecabParts = cells[3] == "COMPOUND" ? cells[5].Split('+').Take(4).Aggregate(0, (digits, part) => (digits * 10) + Math.Clamp(part.IndexOf('/'), 1, 4)) : entry.MecabParts;
            }
        }

        foreach (var cells in Rows(corpus, "mecab-ko-dic-detail.csv", ',').Where(cells => cells.Length > 8 && cells[8] != "Inflect"))
        {
            if (cells[4][0] is 'E' or 'J')
            {
                Note(evidence, cells[0], cells[4])?.MecabCost = int.Parse(cells[3], CultureInfo.InvariantCulture);
            }

            evidence.Find(cells[0])?.IsPlace |= cells[5] == "지명";
        }

        foreach (var name in corpus.Lines("ko/lexicons/mecab-ko-dic-persons.txt"))
        {
            evidence.Find(name)?.IsPerson = true;
        }
    }

    // They count as if a few sentences in KLUE's conventions had them.
    private static void ReadChatWords(Evidence evidence)
    {
        const int Uses = 2;
        foreach (var row in WordLists.Rows("korean-chat-words.txt"))
        {
            foreach (var form in row.Skip(1))
            {
                Note(evidence, form, row[0])?.Klue += Uses;
            }
        }
    }

    // KLUE has no bound roots: 깨끗/XR 하/XSA is the adjective 깨끗하.
    private static void JoinRoots(Evidence evidence)
    {
        foreach (var form in evidence.Forms.Keys.Where(evidence.IsRoot).ToList())
        {
            var (root, adjective) = (evidence[form].Under(Sejong.XR), evidence[new Unit(form + "하", Sejong.VA)]);
            adjective.Komoran += root.Komoran;
            adjective.Khaiii += root.Khaiii;
            adjective.MecabCost ??= root.MecabCost;
        }
    }

    private static TagEvidence? Note(Evidence evidence, string form, string tagName)
    {
        if (form.Length == 0 || SejongTags.Parse(tagName) is not { } tag || tag >= Sejong.SF)
        {
            return null;
        }

        var unit = Unit.Of(form, tag);
        if (tag.IsEnding() && form is ['으', _, ..])
        {
            evidence.TakeEu.Add(unit.Form);
        }

        var fused = tag.IsEnding() && Hangul.IsJamo(unit.Form[0]);
        return (fused && unit.Form.Length == 1) || IsHangul(unit.Form.AsSpan(fused ? 1 : 0)) ? evidence[unit] : null;
    }
}
