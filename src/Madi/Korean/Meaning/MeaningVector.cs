using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Madi.Korean.Meaning;

/// <summary>A point in the space of meanings. Every processor adds its parts in the same order, and so gives the same result.</summary>
[InlineArray(Parts)]
internal struct MeaningVector
{
    public const int Parts = 8;
    public const int Dimensions = Parts * 8;

    private Vector256<float> _first;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Dot(in MeaningVector a, in MeaningVector b)
    {
        var even = Vector256<float>.Zero;
        var odd = Vector256<float>.Zero;
        for (var i = 0; i < Parts; i += 2)
        {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }

        return Sum(even + odd);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Sum(Vector256<float> lanes)
    {
        var half = lanes.GetLower() + lanes.GetUpper();
        return half[0] + half[1] + (half[2] + half[3]);
    }
}

/// <summary>A <see cref="MeaningVector"/> as stored: a byte for each dimension.</summary>
[InlineArray(MeaningVector.Dimensions / 16)]
internal struct PackedVector
{
    private Vector128<sbyte> _first;

    /// <summary>Adds to a sum this vector, with each dimension scaled by a gate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void AddTo(ref MeaningVector sum, in MeaningVector gate)
    {
        for (var i = 0; i < MeaningVector.Parts; i += 2)
        {
            var shorts = Vector256.WidenLower(this[i / 2].ToVector256Unsafe());
            sum[i] += Vector256.ConvertToSingle(Vector256.WidenLower(shorts)) * gate[i];
            sum[i + 1] += Vector256.ConvertToSingle(Vector256.WidenUpper(shorts)) * gate[i + 1];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly float Dot(in MeaningVector other)
    {
        var sum = Vector256<float>.Zero;
        for (var i = 0; i < MeaningVector.Parts; i += 2)
        {
            var shorts = Vector256.WidenLower(this[i / 2].ToVector256Unsafe());
            sum += Vector256.ConvertToSingle(Vector256.WidenLower(shorts)) * other[i];
            sum += Vector256.ConvertToSingle(Vector256.WidenUpper(shorts)) * other[i + 1];
        }

        return MeaningVector.Sum(sum);
    }
}
