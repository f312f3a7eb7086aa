using Madi.Text;
using Madi.Training.Korean;

namespace Madi.Training.Evaluation;

/// <summary>Misspells text in the ways that Korean spelling guides warn of. It knows nothing of the rates that the tagger learned.</summary>
internal static class Typist
{
    private const double MisspelledWords = 0.4;

    private static readonly string[] Kinds =
    [
        "vowel ㅐㅔ", "vowel ㅔㅐ", "vowel ㅖㅔ", "vowel ㅚㅙ", "vowel ㅙㅚ", "vowel ㅢㅣ",
        "coda ㅆㅅ", "coda ㄶㄴ", "coda ㅄㅂ", "coda ㅀㄹ", "coda ㄲㄱ", "coda ㅈㅅ", "coda ㅊㅅ", "coda ㅌㅅ", "coda ㅎㅅ", "coda ㅍㅂ", "coda ㄺㄱ",
        "onset ㄲㄱ", "onset ㅆㅅ", "onset ㅉㅈ", "onset ㄸㄷ",
    ];

    public static string Misspell(string text, Random random) => string.Join(' ', text.Split(' ').Select(word =>
    {
        var letters = string.Concat(word.TakeWhile(Hangul.IsSyllable));
        var slips = Slips.Of(letters)
            .Where(slip => Kinds.Contains(slip.Kind) || slip.Kind.StartsWith(Slips.LiaisonKind, StringComparison.Ordinal))
            .ToArray();
        return slips.Length == 0 || random.NextDouble() >= MisspelledWords ? word : slips[random.Next(slips.Length)].Written + word[letters.Length..];
    }));
}
