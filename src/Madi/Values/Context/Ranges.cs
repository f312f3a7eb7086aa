using Madi.Values.Formulas;

namespace Madi.Values.Context;

/// <summary>How the words between two values join them.</summary>
internal enum Link
{
    None,

    /// <summary>"3 or 4": they share a unit, and that is all.</summary>
    Choice,

    /// <summary>"Rose from 3 to 4": an old value and a new one.</summary>
    Change,

    /// <summary>A hyphen, which also joins the parts of scores and codes.</summary>
    Hyphen,

    /// <summary>"To" or a dash between spaces, which also stand between things that have nothing in common.</summary>
    Loose,

    /// <summary>"From 3 to 4", "between 3 and 4", "3~4".</summary>
    Firm,
}

/// <summary>Finds the pairs of values that belong together, completes each from the other, and marks those that form a range.</summary>
internal static class Ranges
{
    private const int LongestLink = 14;

    public static void Find(List<ValueSpan> values, ValueSentence sentence, DateOnly? today)
    {
        for (var i = 0; i + 1 < values.Count; i++)
        {
            var link = LinkOf(values[i], values[i + 1], sentence);
            if (link == Link.None || (link == Link.Hyphen && IsChained(values, i, sentence)))
            {
                continue;
            }

            // "5 March 10:00 to 7 March 18:00" is a range of dates and one of times.
            if (link >= Link.Hyphen && i > 0 && IsMoment(values[i - 1], values[i], sentence) && values[i + 1].Type == values[i - 1].Type)
            {
                Join(values, i - 1, i + 1, link, sentence, today);
                if (i + 2 < values.Count && IsMoment(values[i + 1], values[i + 2], sentence))
                {
                    values[i] = values[i] with { Tie = Tie.RangeStart };
                    values[i + 2] = values[i + 2] with { Tie = Tie.RangeEnd };
                }

                continue;
            }

            Join(values, i, i + 1, link, sentence, today);
        }
    }

    /// <summary>Unmarks each end of a range whose other end was taken out.</summary>
    public static void Mend(ValueSpan[] values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            if (values[i].Range is not null && OtherEnd(values, i) < 0)
            {
                values[i] = values[i] with { Tie = Tie.None };
            }
        }
    }

    /// <summary>The index of the other end of a value's range; -1 if there is none.</summary>
    public static int OtherEnd(IReadOnlyList<ValueSpan> values, int index)
    {
        var isStart = values[index].Tie == Tie.RangeStart;
        for (var distance = 1; distance <= 2 && values[index].Range is not null; distance++)
        {
            var other = isStart ? index + distance : index - distance;
            if (other >= 0 && other < values.Count && values[other].Type == values[index].Type)
            {
                return values[other].Tie == (isStart ? Tie.RangeEnd : Tie.RangeStart) ? other : -1;
            }
        }

        return -1;
    }

    private static void Join(List<ValueSpan> values, int first, int second, Link link, ValueSentence sentence, DateOnly? today)
    {
        if (values[first].Range is not null || Lending.Complete(values[first], values[second], link, sentence, today) is not var (start, end))
        {
            return;
        }

        var isRange = link >= Link.Hyphen && IsInOrder(start, end) && !MayBeScore(start, end, sentence);
        values[first] = isRange ? start with { Tie = Tie.RangeStart } : start;
        values[second] = end with { Tie = isRange ? Tie.RangeEnd : Tie.Follows };
    }

    private static Link LinkOf(ValueSpan first, ValueSpan second, ValueSentence sentence)
    {
        var between = sentence.Between(first, second);
        if (between.Length > LongestLink)
        {
            return Link.None;
        }

        var words = sentence.Style.Ranges;
        if (between.Trim() is "~" or "∼" or "〜" || (between.TrimEnd().EndsWith('~') && words.To.Have(between.TrimEnd()[..^1])))
        {
            return Link.Firm;
        }

        if (between.Trim() is ['-' or '‐' or '‑' or '–' or '—' or '−'])
        {
            return between.Length == 1 ? Link.Hyphen : Link.Loose;
        }

        // "2, 3만 원" is two or three.
        if (between.Trim() is "," && sentence.TextOf(first) is [>= '1' and <= '8' and var digit]
            && sentence.TextOf(second) is [var next, > '9', ..] && next == digit + 1)
        {
            return Link.Choice;
        }

        if (words.And.Have(between) && (words.Between.Close(sentence.Before(first)) || words.Between.Open(sentence.After(second))))
        {
            return Link.Firm;
        }

        if (!words.To.Have(between))
        {
            // "And" lends only where the first could hardly stand alone: "at 8 and 9 pm", "by 2.4 and 2.7%".
            var isListed = (first.Type == ValueTypes.Time || (IsBare(first) && first.Written.Number % 1 != 0)) && words.And.Have(between);
            return isListed || words.Or.Have(between) ? Link.Choice : Link.None;
        }

        var isOpened = words.From.Close(sentence.Before(first)) || words.Between.Open(sentence.After(second));
        if (words.ChangeEndings.Open(sentence.After(second)))
        {
            return Link.Change;
        }

        // "Rose from 3 to 5 million" gives two levels, and "rose 3 to 5 million" a rise and a level.
        if (words.Changes.OccurIn(LastWords(sentence.Before(first))))
        {
            return isOpened ? Link.Change : Link.None;
        }

        return isOpened ? Link.Firm : Link.Loose;
    }

    private static ReadOnlySpan<char> LastWords(ReadOnlySpan<char> text) => text[Math.Max(0, text.Length - (2 * LongestLink))..];

    private static bool MayBeScore(ValueSpan start, ValueSpan end, ValueSentence sentence) =>
        IsBare(start) && IsBare(end) && sentence.Between(start, end) is "-" or " - " or " – ";

    // As in 3-5-2.
    private static bool IsChained(List<ValueSpan> values, int first, ValueSentence sentence) =>
        IsBare(values[first]) && (sentence.Before(values[first]) is [.., not ' ', '-'] || sentence.After(values[first + 1]) is ['-', >= '0' and <= '9', ..]);

    private static bool IsMoment(ValueSpan first, ValueSpan second, ValueSentence sentence) =>
        (first.Type, second.Type) is (ValueTypes.Date, ValueTypes.Time) or (ValueTypes.Time, ValueTypes.Date)
            && sentence.Between(first, second).Trim().Length <= 2;

    private static bool IsBare(ValueSpan value) => value is { Type: ValueTypes.Number, Written: { Kind: DatumKind.Number, Scales: 0 } };

    // Times may pass midnight, durations may differ in unit, and dates are judged once they are complete.
    private static bool IsInOrder(ValueSpan start, ValueSpan end) =>
        start.Type is ValueTypes.Time or ValueTypes.Duration or ValueTypes.Date || start.Written.Text != end.Written.Text
            || start.Written.Number < end.Written.Number;
}
