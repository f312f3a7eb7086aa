using Madi.Morphology;
using Madi.TagSets;

namespace Madi.Korean.Morphology;

/// <summary>
/// Keeps, of a run's candidates, those that the tagger could still choose: the ones on a path not far behind the best.
/// One instance serves one thread and reuses its buffers.
/// </summary>
internal sealed class RunPruner(MorphologyModel model)
{
    // How far behind, in nats, a whole path may be. The words around the run seldom make up more.
    private const float Beam = 4;

    // The same for the best path through anything but a noun, as those depend more on their neighbours.
    private const float GrammarBeam = 5.5f;

    // And through a verb or a complement's particle, which only meaning or the next word tells from their rivals.
    private const float WideBeam = 7;

    // The same for a path that has only reached a position. It is wider, as the rest of the run is yet to be seen.
    private const float SearchBeam = 8;

    private const float Unit = 1 / Connections.Scale;
    private const float Unreachable = -1e30f;

    private readonly Connections _connections = model.Connections;

    // The candidates within the widest beam, from the last to the first.
    private readonly List<int> _contenders = [];
    private Cell[] _cells = new Cell[512];
    private int[] _arrivals = new int[64];

    public GraphNode ToNode(in MorphemeCandidate candidate) =>
        new(candidate.Start, candidate.End, candidate.Reading, candidate.Score, (ushort)RowOf(candidate), candidate.Right);

    /// <summary>Starts to fetch a candidate's connections to the commonest classes.</summary>
    public void Prefetch(in MorphemeCandidate candidate) => _connections.Prefetch(RowOf(candidate), 0, spaced: false);

    /// <summary>Appends the surviving candidates, with offsets in the run.</summary>
    public void Prune(ReadOnlySpan<MorphemeCandidate> candidates, int length, Neighbour before, Neighbour after, List<GraphNode> nodes)
    {
        _cells = _cells.Length < candidates.Length ? new Cell[candidates.Length * 2] : _cells;
        _arrivals = _arrivals.Length <= length ? new int[length * 2] : _arrivals;
        _arrivals.AsSpan(0, length + 1).Fill(-1);
        Forward(candidates, model.ScoresAfter(before));

        var best = Unreachable;
        var exits = model.ScoresBefore(after);
        for (var i = _arrivals[length]; i >= 0; i = _cells[i].Sibling)
        {
            _cells[i].Backward = exits[_cells[i].Right];
            best = float.MaxNative(best, _cells[i].Forward + _cells[i].Backward);
        }

        Backward(candidates, best - WideBeam);
        Mark(candidates, best);
        for (var i = _contenders.Count - 1; i >= 0; i--)
        {
            if (_cells[_contenders[i]].IsKept)
            {
                nodes.Add(ToNode(candidates[_contenders[i]]));
            }
        }
    }

    private static float BeamOf(in MorphemeCandidate node) => node switch
    {
        { Guessed: true } or { AfterGap: true } or { Tag: <= Sejong.NNP } => Beam,
        { Tag: Sejong.VV or Sejong.VA or Sejong.JKC } => WideBeam,
        _ => GrammarBeam,
    };

    private int RowOf(in MorphemeCandidate candidate) => candidate.Left + (candidate.AfterGap ? model.LeftClasses : 0);

    private void Forward(ReadOnlySpan<MorphemeCandidate> candidates, ReadOnlySpan<float> entrances)
    {
        var (cells, arrivals, connections) = (_cells, _arrivals, _connections);
        var position = 0;
        for (var n = 0; n < candidates.Length; n++)
        {
            ref readonly var node = ref candidates[n];
            if (node.Start != position)
            {
                position = node.Start;
                Narrow(ref arrivals[position]);
            }

            var best = position == 0 ? entrances[node.Left] : Unreachable;
            var row = connections.Row(RowOf(node), spaced: false);
            for (var i = arrivals[position]; i >= 0; i = cells[i].Sibling)
            {
                best = float.MaxNative(best, cells[i].Forward + (row[cells[i].Right] * Unit));
            }

            ref var cell = ref cells[n];
            cell.Forward = best + node.Score;
            cell.Backward = Unreachable;
            cell.Right = node.Right;
            cell.Next = -1;
            cell.IsKept = false;
            cell.Sibling = arrivals[node.End];
            arrivals[node.End] = n;
        }
    }

    // Unlinks the arrivals at a position that are too far behind its best.
    private void Narrow(ref int link)
    {
        var cells = _cells;
        var best = Unreachable;
        for (var i = link; i >= 0; i = cells[i].Sibling)
        {
            best = float.MaxNative(best, cells[i].Forward);
        }

        while (link >= 0)
        {
            if (cells[link].Forward < best - SearchBeam)
            {
                link = cells[link].Sibling;
            }
            else
            {
                link = ref cells[link].Sibling;
            }
        }
    }

    private void Backward(ReadOnlySpan<MorphemeCandidate> candidates, float threshold)
    {
        var (cells, arrivals) = (_cells, _arrivals);
        _contenders.Clear();
        for (var n = candidates.Length - 1; n >= 0; n--)
        {
            if (cells[n].Forward + cells[n].Backward < threshold)
            {
                continue;
            }

            _contenders.Add(n);
            ref readonly var node = ref candidates[n];
            var row = _connections.Row(RowOf(node), spaced: false);
            var rest = cells[n].Backward + node.Score;
            for (var i = arrivals[node.Start]; i >= 0; i = cells[i].Sibling)
            {
                var onward = rest + (row[cells[i].Right] * Unit);
                if (onward > cells[i].Backward)
                {
                    cells[i].Backward = onward;
                    cells[i].Next = n;
                }
            }
        }
    }

    private void Mark(ReadOnlySpan<MorphemeCandidate> candidates, float best)
    {
        var cells = _cells;
        for (var i = _contenders.Count - 1; i >= 0; i--)
        {
            var n = _contenders[i];
            var behind = best - cells[n].Forward - cells[n].Backward;
            if (behind <= Beam)
            {
                cells[n].IsKept = true;
            }
            else if (behind <= BeamOf(candidates[n]))
            {
                KeepPathThrough(candidates, n);
            }
        }
    }

    private void KeepPathThrough(ReadOnlySpan<MorphemeCandidate> candidates, int node)
    {
        for (var n = _cells[node].Next; n >= 0 && !_cells[n].IsKept; n = _cells[n].Next)
        {
            _cells[n].IsKept = true;
        }

        for (var n = node; n >= 0 && !_cells[n].IsKept; n = BestBefore(candidates[n]))
        {
            _cells[n].IsKept = true;
        }
    }

    private int BestBefore(in MorphemeCandidate node)
    {
        var row = _connections.Row(RowOf(node), spaced: false);
        var best = Unreachable;
        var previous = -1;
        for (var i = _arrivals[node.Start]; i >= 0; i = _cells[i].Sibling)
        {
            var score = _cells[i].Forward + (row[_cells[i].Right] * Unit);
            previous = score > best ? i : previous;
            best = float.MaxNative(best, score);
        }

        return previous;
    }

    private struct Cell
    {
        public float Forward;
        public float Backward;
        public int Sibling;
        public int Next;
        public ushort Right;
        public bool IsKept;
    }
}
