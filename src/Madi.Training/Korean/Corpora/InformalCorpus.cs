using Madi.Training.Evaluation;

namespace Madi.Training.Korean;

/// <summary>Model-labelled reviews, chat and official prose, which no public corpus here resembles.</summary>
internal static class InformalCorpus
{
    private const int HeldOutEvery = 4;

    public static GoldSentence[] Training() => [.. Part(heldOut: false).Concat(Read("korean-chat.txt")).Concat(Read("korean-formal.txt"))
        .Select(words => new GoldSentence(
            [.. words.Select(word => new GoldWord(word.Text, MorphemeCorpora.SejongWord(word.Morphemes)?.ToArray(), SpaceAfter: true))], Convention.Klue))];

    public static MorphemeSample[] HeldOut() => [.. Part(heldOut: true).Select(words => new MorphemeSample(
        string.Join(' ', words.Select(word => word.Text)), [.. words.SelectMany(word => word.Morphemes).Select(m => MorphemeSample.Comparable(m.Form, m.Tag))]))];

    private static IEnumerable<Word[]> Part(bool heldOut) => Read("korean-informal.txt").Where((_, i) => (i % HeldOutEvery == 0) == heldOut);

    private static IEnumerable<Word[]> Read(string name) => WordLists.Rows(name).Select(row => Array.ConvertAll(row, Parse));

    private static Word Parse(string field)
    {
        if (!field.Contains('/'))
        {
            return new Word(field, []);
        }

        var halves = field.Split('=');
        var morphemes = halves[^1].Split('+').Select(WordLists.Morpheme).Select(m => (m.Form, Tag: m.Tag.ToString())).ToArray();
        return new Word(halves.Length > 1 ? halves[0] : string.Concat(morphemes.Select(m => m.Form)), morphemes);
    }

    private sealed record Word(string Text, (string Form, string Tag)[] Morphemes);
}
