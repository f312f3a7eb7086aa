namespace Madi.Tests.Korean.Morphology;

public sealed class SpacingTests
{
    private static readonly Analyzer Analyzer = new(Repository.Models);
    private static readonly AnalysisOptions Corrected = new() { Until = Stage.Tag, Correct = true };

    private static readonly string[] Clean =
    [
        "도서관은 다음 주부터 운영 시간을 늘린다고 밝혔습니다.",
        "할머니께서 끓여 주신 국이 정말 맛있었어요.",
        "위원회는 2027년 예산을 3차례에 걸쳐 심사한다.",
        "비가 그치면 아이들과 함께 공원에 갑니다.",
    ];

    [Theory]
    [InlineData("도서 관은 다음 주 부터 운영시간을 늘 린다고 밝혔 습니다.", 0)]
    [InlineData("할머니 께서끓여주 신 국이정 말맛있었 어요.", 1)]
    [InlineData("비가 그치면 아이들과 함께 공원에 갑 니다.", 3)]
    [InlineData("비 가 그 치 면 아 이 들 과 함 께 공 원 에 갑 니 다.", 3)]
    public void Stray_and_missing_spaces_change_no_morpheme(string typed, int clean) => Assert.Equal(Tags(Clean[clean]), Tags(typed));

    [Theory]
    [InlineData("비가그치 면 아이 들과함께 공 원에갑 니다.", "비가 그치면 아이들과 함께 공원에 갑니다.")]
    [InlineData("회의는오후3시에 시작합 니다.", "회의는 오후 3시에 시작합니다.")]
    public void Spaces_are_removed_as_well_as_added(string typed, string expected) => Assert.Equal(expected, Analyze(typed).Sentences[0].Corrected);

    [Fact]
    public void Clean_text_is_left_as_it_is() => Assert.All(Clean, text => Assert.Equal(text, Analyze(text).Sentences[0].Corrected));

    [Fact]
    public void A_morpheme_that_a_space_has_cut_spans_it_and_joins_its_two_words()
    {
        var token = Assert.Single(Analyze("아침에 자전 거를 타고 출근 했습 니다.").Sentences[0].Tokens, token => token.Text.Contains('전'));

        Assert.Equal("자전 거를", token.Text);
        Assert.Equal([("자전 거", "자전거"), ("를", "를")], token.Morphemes.Select(m => (m.Text, m.Form)));
    }

    [Fact]
    public void Columns_are_never_joined() =>
        Assert.Equal(["자전", "거를"], Analyze("아침 에 자전\t거를 타 고 출근 했습 니다.").Sentences.SelectMany(s => s.Tokens).Select(t => t.Text).Where(t => t[0] is '자' or '거'));

    [Fact]
    public void A_users_name_keeps_its_spaces()
    {
        var document = new Document("어제 자전 거 상회 에서 바퀴 를 샀습 니다.") { Terms = [new Term("자전 거 상회")] };

        Assert.Contains("자전/NNP 거/NNP 상회/NNP", string.Join(' ', Analyzer.Analyze(document, Corrected).Sentences[0].Morphemes));
    }

    [Fact]
    public void However_spaces_are_moved_tokens_tile_the_text_and_the_correction_has_its_length()
    {
        var random = new Random(17);
        for (var round = 0; round < 300; round++)
        {
            var letters = Clean[round % Clean.Length].Replace(" ", "", StringComparison.Ordinal);
            var share = random.NextDouble();
            var typed = string.Concat(letters.Select(c => random.NextDouble() < share ? $"{c}{"   \n"[random.Next(4)]}" : $"{c}"));
            var sentences = Analyze(typed).Sentences;
            var tokens = sentences.SelectMany(sentence => sentence.Tokens).ToList();

            Assert.Equal(letters, Letters(tokens.Select(token => token.Text)));
            Assert.Equal(letters.Length, Letters(sentences.Select(sentence => sentence.Corrected)).Length);
            Assert.All(tokens, token => Assert.All(token.Morphemes, morpheme =>
            {
                Assert.InRange(morpheme.Start, token.Start, morpheme.End - 1);
                Assert.InRange(morpheme.End, morpheme.Start + 1, token.End);
                Assert.Equal(morpheme.Text.Trim(), morpheme.Text);
                Assert.DoesNotContain(morpheme.Form, char.IsWhiteSpace);
            }));
        }
    }

    private static string Letters(IEnumerable<string> texts) => string.Concat(string.Concat(texts).Where(c => !char.IsWhiteSpace(c)));

    private static Analysis Analyze(string text) => Analyzer.Analyze(new Document(text) { Language = "ko" }, Corrected);

    private static string Tags(string text) => string.Join(' ', Analyze(text).Sentences.SelectMany(sentence => sentence.Morphemes));
}
