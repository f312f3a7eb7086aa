using System.Runtime.CompilerServices;
using Madi.Morphology;
using Madi.Text;

namespace Madi.Tagging;

/// <summary>
/// Finds the best path through a sentence's morpheme graph (Viterbi) and the probability of each node
/// (forward-backward). One instance serves one thread and reuses its buffers.
/// </summary>
internal sealed class Trellis
{
    private const float Unit = 1 / Connections.Scale;
    private const float Unreachable = -1e30f;
    private const float Negligible = 7.5f;

    private Cell[] _cells = new Cell[256];
    private int[] _path = new int[256];

    // For each position, the last node that leads to it; the others hang from it by Cell.Sibling.
    private int[] _arrivals = new int[256];
    private int _pathStart;
    private int _pathEnd;

    /// <summary>The indexes of the best path's nodes, in order.</summary>
    public ReadOnlySpan<int> Path => _path.AsSpan(_pathStart.._pathEnd);

    /// <summary>The logarithm of the summed weight of all paths.</summary>
    public float LogTotal { get; private set; }

    /// <summary>The probability that the right path goes through a node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Probability(int node) => LogSpace.Probability(_cells[node].Forward + _cells[node].Backward - LogTotal);

    public void Decode(ReadOnlySpan<char> sentence, ReadOnlySpan<GraphNode> graph, ReadOnlySpan<float> scores, Connections connections)
    {
        if (_cells.Length < graph.Length)
        {
            (_cells, _path) = (new Cell[graph.Length * 2], new int[graph.Length * 2]);
        }

        if (_arrivals.Length <= sentence.Length)
        {
            _arrivals = new int[sentence.Length * 2];
        }

        _arrivals.AsSpan(0, sentence.Length + 1).Fill(-1);
        Link(sentence, graph, connections);
        Forward(graph, scores, connections, first: 0);
        Finish(sentence.Length, connections);
        Backward(graph, scores, connections);
    }

    /// <summary>Decodes the same graph again, with other scores from the node <paramref name="first"/> on. Returns whether the best path changed.</summary>
    public bool Revise(ReadOnlySpan<char> sentence, ReadOnlySpan<GraphNode> graph, ReadOnlySpan<float> scores, Connections connections, int first)
    {
        foreach (ref var cell in _cells.AsSpan(0, graph.Length))
        {
            cell.Backward = Unreachable;
        }

        Forward(graph, scores, connections, first);
        var hasMoved = Finish(sentence.Length, connections);
        Backward(graph, scores, connections);
        return hasMoved;
    }

    /// <summary>Of the nodes that touch a node's end, the likeliest to follow it; -1 if there is none.</summary>
    public int Successor(int node, ReadOnlySpan<GraphNode> graph, ReadOnlySpan<float> scores, Connections connections)
    {
        var end = graph[node].End;
        var best = Unreachable / 2;
        var successor = -1;
        for (var n = node + 1; n < graph.Length && graph[n].Start <= end; n++)
        {
            if (graph[n].Start == end)
            {
                var rest = (connections.Row(graph[n].Left, _cells[n].Spaced)[graph[node].Right] * Unit) + scores[n] + _cells[n].Backward;
                successor = rest > best ? n : successor;
                best = float.MaxNative(best, rest);
            }
        }

        return successor;
    }

    /// <summary>The <paramref name="count"/> best paths of the graph just decoded, each with its probability.</summary>
    public IEnumerable<(int[] Path, float Probability)> BestPaths(string sentence, GraphNode[] graph, Connections connections, int count)
    {
        // Every path is a better one, left at one place for another node and then followed back by the Viterbi pointers.
        // So each costs one walk, and no more detours are kept than can still be taken.
        var detours = new Detours(count);
        Offer([], 0, sentence.Length, 0, taken: -1, 0);
        while (detours.TryTakeBest(out var detour))
        {
            var path = new List<int>();
            for (var node = detour.Node; node >= 0; node = _cells[node].Previous)
            {
                path.Add(node);
            }

            var walked = path.Count;
            path.Reverse();
            path.AddRange(detour.Parent.AsSpan(detour.Rejoins));
            var nodes = path.ToArray();
            yield return (nodes, LogSpace.Probability(detour.Score - LogTotal));
            for (var i = 1; i < walked; i++)
            {
                var node = graph[nodes[i]];
                Offer(nodes, i, node.Start, node.Left, nodes[i - 1], detour.Score);
            }
        }

        // Offers each other way of arriving at a position, in place of the node that the path takes there.
        void Offer(int[] parent, int rejoins, int position, int left, int taken, float score)
        {
            var row = connections.Row(left, position == sentence.Length || IsSpaced(sentence, position));
            var replaced = taken < 0 ? 0 : _cells[taken].Best + (row[_cells[taken].Right] * Unit);
            for (var i = _arrivals[position]; i >= 0; i = _cells[i].Sibling)
            {
                if (i != taken && _cells[i].Best > Unreachable / 2)
                {
                    detours.Offer(new Detour(parent, rejoins, i, score + (_cells[i].Best + (row[_cells[i].Right] * Unit) - replaced)));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSpaced(ReadOnlySpan<char> sentence, int position) => position == 0 || Hangul.IsSpace(sentence[position - 1]);

    // Chains the nodes by where they lead, and starts to fetch the connections that the search will read.
    private void Link(ReadOnlySpan<char> sentence, ReadOnlySpan<GraphNode> graph, Connections connections)
    {
        var (cells, arrivals) = (_cells, _arrivals);
        for (var n = 0; n < graph.Length; n++)
        {
            ref readonly var node = ref graph[n];
            int next = node.End;
            while (next < sentence.Length && Hangul.IsSpace(sentence[next]))
            {
                next++;
            }

            ref var cell = ref cells[n];
            cell.Backward = Unreachable;
            cell.Sibling = arrivals[next];
            cell.Right = node.Right;
            cell.Spaced = IsSpaced(sentence, node.Start);
            arrivals[next] = n;
            connections.Prefetch(node.Left, cells[Math.Max(arrivals[node.Start], 0)].Right, cell.Spaced);
        }
    }

    private void Forward(ReadOnlySpan<GraphNode> graph, ReadOnlySpan<float> scores, Connections connections, int first)
    {
        var (cells, arrivals) = (_cells, _arrivals);
        for (var n = first; n < graph.Length; n++)
        {
            ref readonly var node = ref graph[n];
            ref var cell = ref cells[n];
            var row = connections.Row(node.Left, cell.Spaced);
            var previous = arrivals[node.Start];
            var best = node.Start == 0 ? row[0] * Unit : Unreachable;
            var total = best;
            if (previous >= 0)
            {
                ref var before = ref cells[previous];
                var step = row[before.Right] * Unit;
                (best, total) = (before.Best + step, before.Forward + step);
                for (var i = before.Sibling; i >= 0; i = before.Sibling)
                {
                    before = ref cells[i];
                    step = row[before.Right] * Unit;
                    total = LogSpace.Add(total, before.Forward + step);
                    previous = before.Best + step >= best ? i : previous;
                    best = float.MaxNative(best, before.Best + step);
                }
            }

            cell.Best = best + scores[n];
            cell.Forward = total + scores[n];
            cell.Previous = previous;
        }
    }

    // Returns whether the path differs from the one that it replaces.
    private bool Finish(int length, Connections connections)
    {
        var row = connections.Row(0, spaced: true);
        var (best, total, last) = (Unreachable / 2, Unreachable, -1);
        for (var i = _arrivals[length]; i >= 0; i = _cells[i].Sibling)
        {
            ref var cell = ref _cells[i];
            cell.Backward = row[cell.Right] * Unit;
            total = LogSpace.Add(total, cell.Forward + cell.Backward);
            if (cell.Best + cell.Backward >= best)
            {
                (best, last) = (cell.Best + cell.Backward, i);
            }
        }

        if (last < 0)
        {
            throw new InvalidOperationException("The morpheme graph has no path over the whole sentence.");
        }

        LogTotal = total;
        var formerStart = _pathStart;
        var differs = false;
        _pathStart = _pathEnd = _path.Length;
        for (var i = last; i >= 0; i = _cells[i].Previous)
        {
            differs |= _path[--_pathStart] != i;
            _path[_pathStart] = i;
        }

        return differs || _pathStart != formerStart;
    }

    private void Backward(ReadOnlySpan<GraphNode> graph, ReadOnlySpan<float> scores, Connections connections)
    {
        var (cells, arrivals) = (_cells, _arrivals);
        for (var n = graph.Length - 1; n >= 0; n--)
        {
            // A node that the right path all but surely avoids adds nothing to those before it.
            if (cells[n].Forward + cells[n].Backward < LogTotal - Negligible)
            {
                continue;
            }

            ref readonly var node = ref graph[n];
            var row = connections.Row(node.Left, cells[n].Spaced);
            var rest = cells[n].Backward + scores[n];
            for (var i = arrivals[node.Start]; i >= 0; i = cells[i].Sibling)
            {
                ref var before = ref cells[i];
                before.Backward = LogSpace.Add(before.Backward, rest + (row[before.Right] * Unit));
            }
        }
    }

    private struct Cell
    {
        public float Best;
        public float Forward;
        public float Backward;
        public int Previous;
        public int Sibling;
        public ushort Right;
        public bool Spaced;
    }
}
