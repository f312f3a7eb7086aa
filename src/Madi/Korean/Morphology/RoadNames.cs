using Madi.Text;

namespace Madi.Korean.Morphology;

/// <summary>
/// Finds the road in a postal address. Most are spelled as a noun and the particle 로, so only their place tells them:
/// between a district and a house number.
/// </summary>
internal static class RoadNames
{
    /// <summary>What a road gains over the other readings of its word, in nats.</summary>
    public const float Score = 15;

    private const int LongestRoad = 12;
    private const int LongestHouseNumber = 4;

    /// <summary>Appends the span of each road's name, in order.</summary>
    public static void Find(ReadOnlySpan<char> sentence, List<Range> roads)
    {
        for (var end = 0; sentence[end..].IndexOfAny('로', '길') is >= 0 and var found;)
        {
            end += found + 1;
            var rest = sentence[end..];
            rest = rest is [' ', ..] ? rest[1..] : rest;
            if (rest.IsEmpty || !char.IsAsciiDigit(rest[0]))
            {
                continue;
            }

            var start = end - 1;
            while (start > 0 && end - start <= LongestRoad && Hangul.IsSyllable(sentence[start - 1]))
            {
                start--;
            }

            var startsWord = start == 0 || !char.IsLetterOrDigit(sentence[start - 1]);
            if (startsWord && end - start > 1 && !IsAdverbial(sentence[start..end]) && IsAddress(sentence[..start], rest))
            {
                roads.Add(start..end);
            }
        }
    }

    private static bool IsAdverbial(ReadOnlySpan<char> word) => word is [.., '으', '로'];

    private static bool IsAddress(ReadOnlySpan<char> before, ReadOnlySpan<char> number)
    {
        var after = number.TrimStart("0123456789");
        if (number.Length - after.Length > LongestHouseNumber)
        {
            return false;
        }

        // A side street: 12길, 34번길, 5가길.
        if (after is ['길', ..] or ['번' or '가' or '나' or '다' or '라', '길', ..])
        {
            return true;
        }

        after = after is ['-', ..] ? after[1..].TrimStart("0123456789") : after;
        return EndsWithDistrict(before) && EndsHouseNumber(after);
    }

    private static bool EndsWithDistrict(ReadOnlySpan<char> before) =>
        before is [.., >= '가' and <= '힣', '시' or '군' or '구' or '읍' or '면', ' '] and not [.., '다' or '으' or '하' or '되' or '보', '면' or '시', ' '];

    // A counter, a decimal or a score after the digits would make them a quantity.
    private static bool EndsHouseNumber(ReadOnlySpan<char> after) => after switch
    {
        [] => true,
        ['.' or ',', >= '0' and <= '9', ..] => false,
        ['번', '지', ..] => true,
        [var next, ..] => " ,.()\n\"'에의이입으로은는을를".Contains(next),
    };
}
