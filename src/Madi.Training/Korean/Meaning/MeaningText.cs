using System.Text.Json;
using System.Text.RegularExpressions;
using Madi.Models;
using Madi.Text;

namespace Madi.Training.Korean;

/// <summary>Kinds of text. Each is thinned by itself, so that the encyclopaedia does not drown the others.</summary>
internal enum Genre : byte
{
    Encyclopaedia,
    News,
    Prose,
    Informal,
}

/// <summary>All the Korean text of a corpus folder as normalised sentences: each once, and none that a dev set has.</summary>
internal static partial class MeaningText
{
    // Longer runs with no full stop are lists and tables.
    private const int LongestSentence = 600;

    private static readonly (string Name, Genre Genre)[] Files =
    [
        ("ko/text/wikinews.jsonl", Genre.News),
        ("ko/entities/klue-train.jsonl", Genre.News),
        ("ko/relations/klue-train.jsonl", Genre.News),
        ("ko/categories/ynat-train.jsonl", Genre.News),
        ("ko/morphemes/klue-train.conllu", Genre.News),
        ("ko/morphemes/kaist.conllu", Genre.Prose),
        ("ko/morphemes/gsd.conllu", Genre.Prose),
        ("ko/morphemes/ksl.conllu", Genre.Prose),
        ("ko/categories/3i4k-train.jsonl", Genre.Informal),
        ("ko/categories/nsmc-train.jsonl", Genre.Informal),
        ("ko/intents/massive-train.jsonl", Genre.Informal),
        ("ko/text/reviews.txt", Genre.Informal),
        ("ko/text/comments.txt", Genre.Informal),
        ("ko/text/wikipedia-sample.txt", Genre.Encyclopaedia),
        ("ko/text/wikipedia-more.txt", Genre.Encyclopaedia),
        ("ko/text/wikipedia-leads.tsv", Genre.Encyclopaedia),
    ];

    public static string[] FileNames => Array.ConvertAll(Files, file => file.Name);

    /// <summary>The sentences, each with its genre and the number of its file.</summary>
    public static IEnumerable<(string Text, Genre Genre, int File)> Sentences(CorpusFolder corpus)
    {
        // A missing file is reported before the long work starts.
        var paths = Array.ConvertAll(FileNames, corpus.PathOf);
        var seen = DevSentences(corpus);
        for (var file = 0; file < paths.Length; file++)
        {
            foreach (var sentence in SentencesOf(paths[file]))
            {
                if (sentence.Length <= LongestSentence && seen.Add(KeyOf(sentence)))
                {
                    yield return (sentence, Files[file].Genre, file);
                }
            }
        }
    }

    private static HashSet<ulong> DevSentences(CorpusFolder corpus)
    {
        var paths = Directory.EnumerateFiles(Path.Combine(corpus.Root, "ko"), "*-dev*", SearchOption.AllDirectories);
        return [KeyOf(""), .. paths.SelectMany(SentencesOf).Select(KeyOf)];
    }

    // Copies of a sentence differ in spacing and punctuation, so only its syllables count.
    private static ulong KeyOf(string sentence)
    {
        var key = 0UL;
        foreach (var c in sentence)
        {
            key = Hangul.IsSyllable(c) ? FeatureHash.Mix(key, c) : key;
        }

        return key;
    }

    private static IEnumerable<string> SentencesOf(string path)
    {
        var format = Path.GetExtension(path.EndsWith(".gz", StringComparison.Ordinal) ? path[..^3] : path);
        return CorpusFolder.ReadLines(path)
            .SelectMany(line => SentenceBreak().Split(NormalizedText.Of(TextOf(line, format)).Value))
            .Select(sentence => sentence.Trim());
    }

    private static string TextOf(string line, string format)
    {
        const string TextComment = "# text = ";
        return format switch
        {
            ".jsonl" => line.Length > 0 && JsonSerializer.Deserialize<JsonElement>(line).TryGetProperty("text", out var text) ? text.GetString()! : "",
            ".conllu" => line.StartsWith(TextComment, StringComparison.Ordinal) ? line[TextComment.Length..] : "",
            ".tsv" => line[(line.LastIndexOf('\t') + 1)..],
            _ => line,
        };
    }

    [GeneratedRegex(@"\n| (?<=[가-힣][.?!] )")]
    private static partial Regex SentenceBreak();
}
