namespace Madi.Cli.Tests.Lexicons;

public sealed class LexiconCommandTests : IDisposable
{
    private const string Dump = """
        [
        {"id":"Q901","labels":{"ko":{"value":"달무리 극단"}},"claims":{"P159":[]}}
        ]
        """;

    private readonly TemporaryFolder _folder = new();

    [Fact]
    public async Task An_imported_lexicon_links_its_names()
    {
        _folder.Write("dump.json", Dump);

        (await Madi("lexicon", "import", "dump.json", "--out", "troupes.csv")).Succeeded();
        var result = (await Shell.Madi(_folder.Path, "analyze", "-", "--lexicon", "troupes.csv").RunAsync("달무리극단이 노래했다.")).Succeeded().Results[0];

        Assert.Equal(("Q901", "lexicon"), ((string)result["entities"][0]["id"], (string)result["entities"][0]["source"]));
        Assert.Equal($"troupes\t{result["lexicons"][0]["version"]}\t1 terms", (await Madi("lexicon", "check", "troupes.csv")).Output.Trim());
    }

    [Fact]
    public async Task A_failed_import_leaves_the_old_lexicon()
    {
        _folder.Write("dump.json", Dump[..^1]);
        var old = _folder.Write("troupes.jsonl", "old");

        var outcome = await Madi("lexicon", "import", "dump.json", "--out", "troupes.jsonl");

        Assert.Equal((1, "old", 2), (outcome.Status, File.ReadAllText(old), Directory.GetFiles(_folder.Path).Length));
        Assert.Contains("truncated", outcome.Error);
    }

    [Fact]
    public async Task A_harvest_keeps_the_names_seen_twice_and_goes_past_a_bad_document()
    {
        _folder.Write("news/a.txt", "우리는 어제 부산에 갔다가 대전에 들렀다.");
        _folder.Write("news/b.jsonl", "{\"text\": \"그들은 부산에 산다.\"}\n{\"text\":\n");

        var outcome = await Madi("lexicon", "harvest", "news");

        Assert.Equal((1, "{\"name\":\"부산\",\"type\":\"Location\"}\n"), (outcome.Status, outcome.Output));
        Assert.Contains("b.jsonl, line 2", outcome.Error);
    }

    [Theory]
    [InlineData("verbs.txt", "살망갇\tVV-I\t0.0\n")]
    [InlineData("verbs.csv", "단어,품사\n살망갇다,VV-I\n")]
    [InlineData("verbs.jsonl", "{\"name\": \"살망갇다\", \"tag\": \"VV-I\"}\n")]
    public async Task A_verb_conjugates_from_any_format(string file, string content)
    {
        _folder.Write(file, content);

        var outcome = await Shell.Madi(_folder.Path, "analyze", "-", "--lexicon", file, "--format", "text").RunAsync("그가 살망갈았다.");

        Assert.Contains("살망갇/VV 았/EP", outcome.Succeeded().Output);
    }

    public void Dispose() => _folder.Dispose();

    private Task<Outcome> Madi(params string[] arguments) => Shell.Madi(_folder.Path, arguments).RunAsync();
}
