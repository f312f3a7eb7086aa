using System.Text.Json;
using Madi.Catalog;
using Madi.Training.Values;

namespace Madi.Training.Evaluation;

/// <summary>Measures how often an ambiguous Korean word is read as its sentence means it.</summary>
internal static class ReadingEvaluation
{
    public static IReadOnlyList<Figure> Run(Engine engine, Language language, IReadOnlyList<string> goldPaths)
    {
        var gold = language == Languages.Korean
            ? goldPaths.SelectMany(path => JsonLines.Read(path, Parse)).ToArray()
            : throw new MadiException("Readings are measured for Korean only.");
        var right = gold.Count(sample => Holds(sample.Morphemes, MorphemeEvaluation.Analyze(engine, sample.Text).Morphemes));
        return [new("accuracy", 100.0 * right / gold.Length)];
    }

    // Public sets have a few rows whose morphemes are not pairs. Those count as misses.
    private static MorphemeSample Parse(JsonElement row) => new(
        JsonLines.Text(row, "text"),
        [.. row.GetProperty("morphemes").EnumerateArray()
            .Select(pair => pair.ValueKind == JsonValueKind.Array ? MorphemeSample.Comparable(pair[0].ToString(), pair[1].ToString()) : ("", ""))]);

    // The wanted morphemes must occur in a row. A tag of one letter stands for all that start with it.
    private static bool Holds((string Form, string Tag)[] wanted, (string Form, string Tag)[] found) =>
        Enumerable.Range(0, Math.Max(0, found.Length - wanted.Length + 1)).Any(start => wanted.Zip(found.Skip(start)).All(pair =>
            pair.First.Form == pair.Second.Form && (pair.First.Tag == pair.Second.Tag || pair.First.Tag == pair.Second.Tag[..1])));
}
