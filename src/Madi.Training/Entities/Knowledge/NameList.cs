using System.Text.Json;
using Madi.Entities;

namespace Madi.Training.Entities.Knowledge;

internal readonly record struct ListedName(string Name, NameClass Class);

/// <summary>The public lists of names.</summary>
internal static class NameList
{
    private const string WikidataFile = "names/wikidata-names.jsonl";
    private const string CitiesFile = "names/geonames-cities.json";

    /// <summary>The names, in the given languages, of the Wikidata items whose class is clear.</summary>
    public static IEnumerable<ListedName> Wikidata(CorpusFolder corpus, params string[] languages)
    {
        foreach (var line in corpus.Lines(WikidataFile))
        {
            using var json = JsonDocument.Parse(line);
            var names = json.RootElement.GetProperty("names");
            var classes = json.RootElement.GetProperty("instanceOf").EnumerateArray().Select(c => WikidataClasses.Of(c.GetString()!.Split(',', 2)[^1])).OfType<NameClass>().ToList();

            // Common concepts are the items whose English names are not all capitalised.
            var common = names.TryGetProperty("en", out var english) && english.EnumerateArray().Count(n => char.IsLower(n.GetString()!.FirstOrDefault())) * 2 >= english.GetArrayLength();
            if ((common ? NameClass.Concept : classes.Count > 0 ? classes.CountBy(c => c).MaxBy(c => c.Value).Key : (NameClass?)null) is { } nameClass)
            {
                foreach (var name in languages.SelectMany(code => names.TryGetProperty(code, out var list) ? list.EnumerateArray().ToArray() : []))
                {
                    yield return new ListedName(WithoutQualifier(name.GetString()!), nameClass);
                }
            }
        }
    }

    public static IEnumerable<ListedName> GeoNames(CorpusFolder corpus)
    {
        foreach (var file in (string[])[CitiesFile, "names/geonames-countries.json"])
        {
            using var json = JsonDocument.Parse(string.Concat(corpus.Lines(file)));
            foreach (var place in json.RootElement.EnumerateObject())
            {
                yield return new ListedName(place.Value.GetProperty("name").GetString()!, NameClass.Location);
            }
        }
    }

    public static List<string> Towns(CorpusFolder corpus, string country)
    {
        using var json = JsonDocument.Parse(string.Concat(corpus.Lines(CitiesFile)));
        return [.. json.RootElement.EnumerateObject().Where(town => town.Value.GetProperty("countrycode").ValueEquals(country)).Select(town => town.Value.GetProperty("name").GetString()!)];
    }

    /// <summary>The people, places and common nouns of mecab-ko-dic.</summary>
    public static IEnumerable<ListedName> KoreanDictionary(CorpusFolder corpus) =>
    [
        .. corpus.Lines("ko/lexicons/mecab-ko-dic-persons.txt").Select(name => new ListedName(name, NameClass.Person)),
        .. corpus.Lines("ko/lexicons/mecab-ko-dic-detail.csv").Where(row => row.Contains(",NNP,지명,", StringComparison.Ordinal)).Select(row => new ListedName(row.Split(',')[0], NameClass.Location)),
        .. corpus.Lines("ko/lexicons/mecab-ko-dic-all.tsv").Where(row => row.Contains("\tNNG\tNNG\tMORPHEME", StringComparison.Ordinal)).Select(row => new ListedName(row.Split('\t')[0], NameClass.Concept)),
    ];

    /// <summary>The people, organisations and places that KLUE's relation corpus marks, each under its usual type.</summary>
    public static IEnumerable<ListedName> KoreanNews(CorpusFolder corpus) => corpus.Lines("ko/relations/klue-train.jsonl")
        .Select(line => JsonSerializer.Deserialize<JsonElement>(line))
        .Where(row => !row.GetProperty("text").GetString()!.Any(char.IsSurrogate))
        .SelectMany(row => Marked(row, "subject").Concat(Marked(row, "object")))
        .GroupBy(name => name.Name, (_, mentions) => mentions.CountBy(name => name).MaxBy(name => name.Value).Key);

    /// <summary>A title without the bracket that tells it from its namesakes.</summary>
    public static string WithoutQualifier(string title) => title.EndsWith(')') && title.LastIndexOf(" (", StringComparison.Ordinal) is > 0 and var at ? title[..at] : title;

    private static ListedName[] Marked(JsonElement row, string role)
    {
        var span = row.GetProperty(role);
        var name = row.GetProperty("text").GetString()![span[0].GetInt32()..span[1].GetInt32()];
        return span[2].GetString() switch
        {
            "PER" => [new ListedName(name, NameClass.Person)],
            "ORG" => [new ListedName(name, NameClass.Organization)],
            "LOC" => [new ListedName(name, NameClass.Location)],
            _ => [],
        };
    }
}
