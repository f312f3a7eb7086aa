using Madi.Korean.Meaning;
using Madi.TagSets;

namespace Madi.Tests.Korean.Meaning;

public sealed class CluesTests
{
    [Fact]
    public void Every_tag_is_found_by_its_hash() => Assert.All(Enum.GetValues<Sejong>(), tag => Assert.Equal(tag, Lexemes.SejongOf(tag.ToTag())));

    [Theory]
    [InlineData("NNG+JKO VV+EF", 2, 0, (int)Role.Object)]
    [InlineData("NNG+JKO MAG VA+EC VV+EF", 5, 0, (int)Role.Object + 1)]
    [InlineData("NNG+JKO VV+EC VV+EF", 4, 0, (int)Role.Object + 2)]
    [InlineData("NNG+XSV+ETM NNG+JKS", 3, 0, (int)Role.Modifier)]
    [InlineData("VV+ETM VA+ETM NNG+JKO", 0, 4, (int)Role.HeadAfter)]
    [InlineData("NNG+JX NNG+JKB MAG VV+EF", 0, 5, (int)Role.Governor)]
    public void A_clue_has_the_role_that_the_grammar_gives_it(string sentence, int word, int clue, int role)
    {
        Piece[] pieces = [.. sentence.Split(' ').SelectMany(tags => tags.Split('+').Select((tag, i) => new Piece(Enum.Parse<Sejong>(tag), i == 0)))];

        Assert.Contains(new Clue(clue, (Role)role), Clues.Find(pieces, word, word + 2, new Clue[Clues.Most]).ToArray());
    }

    [Fact]
    public void Any_tags_give_distinct_clues_outside_the_word()
    {
        var random = new Random(1);
        for (var run = 0; run < 2000; run++)
        {
            Piece[] pieces = [.. Enumerable.Range(0, random.Next(1, 90)).Select(_ => new Piece((Sejong)random.Next(SejongTags.Count), random.Next(3) == 0))];
            var first = random.Next(pieces.Length);
            var end = random.Next(first, pieces.Length) + 1;

            var clues = Clues.Find(pieces, first, end, new Clue[Clues.Most]).ToArray();

            Assert.Distinct(clues.Select(clue => clue.Word));
            Assert.DoesNotContain(clues, clue => clue.Word >= first && clue.Word < end);
        }
    }
}
