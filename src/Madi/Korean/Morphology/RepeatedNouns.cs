using Madi.Morphology;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Korean.Morphology;

/// <summary>
/// Lets a passage's mentions of a new noun settle where it ends. 가온이 alone may be 가온 and a particle;
/// beside 가온이는 and 가온이를 it is one name.
/// </summary>
internal sealed class RepeatedNouns(MorphologyModel model)
{
    // What a noun's end gains, in nats, for each other particle that the passage has after the same syllables.
    private const float Gain = 2.5f;
    private const int MostCounted = 3;

    // Each kind of particle after a vowel and after a consonant. The first kind is none at all.
    private static readonly (string Open, string Closed)[] Particles =
    [
        ("", ""), ("는", "은"), ("가", "이"), ("를", "을"), ("와", "과"), ("의", "의"), ("도", "도"), ("에게", "에게"), ("한테", "한테"), ("에", "에"), ("에서", "에서"),
    ];

    private readonly Dictionary<string, int> _particles = new(StringComparer.Ordinal);
    private readonly List<Mention> _mentions = [];

    public void Weigh(SentenceText[] sentences, GraphNode[][] graphs)
    {
        _particles.Clear();
        _mentions.Clear();
        for (var i = 0; i < graphs.Length; i++)
        {
            Gather(sentences[i].Text.Span, graphs[i], i);
        }

        foreach (var mention in _mentions)
        {
            var others = Math.Min(int.PopCount(_particles[mention.Noun] & ~(1 << mention.Particle)), MostCounted);
            if (others > 0)
            {
                RaiseEnd(graphs[mention.Sentence], mention, others * Gain);
            }
        }
    }

    private static int ParticleAfter(ReadOnlySpan<char> sentence, int end)
    {
        var rest = sentence[end..];
        rest = rest.IndexOfAnyExceptInRange('가', '힣') is >= 0 and var length ? rest[..length] : rest;
        var isOpen = Hangul.Coda(sentence[end - 1]) == 0;
        for (var kind = 0; kind < Particles.Length; kind++)
        {
            if (rest.SequenceEqual(isOpen ? Particles[kind].Open : Particles[kind].Closed))
            {
                return kind;
            }
        }

        return -1;
    }

    // Only the words that might be a guessed noun are looked at, as the dictionary knows where the others end.
    private void Gather(ReadOnlySpan<char> sentence, GraphNode[] graph, int index)
    {
        var shapes = model.Shapes.Span;
        var lookup = _particles.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var n = 0; n < graph.Length; n++)
        {
            var node = graph[n];
            if (shapes[Readings.ShapeOf(node)] is not { Guessed: true, Tag: <= Sejong.NNP }
                || node.End - node.Start < 2
                || (node.Start > 0 && Hangul.IsSyllable(sentence[node.Start - 1])))
            {
                continue;
            }

            var isRepeat = _mentions is [.., var last] && last.Sentence == index && last.Start == node.Start && last.End == node.End;
            if (!isRepeat && ParticleAfter(sentence, node.End) is >= 0 and var particle)
            {
                var noun = lookup.TryGetValue(sentence[node.Start..node.End], out var known, out var seen) ? known : sentence[node.Start..node.End].ToString();
                _particles[noun] = seen | (1 << particle);
                _mentions.Add(new Mention(noun, particle, index, n, node.Start, node.End));
            }
        }
    }

    // Every noun that ends there gains alike, so that whether a compound is cut stays as it was.
    private void RaiseEnd(GraphNode[] graph, Mention mention, float gain)
    {
        var first = mention.Node;
        while (first > 0 && graph[first - 1].Start == mention.Start)
        {
            first--;
        }

        for (var n = first; n < graph.Length && graph[n].Start < mention.End; n++)
        {
            if (graph[n].End == mention.End && model.Shapes[Readings.ShapeOf(graph[n])].Tag is <= Sejong.NNB or Sejong.XSN)
            {
                graph[n] = graph[n] with { Score = graph[n].Score + gain };
            }
        }
    }

    private readonly record struct Mention(string Noun, int Particle, int Sentence, int Node, int Start, int End);
}
