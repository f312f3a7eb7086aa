using Madi.Models;
using Madi.Tagging;

namespace Madi.Tests.Tagging;

public sealed class CorrectionRulesTests
{
    private static readonly Analyzer Analyzer = new(Repository.Models);

    [Theory]
    [InlineData("부산/NNP => 부산/NNG", "부산/NNG 에/JKB")]
    [InlineData("부산/NNP 에/JKB => 부/NNG 산에/MAG", "부/NNG 산에/MAG")]
    [InlineData("부산/NNP => 부산/NNG when P1LT=JX P1FM=나 N0FM=에 N1FT=VV N1LM=. N2FT=# P2LT=# P0LT=#", "부산/NNG 에/JKB")]
    [InlineData("부산/NNP => 부산/NNG when P1LT=JKO", "부산/NNP 에/JKB")]
    [InlineData("에/JKB 가/VV => 에가/NNG", "부산/NNP 에/JKB")]
    [InlineData("# first\r\n부산/NNP => 부산/NNG\r\n\r\n부산/NNG => 부산/MAG", "부산/MAG 에/JKB")]
    [InlineData("부산/NNG => 부산/MAG\n부산/NNP => 부산/NNG", "부산/NNG 에/JKB")]
    public void A_users_rules_run_last_and_in_order(string rules, string expected) =>
        Assert.Equal(expected, string.Join(' ', Tag("나는 부산에 갔다.", rules).Tokens[1].Morphemes));

    [Fact]
    public void A_rewritten_word_keeps_exact_spans_and_is_explained()
    {
        const string Rule = "부산/NNP 에/JKB => 부/NNG 사/VV ㄴ/ETM 에/JKB";

        var sentence = Tag("나는 부산에 갔다.", Rule);

        Assert.Equal(["부", "산", "산", "에"], sentence.Tokens[1].Morphemes.Select(m => m.Text));
        Assert.Contains(Rule, sentence.Rules);
    }

    [Theory]
    [InlineData("가/VV 나/VV", "line 1: a rule reads")]
    [InlineData("\n가/VV => 나", "line 2: '나' should be a form and its tag")]
    [InlineData("가/VV => 가/QQ", "'QQ' is not a Sejong, Penn or UPOS tag")]
    [InlineData("가/VV => 가/VX when P9LT=EC", "'P9LT=EC' should be a condition")]
    [InlineData("VV => VX when next-verb=가다", "next-predicate")]
    [InlineData("VV => VX when next.colour=가다", "may end in .form")]
    [InlineData("VV => VX when next.tag=VVV", "'VVV' is not a Sejong, Penn or UPOS tag")]
    [InlineData("VV => VX when next in 가다| 오다", "with | between them and no spaces")]
    [InlineData("VV => VX when next!=가다|오다", "should read 'next not in 가다|오다'")]
    [InlineData("VV => VX when next in", "'next' should be a condition")]
    [InlineData("VV => VX when confidence<90", "a number above 0 and up to 1")]
    [InlineData("NNG NNG => NNP", "'NNP' needs a form")]
    public void A_broken_rule_names_its_line(string rules, string message) =>
        Assert.Contains(message, Assert.Throws<MadiException>(() => CorrectionRules.Parse(rules, "mine.rules")).Message);

    [Theory]
    [InlineData("//SW #/SW => //SP when N1FM==")]
    [InlineData("that/IN:SCONJ => that/WDT:PRON:PronType=Rel")]
    [InlineData("-/: => -/::SYM")]
    [InlineData("*/SW => */SP when P1LM=a|b N1FM=!")]
    [InlineData("JC => JKB when confidence<0.85 next-predicate in 만나다|싸우다 N1FT!=NNG any-after not in 및|등")]
    [InlineData("IN:SCONJ => WDT:PRON when next in in|not|when")]
    public void A_rule_is_written_as_it_was_read(string rule) => Assert.Equal(rule, CorrectionRuleFile.Parse(rule, "rules").Single().ToString());

    [Theory]
    [InlineData("눈/NNG => 눈/VA", "눈다")]
    [InlineData("눈/NNG => 누/VV ㄴ/ETM", "누다 ㄴ")]
    [InlineData("눈/NNG => 눈/VA\nVA => NNP", "눈")]
    public void A_korean_stem_has_its_dictionary_form_as_lemma(string rules, string lemmas) =>
        Assert.Equal($"{lemmas} 을", string.Join(' ', Tag("아이가 눈을 감았다.", rules).Tokens[1].Morphemes.Select(m => m.Lemma)));

    [Fact]
    public void Learned_rules_that_were_cut_short_are_refused()
    {
        using var folder = new TemporaryFolder();
        var path = folder.PathOf("corrections.rules");
        CorrectionRuleFile.SaveModel(path, CorrectionRuleFile.Parse("가/VV => 가/VX\n나/NP => 나/NNG", "rules"));
        Assert.NotNull(CorrectionRuleFile.LoadModel(path));

        File.WriteAllLines(path, File.ReadAllLines(path)[..^1]);

        Assert.Contains(path, Assert.Throws<ModelException>(() => CorrectionRuleFile.LoadModel(path)).Message);
    }

    private static Sentence Tag(string text, string rules) =>
        Analyzer.Analyze(text, new AnalysisOptions { Until = Stage.Tag, Rules = CorrectionRules.Parse(rules), Explain = true }).Sentences.Single();
}
