namespace Madi.Tests.Korean.Morphology;

public sealed class KoreanAnalyzerTests
{
    private static readonly Analyzer Analyzer = new(Repository.Models);
    private static readonly AnalysisOptions Tagged = new() { Until = Stage.Tag };

    [Theory]
    [InlineData("학교에 갔다.", "가/VV 았/EP 다/EF")]
    [InlineData("음악을 들었다.", "듣/VV 었/EP")]
    [InlineData("이웃을 도와 주었다.", "돕/VV 아/EC")]
    [InlineData("역이 가까우면 좋겠다.", "가깝/VA 면/EC")]
    [InlineData("새 집을 지었다.", "짓/VV 었/EP")]
    [InlineData("답을 몰라서 물었다.", "모르/VV 아서/EC")]
    [InlineData("하늘이 파래요.", "파랗/VA 아요/EF")]
    [InlineData("빵을 만드는 사람이다.", "만들/VV 는/ETM")]
    [InlineData("편지를 씁니다.", "쓰/VV ㅂ니다/EF")]
    [InlineData("열심히 공부했다.", "공부/NNG 하/XSV 였/EP")]
    [InlineData("그는 유명한 배우다.", "배우/NNG 이/VCP 다/EF")]
    [InlineData("할머니께서 오셨다.", "오/VV 시/EP 었/EP")]
    [InlineData("서울에선 흔한 일이다.", "에서/JKB ㄴ/JX")]
    [InlineData("값이 1,234.5원에서 2.75%나 올랐다.", "1,234.5/SN 원/NNB 에서/JKB 2.75/SN %/SW")]
    [InlineData("기한은 2026.3.2까지다.", "2026/SN ./SP 3/SN ./SP 2/SN")]
    [InlineData("자료는 https://example.org/a.html?q=1에서 받는다.", "https://example.org/a.html?q=1/SL 에서/JKB")]
    [InlineData("답장은 a.b@example.org로 보낸다.", "a.b@example.org/SL 로/JKB")]
    [InlineData("정말 재밌어요ㅋㅋㅋ", "어요/EF ㅋㅋㅋ/SW")]
    [InlineData("아버지가방에들어가서책을읽으셨다.", "책/NNG 을/JKO 읽/VV 으시/EP 었/EP")]
    public void Finds_and_restores_morphemes(string text, string expected) => Assert.Contains(expected, Tags(new Document(text)));

    [Fact]
    public void Parts_that_cannot_be_cut_apart_share_a_span() => Assert.Equal(
        [("길", "길"), ("이", "이"), ("막힌", "막히다"), ("힌다", "ㄴ다"), (".", ".")],
        Sentence("길이 막힌다.", Tagged).Morphemes.Select(m => (m.Text, m.Lemma)));

    [Fact]
    public void Guesses_a_name_that_no_dictionary_has()
    {
        var name = Sentence("어제 즐라토프스키가 서울에 도착했다.", Tagged).Tokens[1].Morphemes;

        Assert.Equal([("즐라토프스키/NNP", true), ("가/JKS", false)], name.Select(m => (m.ToString(), m.Guessed)));
    }

    [Theory]
    [InlineData("숙제를 다 햇다.", "숙제를 다 했다.")]
    [InlineData("일이 잘 됬어요.", "일이 잘 됐어요.")]
    [InlineData("몇일 뒤에 갈께요.", "며칠 뒤에 갈게요.")]
    [InlineData("나는 할수 있다.", "나는 할 수 있다.")]
    [InlineData("오늘은날씨가정말좋습니다.", "오늘은 날씨가 정말 좋습니다.")]
    [InlineData("정부는 새 대책을 내놓았다.", "정부는 새 대책을 내놓았다.")]
    public void Corrects_typos_and_spacing(string text, string expected) => Assert.Equal(expected, Sentence(text, Tagged with { Correct = true }).Corrected);

    [Theory]
    [InlineData("깊은산옹달샘을 샀다.", "깊은산옹달샘", "깊은산옹달샘/NNP 을/JKO")]
    [InlineData("우리는 달려라하늘호를 탔다.", "달려라하늘호", "달려라하늘호/NNP 를/JKO")]
    [InlineData("신형누리X7프로가 나왔다.", "누리X7프로", "누리X7프로/NNP 가/JKS")]
    [InlineData("맑은 샘 연구소가 발표했다.", "맑은 샘 연구소", "맑은/NNP 샘/NNP 연구소/NNP 가/JKS")]
    [InlineData("사과가 신제품을 내놓았다.", "사과", "사과/NNP 가/JKS")]
    [InlineData("우리는 버스를 기다리고 있다.", "다리", "기다리/VV 고/EC")]
    [InlineData("지붕에 사다리를 놓았다.", "다리", "사다리/NNG 를/JKO")]
    [InlineData("그가 나를 보고 웃었다.", "보고", "보/VV 고/EC")]
    [InlineData("담배에는 니코틴이 있다.", "니코", "니코틴/NNG 이/JKS")]
    [InlineData("환경에 대한 관심이 높다.", "대한", "대하/VV ㄴ/ETM")]
    [InlineData("베이징이나 도쿄로 간다.", "이나", "베이징/NNP 이나/JC")]
    public void A_users_word_wins_only_where_it_stands_as_a_noun(string text, string name, string expected) =>
        Assert.Contains(expected, Tags(new Document(text) { Terms = [new Term(name)] }));

    [Fact]
    public void A_users_word_has_its_own_tag_and_parts()
    {
        Term[] terms = [new("별빛마루길") { Tag = "NNG", Parts = ["별빛마루", "길"] }, new("쵝오다") { Tag = "EF", Parts = ["최고/NNG", "이/VCP", "다/EF"] }];

        Assert.Equal("별빛마루/NNG 길/NNG 이/JKS 최고/NNG 이/VCP 다/EF ./SF", Tags(new Document("별빛마루길이 쵝오다.") { Terms = terms }));
    }

    [Fact]
    public void Lists_rivals_and_the_best_analyses_where_it_hesitates()
    {
        var sentence = Sentence("나는 배를 타고 간다.", Tagged with { Ambiguity = 0.002, NBest = 3 });

        Assert.Equal(sentence.Morphemes.Select(m => m.ToString()), sentence.NBest.Single(path => path.Chosen).Morphemes.Select(m => m.ToString()));
        Assert.Equal(3, sentence.NBest.Select(path => string.Join(' ', path.Morphemes)).Distinct().Count());
        Assert.InRange(sentence.NBest.Sum(path => path.Probability), 0.5, 1.01);
        Assert.Contains(sentence.Morphemes, m => m.Rivals.Count > 0 && m.Confidence < 1);
    }

    [Fact]
    public void Stopping_at_Morph_gives_the_graph_and_no_tokens()
    {
        var sentence = Sentence("나는 간다.", new AnalysisOptions { Until = Stage.Morph });

        Assert.Empty(sentence.Tokens);
        Assert.Contains("나/NP", sentence.Graph.Select(node => string.Join(' ', node.Morphemes)));
    }

    [Fact]
    public void Any_text_is_covered_by_morphemes_in_order_whatever_the_cache_holds()
    {
        var (random, fresh) = (new Random(1), new Analyzer(Repository.Models));
        var options = Tagged with { Ambiguity = 0.05, NBest = 2, Correct = true, Explain = true };
        var documents = Enumerable.Range(0, 400).Select(_ => new Document(RandomText.Next(random, 40)) { Language = "ko", Terms = [new Term("울에"), new Term("다 the"), new Term("요3")] }).ToList();
        foreach (var document in documents)
        {
            var tokens = Analyzer.Analyze(document, options).Sentences.Where(s => s.Language == "ko").SelectMany(s => s.Tokens).ToList();
            Assert.All(tokens, token => Assert.All(
                Enumerable.Range(token.Start, token.Text.Length).Where(at => char.IsWhiteSpace(document.Text[at])),
                space => Assert.Contains(token.Morphemes, m => m.Start < space && space < m.End)));
            Assert.All(tokens.SelectMany(token => token.Morphemes), m => Assert.True(m.Start < m.End && m.Form.Length > 0 && m.Confidence is >= 0 and <= 1));
            Assert.All(tokens.SelectMany(token => token.Morphemes.Zip(token.Morphemes.Skip(1))), pair =>
                Assert.True(pair.First.Start <= pair.Second.Start && pair.Second.Start <= pair.First.End && pair.First.End <= pair.Second.End));
        }

        Assert.Equal(documents.Select(Tags), Enumerable.Reverse(documents).Select(d => string.Join(' ', fresh.Analyze(d, Tagged).Sentences.SelectMany(s => s.Morphemes))).Reverse());
    }

    private static Sentence Sentence(string text, AnalysisOptions options) => Analyzer.Analyze(text, options).Sentences.Single();

    private static string Tags(Document document) => string.Join(' ', Analyzer.Analyze(document with { Language = "ko" }, Tagged).Sentences.SelectMany(s => s.Morphemes));
}
