using System.Runtime.InteropServices;
using Madi.Morphology;
using Madi.TagSets;

namespace Madi.Tagging;

/// <summary>A morpheme in a rule. One with no form matches any form, or on the right, keeps the form that it matched.</summary>
internal sealed record RuleMorpheme(string Form, Tag Tag)
{
    public bool IsAnyForm => Form.Length == 0;

    public static RuleMorpheme AnyForm(Tag tag) => new("", tag);

    public bool Matches(ReadOnlySpan<char> sentence, in TaggedMorpheme morpheme) =>
        morpheme.Tag.Hash == Tag.Hash && (IsAnyForm || morpheme.FormIn(sentence).SequenceEqual(Form));

    public override string ToString() => IsAnyForm ? TagSpelling.Write(Tag) : $"{Form}/{TagSpelling.Write(Tag)}";
}

/// <summary>Rewrites a run of morphemes within one word, up to the whole word, where the conditions hold.</summary>
internal sealed record CorrectionRule(RuleMorpheme[] From, RuleMorpheme[] To, RuleCondition[] Conditions)
{
    /// <summary>Whether it changes only the tag of one morpheme.</summary>
    public bool IsRetagging => From is [var from] && To is [var to] && (to.IsAnyForm || from.Form == to.Form);

    public bool Matches(ReadOnlySpan<char> sentence, ReadOnlySpan<TaggedMorpheme> morphemes, int at, bool spareUserWords)
    {
        if (at + From.Length > morphemes.Length)
        {
            return false;
        }

        for (var i = 0; i < From.Length; i++)
        {
            ref readonly var morpheme = ref morphemes[at + i];
            if (!From[i].Matches(sentence, morpheme) || (i > 0 && morpheme.StartsToken) || (spareUserWords && (morpheme.Traits & MorphemeTraits.UserWord) != 0))
            {
                return false;
            }
        }

        var site = new RuleSite(sentence, morphemes, at, at + From.Length);
        foreach (var condition in Conditions)
        {
            if (!condition.Holds(site))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Rewrites every match, from left to right, and says whether there was one.</summary>
    public bool Apply(ReadOnlySpan<char> sentence, List<TaggedMorpheme> morphemes, bool spareUserWords)
    {
        var fired = false;
        for (var at = 0; at < morphemes.Count; at++)
        {
            if (Matches(sentence, CollectionsMarshal.AsSpan(morphemes), at, spareUserWords))
            {
                RewriteAt(sentence, morphemes, at);
                at += To.Length - 1;
                fired = true;
            }
        }

        return fired;
    }

    public void RewriteAt(ReadOnlySpan<char> sentence, List<TaggedMorpheme> morphemes, int at)
    {
        var old = CollectionsMarshal.AsSpan(morphemes).Slice(at, From.Length);
        var rewritten = MorphemeRewriter.Rewrite(sentence, old, Replacement(sentence, old));
        if (rewritten.Length == old.Length)
        {
            rewritten.CopyTo(old);
            return;
        }

        morphemes.RemoveRange(at, From.Length);
        morphemes.InsertRange(at, rewritten.AsSpan());
    }

    /// <summary>The right side, with the forms that it keeps from the matched morphemes filled in.</summary>
    public RuleMorpheme[] Replacement(ReadOnlySpan<char> sentence, ReadOnlySpan<TaggedMorpheme> matched)
    {
        var replacement = new RuleMorpheme[To.Length];
        for (var i = 0; i < To.Length; i++)
        {
            replacement[i] = To[i].IsAnyForm ? To[i] with { Form = matched[i].FormIn(sentence).ToString() } : To[i];
        }

        return replacement;
    }

    public override string ToString() =>
        $"{string.Join<RuleMorpheme>(' ', From)} => {string.Join<RuleMorpheme>(' ', To)}"
        + (Conditions.Length > 0 ? $" when {string.Join<RuleCondition>(' ', Conditions)}" : "");
}
