namespace Madi.Tests.Korean.Meaning;

public sealed class MeaningTests
{
    private static readonly Analyzer Analyzer = new(Repository.Models);
    private static readonly AnalysisOptions Tagged = new() { Until = Stage.Tag };

    [Theory]
    [InlineData("퇴근길에 한강을 따라 천천히 걸었다.", "걷/VV")]
    [InlineData("거실 벽에 가족사진을 걸었다.", "걸/VV")]
    [InlineData("어제 라디오에서 그 소식을 우연히 들었다.", "듣/VV")]
    [InlineData("무거운 가방을 한 손으로 번쩍 들었다.", "들/VV")]
    [InlineData("표를 미리 사는 것이 싸다.", "사/VV")]
    [InlineData("시골에 사는 할머니를 뵈러 갔다.", "살/VV")]
    [InlineData("불을 끈 뒤에 방을 나왔다.", "끄/VV")]
    [InlineData("요즘 큰 인기를 끈 드라마다.", "끌/VV")]
    public void Tells_apart_stems_that_share_a_form(string text, string expected) => AssertReads(text, expected);

    [Theory]
    [InlineData("수첩에 전화번호를 적었다.", "적/VV")]
    [InlineData("월급이 너무 적어서 생활이 어렵다.", "적/VA")]
    [InlineData("버터를 바른 빵을 먹었다.", "바르/VV")]
    [InlineData("바른 자세로 앉으세요.", "바르/VA")]
    public void Tells_a_verb_from_an_adjective_of_one_spelling(string text, string expected) => AssertReads(text, expected);

    [Theory]
    [InlineData("운동화를 신고 달렸다.", "신/VV 고/EC")]
    [InlineData("경찰에 신고 전화가 들어왔다.", "신고/NNG")]
    [InlineData("이 강의 상류에는 댐이 있다.", "강/NNG 의/JKG")]
    [InlineData("교수님의 강의 내용이 어려웠다.", "강의/NNG")]
    [InlineData("그는 소설도 쓰고 시도 쓴다.", "시/NNG 도/JX")]
    [InlineData("암살 시도 이후 경호가 강화됐다.", "시도/NNG")]
    public void Cuts_a_word_as_its_sentence_means_it(string text, string expected) => AssertReads(text, expected);

    [Theory]
    [InlineData("전화를 어제 저녁에 아주 조심스럽게 걸었다.", "걸/VV")]
    [InlineData("산길을 어제 저녁에 아주 조심스럽게 걸었다.", "걷/VV")]
    public void Finds_evidence_that_lies_far_off(string text, string expected) => AssertReads(text, expected);

    [Fact]
    public void Confidence_rivals_and_the_best_analyses_follow_the_meaning()
    {
        var sentence = Analyzer.Analyze("벽에 그림을 걸었다.", Tagged with { Ambiguity = 0.002, NBest = 3, Explain = true }).Sentences.Single();
        var verb = sentence.Morphemes.Single(m => m.Lemma == "걸다");

        Assert.InRange(verb.Confidence, 0.9, 1);
        Assert.InRange(verb.Confidence + verb.Rivals.Sum(rival => rival.Confidence), 0.98, 1.01);
        Assert.True(sentence.NBest[0].Chosen);
        Assert.Equal(sentence.Morphemes.Select(m => m.ToString()), sentence.NBest[0].Morphemes.Select(m => m.ToString()));
        Assert.Equal(verb.Confidence, sentence.Graph.Where(node => node.Morphemes[0].Lemma == "걸다").Sum(node => node.Probability), 0.01);
    }

    [Fact]
    public void A_users_word_is_not_overruled()
    {
        var document = new Document("그는 소설도 쓰고 시도 쓴다.") { Terms = [new Term("시도")] };

        Assert.Contains(Analyzer.Analyze(document, Tagged).Sentences.Single().Morphemes, m => m.Form == "시도");
    }

    [Fact]
    public void Long_runs_of_ambiguous_words_keep_their_confidences_in_range()
    {
        string[] words = ["걸어", "들었다", "사는", "시도", "강의", "적고", "나는", "신고", "도도도도도도도도도도", "이", "ㅋ", "3", ",", " ", " ", " "];
        var random = new Random(1);
        for (var run = 0; run < 60; run++)
        {
            var document = new Document("나" + string.Concat(random.GetItems(words, random.Next(1, 400)))) { Language = "ko" };
            var result = Analyzer.Analyze(document, Tagged);

            Assert.Empty(result.Warnings);
            Assert.All(result.Sentences.SelectMany(s => s.Morphemes), m => Assert.InRange(m.Confidence, 0, 1));
        }
    }

    private static void AssertReads(string text, string expected) =>
        Assert.Contains($" {expected} ", $" {string.Join(' ', Analyzer.Analyze(text, Tagged).Sentences.SelectMany(s => s.Morphemes))} ");
}
