using Madi.Models;
using Madi.Morphology;
using Madi.Text;

namespace Madi.Korean.Morphology;

/// <summary>
/// Remembers the pruned graphs of recent runs in a fixed amount of memory. The key is the run itself, not a hash of
/// it, so the cache can never change a result. One instance serves one thread.
/// </summary>
internal sealed class RunCache
{
    public const int MaxLength = 8;

    // A short text is done before a large table would pay for itself.
    private const int FirstSlots = 1 << 11;
    private const int Slots = 1 << 19;
    private const int RingSize = 1 << 20;
    private const int SyllableBits = 14;

    // Graphs are written round a ring; one that has been overwritten is told by its position.
    private GraphNode[] _ring = GC.AllocateUninitializedArray<GraphNode>(RingSize);
    private Slot[] _slots = new Slot[FirstSlots];
    private int _added;
    private long _written;

    public static RunKey KeyOf(ReadOnlySpan<char> run, Neighbour before, Neighbour after)
    {
        var (head, tail) = ((ulong)(((int)before * Atoms.Neighbours) + (int)after + 1), 0UL);
        for (var i = 0; i < run.Length; i++)
        {
            ref var half = ref i < MaxLength / 2 ? ref head : ref tail;
            half = (half << SyllableBits) | (uint)(run[i] - Hangul.FirstSyllable + 1);
        }

        return new RunKey(head, tail);
    }

    public void PrefetchSlots(RunKey key)
    {
        var pair = Pair(key);
        Prefetch.At(pair[0]);
        Prefetch.At(pair[1].Count);
    }

    public void PrefetchGraphs(RunKey key)
    {
        var pair = Pair(key);
        ref var first = ref _ring[(pair[0].Key.Head == key.Head ? pair[0].Position : pair[1].Position) & (RingSize - 1)];
        Prefetch.At(first);
        Prefetch.At(first, Prefetch.CacheLine);
    }

    /// <summary>The run's graph, valid until the next call; or nothing.</summary>
    public ReadOnlySpan<GraphNode> Find(RunKey key)
    {
        foreach (ref var slot in Pair(key))
        {
            if (slot.Key.Head == key.Head && slot.Key.Tail == key.Tail && _written - slot.Position <= RingSize)
            {
                slot.Reused = true;

                // One that is about to be overwritten moves to the front.
                if (_written - slot.Position > RingSize * 3 / 4)
                {
                    slot.Position = Write(At(slot));
                }

                return At(slot);
            }
        }

        return default;
    }

    public void Add(RunKey key, ReadOnlySpan<GraphNode> graph)
    {
        if (_added < FirstSlots && ++_added == FirstSlots)
        {
            Grow();
        }

        // Most runs are never seen again: a newcomer takes the first slot, and one that proved useful moves to the second.
        var pair = Pair(key);
        pair[1] = pair[0].Reused || pair[1].Count == 0 ? pair[0] : pair[1];
        pair[0] = new Slot { Key = key, Position = Write(graph), Count = graph.Length };
    }

    private void Grow()
    {
        _ring = LargePages.Allocate<GraphNode>(RingSize);
        _slots = LargePages.Allocate<Slot>(Slots);
        Array.Clear(_slots);
    }

    private ReadOnlySpan<GraphNode> At(in Slot slot) => _ring.AsSpan((int)(slot.Position & (RingSize - 1)), slot.Count);

    private long Write(ReadOnlySpan<GraphNode> graph)
    {
        var room = RingSize - (int)(_written & (RingSize - 1));
        var position = _written + (room < graph.Length ? room : 0);
        graph.CopyTo(_ring.AsSpan((int)(position & (RingSize - 1))));
        _written = position + graph.Length;
        return position;
    }

    private Span<Slot> Pair(RunKey key) => _slots.AsSpan((int)(FeatureHash.Mix(key.Head, key.Tail) & (ulong)(_slots.Length - 2)), 2);

    private struct Slot
    {
        public RunKey Key;
        public long Position;
        public int Count;
        public bool Reused;
    }
}

/// <summary>A run's syllables, with what stands on each side of it.</summary>
internal readonly record struct RunKey(ulong Head, ulong Tail);
