namespace Madi.Cli.Tests.Lexicons;

public sealed class DiscoverCommandTests : IDisposable
{
    private const string Text = "=뽀글락이 \"왔다\", 드디어. 뽀글락을 샀다. 뽀글락의 값이 올랐다. 자꾸 뽀물린다. 또 뽀물렸다. 뽀물리고 잔다. 뽀물려서 좋다.";

    private readonly TemporaryFolder _folder = new();

    [Theory]
    [InlineData("new.csv")]
    [InlineData("new.jsonl")]
    public async Task The_proposed_words_work_as_a_lexicon_and_are_not_proposed_again(string file)
    {
        _folder.Write("a.txt", Text);

        (await Madi("lexicon", "discover", ".", "--out", file)).Succeeded();
        var analysis = (await Shell.Madi(_folder.Path, "analyze", "-", "--lexicon", file, "--format", "text").RunAsync("뽀글락도 뽀물립니다.")).Succeeded();
        var again = (await Madi("lexicon", "discover", ".", "--lexicon", file)).Succeeded();

        Assert.Matches("^뽀글락/NN. 도/JX 뽀물리/VV ㅂ니다/EF", analysis.Output);
        Assert.Equal("", again.Output);
        Assert.Contains("Wrote 0 words", again.Error);
    }

    [Fact]
    public async Task An_example_is_no_formula_in_a_spreadsheet()
    {
        (await Shell.Madi(_folder.Path, "lexicon", "discover", "-", "--out", "new.csv").RunAsync(Text)).Succeeded();

        Assert.Contains(",\"'=뽀글락이 \"\"왔다\"\",", File.ReadAllText(Path.Combine(_folder.Path, "new.csv")));
    }

    [Fact]
    public async Task A_bad_document_is_reported_and_the_others_still_count()
    {
        _folder.Write("a.txt", Text);
        _folder.Write("b.jsonl", "{\"text\": \"뽀글락에 반했다.\"}\n{\"text\":\n");

        var outcome = await Madi("lexicon", "discover", ".", "--min-count", "4");

        Assert.Equal(1, outcome.Status);
        Assert.Contains("b.jsonl, line 2", outcome.Error);
        Assert.Contains(outcome.Output.Split('\n'), line => line.Contains("뽀글락") && line.Contains("\"count\":4,\"documents\":2"));
    }

    [Theory]
    [InlineData(2, "no such file", "missing.txt")]
    [InlineData(2, "would be replaced", "a.txt", "--lexicon", "mine.csv")]
    [InlineData(1, "No document could be read", "bad.jsonl")]
    public async Task A_call_that_fails_leaves_the_old_file(int status, string message, params string[] arguments)
    {
        _folder.Write("a.txt", Text);
        _folder.Write("bad.jsonl", "{\"text\":\n");
        var old = _folder.Write("mine.csv", "name\n뽀글락\n");

        var outcome = await Madi(["lexicon", "discover", .. arguments, "--out", "mine.csv"]);

        Assert.Equal((status, "name\n뽀글락\n"), (outcome.Status, File.ReadAllText(old)));
        Assert.Contains(message, outcome.Error);
    }

    public void Dispose() => _folder.Dispose();

    private Task<Outcome> Madi(params string[] arguments) => Shell.Madi(_folder.Path, arguments).RunAsync();
}
