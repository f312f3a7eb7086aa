using Madi.Lexicons;
using Madi.Models;
using Madi.Morphology;

namespace Madi.Korean.Morphology;

/// <summary>Korean in Morph and Tag. A token is a whole space-delimited word, and its morphemes have Sejong tags.</summary>
/// <param name="model">The tables.</param>
/// <param name="isUnknown">For measuring the guesser: the nouns to treat as unknown.</param>
internal sealed class KoreanAnalyzer(MorphologyModel model, Func<ReadOnlySpan<char>, bool>? isUnknown = null) : ILanguageAnalyzer
{
    // Each reader has a large cache, so they are lent out rather than kept by every thread that ever came.
    private readonly Stack<PassageReader> _idle = new();
    private readonly Lock _lending = new();
    private readonly NodeExpander _expander = new(model);

    public MorphologyModel Model => model;

    public uint Fingerprint => model.Checksum;

    public Connections Connections => model.Connections;

    public static KoreanAnalyzer Load(ModelStore models) => models.Get($"ko/{MorphologyModel.FileName}", path => new KoreanAnalyzer(
        new MorphologyModel(ModelFile.Open(path, MorphologyModel.Kind, MorphologyModel.Version), SpacingModel.Load(models))));

    public GraphNode[] BuildGraph(ReadOnlySpan<char> sentence, ReadOnlySpan<NameMatch> names) =>
        BuildGraphs([new SentenceText(sentence.ToArray(), names.ToArray())])[0];

    public GraphNode[][] BuildGraphs(SentenceText[] sentences)
    {
        PassageReader? reader;
        lock (_lending)
        {
            _idle.TryPop(out reader);
        }

        reader ??= new PassageReader(model, isUnknown);
        var graphs = reader.Read(sentences);
        lock (_lending)
        {
            if (_idle.Count <= Environment.ProcessorCount)
            {
                _idle.Push(reader);
            }
        }

        return graphs;
    }

    public void ScoreInContext(ReadOnlySpan<char> sentence, ReadOnlySpan<GraphNode> graph, Span<float> scores)
    {
        if (!graph.IsEmpty && !Readings.IsRespaced(graph[0]))
        {
            ContextScores.Add(model, sentence, graph, scores);
        }
    }

    public void Expand(ReadOnlySpan<char> sentence, in GraphNode node, List<TaggedMorpheme> morphemes) => _expander.Expand(sentence, node, morphemes);

    public void CutUserWords(ReadOnlySpan<char> sentence, Adaptation names, List<TaggedMorpheme> morphemes)
    {
        if (morphemes.Exists(morpheme => (morpheme.Traits & MorphemeTraits.UserWord) != 0))
        {
            KoreanUserWords.CutIntoParts(sentence, names.Match(sentence), morphemes);
        }
    }
}
