using Madi.Lexicons;

namespace Madi.Morphology;

/// <summary>
/// The part of Morph and Tag that is particular to a language. The stages do the rest: the best path, confidence,
/// rivals and correcting rules. Implementations are safe to share between threads.
/// </summary>
internal interface ILanguageAnalyzer
{
    /// <summary>The checksum of the model, without which a graph's readings and classes mean nothing.</summary>
    uint Fingerprint { get; }

    /// <summary>What each pair of neighbouring nodes adds to a path.</summary>
    Connections Connections { get; }

    /// <summary>Morph: the graph of a normalised sentence, in order of start, with at least one path over all of it.</summary>
    GraphNode[] BuildGraph(ReadOnlySpan<char> sentence, ReadOnlySpan<NameMatch> names);

    /// <summary>Morph: the graphs of a passage's sentences. A language may let each sentence inform the others.</summary>
    GraphNode[][] BuildGraphs(SentenceText[] sentences) => Array.ConvertAll(sentences, sentence => BuildGraph(sentence.Text.Span, sentence.Names));

    /// <summary>Tag: adds to each node's score what the words around it say.</summary>
    void ScoreInContext(ReadOnlySpan<char> sentence, ReadOnlySpan<GraphNode> graph, Span<float> scores);

    /// <summary>Appends a node's morphemes, with offsets in the sentence.</summary>
    void Expand(ReadOnlySpan<char> sentence, in GraphNode node, List<TaggedMorpheme> morphemes);

    /// <summary>Tag: cuts each chosen word of the user's whose entry lists its parts, where the language has such compounds.</summary>
    void CutUserWords(ReadOnlySpan<char> sentence, Adaptation names, List<TaggedMorpheme> morphemes)
    {
    }
}
