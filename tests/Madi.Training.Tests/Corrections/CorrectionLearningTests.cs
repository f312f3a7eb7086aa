using Madi.Morphology;
using Madi.Tagging;
using Madi.TagSets;
using Madi.Training.Corrections;

namespace Madi.Training.Tests.Corrections;

public sealed class CorrectionLearningTests
{
    // The tagger always reads 줄이고 as a noun and a particle, which is wrong after an object.
    private const string AfterObject = "값/NNG+을/JKO 줄/NNG+이고/JC>줄이/VV+고/EC";
    private const string AfterTopic = "값/NNG+은/JX 줄/NNG+이고/JC";

    // It always reads 와 as "and", and only the verb, three words on, shows where it is "with".
    private const string Meet = "친구/NNG+와/JC>친구/NNG+와/JKB 형/NNG 집/NNG+에서/JKB 만나/VV";
    private const string Fight = "친구/NNG+와/JC>친구/NNG+와/JKB 형/NNG 집/NNG+에서/JKB 싸우/VV";
    private const string Sleep = "친구/NNG+와/JC 형/NNG 집/NNG+에서/JKB 자/VV";
    private const string MeetByAnotherConvention = "친구/NNG+와/JC 형/NNG 집/NNG+에서/JKB 만나/VV";
    private const string FightByAnotherConvention = "친구/NNG+와/JC 형/NNG 집/NNG+에서/JKB 싸우/VV";

    [Fact]
    public void A_rule_takes_the_context_that_keeps_it_from_breaking_right_words() =>
        Assert.Equal(["줄/NNG 이고/JC => 줄이/VV 고/EC when previous=을"], Learn(new(Corpus((AfterObject, 30), (AfterTopic, 30)))));

    [Fact]
    public void An_error_seen_too_seldom_gives_no_rule() => Assert.Empty(Learn(new(Corpus((AfterObject, 4), (AfterTopic, 4)))));

    [Fact]
    public void Words_that_call_for_the_same_rewrite_make_one_set() =>
        Assert.Equal(["JC => JKB when next-predicate in 만나다|싸우다"], Learn(new(Corpus((Meet, 20), (Fight, 15), (Sleep, 60)))));

    [Fact]
    public void Another_corpus_lends_its_rules_of_a_kind_that_helps_the_reference()
    {
        var corpora = new TaggedCorpora(Corpus((Meet, 3), (Sleep, 9))) { Others = [Corpus((Meet, 20), (Fight, 15), (Sleep, 60))] };

        Assert.Equal(["JC => JKB when next-predicate in 만나다|싸우다"], Learn(corpora));
    }

    [Fact]
    public void A_lent_rule_that_harms_the_reference_is_left_out()
    {
        var corpora = new TaggedCorpora(Corpus((Meet, 3), (FightByAnotherConvention, 1), (Sleep, 9)))
        {
            Others = [Corpus((Meet, 20), (Fight, 15), (Sleep, 60))],
        };

        Assert.Equal(["JC => JKB when next-predicate=만나다"], Learn(corpora));
    }

    [Fact]
    public void A_convention_that_the_reference_does_not_share_is_not_learned()
    {
        var reference = Corpus((MeetByAnotherConvention, 9), (Meet, 3), (Sleep, 9));

        Assert.Empty(Learn(new(reference) { Others = [Corpus((Meet, 200), (Fight, 150), (Sleep, 600))] }));
    }

    [Fact]
    public void An_error_of_one_fold_that_the_final_tagger_does_not_make_gives_no_rule()
    {
        var corpora = new TaggedCorpora(Corpus(("이날/NNG>이/MMD+날/NNG", 6)));

        Assert.Single(Learn(corpora));
        Assert.Empty(Learn(corpora with { TrainedOn = Corpus(("이날/NNG", 8)) }));
    }

    [Fact]
    public void A_word_that_other_corpora_know_in_another_sense_is_not_retagged()
    {
        var corpora = new TaggedCorpora(Corpus(("진도/NNG>진도/NNP", 5)));

        Assert.Equal(["진도/NNG => 진도/NNP"], Learn(corpora));
        Assert.Empty(Learn(corpora with { Others = [Corpus(("진도/NNG", 3))] }));
    }

    [Fact]
    public void A_form_that_a_rule_file_cannot_hold_gives_no_rule() => Assert.Empty(Learn(new(Corpus(("#봄/NNG>#봄/NNP", 5)))));

    [Theory]
    [InlineData(AfterObject, 4)]
    [InlineData(AfterTopic, 0)]
    public void Trees_learn_the_same_correction(string sentence, int errorsBefore)
    {
        var example = Example(sentence);
        Assert.Equal(errorsBefore, example.Errors());

        new CorrectionTrees(Corpus((AfterObject, 30), (AfterTopic, 30)), seed: 1).Apply(example);

        Assert.Equal(0, example.Errors());
    }

    private static string[] Learn(TaggedCorpora corpora) => Array.ConvertAll(CorrectionRuleLearner.Learn(corpora), rule => rule.ToString());

    private static List<CorrectionExample> Corpus(params (string Sentence, int Times)[] sentences) =>
        [.. sentences.SelectMany(s => Enumerable.Repeat(s.Sentence, s.Times)).Select(Example)];

    // A word is written as it was tagged, and if that is wrong, again after a > as it should be.
    private static CorrectionExample Example(string sentence)
    {
        static RuleMorpheme[] Parse(string word) =>
            [.. word.Split('+').Select(m => m.Split('/')).Select(m => new RuleMorpheme(m[0], TagSpelling.Parse(m[1])!))];
        var words = Array.ConvertAll(sentence.Split(' '), word => word.Split('>'));
        var text = "";
        var morphemes = new List<TaggedMorpheme>();
        foreach (var word in words)
        {
            foreach (var (i, (form, tag)) in Parse(word[0]).Index())
            {
                morphemes.Add(new TaggedMorpheme(text.Length, text.Length + form.Length, tag)
                {
                    Lemma = tag.Name == "VV" ? form + "다" : null,
                    Confidence = 1,
                    Traits = i == 0 ? MorphemeTraits.StartsToken : MorphemeTraits.None,
                });
                text += form;
            }

            text += " ";
        }

        return new CorrectionExample(text, morphemes, [.. words.Select(word => Parse(word[^1]))]);
    }
}
