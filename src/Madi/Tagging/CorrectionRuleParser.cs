using System.Globalization;
using Madi.TagSets;

namespace Madi.Tagging;

/// <summary>Reads one rule: <c>form/TAG … => form/TAG … when CONDITION …</c>.</summary>
internal static class CorrectionRuleParser
{
    /// <exception cref="FormatException">The words are not a rule.</exception>
    public static CorrectionRule Parse(string[] words)
    {
        var arrow = Array.IndexOf(words, "=>");
        var when = Array.IndexOf(words, "when") is >= 0 and var at ? at : words.Length;
        if (arrow < 1 || when < arrow + 2 || when == words.Length - 1)
        {
            throw new FormatException("a rule reads 'form/TAG … => form/TAG …', and may go on 'when P1LT=TAG …'.");
        }

        var from = Array.ConvertAll(words[..arrow], ParseMorpheme);
        var to = Array.ConvertAll(words[(arrow + 1)..when], ParseMorpheme);
        if (Array.Find(to, morpheme => morpheme.IsAnyForm) is { } bare && from.Length != to.Length)
        {
            throw new FormatException($"'{bare}' needs a form: a tag alone keeps the form in its place, so both sides must have as many morphemes.");
        }

        var conditions = new List<RuleCondition>();
        for (var next = when + 1; next < words.Length;)
        {
            conditions.Add(ParseCondition(words.AsSpan(next), out var length));
            next += length;
        }

        return new CorrectionRule(from, to, [.. conditions]);
    }

    private static RuleMorpheme ParseMorpheme(string word)
    {
        var slash = word.LastIndexOf('/');
        if (slash >= 1)
        {
            return new RuleMorpheme(word[..slash], ParseTag(word[(slash + 1)..]));
        }

        return slash < 0 && TagSpelling.Parse(word) is { } tag
            ? RuleMorpheme.AnyForm(tag)
            : throw new FormatException($"'{word}' should be a form and its tag, as in 먹/VV, or a tag alone.");
    }

    private static Tag ParseTag(string name) => TagSpelling.Parse(name) ?? throw new FormatException($"'{name}' is not a Sejong, Penn or UPOS tag.");

    private static RuleCondition ParseCondition(ReadOnlySpan<string> words, out int length)
    {
        var word = words[0];
        length = words switch
        {
            [_, "in", _, ..] => 3,
            [_, "not", "in", _, ..] => 4,
            _ => 1,
        };
        if (length > 1)
        {
            var list = words[length - 1];
            var values = list.Split(ValueCondition.Separator);
            return values.Contains("")
                ? throw new FormatException($"'{list}' should be values with | between them and no spaces, as in 되다|아니다.")
                : Compare(word, word, values, negated: length == 4);
        }

        if (word.StartsWith(ConfidenceCondition.Prefix, StringComparison.Ordinal))
        {
            var number = word.AsSpan(ConfidenceCondition.Prefix.Length);
            return float.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var limit) && limit is > 0 and <= 1
                ? new ConfidenceCondition(limit)
                : throw new FormatException($"'{word}' should end in a number above 0 and up to 1, as in confidence<0.9.");
        }

        if (word.Split('=', 2) is not [var name, { Length: > 0 } value])
        {
            throw new FormatException($"'{word}' should be a condition such as P1LT=JKO, next.tag!=VX, next-predicate in 되다|아니다 or confidence<0.9.");
        }

        return name.EndsWith('!') ? Compare(word, name[..^1], [value], negated: true) : Compare(word, name, [value], negated: false);
    }

    private static ValueCondition Compare(string word, string name, string[] values, bool negated)
    {
        var schema = ContextSchema.Parse(name) ?? throw new FormatException(
            $"'{word}' should be a condition on a place such as P1LT or N1FM, or on one of {string.Join(", ", ContextPlace.Names)}, "
            + "which may end in .form, .tag, .pos or .last-letter.");

        // The short names have always taken any value, and files that rely on that must still load.
        if (char.IsUpper(name[0]))
        {
            return new ValueCondition(schema, values, negated);
        }

        if (values is [[_, .., _] value] && value[1..^1].Contains(ValueCondition.Separator))
        {
            throw new FormatException($"'{word}' has several values, so it should read '{name} {(negated ? "not in" : "in")} {value}'.");
        }

        if (schema.ReadsTags)
        {
            Array.ForEach(Array.FindAll(values, tag => tag != ContextSchema.Nothing), tag => ParseTag(tag));
        }

        return new ValueCondition(schema, values, negated);
    }
}
