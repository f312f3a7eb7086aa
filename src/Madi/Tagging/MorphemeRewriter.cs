using Madi.Morphology;
using Madi.TagSets;

namespace Madi.Tagging;

/// <summary>Lays another analysis over the span of some morphemes.</summary>
internal static class MorphemeRewriter
{
    /// <summary>Forms that are spelled out at either end get their own spans; the ones between share what is left.</summary>
    public static TaggedMorpheme[] Rewrite(ReadOnlySpan<char> sentence, ReadOnlySpan<TaggedMorpheme> old, RuleMorpheme[] to)
    {
        var spans = new Range[to.Length];
        var (start, end, first, last) = (old[0].Start, old[^1].End, 0, to.Length - 1);
        for (; first < last && to[first].Form.Length < end - start && sentence[start..end].StartsWith(to[first].Form); first++)
        {
            spans[first] = start..(start += to[first].Form.Length);
        }

        for (; first < last && to[last].Form.Length < end - start && sentence[start..end].EndsWith(to[last].Form); last--)
        {
            spans[last] = (end - to[last].Form.Length)..end;
            end -= to[last].Form.Length;
        }

        spans.AsSpan(first..(last + 1)).Fill(start..end);

        var confidence = 1f;
        foreach (var morpheme in old)
        {
            confidence = Math.Min(confidence, morpheme.Confidence);
        }

        var rewritten = new TaggedMorpheme[to.Length];
        for (var i = 0; i < rewritten.Length; i++)
        {
            var retagged = to.Length == old.Length && old[i].FormIn(sentence).SequenceEqual(to[i].Form);
            rewritten[i] = retagged ? Retag(old[i], to[i]) : new TaggedMorpheme(spans[i].Start.Value, spans[i].End.Value, to[i].Tag)
            {
                Lemma = LemmaOf(to[i]),
                Form = sentence[spans[i]].SequenceEqual(to[i].Form) ? null : to[i].Form,
                Confidence = confidence,
                Traits = i == 0 ? old[0].Traits & (MorphemeTraits.StartsToken | MorphemeTraits.AfterStraySpace) : MorphemeTraits.None,
            };
        }

        return rewritten;
    }

    private static TaggedMorpheme Retag(in TaggedMorpheme old, RuleMorpheme to) =>
        old with { Tag = to.Tag, Lemma = IsKoreanStem(old.Tag) == IsKoreanStem(to.Tag) ? old.Lemma : LemmaOf(to) };

    private static string? LemmaOf(RuleMorpheme morpheme) => IsKoreanStem(morpheme.Tag) ? morpheme.Form + "다" : null;

    private static bool IsKoreanStem(Tag tag) => tag.Name is "VV" or "VA" or "VX" or "VCP" or "VCN" or "XSV" or "XSA";
}
