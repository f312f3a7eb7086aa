using Madi.Morphology;

namespace Madi.Tagging;

/// <summary>A sentence's graph with the best path through it. It is valid until its tagger takes another sentence.</summary>
internal readonly ref struct Decoding
{
    public required ReadOnlySpan<char> Sentence { get; init; }

    public required ReadOnlySpan<GraphNode> Graph { get; init; }

    public required ReadOnlySpan<float> Scores { get; init; }

    public required Trellis Trellis { get; init; }

    /// <summary>The morphemes of the best path.</summary>
    public required ReadOnlySpan<TaggedMorpheme> Morphemes { get; init; }

    /// <summary>For each step of the best path, the index of its first morpheme.</summary>
    public required ReadOnlySpan<int> FirstMorphemes { get; init; }
}
