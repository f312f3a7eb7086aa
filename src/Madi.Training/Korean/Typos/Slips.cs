using Madi.Text;

namespace Madi.Training.Korean;

/// <summary>A word written as it sounds, or with a letter that sounds alike.</summary>
/// <param name="Written">The whole word, as long as the right one.</param>
/// <param name="At">The first syllable that differs.</param>
/// <param name="Kind">The change of letters, such as "vowel ㅐㅔ".</param>
internal readonly record struct Slip(string Written, int At, string Kind);

/// <summary>Lists the slips that the sounds of Korean allow (Noh et al. 2007). How often each is made is for <see cref="TypoRates"/> to say.</summary>
internal static class Slips
{
    public const string LiaisonKind = "liaison";

    private static readonly string[] AlikeOnsets = ["ㄱㄲㅋ", "ㄷㄸㅌ", "ㅂㅃㅍ", "ㅅㅆ", "ㅈㅉㅊ", "ㅇㅎ"];
    private static readonly string[] AlikeVowels =
        ["ㅐㅔㅒㅖ", "ㅙㅚㅞ", "ㅢㅣ", "ㅢㅔ", "ㅢㅡ", "ㅗㅜ", "ㅗㅓ", "ㅜㅡ", "ㅛㅕ", "ㅛㅠ", "ㅘㅏ", "ㅝㅓ", "ㅝㅗ", "ㅕㅓ", "ㅑㅏ", "ㅛㅗ", "ㅠㅜ", "ㅟㅣ"];

    // A space stands for no coda.
    private static readonly string[] AlikeCodas = ["ㄱㄲㅋㄳㄺ", "ㄴㄵㄶ", "ㄷㅅㅆㅈㅊㅌㅎ", "ㄹㄺㄼㄾㅀ", "ㅁㄻ", "ㅂㅍㅄㄼ", "ㅂㅁ", "ㅎㄱ", " ㅎ", " ㅇ", " ㅅ"];

    public static IEnumerable<Slip> Of(string word)
    {
        for (var at = 0; at < word.Length; at++)
        {
            var (onset, vowel, coda) = Hangul.Letters(word[at]);
            foreach (var other in Alike(AlikeOnsets, onset))
            {
                yield return new Slip(Replace(word, at, $"{WithOnset(word[at], other)}"), at, $"onset {onset}{other}");
            }

            foreach (var other in Alike(AlikeVowels, vowel))
            {
                yield return new Slip(Replace(word, at, $"{Hangul.WithVowel(word[at], other)}"), at, $"vowel {vowel}{other}");
            }

            foreach (var other in Alike(AlikeCodas, coda))
            {
                yield return new Slip(Replace(word, at, $"{Hangul.WithCoda(word[at], other)}"), at, $"coda {coda}{other}");
            }

            if (at + 1 < word.Length && Liaison(word[at], word[at + 1]) is { } linked)
            {
                yield return new Slip(Replace(word, at, linked), at, $"{LiaisonKind} {coda}");
            }
        }
    }

    /// <summary>Two syllables as they sound when the first one's coda moves into the second: 먹어 as 머거. Null if it does not.</summary>
    public static string? Liaison(char first, char second)
    {
        var coda = Hangul.Letters(first).Coda;
        if (coda is ' ' or 'ㅇ' || Hangul.Letters(second).Onset != 'ㅇ')
        {
            return null;
        }

        // What stays as the coda, and what moves.
        var letters = coda switch
        {
            'ㅎ' => " ㅇ",
            'ㄶ' => " ㄴ",
            'ㅀ' => " ㄹ",
            'ㅌ' when second == '이' => " ㅊ",
            'ㄷ' when second == '이' => " ㅈ",
            'ㄳ' => "ㄱㅅ",
            'ㄵ' => "ㄴㅈ",
            'ㄺ' => "ㄹㄱ",
            'ㄻ' => "ㄹㅁ",
            'ㄼ' => "ㄹㅂ",
            'ㄽ' => "ㄹㅅ",
            'ㄾ' => "ㄹㅌ",
            'ㄿ' => "ㄹㅍ",
            'ㅄ' => "ㅂㅅ",
            _ => $" {coda}",
        };
        return $"{Hangul.WithCoda(first, letters[0])}{WithOnset(second, letters[1])}";
    }

    private static IEnumerable<char> Alike(string[] groups, char letter) =>
        groups.Where(group => group.Contains(letter)).SelectMany(group => group).Where(other => other != letter).Distinct();

    private static char WithOnset(char syllable, char onset) => Hangul.Compose(Hangul.Onsets.IndexOf(onset), Hangul.Vowel(syllable), Hangul.Coda(syllable));

    private static string Replace(string word, int at, string syllables) => string.Concat(word.AsSpan(0, at), syllables, word.AsSpan(at + syllables.Length));
}
