using Madi.Morphology;

namespace Madi.Tagging;

/// <summary>The morphemes that a rule would rewrite, from <paramref name="first"/> up to <paramref name="end"/>, in their sentence.</summary>
internal readonly ref struct RuleSite(ReadOnlySpan<char> sentence, ReadOnlySpan<TaggedMorpheme> morphemes, int first, int end)
{
    public ReadOnlySpan<char> Sentence { get; } = sentence;

    public ReadOnlySpan<TaggedMorpheme> Morphemes { get; } = morphemes;

    public int First { get; } = first;

    public int End { get; } = end;

    /// <summary>The tagger's confidence in the least certain of them.</summary>
    public float Confidence
    {
        get
        {
            var least = 1f;
            foreach (ref readonly var morpheme in Morphemes[First..End])
            {
                least = Math.Min(least, morpheme.Confidence);
            }

            return least;
        }
    }

    /// <summary>Whether a word or the sentence starts or ends just before the morpheme at an index.</summary>
    public bool IsWordEdge(int at) => at <= 0 || at >= Morphemes.Length || Morphemes[at].StartsWord;
}
