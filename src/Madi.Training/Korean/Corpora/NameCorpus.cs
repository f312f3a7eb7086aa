using System.Text.Json;
using Madi.Korean.Morphology;
using Madi.TagSets;

namespace Madi.Training.Korean;

/// <summary>A word of a name, by its offset in a sentence.</summary>
internal sealed record NameMention(string Text, int Start, string Name, string Type);

/// <summary>The names that KLUE's relation corpus marks. The corpora with morphemes have too few new names to teach the guesser.</summary>
internal static class NameCorpus
{
    private const int MaxLength = 10;
    private const int Neighbours = 1;

    /// <summary>The first mention of each person's word, and of each place or organisation of one word.</summary>
    public static IEnumerable<NameMention> Mentions(IEnumerable<string> lines) => lines
        .Select(line => JsonSerializer.Deserialize<JsonElement>(line))
        .SelectMany(row => Read(row, "subject").Concat(Read(row, "object")))
        .DistinctBy(mention => mention.Name);

    /// <summary>Each name with the words beside it, which are left free.</summary>
    public static GoldSentence[] Training(CorpusFolder corpus, Evidence evidence) =>
        [.. Mentions(corpus.Lines(RawText.RelationCorpus)).Concat(Roads(corpus)).Where(mention => !IsCommonNoun(mention.Name, evidence)).Select(Excerpt)];

    // The corpus also marks 정부, 경찰 and 아들.
    public static bool IsCommonNoun(string name, Evidence evidence) =>
        evidence.Find(name) is { } form && form.Find(Sejong.NNG) is { } common && common.Komoran > (form.Find(Sejong.NNP)?.Komoran ?? 0);

    // Wikipedia's roads whose 로 cannot be the particle, since that would be 으로 after their consonant.
    private static IEnumerable<NameMention> Roads(CorpusFolder corpus) =>
        from cells in RawText.Leads(corpus)
        let title = cells[1].Split(" (")[0]
        where title is [_, .., var last, '로'] && OpenShapes.CodaClass(last) == 2 && LexiconSources.IsHangul(title)
        where cells[2].StartsWith(title, StringComparison.Ordinal) && cells[2].EndsWith("도로이다.", StringComparison.Ordinal)
        select new NameMention(cells[2], 0, title, "LOC");

    private static IEnumerable<NameMention> Read(JsonElement row, string role)
    {
        var text = row.GetProperty("text").GetString()!;
        var entity = row.GetProperty(role);
        var start = entity[0].GetInt32();
        var end = entity[1].GetInt32();
        var type = entity[2].GetString()!;

        // The corpus counts code points, in text that is not normalised.
        var keepsOffsets = !text.Any(char.IsSurrogate) && Text.NormalizedText.Of(text).Value == text;
        if (type is not ("PER" or "ORG" or "LOC") || !keepsOffsets || (start > 0 && char.IsLetterOrDigit(text[start - 1])))
        {
            yield break;
        }

        var words = text[start..end].Split(' ');
        foreach (var word in type == "PER" || words.Length == 1 ? words : [])
        {
            if (word.Length is > 1 and <= MaxLength && LexiconSources.IsHangul(word))
            {
                yield return new NameMention(text, start, word, type);
            }

            start += word.Length + 1;
        }
    }

    private static GoldSentence Excerpt(NameMention mention)
    {
        // The first and the last of these pieces are the rest of the name's own word.
        var before = mention.Text[..mention.Start].Split(' ').TakeLast(Neighbours + 1).ToArray();
        var after = mention.Text[(mention.Start + mention.Name.Length)..].Split(' ').Take(Neighbours + 1).ToArray();
        GoldWord[] words =
        [
            .. before.Select((word, i) => new GoldWord(word, null, SpaceAfter: i < before.Length - 1)),
            new GoldWord(mention.Name, [new Unit(mention.Name, Sejong.NNP)], SpaceAfter: after[0].Length == 0),
            .. after.Select(word => new GoldWord(word, null, SpaceAfter: true)),
        ];
        return new GoldSentence([.. words.Where(word => word.Text.Length > 0 && !word.Text.Any(char.IsWhiteSpace))], Convention.Excerpt);
    }
}
