using System.Globalization;
using Madi.Models;
using Madi.Text;

namespace Madi.Tagging;

/// <summary>Reads and writes correcting rules, one a line.</summary>
internal static class CorrectionRuleFile
{
    private const string Seal = "# Madi correcting rules, format 1, checksum ";

    public static CorrectionRule[] Parse(string text, string source)
    {
        var rules = new List<CorrectionRule>();
        var number = 0;
        foreach (var line in NormalizedText.Of(text).Value.AsSpan().EnumerateLines())
        {
            number++;
            var words = line.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            var blank = words.Length == 0 || NormalizedText.IsInvisible(words[0][0]);
            if (!blank && (words[0][0] != '#' || words[0].StartsWith("#/", StringComparison.Ordinal)))
            {
                try
                {
                    rules.Add(CorrectionRuleParser.Parse(words));
                }
                catch (FormatException e)
                {
                    throw new MadiException($"{source}, line {number}: {e.Message}", e);
                }
            }
        }

        return [.. rules];
    }

    /// <summary>Writes learned rules under a checksum, by which a damaged file is noticed.</summary>
    public static void SaveModel(string path, IEnumerable<CorrectionRule> rules)
    {
        var body = string.Concat(rules.Select(rule => $"{rule}\n"));
        File.WriteAllText(path, $"{Seal}{Checksum(body)}\n{body}");
    }

    public static CorrectionRules LoadModel(string path)
    {
        var parts = File.ReadAllText(path).ReplaceLineEndings("\n").Split('\n', 2);
        return parts.Length == 2 && parts[0] == Seal + Checksum(parts[1])
            ? new CorrectionRules(Parse(parts[1], path))
            : throw new ModelException(path, "is damaged or was edited: its checksum is wrong. Restore it, and keep your own rules in a file of their own.");
    }

    private static string Checksum(string body) => FeatureHash.Of(body).ToString("x16", CultureInfo.InvariantCulture);
}
