using System.Runtime.InteropServices;
using Madi.Morphology;
using Madi.Tagging;

namespace Madi.Training.Corrections;

/// <summary>A sentence as a tagger tagged it, with the right analysis of each token.</summary>
/// <param name="Text">The normalised sentence.</param>
/// <param name="Morphemes">What the tagger found, with offsets in the sentence.</param>
/// <param name="Gold">The right morphemes of each token that the tagger found; null where they are not known.</param>
internal sealed record CorrectionExample(string Text, List<TaggedMorpheme> Morphemes, RuleMorpheme[]?[] Gold)
{
    /// <summary>The index of each token's first morpheme and the index past its last, with its right analysis.</summary>
    public IEnumerable<(int First, int End, RuleMorpheme[] Gold)> Tokens()
    {
        for (int first = 0, token = 0, end; first < Morphemes.Count; first = end, token++)
        {
            end = TokenEnd(first);
            if (Gold[token] is { } gold)
            {
                yield return (first, end, gold);
            }
        }
    }

    /// <summary>The morphemes that are wrong or missing.</summary>
    public int Errors() => Tokens().Sum(token => Errors(Found(token.First, token.End), token.Gold));

    /// <summary>Above 0 if a rewrite at an index leaves fewer errors, below if more; 0 also where the right analysis is not known.</summary>
    public int Gain(int at, CorrectionRule rewrite)
    {
        var morphemes = CollectionsMarshal.AsSpan(Morphemes);
        var token = -1;
        var first = 0;
        for (var i = 0; i <= at; i++)
        {
            if (i == 0 || morphemes[i].StartsToken)
            {
                token++;
                first = i;
            }
        }

        if (Gold[token] is not { } gold)
        {
            return 0;
        }

        var end = TokenEnd(first);
        if (IsRight(first, end, gold))
        {
            return -1;
        }

        var after = at + rewrite.From.Length;
        RuleMorpheme[] changed = [.. Found(first, at), .. rewrite.Replacement(Text, morphemes[at..after]), .. Found(after, end)];
        return Errors(Found(first, end), gold) - Errors(changed, gold);
    }

    /// <summary>For each wrong token, the shortest rewrites that mend it, and where they apply.</summary>
    public IEnumerable<(int At, CorrectionRule Rewrite)> Mends()
    {
        foreach (var (first, end, gold) in Tokens().Where(token => !IsRight(token.First, token.End, token.Gold)))
        {
            var found = Found(first, end);
            var head = found.Zip(gold).TakeWhile(pair => Same(pair.First, pair.Second)).Count();
            var tail = found.Skip(head).Reverse().Zip(gold.Skip(head).Reverse()).TakeWhile(pair => Same(pair.First, pair.Second)).Count();
            if (found.Select(m => m.Form).SequenceEqual(gold.Select(m => m.Form)))
            {
                foreach (var i in Enumerable.Range(0, found.Length).Where(i => !Same(found[i], gold[i])))
                {
                    yield return (first + i, new CorrectionRule([found[i]], [gold[i]], []));
                }
            }
            else if (head + tail < found.Length && head + tail < gold.Length)
            {
                yield return (first + head, new CorrectionRule(found[head..^tail], gold[head..^tail], []));
            }
        }
    }

    /// <summary>The morphemes that a rewrite matches at an index.</summary>
    public RuleSite SiteOf(int at, CorrectionRule rewrite) => new(Text, CollectionsMarshal.AsSpan(Morphemes), at, at + rewrite.From.Length);

    public bool Matches(int at, CorrectionRule rule) => rule.Matches(Text, CollectionsMarshal.AsSpan(Morphemes), at, spareUserWords: false);

    public CorrectionExample Copy() => this with { Morphemes = [.. Morphemes] };

    private static int Errors(RuleMorpheme[] found, RuleMorpheme[] gold)
    {
        var missing = gold.ToList();
        var wrong = found.Count(morpheme => !missing.Remove(missing.Find(other => Same(other, morpheme))!));
        return wrong + missing.Count;
    }

    private static bool Same(RuleMorpheme a, RuleMorpheme b) => a.Form == b.Form && a.Tag.Name == b.Tag.Name && a.Tag.Pos == b.Tag.Pos;

    private int TokenEnd(int first) => Morphemes.FindIndex(first + 1, m => m.StartsToken) is >= 0 and var next ? next : Morphemes.Count;

    private bool IsRight(int first, int end, RuleMorpheme[] gold)
    {
        var right = end - first == gold.Length;
        for (var i = 0; right && i < gold.Length; i++)
        {
            right = gold[i].Matches(Text, Morphemes[first + i]) && gold[i].Tag.Pos == Morphemes[first + i].Tag.Pos;
        }

        return right;
    }

    private RuleMorpheme[] Found(int first, int end) => [.. Morphemes[first..end].Select(m => new RuleMorpheme(m.FormIn(Text).ToString(), m.Tag))];
}
