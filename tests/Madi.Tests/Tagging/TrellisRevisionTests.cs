using Madi.Models;
using Madi.Morphology;
using Madi.Tagging;

namespace Madi.Tests.Tagging;

public sealed class TrellisRevisionTests
{
    private const int Classes = 4;

    [Fact]
    public void Revising_agrees_with_decoding_anew()
    {
        var random = new Random(1);
        var revised = new Trellis();
        var fresh = new Trellis();
        for (var run = 0; run < 300; run++)
        {
            ModelArray<short> Table() => ModelArray<short>.Of([.. Enumerable.Range(0, Classes * Classes).Select(_ => (short)random.Next(-500, 500))]);
            var connections = new Connections(Table(), Table(), Classes);
            var sentence = string.Join(' ', Enumerable.Repeat("abc", random.Next(1, 6)));
            var graph = Graph(sentence, random);
            var scores = Array.ConvertAll(graph, node => node.Score);
            revised.Decode(sentence, graph, scores, connections);
            var before = revised.Path.ToArray();
            var changed = random.Next(scores.Length);
            scores[changed] += (random.NextSingle() * 8) - 4;

            var hasMoved = revised.Revise(sentence, graph, scores, connections, changed);

            fresh.Decode(sentence, graph, scores, connections);
            Assert.Equal(fresh.Path.ToArray(), revised.Path.ToArray());
            Assert.Equal(!before.AsSpan().SequenceEqual(fresh.Path), hasMoved);
            Assert.All(Enumerable.Range(0, graph.Length), n => Assert.Equal(fresh.Probability(n), revised.Probability(n), 0.01));
        }
    }

    // Each word is either one node or has every way of being cut.
    private static GraphNode[] Graph(string sentence, Random random)
    {
        (int Start, int End)[] cuts = [(0, 1), (0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];
        return
        [
            .. from word in Enumerable.Range(0, (sentence.Length + 1) / 4)
               from span in random.Next(3) == 0 ? [(0, 3)] : cuts
               let start = (ushort)((word * 4) + span.Start)
               let end = (ushort)((word * 4) + span.End)
               select new GraphNode(start, end, 0, random.NextSingle() * 3, (ushort)random.Next(Classes), (ushort)random.Next(Classes)),
        ];
    }
}
