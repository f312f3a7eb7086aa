using Madi.Tagging;

namespace Madi.Training.Corrections;

/// <summary>Numbers the conditions that a learned rule may have, as they are met.</summary>
internal sealed class ConditionTable
{
    private static readonly float[] ConfidenceLimits = [0.6f, 0.7f, 0.8f, 0.9f, 0.97f];

    // Of conditions that do equally well the earlier is chosen, so the plainest come first.
    // Remoter places, such as the sentence's last ending, learned the habits of one author and gained nothing.
    private static readonly string[] Names =
    [
        "this.form", "previous", "next", "previous.tag", "next.tag", "P0LT", "N0FT", "P1LT", "P1LM", "P1FM", "N1FT", "N1FM", "N1LT", "this.last-letter",
        "next-predicate", "next-predicate.tag", "next-noun", "next-particle.tag", "next-ending.tag", "clause-particle-after.tag",
    ];

    private static readonly ContextSchema[] Schemata = Array.ConvertAll(Names, name => ContextSchema.Parse(name)!);

    private readonly Dictionary<string, int>[] _numbers = Array.ConvertAll(Schemata, _ => new Dictionary<string, int>(StringComparer.Ordinal));
    private readonly List<(int Schema, string Value)> _conditions = [.. ConfidenceLimits.Select(_ => (-1, ""))];

    public int Count => _conditions.Count;

    public RuleCondition this[int number] => IsOnConfidence(number)
        ? new ConfidenceCondition(ConfidenceLimits[number])
        : new ValueCondition(Schemata[_conditions[number].Schema], [_conditions[number].Value]);

    public static bool IsOnConfidence(int number) => number < ConfidenceLimits.Length;

    /// <summary>Orders conditions from the plainest, which are also the quickest to test.</summary>
    public int Rank(int number) => _conditions[number].Schema;

    /// <summary>The numbers of the conditions that hold at a site.</summary>
    public int[] HoldingAt(in RuleSite site)
    {
        var confidence = site.Confidence;
        var holding = Enumerable.Range(0, ConfidenceLimits.Length).Where(number => confidence < ConfidenceLimits[number]).ToList();
        for (var schema = 0; schema < Schemata.Length; schema++)
        {
            var first = holding.Count;
            foreach (var value in Schemata[schema].Read(site))
            {
                if (!_numbers[schema].TryGetValue(value, out var number))
                {
                    number = _conditions.Count;
                    _numbers[schema][value] = number;
                    _conditions.Add((schema, value));
                }

                if (CanBeWritten(value) && holding.IndexOf(number, first) < 0)
                {
                    holding.Add(number);
                }
            }
        }

        return [.. holding];
    }

    private static bool CanBeWritten(string value) => value.Length > 0 && !value.Any(c => char.IsWhiteSpace(c) || c == ValueCondition.Separator);
}
