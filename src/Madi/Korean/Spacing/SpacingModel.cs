using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Madi.Models;

namespace Madi.Korean;

/// <summary>
/// Tells from the letters alone where standard spelling has its spaces: a logistic model of n-grams of up to four symbols.
/// An n-gram is looked up once, and its row has a weight for each of the gaps around it.
/// </summary>
internal sealed class SpacingModel(ModelFile file)
{
    public const string FileName = "spacing.bin";
    public const string Kind = "korean spacing";
    public const int Version = 1;
    public const string Section = "Rows";

    public const int Orders = 4;
    public const float LevelsPerNat = 24;

    /// <summary>A row has this many weights, a byte each, under a byte of fingerprint.</summary>
    public const int Lanes = 7;

    /// <summary>A row's first weight is for the gap before the symbol this far left of the n-gram's last.</summary>
    public const int Reach = Orders - 1;

    private const int Ahead = 8;

    private readonly ModelArray<ulong> _rows = file.Array<ulong>(Section);

    public uint Checksum { get; } = file.Checksum;

    public static SpacingModel Load(ModelStore models) => models.Get($"ko/{FileName}", path => new SpacingModel(ModelFile.Open(path, Kind, Version)));

    /// <summary>The hash of the last <paramref name="order"/> symbols of a window, which holds the newest in its low bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Hash(ulong window, int order)
    {
        var gram = (window << (16 * (Orders - order))) + (ulong)order;
        return (gram ^ (gram >> 29)) * 0x9E3779B97F4A7C15;
    }

    /// <summary>The first of the two rows in which an n-gram may lie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Bucket(ulong hash, int rows) => (int)(((hash >> 32) * (uint)rows) >> 32) & ~1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte Fingerprint(ulong hash) => (byte)(hash >> 32);

    /// <summary>Gives the log-odds of a space before each symbol.</summary>
    [SkipLocalsInit]
    public void Score(ReadOnlySpan<char> symbols, Span<float> odds)
    {
        // Rows are fetched from memory some symbols before they are summed.
        var rows = _rows.Span;
        Span<ulong> hashes = stackalloc ulong[Ahead * Orders];
        var slide = Vector128.Create((short)1, 2, 3, 4, 5, 6, -1, -1);
        var sums = Vector128<short>.Zero;
        var window = 0UL;
        for (var next = 0; next < symbols.Length + Ahead + Reach; next++)
        {
            var grams = hashes.Slice((next & (Ahead - 1)) * Orders, Orders);
            var i = next - Ahead;
            if ((uint)i < (uint)symbols.Length)
            {
                sums += Row(rows, grams[0]) + Row(rows, grams[1]) + Row(rows, grams[2]) + Row(rows, grams[3]);
            }

            if (next < symbols.Length)
            {
                window = (window << 16) | symbols[next];
                grams[0] = Fetch(Hash(window, 1));
                grams[1] = Fetch(Hash(window, 2));
                grams[2] = Fetch(Hash(window, 3));
                grams[3] = Fetch(Hash(window, 4));
            }

            // The sums slide by one lane for each symbol, and the one that leaves is complete.
            if (i >= Reach)
            {
                odds[i - Reach] = sums.ToScalar() * (1 / LevelsPerNat);
            }

            sums = Vector128.Shuffle(sums, slide);
        }
    }

    // Whether an n-gram is there cannot be predicted, so masks choose in place of branches.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<short> Row(ReadOnlySpan<ulong> rows, ulong hash)
    {
        var pair = Vector128.Create(rows.Slice(Bucket(hash, rows.Length), 2));
        var found = pair & Vector128.Equals(pair >>> (8 * Lanes), Vector128.Create((ulong)Fingerprint(hash)));
        return Vector128.WidenLower(found.AsSByte()) + Vector128.WidenUpper(found.AsSByte());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Fetch(ulong hash)
    {
        _rows.Prefetch(Bucket(hash, _rows.Length));
        return hash;
    }
}
