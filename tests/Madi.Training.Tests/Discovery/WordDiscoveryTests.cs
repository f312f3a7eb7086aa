using Madi.Models;
using Madi.Training.Discovery;

namespace Madi.Training.Tests.Discovery;

public sealed class WordDiscoveryTests
{
    private static readonly ModelStore Models = new(Repository.Models);
    private static readonly Engine Engine = new(Models);

    [Theory]
    [InlineData("뽀글락", "이", "을", "은")]
    [InlineData("구름주전자", "가", "를", "는")]
    [InlineData("꾸밀숑이", "가", "를", "는")]
    public void A_noun_is_proposed_without_its_particles(string word, string nominative, string accusative, string topic)
    {
        var found = Discover($"{word}{nominative} 어제 왔다. 나는 {word}{accusative} 좋아한다.", $"{word}의 색이 곱다.", $"{word}{topic} 비싸다.", $"{word}에 물을 부었다.");

        var only = Assert.Single(found);
        Assert.Equal((word, 5, 4), (only.Term.Name, only.Count, only.Documents));
        Assert.StartsWith("NN", only.Term.Tag);
        Assert.Contains(word, only.Example);
    }

    [Theory]
    [InlineData("뽀물리다", "VV", "아이가 자꾸 뽀물린다.|어제도 뽀물렸다.|그만 뽀물리고 자라.|뽀물리는 소리가 난다.|너무 뽀물려서 힘들다.")]
    [InlineData("쀼글스럽다", "VA", "국물이 쀼글스럽다.|맛이 쀼글스러워서 좋다.|참 쀼글스러운 날이다.|표정이 쀼글스러웠다.|쀼글스럽게 웃는다.")]
    public void A_verb_is_proposed_once_for_all_its_forms(string word, string tag, string documents)
    {
        var only = Assert.Single(Discover(documents.Split('|')));

        Assert.Equal((word, tag, 5), (only.Term.Name, only.Term.Tag, only.Count));
    }

    [Fact]
    public void A_misspelling_of_a_commoner_word_is_left_out() =>
        Assert.Empty(Discover([.. WithParticles("냉장고"), .. WithParticles("냉장고"), .. WithParticles("넹장고")]));

    [Fact]
    public void A_phrase_that_is_also_written_with_its_space_is_left_out() =>
        Assert.Empty(Discover([.. WithParticles("구름주전자"), .. WithParticles("구름 주전자"), .. WithParticles("이런가게"), .. WithParticles("이런 가게")]));

    [Fact]
    public void A_piece_of_a_longer_word_is_left_out() => Assert.Equal(["뽀글락토피"], Discover(WithParticles("뽀글락토피")).Select(word => word.Term.Name));

    [Fact]
    public void The_commoner_word_comes_first() => Assert.Equal(
        ["쀼리타", "뽀글쬬"], Discover([.. WithParticles("뽀글쬬"), .. WithParticles("쀼리타"), .. WithParticles("새 쀼리타")]).Select(word => word.Term.Name));

    [Fact]
    public void What_a_lexicon_has_is_left_out()
    {
        var lexicon = new Lexicon("mine", [new Term("다른 이름") { Aliases = ["뽀글쬬"] }, new Term("뽀물리") { Tag = "VV" }]);
        string[] documents = [.. WithParticles("뽀글쬬"), .. WithParticles("쀼리타"), "자꾸 뽀물린다. 또 뽀물렸다. 뽀물리고 잔다. 뽀물려서 좋다."];

        Assert.Equal(["쀼리타"], Discover("ko", [lexicon], documents).Select(word => word.Term.Name));
    }

    [Fact]
    public void English_gives_unknown_words_by_lemma_and_names_but_no_typos()
    {
        var found = Discover(
            "en",
            [],
            "Mr. Torvald Quenneby bought two blorfles in London becuase he could.",
            "The blorfle broke becuase Torvald Quenneby dropped it in London.",
            "We asked Torvald Quenneby for a new blorfle in London becuase ours is old.");

        Assert.Equal([("Torvald Quenneby", "Person", null), ("blorfle", null, "NN")], found.Select(word => (word.Term.Name, word.Term.Type, word.Term.Tag)));
    }

    [Fact]
    public void A_full_table_keeps_what_is_common()
    {
        var table = new BoundedTable<Tally>(capacity: 100);
        for (var i = 0; i < 10_000; i++)
        {
            table.Add(i % 10 == 0 ? "common" : $"rare {i}");
        }

        Assert.Equal(1_000, table.CountOf("common"));
        Assert.InRange(table.All.Count, 50, 100);
    }

    [Fact]
    public void Any_text_gives_words_that_a_lexicon_takes()
    {
        var random = new Random(7);
        string[] pieces = ["뽀", "물", "리", "렸", "다", "가", "을", "스러운", "하", "ㅋㅋ", " ", " ", ". ", "3", "a", "😀", "\t", "\u0007", "\n"];
        var documents = Enumerable.Range(0, 300).Select(_ => string.Concat(random.GetItems(pieces, random.Next(1, 60))));

        var found = Discover([.. documents]);

        Assert.NotEmpty(found);
        Assert.Equal(found.Count, new Lexicon("found", found.Select(word => word.Term)).Count);
        Assert.All(found, word => Assert.DoesNotContain(word.Example, char.IsControl));
    }

    private static string[] WithParticles(string word) => [$"{word}가 왔다.", $"{word}를 샀다.", $"{word}의 값이 올랐다.", $"{word}에 반했다."];

    private static List<NewWord> Discover(params string[] documents) => Discover("ko", [], documents);

    private static List<NewWord> Discover(string language, Lexicon[] lexicons, params string[] documents)
    {
        using var discovery = new WordDiscovery(Models, lexicons);
        foreach (var (number, text) in documents.Index())
        {
            var run = DocumentRun.Start(Engine, new Document(text) { Language = language }, new AnalysisOptions { Lexicons = lexicons });
            foreach (var passage in run.Analyze())
            {
                discovery.Add(number, passage);
            }
        }

        return discovery.Propose(leastCount: 3);
    }
}
