namespace Madi.Training.Korean;

/// <summary>
/// The ends of reviews and comments that have only common words, with most spaces taken out.
/// They teach that a guess must not swallow a phrase, as <see cref="NameCorpus"/> teaches when one is needed.
/// </summary>
internal static class PhraseCorpus
{
    private const int Phrases = 15_000;
    private const int Words = 4;
    private const int CommonWord = 15;
    private const double KeptSpaces = 0.3;

    public static GoldSentence[] Training(CorpusFolder corpus, WordCounts counts)
    {
        var random = new Random(1);
        var phrases = RawText.Informal(corpus)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries).TakeLast(Words).ToArray())
            .Where(words => words.Length > 1 && Array.TrueForAll(words, word => IsCommon(word.TrimEnd(".!?~ㅋㅎㅠ".ToCharArray()), counts)))
            .ToArray();
        random.Shuffle(phrases);
        return [.. phrases.Take(Phrases).Select(words => new GoldSentence(
            [.. words.Select(word => new GoldWord(word, null, SpaceAfter: random.NextDouble() < KeptSpaces) { IsCommon = true })], Convention.Excerpt))];
    }

    private static bool IsCommon(string word, WordCounts counts) => counts.Informal.GetValueOrDefault(word) >= CommonWord;
}
