namespace Madi.Tests.Korean.Morphology;

public sealed class UserVerbTests
{
    private const string Lead = "어제는 정말 ";

    private static readonly Analyzer Analyzer = new(Repository.Models);

    [Theory]
    [InlineData("뽀물리", "VV", "뽀물", "리고 린다 립니다 렸다 려서 려요 리면 릴까 림 리세요 렷다")]
    [InlineData("살망하다", "VV", "살망", "한다 합니다 했다 해서 하였다 함")]
    [InlineData("꾸믈하", "VA", "꾸믈", "하다 했다 해요 한데")]
    [InlineData("살망되다", "VV", "살망", "된다 됐다 돼서 되었다")]
    [InlineData("뽀글스럽다", "VA", "뽀글스", "럽고 럽습니다 러웠다 러워서 러우면 러운데 러움")]
    [InlineData("살망듣", "VV", "살망", "듣는다 들었다 들어서 들으면")]
    [InlineData("살망짓다", "VV", "살망", "짓고 지었다 지어서 지으면")]
    [InlineData("뽀르랗다", "VA", "뽀르", "랗고 랬다 래서 라면 래요")]
    [InlineData("꾸뽀르다", "VV", "꾸", "뽀른다 뽈랐다 뽈라서 뽀릅니다")]
    [InlineData("뽀짝푸르다", "VA", "뽀짝", "푸르고 푸르렀다 푸르러서")]
    [InlineData("살망푸다", "VV", "살망", "푼다 펐다 퍼서")]
    [InlineData("살망들다", "VV", "살망", "든다 듭니다 들었다 드니까 듦 드세요")]
    [InlineData("뽀아프", "VA", "뽀아", "팠다 파서 픕니다 픈데")]
    [InlineData("살망쓰다", "VV", "살망", "썼다 써서 쓴다")]
    [InlineData("살망쬬-", "vv", "살망", "쬬고 쬰다 쬽니다 쬴까 쬼")]
    [InlineData("뽀뀰다", "형용사", "뽀", "뀰고 뀹니다 뀬데")]
    [InlineData("살망갇", "VV-I", "살망", "갇고 갈았다 갈으면")]
    [InlineData("살망갓", "VV-I", "살망", "갓고 가았다 가으면")]
    [InlineData("살망잡", "VA-I", "살망", "잡고 자웠다 자우면")]
    [InlineData("살망굽", "VV-R", "살망", "굽었다 굽으면")]
    [InlineData("QZ하다", "VV", "QZ", "한다 했다 하고")]
    public void Every_form_has_the_users_stem_and_is_no_entity(string name, string tag, string start, string forms)
    {
        var stem = name.TrimEnd('다', '-');
        foreach (var form in forms.Split(' '))
        {
            var analysis = Analyzer.Analyze(new Document($"{Lead}{start}{form}.") { Language = "ko", Terms = [new(name, "Mine") { Tag = tag }] });
            var word = analysis.Sentences[0].Tokens[2].Morphemes;

            Assert.Equal((form, stem, stem + "다", Lead.Length, true), (form, word[0].Form, word[0].Lemma, word[0].Start, word[0].UserWord));
            Assert.Equal(tag == "형용사" ? "VA" : tag[..2].ToUpperInvariant(), word[0].Tag);
            Assert.StartsWith("E", word[1].Tag);
            Assert.DoesNotContain(analysis.Entities, entity => entity.End > Lead.Length);
        }
    }

    [Fact]
    public void A_fused_ending_shares_the_stems_last_syllable() => Assert.Equal(
        [("뽀물리", 0, 3), ("었", 2, 3), ("다", 3, 4)], Morphemes("뽀물렸다", Verb("뽀물리")).Select(m => (m.Form, m.Start, m.End)));

    [Theory]
    [InlineData("사라다", "그 사람은 사랑을 믿는다.")]
    [InlineData("도서과다", "도서관에서 책을 읽었다.")]
    [InlineData("고무다", "회사의 고문이 고물을 팔았다.")]
    [InlineData("배리다", "남을 위한 배려가 필요하다.")]
    [InlineData("다리다", "친구를 기다렸다.")]
    [InlineData("우기다", "우기가 끝났다.")]
    public void An_ordinary_word_that_looks_like_a_form_is_left_alone(string name, string text) =>
        Assert.Equal(Morphemes(text).Select(m => m.ToString()), Morphemes(text, Verb(name)).Select(m => m.ToString()));

    [Fact]
    public void A_regular_stem_has_no_irregular_forms() =>
        Assert.DoesNotContain(Morphemes("정말 살망구웠다.", Verb("살망굽") with { Tag = "VV-R" }), m => m.UserWord);

    [Fact]
    public void A_verb_is_found_where_spaces_are_missing() =>
        Assert.Contains(Morphemes("하루종일그냥뽀물리다가잠들었다", Verb("뽀물리")), m => m is { Form: "뽀물리", Tag: "VV" });

    [Fact]
    public void An_alias_conjugates_as_itself() =>
        Assert.Equal("뽀뭉리다", Morphemes("뽀뭉렸다", Verb("뽀물리다") with { Aliases = ["뽀뭉리다"] })[0].Lemma);

    [Fact]
    public void Stems_that_share_a_form_are_told_apart_by_the_ending()
    {
        Term[] verbs = [Verb("살망들"), Verb("살망듣")];

        Assert.Equal("살망들", Morphemes("살망들고", verbs)[0].Form);
        Assert.Equal("살망듣", Morphemes("살망들으면", verbs)[0].Form);
    }

    [Fact]
    public void A_verb_is_cut_into_its_parts() => Assert.Equal(
        ["뽀짝", "거리다", "었", "다"], Morphemes("뽀짝거렸다", new Term("뽀짝거리다") { Parts = ["뽀짝/MAG", "거리/XSV"] }).Select(m => m.Lemma));

    [Fact]
    public void A_verb_of_two_words_conjugates_its_last() =>
        Assert.Contains(Morphemes("또 골 뽀물렸다.", Verb("골 뽀물리다")), m => m is { Form: "뽀물리", UserWord: true });

    [Fact]
    public void A_lexicon_keeps_its_verbs_as_they_were_written_and_heeds_their_dates()
    {
        var lexicon = new Lexicon("slang", [Verb("뽀물리다") with { ValidFrom = new DateOnly(2026, 1, 1) }]);
        bool IsFoundIn(int year) => Analyzer
            .Analyze(new Document("자꾸 뽀물린다.") { Date = new DateOnly(year, 6, 1) }, new AnalysisOptions { Lexicons = [lexicon] })
            .Sentences[0].Tokens[1].Morphemes[0].UserWord;

        Assert.Equal(["뽀물리다"], lexicon.Terms.Select(term => term.Name));
        Assert.Equal((false, true), (IsFoundIn(2025), IsFoundIn(2026)));
    }

    [Theory]
    [InlineData("en", "blorfy", "VB", "He blorfied it.", 1)]
    [InlineData("fr", "zorbiller", "VERB", "Nous zorbillons le match.", 1)]
    public void An_English_or_French_verb_is_inflected_by_the_model(string language, string name, string tag, string text, int token)
    {
        var analysis = Analyzer.Analyze(new Document(text) { Language = language, Terms = [new(name) { Tag = tag }] });

        Assert.True(analysis.Sentences[0].Tokens[token].Morphemes[0] is { Pos: "VERB" } verb && verb.Lemma == name);
    }

    private static Term Verb(string name) => new(name) { Tag = "VV" };

    private static List<Morpheme> Morphemes(string text, params Term[] terms) =>
        [.. Analyzer.Analyze(new Document(text) { Language = "ko", Terms = terms }).Sentences.SelectMany(s => s.Tokens).SelectMany(t => t.Morphemes)];
}
