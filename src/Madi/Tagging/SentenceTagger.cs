using System.Runtime.InteropServices;
using Madi.Models;
using Madi.Morphology;

namespace Madi.Tagging;

/// <summary>
/// Reads morphemes, confidences and rivals off one sentence's decoded graph. Offsets are those of the sentence.
/// One instance serves one thread and reuses its buffers.
/// </summary>
internal sealed class SentenceTagger
{
    // Nodes less probable than this neither support a morpheme nor rival it.
    private const float Negligible = 0.002f;

    // Above this a node's own probability is the confidence of its morphemes, to two decimals.
    private const float Certain = 0.995f;

    private readonly Trellis _trellis = new();
    private readonly List<TaggedMorpheme> _other = [];
    private float[] _scores = new float[256];
    private int[] _firstMorphemes = new int[257];
    private ILanguageAnalyzer _analyzer = null!;
    private GraphNode[] _graph = [];

    /// <summary>The morphemes of the best path.</summary>
    public List<TaggedMorpheme> Morphemes { get; } = [];

    public ReadOnlySpan<int> Path => _trellis.Path;

    public void Tag(ILanguageAnalyzer analyzer, ReadOnlySpan<char> sentence, GraphNode[] graph, IReadingJudge? judge = null)
    {
        (_analyzer, _graph) = (analyzer, graph);
        if (_scores.Length < graph.Length)
        {
            _scores = new float[graph.Length * 2];
            _firstMorphemes = new int[_scores.Length + 1];
        }

        var scores = _scores.AsSpan(0, graph.Length);
        for (var i = 0; i < scores.Length; i++)
        {
            scores[i] = graph[i].Score;
        }

        analyzer.ScoreInContext(sentence, graph, scores);
        _trellis.Decode(sentence, graph, scores, analyzer.Connections);
        ExpandPath(sentence);
        var changed = judge?.Rescore(DecodingOf(sentence), scores) ?? -1;
        if (changed >= 0 && _trellis.Revise(sentence, graph, scores, analyzer.Connections, changed))
        {
            ExpandPath(sentence);
        }

        var path = _trellis.Path;
        var morphemes = CollectionsMarshal.AsSpan(Morphemes);
        for (var step = 0; step < path.Length; step++)
        {
            SetConfidence(sentence, path[step], morphemes[_firstMorphemes[step].._firstMorphemes[step + 1]]);
        }
    }

    /// <summary>What was found for the sentence just tagged.</summary>
    public Decoding DecodingOf(ReadOnlySpan<char> sentence) => new()
    {
        Sentence = sentence,
        Graph = _graph,
        Scores = _scores.AsSpan(0, _graph.Length),
        Trellis = _trellis,
        Morphemes = CollectionsMarshal.AsSpan(Morphemes),
        FirstMorphemes = _firstMorphemes.AsSpan(0, Path.Length),
    };

    public GraphNode[] PathNodes() => Array.ConvertAll(Path.ToArray(), node => _graph[node]);

    /// <summary>For each morpheme, the other morphemes that start where it does or inside it, most probable first.</summary>
    public TaggedMorpheme[][] Rivals(string sentence, double threshold)
    {
        var candidates = Nodes(sentence)
            .Where(node => node.Probability >= Negligible)
            .SelectMany(node => node.Morphemes)
            .GroupBy(m => Identity(m, sentence), (_, same) => same.First() with { Confidence = Math.Min(1, same.Sum(m => m.Confidence)) })
            .Where(m => m.Confidence >= threshold)
            .ExceptBy(Morphemes.Select(m => Identity(m, sentence)), m => Identity(m, sentence))
            .OrderByDescending(m => m.Confidence);
        var byOwner = candidates.ToLookup(Owner);
        return [.. Morphemes.Select((_, i) => byOwner[i].ToArray())];

        int Owner(TaggedMorpheme rival)
        {
            for (var i = Morphemes.FirstWhere(m => m.Start >= rival.Start); i < Morphemes.Count && Morphemes[i].Start == rival.Start; i++)
            {
                if (Morphemes[i].End == rival.End && Morphemes[i].Tag.Name[0] == rival.Tag.Name[0])
                {
                    return i;
                }
            }

            return Morphemes.FirstWhere(m => m.End > rival.Start);
        }
    }

    /// <summary>The best analyses. Paths that differ only in what the result does not show count as one.</summary>
    public Reading[] Best(string sentence, int count)
    {
        const int PathsPerAnalysis = 8;
        var nodeHashes = new ulong[_graph.Length];
        var analyses = new OrderedDictionary<ulong, (int[] Path, double Probability)>();
        foreach (var (path, probability) in _trellis.BestPaths(sentence, _graph, _analyzer.Connections, count * PathsPerAnalysis))
        {
            // Morphemes have their offsets, so a sum of their hashes tells paths apart however nodes group them.
            var hash = 0UL;
            foreach (var node in path)
            {
                hash += nodeHashes[node] != 0 ? nodeHashes[node] : nodeHashes[node] = HashOf(sentence, node);
            }

            if (analyses.TryGetValue(hash, out var same))
            {
                analyses[hash] = (same.Path, same.Probability + probability);
            }
            else if (analyses.Count < count)
            {
                analyses[hash] = (path, probability);
            }
        }

        var readings = analyses.Values.Select((analysis, rank) => Read(sentence, analysis.Path, (float)Math.Min(1, analysis.Probability), chosen: rank == 0));
        return [.. readings.OrderByDescending(reading => reading.Probability)];
    }

    /// <summary>Every node of the graph, with its probability.</summary>
    public Reading[] Nodes(string sentence)
    {
        var chosen = Path.ToArray().ToHashSet();
        return [.. _graph.Select((_, n) => Read(sentence, [n], _trellis.Probability(n), chosen.Contains(n)))];
    }

    private static (int, int, string, string) Identity(TaggedMorpheme m, string sentence) => (m.Start, m.End, m.FormIn(sentence).ToString(), m.Tag.Name);

    private void ExpandPath(ReadOnlySpan<char> sentence)
    {
        Morphemes.Clear();
        var path = _trellis.Path;
        for (var step = 0; step < path.Length; step++)
        {
            _firstMorphemes[step] = Morphemes.Count;
            _analyzer.Expand(sentence, _graph[path[step]], Morphemes);
        }

        _firstMorphemes[path.Length] = Morphemes.Count;
    }

    private ulong HashOf(string sentence, int node)
    {
        _other.Clear();
        _analyzer.Expand(sentence, _graph[node], _other);
        var hash = 0UL;
        foreach (var morpheme in _other)
        {
            hash += FeatureHash.Mix(FeatureHash.Mix((ulong)morpheme.Start, (ulong)morpheme.End), FeatureHash.Of(morpheme.FormIn(sentence)), morpheme.Tag.Hash);
        }

        return hash;
    }

    private Reading Read(string sentence, int[] nodes, float probability, bool chosen)
    {
        _other.Clear();
        foreach (var node in nodes)
        {
            _analyzer.Expand(sentence, _graph[node], _other);
        }

        return new Reading([.. _other.Select(m => m with { Confidence = probability })], probability, chosen);
    }

    // A morpheme is as probable as all the nodes that hold it: 했 gives 였/EP whether 하 is XSV or XSA.
    private void SetConfidence(ReadOnlySpan<char> sentence, int node, Span<TaggedMorpheme> morphemes)
    {
        var probability = _trellis.Probability(node);
        foreach (ref var morpheme in morphemes)
        {
            morpheme.Confidence = probability;
        }

        if (probability >= Certain)
        {
            return;
        }

        var (start, first) = (_graph[node].Start, node);
        while (first > 0 && _graph[first - 1].Start == start)
        {
            first--;
        }

        for (var n = first; n < _graph.Length && _graph[n].Start == start; n++)
        {
            if (n != node && _trellis.Probability(n) is >= Negligible and var share)
            {
                _other.Clear();
                _analyzer.Expand(sentence, _graph[n], _other);
                AddSupport(morphemes, CollectionsMarshal.AsSpan(_other), share);
            }
        }
    }

    private static void AddSupport(Span<TaggedMorpheme> morphemes, ReadOnlySpan<TaggedMorpheme> others, float share)
    {
        foreach (ref var m in morphemes)
        {
            foreach (ref readonly var other in others)
            {
                if (other.Start == m.Start && other.End == m.End && other.Form == m.Form && other.Tag.Hash == m.Tag.Hash)
                {
                    m.Confidence = Math.Min(1, m.Confidence + share);
                    break;
                }
            }
        }
    }
}
