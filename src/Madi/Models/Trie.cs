using System.Runtime.CompilerServices;

namespace Madi.Models;

/// <summary>
/// A double-array trie from strings to non-negative numbers, read in place. Walk it from <see cref="Root"/> with
/// <see cref="Next"/> to find every key that starts at a position.
/// </summary>
internal sealed class Trie(ModelFile file, string name)
{
    public const int Root = 0;
    public const int None = -1;

    /// <summary>In a base: the node has no children, and the other bits are its value.</summary>
    internal const int Leaf = int.MinValue;

    /// <summary>In a check: a key ends at this inner node, and its value is in the child of code 0.</summary>
    internal const int HasValue = int.MinValue;

    private readonly ModelArray<ushort> _codes = file.Array<ushort>(name + ".codes");
    private readonly ModelArray<TrieNode> _nodes = file.Array<TrieNode>(name + ".nodes");

    /// <summary>Every node is numbered below this.</summary>
    public int NodeCount => _nodes.Length;

    /// <summary>The node that a character leads to, or <see cref="None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int node, char c)
    {
        var nodes = _nodes.Span;
        int code = _codes[c];
        var child = nodes[node].Base + code;
        return code != 0 && (uint)child < (uint)nodes.Length && (nodes[child].Check & ~HasValue) == node ? child : None;
    }

    /// <summary>Starts to fetch what <see cref="Next"/> will read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int node, char c) => _nodes.Prefetch(_nodes[node].Base + _codes[c]);

    /// <summary>The value of the key that ends at a node, or <see cref="None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ValueAt(int node)
    {
        var (first, check) = _nodes[node];
        return first < 0 ? first & ~Leaf : check < 0 ? _nodes[first].Base & ~Leaf : None;
    }

    public int Find(ReadOnlySpan<char> key)
    {
        var node = Root;
        foreach (var c in key)
        {
            if ((node = Next(node, c)) == None)
            {
                return None;
            }
        }

        return ValueAt(node);
    }
}

internal readonly record struct TrieNode(int Base, int Check);
