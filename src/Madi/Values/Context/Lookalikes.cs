using System.Buffers;
using System.Globalization;
using Madi.Sentences;
using Madi.Values.Formulas;

namespace Madi.Values.Context;

/// <summary>Finds what has the shape of a value and is something else: an order number, a score.</summary>
internal static class Lookalikes
{
    // "Order 250 copies" holds a number.
    private const int ShortestCode = 5;

    // How many characters may stand between a cue and its figure.
    private const int NumberReach = 12;
    private const int PhoneReach = 36;
    private const int ScoreReach = 24;

    private static readonly SearchValues<char> Figures = SearchValues.Create("0123456789 ");

    /// <summary>Whether it identifies something, and so has no value to act on.</summary>
    public static bool IsCode(ValueSpan value, ValueSentence sentence)
    {
        var text = sentence.TextOf(value);
        var isPhone = value.Type == ValueTypes.PhoneNumber && text[0] != '+';
        var isLongFigure = value.Written.Kind == DatumKind.Number && text.Length >= ShortestCode && !text.ContainsAnyExcept(Figures);
        if (value.Written is { Kind: DatumKind.Number, Number: > 0 } && text is ['0', _, _, ..] && !text.ContainsAnyExcept(Figures))
        {
            return true;
        }

        if (!isPhone && !isLongFigure)
        {
            return false;
        }

        // "Order 25 000 copies" holds a number too.
        if (isLongFigure && text.Count(' ') == 1)
        {
            return false;
        }

        // "KIC 9832227"
        var before = sentence.Before(value);
        if (isLongFigure && text.Length > ShortestCode && !text.Contains(' ') && before is [.., >= 'A' and <= 'Z', >= 'A' and <= 'Z', ' '])
        {
            return true;
        }

        var cueEnd = sentence.Style.Identifiers.LastEndIn(before);
        return cueEnd >= 0 && before.Length - cueEnd <= (isPhone ? PhoneReach : NumberReach) && sentence.Style.Phones.LastEndIn(before) < cueEnd;
    }

    /// <summary>Whether it numbers an item of a list.</summary>
    public static bool IsListMarker(ValueSpan value, ValueSentence sentence) =>
        value.Type == ValueTypes.Number && ListMarker.At(sentence.Whole) is { Ordinal: > 0 } marker && value.End < sentence.Start + marker.Length
            && marker.Length < sentence.Whole.Length;

    /// <summary>The two numbers of a score or a blood pressure that was read as a date or a fraction; null for any other value.</summary>
    public static ValueSpan[]? AsScore(ValueSpan value, ValueSentence sentence)
    {
        if (value.Type is not (ValueTypes.Date or ValueTypes.Number))
        {
            return null;
        }

        var text = sentence.TextOf(value);
        var firstEnd = text.IndexOfAnyExceptInRange('0', '9');
        var secondStart = text.LastIndexOfAnyExceptInRange('0', '9') + 1;
        if (firstEnd <= 0 || text[firstEnd..secondStart].Trim() is not ("/" or [>= 'a' and <= 'z', .., >= 'a' and <= 'z']) || !IsCuedAsScore(value, sentence)
            || !TryParse(text[..firstEnd], out var first) || !TryParse(text[secondStart..], out var second))
        {
            return null;
        }

        return
        [
            ValueSpan.Of(value.Start, value.Start + firstEnd, ValueTypes.Number, Datum.Of(first)),
            ValueSpan.Of(value.Start + secondStart, value.End, ValueTypes.Number, Datum.Of(second)),
        ];
    }

    private static bool IsCuedAsScore(ValueSpan value, ValueSentence sentence)
    {
        var before = sentence.Before(value);
        var cueEnd = sentence.Style.Scores.LastEndIn(before);
        var isOutOfTen = value.Type == ValueTypes.Date && sentence.TextOf(value) is [not '0', '/', '1', '0'] or "10/10" && before.Length > 0;
        var isCuedAsDate = sentence.Style.DateLeads.Close(before) || sentence.Style.DateEndings.Open(sentence.After(value));
        return sentence.Style.ScoreEndings.Open(sentence.After(value))
            || (!isCuedAsDate && (isOutOfTen || (cueEnd >= 0 && before.Length - cueEnd <= ScoreReach)));
    }

    private static bool TryParse(ReadOnlySpan<char> figure, out int number) =>
        int.TryParse(figure, NumberStyles.None, CultureInfo.InvariantCulture, out number);
}
