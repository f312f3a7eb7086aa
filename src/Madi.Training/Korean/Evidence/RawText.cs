using System.Text.Json;

namespace Madi.Training.Korean;

/// <summary>The Korean text that has no morphemes marked.</summary>
internal static class RawText
{
    public const string EntityCorpus = "ko/entities/klue-train.jsonl";
    public const string RelationCorpus = "ko/relations/klue-train.jsonl";

    public static IEnumerable<string[]> Leads(CorpusFolder corpus) =>
        corpus.Lines("ko/text/wikipedia-leads.tsv").Select(line => line.Split('\t')).Where(cells => cells.Length > 2);

    public static IEnumerable<string> Wikipedia(CorpusFolder corpus) =>
        corpus.Lines("ko/text/wikipedia-sample.txt").Concat(corpus.Lines("ko/text/wikipedia-more.txt"));

    /// <summary>Little, but nearer than Wikipedia to what users write.</summary>
    public static IEnumerable<string> News(CorpusFolder corpus) => Texts(corpus, "ko/text/wikinews.jsonl")
        .SelectMany(article => article.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        .Concat(Texts(corpus, RelationCorpus).Distinct());

    /// <summary>Spoken requests, and a mix of news and reviews: mostly well spaced, though not always well spelled.</summary>
    public static IEnumerable<string> Everyday(CorpusFolder corpus) => Texts(corpus, EntityCorpus).Concat(Texts(corpus, "ko/categories/3i4k-train.jsonl"));

    /// <summary>Film reviews, comments and chat, as they were typed.</summary>
    public static IEnumerable<string> Informal(CorpusFolder corpus) => corpus.Lines("ko/text/reviews.txt").Concat(corpus.Lines("ko/text/comments.txt"));

    private static IEnumerable<string> Texts(CorpusFolder corpus, string name) =>
        corpus.Lines(name).Select(line => JsonSerializer.Deserialize<JsonElement>(line).GetProperty("text").GetString()!);
}
