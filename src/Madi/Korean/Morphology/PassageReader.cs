using Madi.Morphology;
using Madi.Text;

namespace Madi.Korean.Morphology;

/// <summary>Builds the graphs of a passage's sentences, reading through their faults of spacing. One instance serves one thread at a time.</summary>
internal sealed class PassageReader(MorphologyModel model, Func<ReadOnlySpan<char>, bool>? isUnknown)
{
    private readonly SpacingJudge _judge = new(model.Spacing);
    private readonly GraphBuilder _builder = new(model, isUnknown);
    private readonly RepeatedNouns _repeats = new(model);

    public GraphNode[][] Read(SentenceText[] sentences)
    {
        var odds = _judge.Judge(sentences);
        var graphs = new GraphNode[sentences.Length][];
        for (var i = 0; i < graphs.Length; i++)
        {
            var text = sentences[i].Text.Span;
            graphs[i] = RespacedSentence.Of(text, odds[i]) is { } copy ? Read(sentences[i], copy) : _builder.Build(text, odds[i], sentences[i].Names);
        }

        _repeats.Weigh(sentences, graphs);
        TypoPrior.Weigh(model, sentences, graphs);
        return graphs;
    }

    // Tag will not see the copy, so what its neighbouring words say is added here.
    private GraphNode[] Read(SentenceText sentence, RespacedSentence copy)
    {
        var graph = _builder.Build(copy.Text, copy.Odds, Array.ConvertAll(sentence.Names, copy.ToCopy));
        var scores = new float[graph.Length];
        ContextScores.Add(model, copy.Text, graph, scores);
        var text = sentence.Text.Span;
        for (var n = 0; n < graph.Length; n++)
        {
            var node = graph[n];
            var start = copy.StartInSentence(node.Start);
            var isWritten = start > 0 && Hangul.IsSpace(text[start - 1]);
            var isSupposed = node.Left >= model.LeftClasses;
            var isMeant = isSupposed || (node.Start > 0 && copy.Text[node.Start - 1] == ' ');
            var left = node.Left - (isSupposed ? model.LeftClasses : 0) + (isWritten == isMeant ? 0 : model.LeftClasses);
            graph[n] = new GraphNode(
                (ushort)start, (ushort)copy.EndInSentence(node.End), node.Reading | Readings.Respaced, node.Score + scores[n], (ushort)left, node.Right);
        }

        return graph;
    }
}
