using Madi.Tagging;

namespace Madi.Training.Corrections;

/// <summary>Writes rules that differ in one value as one rule with a set of values, which is shorter and is tested once.</summary>
internal static class RuleMerger
{
    public static CorrectionRule[] Merge(IEnumerable<CorrectionRule> rules)
    {
        var merged = new List<CorrectionRule>();
        foreach (var rule in rules)
        {
            // A rule may move up only past others that make the same rewrite.
            var first = merged.FindLastIndex(other => !other.From.SequenceEqual(rule.From) || !other.To.SequenceEqual(rule.To)) + 1;
            var at = merged.FindIndex(first, other => Union(other, rule) is not null);
            if (at < 0)
            {
                merged.Add(rule);
            }
            else
            {
                merged[at] = Union(merged[at], rule)!;
            }
        }

        return [.. merged];
    }

    private static CorrectionRule? Union(CorrectionRule a, CorrectionRule b)
    {
        var differing = a.Conditions.Zip(b.Conditions).Where(pair => pair.First.ToString() != pair.Second.ToString()).ToList();
        if (a.Conditions.Length != b.Conditions.Length
            || differing is not [(ValueCondition first, ValueCondition second)]
            || first.Schema.Name != second.Schema.Name)
        {
            return null;
        }

        var either = new ValueCondition(first.Schema, [.. first.Values.Union(second.Values)]);
        return a with { Conditions = Array.ConvertAll(a.Conditions, condition => condition == first ? either : condition) };
    }
}
