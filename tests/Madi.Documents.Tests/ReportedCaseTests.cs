using System.Text;
using System.Text.Json.Nodes;

namespace Madi.Documents.Tests;

/// <summary>The faults that users of analysers have reported, kept beside the corpus folder. Each kind also has tests of its own, which need no such folder.</summary>
public class ReportedCaseTests
{
    private static readonly Analyzer Analyzer = new(Repository.Models);

    private static readonly string Folder = Path.Combine(Repository.Corpus, "..", "reports");

    [ReportsTheory]
    [InlineData("input")]
    [InlineData("values")]
    public void Every_case_holds(string area)
    {
        var cases = CasesOf(area);

        var faults = cases.SelectMany(item => FaultsOf(item).Select(fault => $"{item["kind"]}: {fault}")).ToList();

        Assert.NotEmpty(cases);
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [ReportsTheory]
    [InlineData("korean", 0.85)]
    public void Most_cases_hold_where_a_model_decides(string area, double share)
    {
        var cases = CasesOf(area);

        Assert.InRange(cases.Count(item => !FaultsOf(item).Any()) / (double)cases.Count, share, 1);
    }

    private static List<JsonNode> CasesOf(string area) =>
        [.. File.ReadLines(Path.Combine(Folder, "cases.jsonl")).Select(line => JsonNode.Parse(line)).Where(item => (string)item["area"] == area)];

    private static IEnumerable<string> MorphemesOf(Analysis analysis) =>
        analysis.Sentences.SelectMany(sentence => sentence.Morphemes).Select(morpheme => morpheme.ToString());

    private static IEnumerable<string> FaultsOf(JsonNode item)
    {
        var analysis = Analyze(item);
        foreach (var (name, expected) in item["expect"].AsObject())
        {
            if (!(analysis is null ? name == "warns" : Holds(name, expected, analysis)))
            {
                yield return analysis is null ? "refused" : $"not {name} {expected}";
            }
        }
    }

    // Null if it is refused.
    private static Analysis Analyze(JsonNode item)
    {
        var file = (string)item["file"];
        using Stream input = file is null ? new MemoryStream(Encoding.UTF8.GetBytes(item.ToJsonString())) : File.OpenRead(Path.Combine(Folder, file));
        try
        {
            return DocumentReader.Open(input, file ?? "case.json").Read().First().Document is { } document ? Analyzer.Analyze(document) : null;
        }
        catch (MadiException)
        {
            return null;
        }
    }

    private static bool Holds(string name, JsonNode expected, Analysis analysis) => name switch
    {
        "language" => analysis.Language == (string)expected,
        "warns" => analysis.Warnings.Count > 0,
        "sentences" => analysis.Sentences.Select(sentence => sentence.Text).SequenceEqual(expected.AsArray().GetValues<string>()),
        "has" => expected.AsArray().GetValues<string>().All(part => analysis.Text.AsSpan().Count(part) == 1),
        "lacks" => expected.AsArray().GetValues<string>().All(part => !analysis.Text.Contains(part, StringComparison.Ordinal)),
        "morphemes" => !expected.AsArray().GetValues<string>().Except(MorphemesOf(analysis)).Any(),
        "noMorphemes" => !expected.AsArray().GetValues<string>().Intersect(MorphemesOf(analysis)).Any(),
        "entities" => expected.AsArray().All(pair => analysis.Entities.Any(entity => entity.Text == (string)pair[0] && entity.Type == (string)pair[1])),
        "normalised" => expected.AsArray().All(pair => analysis.Values.Any(value => value.Type == ((string)pair[0] ?? value.Type) && value.Value == pair[1].ToString())),
        "noValues" => !expected.AsArray().GetValues<string>().Intersect(analysis.Values.SelectMany(value => new[] { value.Text, value.Type, value.Value })).Any(),
        _ => throw new NotSupportedException($"This test does not know the expectation '{name}'."),
    };

    private sealed class ReportsTheoryAttribute : TheoryAttribute
    {
        public ReportsTheoryAttribute() =>
            Skip = Directory.Exists(Folder) ? null : "The reported cases are absent: they are a folder 'reports' beside that of MADI_CORPUS.";
    }
}
