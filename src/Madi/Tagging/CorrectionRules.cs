using System.Runtime.InteropServices;
using Madi.Models;
using Madi.Morphology;
using Madi.Tagging;
using Madi.TagSets;

namespace Madi;

/// <summary>Ordered rules that rewrite the analysis of a word, segmentation included.</summary>
public sealed class CorrectionRules
{
    private const int Buckets = 4096;

    private readonly CorrectionRule[] _rules;

    // The rules, in order, by a hash of their first morpheme: most morphemes find an empty bucket.
    private readonly int[] _first = new int[Buckets];
    private readonly int[] _next;

    // The confidence from which a rule cannot apply, and by the bucket of a tag, from which none can.
    // Most tags have no rule, and the tagger is sure of most morphemes.
    private readonly float[] _limits;
    private readonly float[] _sure = new float[Buckets];
    private readonly Lazy<ulong> _digest;

    internal CorrectionRules(CorrectionRule[] rules)
    {
        _rules = rules;
        _next = new int[rules.Length];
        _limits = Array.ConvertAll(
            rules, rule => rule is { From.Length: 1, Conditions: [ConfidenceCondition hesitant, ..] } ? hesitant.Limit : float.PositiveInfinity);
        _digest = new(() => FeatureHash.Of(string.Join('\n', rules.Select(rule => rule.ToString()))));
        Array.Fill(_first, -1);
        for (var i = rules.Length - 1; i >= 0; i--)
        {
            var head = rules[i].From[0];
            var bucket = head.IsAnyForm ? Bucket(head.Tag) : Bucket(head.Form, head.Tag);
            _next[i] = _first[bucket];
            _first[bucket] = i;
            _sure[Bucket(head.Tag)] = Math.Max(_sure[Bucket(head.Tag)], _limits[i]);
        }
    }

    internal static CorrectionRules None { get; } = new([]);

    /// <summary>A hash of the rules, which comments and layout do not change.</summary>
    internal ulong Digest => _digest.Value;

    /// <summary>Reads rules, one a line, such as <c>줄/NNG 이고/JC => 줄이/VV 고/EC when P1LM=을</c>.</summary>
    /// <param name="text">The rules. A line that starts with # is a comment.</param>
    /// <param name="source">What an error calls the text, such as its file name.</param>
    /// <exception cref="MadiException">A line is not a rule.</exception>
    public static CorrectionRules Parse(string text, string source = "rules") => new(CorrectionRuleFile.Parse(text, source));

    /// <summary>Applies each rule in turn to the whole sentence.</summary>
    internal void Apply(ReadOnlySpan<char> sentence, List<TaggedMorpheme> morphemes, List<string>? fired, bool spareUserWords)
    {
        for (var from = 0; from < _rules.Length; from++)
        {
            from = FirstMatching(sentence, CollectionsMarshal.AsSpan(morphemes), from, spareUserWords);
            if (from < _rules.Length && _rules[from].Apply(sentence, morphemes, spareUserWords))
            {
                fired?.Add(_rules[from].ToString());
            }
        }
    }

    private static int Bucket(Tag tag) => (int)(tag.Hash >> 32) & (Buckets - 1);

    private static int Bucket(ReadOnlySpan<char> form, Tag tag) => ((form[0] * 31) + (form[^1] * 7) + form.Length + (int)tag.Hash) & (Buckets - 1);

    private int FirstMatching(ReadOnlySpan<char> sentence, ReadOnlySpan<TaggedMorpheme> morphemes, int from, bool spareUserWords)
    {
        var found = _rules.Length;
        for (var at = 0; at < morphemes.Length; at++)
        {
            ref readonly var morpheme = ref morphemes[at];
            if (morpheme.Confidence >= _sure[Bucket(morpheme.Tag)])
            {
                continue;
            }

            foreach (var bucket in (ReadOnlySpan<int>)[Bucket(morpheme.FormIn(sentence), morpheme.Tag), Bucket(morpheme.Tag)])
            {
                for (var r = _first[bucket]; r >= 0 && r < found; r = _next[r])
                {
                    if (r >= from && morpheme.Confidence < _limits[r] && _rules[r].Matches(sentence, morphemes, at, spareUserWords))
                    {
                        found = r;
                    }
                }
            }
        }

        return found;
    }
}
