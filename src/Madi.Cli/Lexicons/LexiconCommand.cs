using System.CommandLine;
using Madi.Cli.Terminal;
using Madi.Documents;
using Madi.Documents.Lexicons;

namespace Madi.Cli.Lexicons;

/// <summary>`madi lexicon`: tools that make and check lexicon files.</summary>
internal static class LexiconCommand
{
    public static Command Create() =>
        new("lexicon", "Make and check lexicons.") { DiscoverCommand.Create(), HarvestCommand.Create(), ImportCommand.Create(), Check() };

    public static Option<string> Out() => CommonOptions.Text("--out", "FILE", "The lexicon to write, a .jsonl or .csv file. JSONL goes to standard output when absent.").Checked(path =>
    {
        if (Path.GetExtension(path).ToLowerInvariant() is not (".jsonl" or ".csv"))
        {
            throw new UsageException($"'{path}' must end in .jsonl or .csv.");
        }
    });

    /// <summary>Writes terms as they come and returns their number.</summary>
    public static int Write(IEnumerable<Term> terms, string? path) => Write(path, (stream, asCsv) => LexiconWriter.Write(stream, terms, asCsv));

    /// <summary>Gives a writer the stream, and whether it is to hold CSV. An existing file is replaced only once all has gone well.</summary>
    public static int Write(string? path, Func<Stream, bool, int> write)
    {
        if (path is null)
        {
            using var output = StandardStreams.OpenResults();
            return write(output, false);
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var partial = path + ".partial";
        try
        {
            int count;
            using (var file = File.Create(partial))
            {
                count = write(file, path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase));
            }

            File.Move(partial, path, overwrite: true);
            return count;
        }
        finally
        {
            File.Delete(partial);
        }
    }

    private static Command Check()
    {
        var path = new Argument<string>("FILE") { Description = "A lexicon file." };
        var command = new Command("check", "Read a lexicon and print its name, version and size, or the line that is wrong.") { path };
        command.SetAction(parse =>
        {
            var lexicon = LexiconFile.Load(parse.GetRequiredValue(path));
            foreach (var warning in lexicon.Warnings)
            {
                StandardStreams.Error.WriteLine($"madi: {warning}");
            }

            StandardStreams.Out.WriteLine($"{lexicon.Name}\t{lexicon.Version}\t{lexicon.Count} terms");
        });
        return command;
    }
}
