using System.Text.Json.Nodes;
using Madi.Catalog;
using Madi.Entities;
using Madi.Training.Entities.Knowledge;

namespace Madi.Training.Entities;

internal sealed class KoreanSources : IEntitySources
{
    private const int LinesInDocument = 60;

    // Leads are much alike, so one in this many is enough for clusters.
    private const int LeadSampling = 4;

    public bool Syllabic => true;

    public int Rounds => 0;

    public TaggerRecipe Recipe { get; } = new(Languages.Korean, ["Person", "Organization", "Location", "Date", "Time", "Quantity"]);

    public IEnumerable<List<LabelledText>> Labelled(CorpusFolder corpus) => [EntityCorpus.Read(corpus.PathOf("ko/entities/klue-train.jsonl"))];

    public IEnumerable<ListedName> Names(CorpusFolder corpus, IReadOnlyList<(Article Article, NameClass Class)> articles) =>
    [
        .. articles.Select(a => new ListedName(a.Article.Name, a.Class)),
        .. NameList.Wikidata(corpus, "ko"),
        .. NameList.KoreanDictionary(corpus),
        .. NameList.KoreanNews(corpus),
    ];

    public IEnumerable<string> RawText(CorpusFolder corpus) =>
        corpus.Lines("ko/text/wikinews.jsonl").Select(line => (string)JsonNode.Parse(line)!["text"]!)
            .Concat(Documents(corpus.Lines("ko/text/wikipedia-sample.txt").Where(line => line.EndsWith('.'))));

    public IEnumerable<string> MoreText(CorpusFolder corpus) =>
        Documents(corpus.Lines("ko/text/wikipedia-leads.tsv").Where((_, i) => i % LeadSampling == 0).Select(line => line.Split('\t')[^1]).Concat(Labelled(corpus).First().Select(text => text.Text)));

    private static IEnumerable<string> Documents(IEnumerable<string> paragraphs) => paragraphs.Chunk(LinesInDocument).Select(lines => string.Join("\n\n", lines));
}
