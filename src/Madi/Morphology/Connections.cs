using System.Runtime.CompilerServices;
using Madi.Models;

namespace Madi.Morphology;

/// <summary>
/// The scores of neighbouring nodes, by the left class of the second (the row) and the right class of the first.
/// Class 0 is the edge of the sentence.
/// </summary>
/// <param name="Joined">For nodes that touch.</param>
/// <param name="Spaced">For nodes with a space between, and for the edges. It may be the same table.</param>
/// <param name="RightClasses">The length of a row.</param>
internal sealed record Connections(ModelArray<short> Joined, ModelArray<short> Spaced, int RightClasses)
{
    /// <summary>Stored scores are whole numbers of this many to a nat.</summary>
    public const float Scale = 256;

    /// <summary>A left class from this number on is read as if a space before its node were not there, or a missing one were.</summary>
    public int Contrary { get; } = Spaced.Length / RightClasses;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<short> Row(int left, bool spaced) => Table(left, spaced).Slice(RowStart(left), RightClasses);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int left, int right, bool spaced) => Table(left, spaced).Prefetch(RowStart(left) + right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ModelArray<short> Table(int left, bool spaced) => spaced == (left < Contrary) ? Spaced : Joined;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RowStart(int left) => (left < Contrary ? left : left - Contrary) * RightClasses;
}
