using Madi.Morphology;
using Madi.Tagging;
using Madi.TagSets;

namespace Madi.Tests.Tagging;

public sealed class RuleConditionTests
{
    private const string Walk = "나/NP+는/JX 친구/NNG+와/JC 공원/NNG+에서/JKB 산책/NNG+하/XSV+고/EC 집/NNG+에/JKB 가/VV+았/EP+다/EF+./SF";

    [Theory]
    [InlineData("this=와 previous=친구 next=공원 next.tag=NNG next.pos=NOUN next.last-letter=원")]
    [InlineData("previous-noun=친구 next-noun=공원 previous-particle=는 next-particle.tag=JKB")]
    [InlineData("previous-predicate=# next-predicate=산책하다 next-predicate.form=하 next-predicate.tag=XSV")]
    [InlineData("previous-ending=# next-ending=고 last-ending=다 last=.")]
    [InlineData("clause-particle-before=는 clause-particle-after=에서 clause-particle-after!=에")]
    [InlineData("any-before=나 any-before!=공원 any-after=가다 any-after.tag=EP")]
    [InlineData("next in 집|공원 next not in 집|학교 P1LT in JKS|JX N1FT!=VV")]
    [InlineData("confidence<0.81")]
    public void A_rule_applies_where_its_conditions_hold(string conditions) =>
        Assert.Equal(Walk.Replace("와/JC", "와/JKB", StringComparison.Ordinal), Apply($"JC => JKB when {conditions}", Walk));

    [Theory]
    [InlineData("next-predicate=가다")]
    [InlineData("next-predicate=하다")]
    [InlineData("next!=공원")]
    [InlineData("any-after not in 집|학교")]
    [InlineData("N1FM=공원|집")]
    [InlineData("confidence<0.8")]
    [InlineData("next=공원 confidence<0.8")]
    public void A_rule_does_not_apply_where_one_fails(string conditions) => Assert.Equal(Walk, Apply($"JC => JKB when {conditions}", Walk));

    [Fact]
    public void A_clause_starts_after_the_previous_ending() =>
        Assert.Contains("가/VX", Apply("VV => VX when clause-particle-before=에 clause-particle-before!=에서", Walk));

    [Fact]
    public void A_tag_alone_keeps_its_form_beside_a_spelled_morpheme() =>
        Assert.Contains("산책/NNG+시키/XSA+고/EC", Apply("NNG 하/XSV => NNG 시키/XSA", Walk));

    [Fact]
    public void An_asterisk_is_only_an_asterisk() => Assert.Equal("*/SP %/SW", Apply("*/SW => */SP", "*/SW %/SW"));

    [Fact]
    public void English_has_predicates_and_particles_too() => Assert.Equal(
        "that/WDT we/PRP spoke/VBD of/IN", Apply("that/IN => WDT when next-predicate=spoke next-particle=of next-noun=we", "that/IN we/PRP spoke/VBD of/IN"));

    [Theory]
    [InlineData(ContextPlace.Reach - 1, "와/JKB")]
    [InlineData(ContextPlace.Reach, "와/JC")]
    public void A_search_goes_no_further_than_its_reach(int between, string expected)
    {
        var sentence = $"와/JC {string.Join(' ', Enumerable.Repeat("또/MAG", between))} 만나/VV";

        Assert.StartsWith(expected, Apply("JC => JKB when next-predicate=만나다", sentence));
        Assert.StartsWith(expected, Apply("JC => JKB when any-after=만나다", sentence));
    }

    [Fact]
    public void Any_line_is_refused_or_is_a_rule_that_runs_and_reads_back()
    {
        string[] morphemes = ["JC", "NNG", "VV", "와/JC", "가/VV", "집/NNG", "에/JKB", "/", "=>"];
        string[] conditions =
            ["next", "in", "not", "집|공원", "|", "P3FT=#", "N3LM!=.", "last.tag=SF", "any-before.last-letter=나", "confidence<1", "confidence<", "=", "!="];
        var random = new Random(17);
        string Some(string[] words, int least) => string.Join(' ', random.GetItems(words, random.Next(least, 4)));
        var rules = 0;
        for (var i = 0; i < 5000; i++)
        {
            var line = $"{Some(morphemes, 1)} => {Some(morphemes, 1)} when {Some(conditions, 0)}";
            if (Record.Exception(() => CorrectionRules.Parse(line)) is { } refusal)
            {
                Assert.IsType<MadiException>(refusal);
                continue;
            }

            rules++;
            Assert.Equal(Apply(line, Walk), Apply(CorrectionRuleFile.Parse(line, "rules").Single().ToString(), Walk));
        }

        Assert.InRange(rules, 50, 5000);
    }

    // The tagger's confidence in every morpheme is 0.8.
    private static string Apply(string rules, string analysis)
    {
        var text = "";
        var morphemes = new List<TaggedMorpheme>();
        foreach (var word in analysis.Split(' '))
        {
            foreach (var (i, parts) in word.Split('+').Select(morpheme => morpheme.Split('/')).Index())
            {
                morphemes.Add(new TaggedMorpheme(text.Length, text.Length + parts[0].Length, TagSpelling.Parse(parts[1])!)
                {
                    Lemma = parts[1] is "VV" or "XSV" ? parts[0] + "다" : null,
                    Confidence = 0.8f,
                    Traits = i == 0 ? MorphemeTraits.StartsToken : MorphemeTraits.None,
                });
                text += parts[0];
            }

            text += " ";
        }

        CorrectionRules.Parse(rules).Apply(text, morphemes, null, spareUserWords: false);
        return string.Concat(morphemes.Select(m => $"{(m.StartsToken ? ' ' : '+')}{m.FormIn(text)}/{m.Tag}")).TrimStart();
    }
}
