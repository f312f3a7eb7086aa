using Madi.Korean.Morphology;
using Madi.Models;
using Madi.Tagging;
using Madi.TagSets;
using Madi.Training.Korean;

namespace Madi.Training.Tests.Korean;

public sealed class HeldOutExampleTests
{
    [Fact]
    public void Gold_words_line_up_with_tokens_however_the_corpus_splits_punctuation()
    {
        GoldWord[] words =
        [
            new("'", [], SpaceAfter: false),
            Word("바다", "바다/NNP") with { SpaceAfter = false },
            new("'", [], SpaceAfter: false),
            Word("를", "를/JKO"),
            new("다시", Units: null, SpaceAfter: true),
            Word("읽어보았다", "읽/VV 어/EC 보/VX 았/EP 다/EF") with { SpaceAfter = false },
            new(".", [], SpaceAfter: true),
        ];
        var analyzer = KoreanAnalyzer.Load(new ModelStore(Repository.Models));

        var example = HeldOutExample.Of(new GoldSentence(words, Convention.Kaist), analyzer, new SentenceTagger());

        Assert.Equal(
            ["'/SS 바다/NNP '/SS 를/JKO", null, "읽/VV 어/EC 보/VX 았/EP 다/EF ./SF"],
            example.Gold.Select(gold => gold is null ? null : string.Join<RuleMorpheme>(' ', gold)));
    }

    private static GoldWord Word(string text, string analysis) =>
        new(text, [.. analysis.Split(' ').Select(m => m.Split('/')).Select(m => Unit.Of(m[0], SejongTags.Parse(m[1])!.Value))], SpaceAfter: true);
}
