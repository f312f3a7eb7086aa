using System.Runtime.CompilerServices;
using Madi.Lexicons;
using Madi.Text;

namespace Madi.Korean;

/// <summary>
/// A copy of a sentence with only the spaces that surely belong in it. A wrong space ruins a word and a missing one seldom does,
/// so those in doubt are left out, for the morpheme graph to put back.
/// </summary>
internal sealed class RespacedSentence
{
    /// <summary>The log-odds from which a space between syllables is sure.</summary>
    public const float SureSpace = 3;

    // For each offset of the copy, that of the same character in the sentence; and the reverse.
    private readonly int[] _sources;
    private readonly int[] _copies;

    private RespacedSentence(ReadOnlySpan<char> sentence, ReadOnlySpan<float> odds)
    {
        var text = new char[sentence.Length * 2];
        Odds = new float[text.Length];
        _sources = new int[text.Length];
        _copies = new int[sentence.Length];
        var length = 0;
        for (var at = 0; at < sentence.Length; at++)
        {
            if (Hangul.IsSpace(sentence[at]))
            {
                continue;
            }

            if (length > 0 && HasSpace(text[length - 1], sentence[at], odds[at]))
            {
                text[length++] = ' ';
            }

            Odds[length] = odds[at];
            _sources[length] = at;
            _copies[at] = length;
            text[length++] = sentence[at];
        }

        Text = new string(text, 0, length);
    }

    public string Text { get; }

    /// <summary>The log-odds of a space before each offset of the copy.</summary>
    public float[] Odds { get; }

    /// <summary>The copy; null if it would have the same words.</summary>
    public static RespacedSentence? Of(ReadOnlySpan<char> sentence, ReadOnlySpan<float> odds)
    {
        if (IsPlainlyRight(sentence, odds))
        {
            return null;
        }

        for (int at = 1, previous = 0; at < sentence.Length; at++)
        {
            if (!Hangul.IsSpace(sentence[at]))
            {
                if (HasSpace(sentence[previous], sentence[at], odds[at]) != (at > previous + 1))
                {
                    return new RespacedSentence(sentence, odds);
                }

                previous = at;
            }
        }

        return null;
    }

    /// <summary>Whether the copy has a space between two characters. Beside another script there is no graph to leave it to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasSpace(char before, char after, float odds) =>
        odds > SureSpace || (odds > 0 && !(Hangul.IsSyllable(before) && Hangul.IsSyllable(after)));

    public int StartInSentence(int start) => _sources[start];

    public int EndInSentence(int end) => _sources[end - 1] + 1;

    public NameMatch ToCopy(NameMatch name) => name with { Start = _copies[name.Start], End = _copies[name.End - 1] + 1 };

    // Settles most sentences with no branch: every written space is sure, and no other is likely.
    private static bool IsPlainlyRight(ReadOnlySpan<char> sentence, ReadOnlySpan<float> odds)
    {
        var isRight = true;
        for (var at = 1; at < sentence.Length; at++)
        {
            var isWritten = Hangul.IsSpace(sentence[at - 1]);
            isRight &= (isWritten & (odds[at] > SureSpace)) | (!isWritten & (odds[at] <= 0));
        }

        return isRight;
    }
}
