using System.CommandLine;
using Madi.Cli.Analyzing;
using Madi.Cli.Terminal;
using Madi.Documents;
using Madi.Training.Discovery;

namespace Madi.Cli.Lexicons;

/// <summary>`madi lexicon discover`.</summary>
internal sealed class DiscoverCommand
{
    private const int UsualLeastCount = 3;

    private readonly Argument<string[]> _paths = new("PATH")
    {
        Description = "Files, folders, or - for standard input, in any format that `madi analyze` reads.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> _out = LexiconCommand.Out();
    private readonly Option<string[]> _lexicons = CommonOptions.Repeated("--lexicon", "FILE", "Words that you have already, which are not proposed again.");
    private readonly Option<string> _least =
        CommonOptions.Count("--min-count", "N", "Keep the words found at least this often; 3 when absent.", 1, int.MaxValue);
    private readonly Option<string> _top = CommonOptions.Count("--top", "N", "Keep only the best N words.", 1, int.MaxValue);
    private readonly Option<string> _language = CommonOptions.Language("The language of the documents that name none. Detected when absent.");
    private readonly Option<string> _models = CommonOptions.Models();
    private readonly Option<string> _threads =
        CommonOptions.Count("--threads", "N", "How many cores to use; all of them by default. The words are the same.", 1, 256);
    private readonly ReadingFlags _reading = new();

    public static Command Create() => new DiscoverCommand().Build();

    private Command Build()
    {
        var command = new Command("discover", "Propose the words in documents that Madi does not know, best first, as a lexicon to prune.")
        {
            _paths, _out, _lexicons, _least, _top, _language, _models, _threads,
        };
        _reading.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parse)
    {
        var output = parse.GetValue(_out);
        var lexiconFiles = parse.GetValue(_lexicons) ?? [];
        var sources = SourcesOf(parse.GetRequiredValue(_paths), lexiconFiles, output);
        var lexicons = Array.ConvertAll(lexiconFiles, path => LexiconFile.Load(_lexicons.Existing(path)));
        var models = CommonOptions.Store(parse.GetValue(_models));
        var reading = _reading.Read(parse) with { Defaults = new Document("") { Language = parse.GetValue(_language) } };
        var leastCount = parse.GetCount(_least, UsualLeastCount);

        using var bar = ProgressBar.OnStandardError();
        using var discovery = new WordDiscovery(models, lexicons);
        var feed = new PassageFeed(new Engine(models), new AnalysisOptions { Lexicons = lexicons }, reading, bar, discovery.Add);

        // The file is opened first, so that a place that cannot be written is known before the long work.
        var count = LexiconCommand.Write(output, (stream, asCsv) =>
        {
            feed.Run(sources, parse.GetCount(_threads, Environment.ProcessorCount));
            if (feed.Documents == 0)
            {
                throw new MadiException("No document could be read, so nothing was written.");
            }

            var words = discovery.Propose(leastCount, (done, total) => bar.Report("Counting", done, total));
            bar.Dispose();
            return NewWordWriter.Write(stream, words.Take(parse.GetCount(_top, int.MaxValue)), asCsv);
        });
        var hint = count == 0 && leastCount > 1 ? $" A word must occur {leastCount} times: give more text, or a lower --min-count." : "";
        bar.WriteLine($"Wrote {count} word{(count == 1 ? "" : "s")}, from {feed.Documents} document{(feed.Documents == 1 ? "" : "s")}.{hint}");
        return feed.Failed ? ExitCode.Failure : ExitCode.Success;
    }

    private static List<Source> SourcesOf(string[] paths, string[] lexicons, string? output)
    {
        if (Array.Find(paths, path => path != Source.StandardInput && !Path.Exists(path)) is { } missing)
        {
            throw new UsageException($"{missing}: there is no such file or folder.");
        }

        if (output is not null && paths.Concat(lexicons).Any(path => path.Length > 0 && Path.GetFullPath(path) == Path.GetFullPath(output)))
        {
            throw new UsageException($"--out: {output} is being read, and would be replaced. Name another file.");
        }

        return SourceList.Of(paths, outputFolder: null, output is null ? lexicons : [.. lexicons, output]);
    }
}
