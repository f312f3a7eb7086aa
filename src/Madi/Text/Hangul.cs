using System.Runtime.CompilerServices;

namespace Madi.Text;

/// <summary>The arithmetic of Hangul syllables: an onset, a vowel and perhaps a coda.</summary>
internal static class Hangul
{
    public const string Onsets = "ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ";
    public const string Vowels = "ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ";

    /// <summary>Index 0, a space, stands for no coda.</summary>
    public const string Codas = " ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ";

    public const char FirstSyllable = '가';
    public const int SyllableCount = 11172;

    public static bool IsSyllable(char c) => (uint)(c - FirstSyllable) < SyllableCount;

    /// <summary><see cref="char.IsWhiteSpace(char)"/>, with no table lookup or branch between syllables and plain spaces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSpace(char c) => IsSyllable(c) | (c == ' ') ? c == ' ' : char.IsWhiteSpace(c);

    /// <summary>Whether it is a letter standing alone, as in ㅋㅋ.</summary>
    public static bool IsJamo(char c) => c is >= 'ㄱ' and <= 'ㅣ';

    public static int Onset(char syllable) => (syllable - FirstSyllable) / 588;

    public static int Vowel(char syllable) => (syllable - FirstSyllable) / 28 % 21;

    public static int Coda(char syllable) => (syllable - FirstSyllable) % 28;

    public static char Compose(int onset, int vowel, int coda) => (char)(FirstSyllable + (onset * 588) + (vowel * 28) + coda);

    /// <summary>The three letters of a syllable; a space for no coda.</summary>
    public static (char Onset, char Vowel, char Coda) Letters(char syllable) => (Onsets[Onset(syllable)], Vowels[Vowel(syllable)], Codas[Coda(syllable)]);

    public static char WithCoda(char syllable, char coda) => Compose(Onset(syllable), Vowel(syllable), Codas.IndexOf(coda));

    public static char WithVowel(char syllable, char vowel) => Compose(Onset(syllable), Vowels.IndexOf(vowel), Coda(syllable));
}
