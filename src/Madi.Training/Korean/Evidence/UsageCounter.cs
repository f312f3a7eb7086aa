using System.Numerics;
using System.Runtime.InteropServices;
using Madi.Korean;
using Madi.Korean.Morphology;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Training.Korean;

/// <summary>Finds nouns in raw text by the particles that follow them, and counts how every known form is used.</summary>
internal static class UsageCounter
{
    private const int MaxNounLength = 10;
    private const int CommonNounCount = 20;

    // Each kind of particle after a vowel and after a consonant. Those that also follow verbs or other particles come last.
    private static readonly (string Open, string Closed)[] Particles =
        [("를", "을"), ("가", "이"), ("와", "과"), ("에", "에"), ("로", "으로"), ("에서", "에서"), ("에게", "에게"), ("의", "의"), ("는", "은")];

    private static readonly string[] Actions = ["하는", "한다", "하고자", "하려", "하였으며", "했다", "되는", "된다", "되었다", "된"];
    private static readonly string[] States = ["한", "하다", "하게", "하지만", "히"];

    public static void Count(CorpusFolder corpus, WordCounts words, SpacingModel spacing, Evidence evidence)
    {
        CountParticles(words.Edited, evidence, isWord: _ => true);
        CountParticles(words.Informal, evidence, noun => IsOneWord(noun, spacing) && !IsSlip(noun, evidence));
        foreach (var (word, count) in words.Edited.Concat(words.Informal))
        {
            evidence.Find(word)?.Bare += count;
            evidence.Find(Without(word, Actions))?.AsAction += count;
            evidence.Find(Without(word, States))?.AsState += count;
        }

        foreach (var line in RawText.Wikipedia(corpus).Concat(RawText.News(corpus)).Concat(RawText.Everyday(corpus)))
        {
            CountSpaced(line, evidence);
        }
    }

    /// <summary>Each way of reading a word as a noun and a particle: the noun's length, and the particle's kind.</summary>
    public static IEnumerable<(int Length, int Kind)> NounsIn(string word)
    {
        for (var kind = 0; kind < Particles.Length; kind++)
        {
            var (open, closed) = Particles[kind];
            if (word.Length > closed.Length && word.EndsWith(closed, StringComparison.Ordinal) && (open == closed || IsClosed(word[^(closed.Length + 1)], open)))
            {
                yield return (word.Length - closed.Length, kind);
            }
            else if (word.Length > open.Length && word.EndsWith(open, StringComparison.Ordinal) && !IsClosed(word[^(open.Length + 1)], open))
            {
                yield return (word.Length - open.Length, kind);
            }
        }
    }

    /// <summary>The Hangul that a word starts with, after any opening marks.</summary>
    public static ReadOnlySpan<char> Head(ReadOnlySpan<char> word)
    {
        word = word.TrimStart("(\"'‘“《〈[");
        return word.IndexOfAnyExceptInRange('가', '힣') is >= 0 and var end ? word[..end] : word;
    }

    // 로 follows ㄹ as it does a vowel.
    private static bool IsClosed(char last, string particle) => Hangul.Coda(last) != 0 && !(particle == "로" && OpenShapes.CodaClass(last) == 1);

    private static ReadOnlySpan<char> Without(string word, string[] suffixes)
    {
        foreach (var suffix in suffixes)
        {
            if (word.EndsWith(suffix, StringComparison.Ordinal))
            {
                return word.AsSpan(..^suffix.Length);
            }
        }

        return [];
    }

    // Informal text has phrases with no spaces, and they take particles as nouns do.
    private static bool IsOneWord(string noun, SpacingModel spacing)
    {
        const float LikelySpace = -1;
        var odds = new float[noun.Length];
        spacing.Score(noun, odds);
        return odds.Skip(1).All(gap => gap < LikelySpace);
    }

    private static bool IsSlip(string noun, Evidence evidence) =>
        noun.Length > 2 && Slips.Of(noun).Any(slip => evidence.Find(slip.Written)?.Find(Sejong.NNG)?.Komoran >= CommonNounCount);

    private static void CountParticles(Dictionary<string, int> words, Evidence evidence, Predicate<string> isWord)
    {
        var nouns = new Dictionary<string, (int Count, int Kinds)>(StringComparer.Ordinal);
        foreach (var (word, count) in words)
        {
            foreach (var (length, kind) in NounsIn(word).Where(noun => noun.Length <= MaxNounLength))
            {
                ref var usage = ref CollectionsMarshal.GetValueRefOrAddDefault(nouns, word[..length], out _);
                usage = (usage.Count + count, usage.Kinds | (1 << kind));
            }
        }

        foreach (var (noun, (count, kinds)) in nouns)
        {
            var isNew = BitOperations.PopCount((uint)kinds) >= 3 && noun.Length > 1 && noun[^1] is not ('들' or '만' or '기' or '함' or '됨' or '등');
            if ((isNew && isWord(noun) ? evidence[noun] : evidence.Find(noun)) is { } form)
            {
                form.WithParticle += count;
                form.Particles |= kinds;
            }
        }
    }

    private static void CountSpaced(ReadOnlySpan<char> line, Evidence evidence)
    {
        const int LongestParticle = 2;
        Span<char> joined = stackalloc char[2 * MaxNounLength];
        var first = 0;
        foreach (var range in line.Split(' '))
        {
            var word = Head(line[range]);
            if (word.Length > MaxNounLength)
            {
                first = 0;
                continue;
            }

            word.CopyTo(joined[first..]);
            for (var length = word.Length; first > 1 && length >= Math.Max(Math.Min(2, word.Length), word.Length - LongestParticle) && length > 0; length--)
            {
                if (evidence.Find(joined[..(first + length)]) is { } compound)
                {
                    compound.Spaced++;
                    break;
                }
            }

            first = word.Length == line[range].Length ? word.Length : 0;
            word.CopyTo(joined);
        }
    }
}
