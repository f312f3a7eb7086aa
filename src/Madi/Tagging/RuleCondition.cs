using System.Globalization;
using Madi.Models;

namespace Madi.Tagging;

/// <summary>Something that must be true of the place where a rule is to apply.</summary>
internal abstract class RuleCondition
{
    public abstract bool Holds(in RuleSite site);
}

/// <summary>The tagger hesitated: its confidence in one of the matched morphemes is below a limit.</summary>
internal sealed class ConfidenceCondition(float limit) : RuleCondition
{
    public const string Prefix = "confidence<";

    public float Limit => limit;

    public override bool Holds(in RuleSite site) => site.Confidence < limit;

    public override string ToString() => Prefix + limit.ToString(CultureInfo.InvariantCulture);
}

/// <summary>A schema reads one of some values, or if <paramref name="negated"/>, none of them.</summary>
internal sealed class ValueCondition(ContextSchema schema, string[] values, bool negated = false) : RuleCondition
{
    public const char Separator = '|';

    private readonly ulong[] _hashes = [.. values.Select(value => FeatureHash.Of(value)).Order()];

    public ContextSchema Schema => schema;

    public string[] Values => values;

    public override bool Holds(in RuleSite site) => schema.ReadsAny(site, _hashes) != negated;

    public override string ToString() => values is [var value]
        ? $"{schema}{(negated ? "!=" : "=")}{value}"
        : $"{schema} {(negated ? "not in" : "in")} {string.Join(Separator, values)}";
}
