using Madi.Text;

namespace Madi.Training.Discovery.Korean;

/// <summary>What a writer may have meant by a spelling.</summary>
internal static class Typos
{
    // Letters that sound alike, or that are written for one another in play.
    private static readonly string[] Onsets = ["ㄱㄲㅋ", "ㄷㄸㅌ", "ㅂㅃㅍ", "ㅅㅆ", "ㅈㅉㅊ", "ㅇㅎ"];
    private static readonly string[] Vowels = "ㅐㅔㅖㅒ ㅙㅚㅞㅐ ㅗㅜ ㅓㅗ ㅓㅝ ㅏㅘ ㅡㅜ ㅡㅓ ㅣㅢㅟ ㅔㅢ ㅡㅣ ㅓㅕ ㅕㅛ ㅏㅑ ㅜㅠ ㅗㅛ ㅏㅐ ㅏㅓ".Split(' ');
    private static readonly string[] Codas = ["ㅅㅆㄷㅈㅊㅌㅎ", "ㄴㄶㄵ", "ㄹㅀㄺㄼ", "ㅂㅄㅍ", "ㄱㄲㄺㅋ", "ㅁㄻ", " ㅎ", " ㅇ", " ㅅ", " ㅆ"];

    /// <summary>The spellings that sound like a word's but for one letter, or for a consonant that moves to the next syllable.</summary>
    public static IEnumerable<string> SoundAlikes(string word)
    {
        for (var at = 0; at < word.Length; at++)
        {
            var (onset, vowel, coda) = Hangul.Letters(word[at]);
            var syllables = Others(Onsets, onset).Select(other => Spell(other, vowel, coda))
                .Concat(Others(Vowels, vowel).Select(other => Spell(onset, other, coda)))
                .Concat(Others(Codas, coda).Select(other => Spell(onset, vowel, other)));
            foreach (var syllable in syllables)
            {
                yield return word[..at] + syllable + word[(at + 1)..];
            }

            if (at + 1 < word.Length && Linked(word[at], word[at + 1]) is { } linked)
            {
                yield return word[..at] + linked + word[(at + 2)..];
            }
        }
    }

    /// <summary>The spellings that differ from a word's in any one letter.</summary>
    public static IEnumerable<string> Neighbours(string word) =>
        from at in Enumerable.Range(0, word.Length)
        let letters = Hangul.Letters(word[at])
        from syllable in Hangul.Onsets.Select(onset => Spell(onset, letters.Vowel, letters.Coda))
            .Concat(Hangul.Vowels.Select(vowel => Hangul.WithVowel(word[at], vowel)))
            .Concat(Hangul.Codas.Select(coda => Hangul.WithCoda(word[at], coda)))
        where syllable != word[at]
        select word[..at] + syllable + word[(at + 1)..];

    private static IEnumerable<char> Others(string[] groups, char letter) =>
        groups.Where(group => group.Contains(letter)).SelectMany(group => group).Where(other => other != letter);

    private static char Spell(char onset, char vowel, char coda) =>
        Hangul.Compose(Hangul.Onsets.IndexOf(onset), Hangul.Vowels.IndexOf(vowel), Hangul.Codas.IndexOf(coda));

    // 머거 is how 먹어 sounds, and the other way about.
    private static string? Linked(char first, char second)
    {
        var coda = Hangul.Letters(first).Coda;
        var (onset, vowel, nextCoda) = Hangul.Letters(second);
        return coda == ' ' && onset != 'ㅇ' && Hangul.Codas.Contains(onset) ? $"{Hangul.WithCoda(first, onset)}{Spell('ㅇ', vowel, nextCoda)}"
            : onset == 'ㅇ' && Hangul.Onsets.Contains(coda) ? $"{Hangul.WithCoda(first, ' ')}{Spell(coda, vowel, nextCoda)}"
            : null;
    }
}
