using Madi.Morphology;

namespace Madi.Korean.Morphology;

/// <summary>Adds to each node's score what the spelling of the words on each side says.</summary>
internal static class ContextScores
{
    public static void Add(MorphologyModel model, ReadOnlySpan<char> sentence, ReadOnlySpan<GraphNode> graph, Span<float> scores)
    {
        var word = new WordWindow(sentence);
        var reach = 0;
        var pending = new PendingFeatures(model.Weights, stackalloc long[PendingFeatures.Capacity]);
        for (var n = 0; n < graph.Length; n++)
        {
            // What every path goes through needs no score.
            var isAlone = graph[n].Start >= reach && (n + 1 == graph.Length || graph[n + 1].Start >= graph[n].End);
            reach = Math.Max(reach, graph[n].End);
            if (!isAlone)
            {
                word.MoveTo(sentence, graph[n].Start);
                pending.Begin(n, scores);
                NodeFeatures.InContext(word, graph[n], ref pending);
            }
        }

        pending.Flush(scores);
    }
}
