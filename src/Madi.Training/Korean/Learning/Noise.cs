using System.Text;
using Madi.Korean;
using Madi.Text;

namespace Madi.Training.Korean;

/// <summary>Roughens well-edited sentences into what people type: spaces left out or astray, and full stops dropped or played with.</summary>
internal static class Noise
{
    private static readonly string[] Flourishes = ["~", "..", "...", "!", "!!", "ㅋㅋ", "ㅎㅎ", "^^", "ㅠㅠ", "~~", "?"];

    /// <summary>The sentence as Morph would see it: badly typed, and then respaced as far as the judge is sure.</summary>
    public static GoldSentence Roughen(GoldSentence sentence, SpacingJudge judge, Random random)
    {
        sentence = PlayWithEnd(sentence, random);
        var (dropped, stray) = random.NextDouble() switch
        {
            < 0.06 => (1, 0),
            < 0.14 => (0.2, 0),
            < 0.24 => (0.4, 0.12),
            _ => (0.0, 0.0),
        };
        var typed = Mistype(sentence.Text, dropped, stray, random);
        var odds = judge.Judge(typed).Where((_, at) => typed[at] != ' ').ToArray();
        return Respace(sentence, odds);
    }

    /// <summary>Drops a share of a text's spaces, and puts one in a share of the gaps between its syllables.</summary>
    public static string Mistype(string text, double dropped, double stray, Random random)
    {
        var typed = new StringBuilder();
        for (var at = 0; at < text.Length; at++)
        {
            if (at > 0 && Hangul.IsSyllable(text[at - 1]) && Hangul.IsSyllable(text[at]) && random.NextDouble() < stray)
            {
                typed.Append(' ');
            }

            if (text[at] != ' ' || random.NextDouble() >= dropped)
            {
                typed.Append(text[at]);
            }
        }

        return typed.ToString();
    }

    private static GoldSentence PlayWithEnd(GoldSentence sentence, Random random)
    {
        var words = sentence.Words.ToList();
        if (words[^1].Text.EndsWith('.') && random.NextDouble() is < 0.3 and var chance)
        {
            var last = words[^1] with { Text = words[^1].Text[..^1], SpaceAfter = false };
            words.RemoveAt(words.Count - 1);
            words.AddRange(last.Text.Length > 0 ? [last] : []);
            if (chance < 0.12 && words.Count > 0)
            {
                words[^1] = words[^1] with { SpaceAfter = chance < 0.03 };
                words.Add(new GoldWord(Flourishes[random.Next(Flourishes.Length)], [], SpaceAfter: false));
            }
        }

        return words.Count == 0 ? sentence : sentence with { Words = [.. words] };
    }

    // A space that the judge wrongly insists on would leave no right path, so it stays a gap, though a likely one.
    private static GoldSentence Respace(GoldSentence sentence, float[] oddsByLetter)
    {
        var words = sentence.Words.ToArray();
        var gaps = new List<float>();
        for (int i = 0, letter = 0; i < words.Length; i++)
        {
            gaps.AddRange(oddsByLetter.AsSpan(letter, words[i].Text.Length));
            letter += words[i].Text.Length;
            if (words[i].SpaceAfter && i + 1 < words.Length && RespacedSentence.HasSpace(words[i].Text[^1], words[i + 1].Text[0], oddsByLetter[letter]))
            {
                gaps.Add(0);
            }
            else
            {
                words[i] = words[i] with { SpaceAfter = false };
            }
        }

        return sentence with { Words = words, Gaps = [.. gaps.Select(odds => Math.Min(odds, RespacedSentence.SureSpace))] };
    }
}
