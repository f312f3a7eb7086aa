using Madi.Morphology;

namespace Madi.Korean.Morphology;

/// <summary>What a Korean node's <see cref="GraphNode.Reading"/> holds: the index of a shape, under some marks.</summary>
internal static class Readings
{
    /// <summary>Set in every node of a sentence that was read with other spaces than it has. Such a node may span a stray space.</summary>
    public const int Respaced = 1 << 29;

    public static int ShapeOf(in GraphNode node) => node.Reading & ~(Respaced | KoreanUserWords.Mark);

    public static bool IsRespaced(in GraphNode node) => (node.Reading & Respaced) != 0;
}
