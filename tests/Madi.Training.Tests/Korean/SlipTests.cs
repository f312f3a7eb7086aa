using Madi.Training.Korean;

namespace Madi.Training.Tests.Korean;

public sealed class SlipTests
{
    [Theory]
    [InlineData("먹어", "머거")]
    [InlineData("싫어", "시러")]
    [InlineData("좋아", "조아")]
    [InlineData("같이", "가치")]
    [InlineData("읽어", "일거")]
    [InlineData("제대로", "재대로")]
    [InlineData("했다", "햇다")]
    public void A_word_may_be_written_as_it_sounds(string word, string written) => Assert.Contains(written, Slips.Of(word).Select(slip => slip.Written));

    [Fact]
    public void A_slip_is_learned_where_writers_make_it_and_not_where_it_is_another_word()
    {
        var edited = new Dictionary<string, int> { ["베개를"] = 500, ["모래가"] = 500, ["모레가"] = 300 };
        var informal = new Dictionary<string, int> { ["베개를"] = 900, ["베게를"] = 100, ["모래가"] = 900, ["모레가"] = 100 };
        var rates = new TypoRates(new WordCounts(edited, informal));
        var pillow = Slips.Of("베개").Single(slip => slip.Written == "베게");
        var sand = Slips.Of("모래").Single(slip => slip.Written == "모레");

        Assert.InRange(rates.Made.RateOf("베개", pillow), 0.08, 0.1);
        Assert.Equal(0, rates.Standard.SeenRateOf("베개", pillow));
        Assert.Equal(0.375, rates.Standard.SeenRateOf("모래", sand));
    }
}
