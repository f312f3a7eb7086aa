using System.Globalization;
using System.Text;
using System.Text.Json;
using Madi.Json;

namespace Madi.Tests.Json;

public sealed class JsonOutputTests
{
    [Fact]
    public void Numbers_are_written_as_the_framework_writes_them()
    {
        int[] numbers = [.. Enumerable.Range(-20, 10_100), int.MinValue, int.MaxValue];
        using var output = new Utf8Buffer(capacity: 1);
        foreach (var number in numbers)
        {
            output.WriteNumber(number);
            output.Write(' ');
        }

        Assert.Equal(string.Concat(numbers.Select(number => number.ToString(CultureInfo.InvariantCulture) + " ")), Encoding.UTF8.GetString(output.Span));
    }

    [Fact]
    public void Strings_of_any_length_read_back_whole()
    {
        string[] pieces = ["가", "힣", "뷁", "a", "~", "#", "!", " ", "\"", "\\", "\n", "\u007F", "\u2028", "é", "ㅋ", "😀"];
        var random = new Random(5);
        for (var round = 0; round < 2_000; round++)
        {
            var text = string.Concat(random.GetItems(pieces[..random.Next(1, pieces.Length + 1)], random.Next(40)));
            using var output = new Utf8Buffer(capacity: 1);
            output.WriteJsonString(text);

            Assert.Equal(text, JsonSerializer.Deserialize<string>(output.Span));
        }
    }
}
