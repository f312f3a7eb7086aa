using System.Runtime.CompilerServices;

namespace Madi.Korean.Morphology;

/// <summary>The features of a guess that tell a new word from a row of known ones, and a name from a common noun.</summary>
internal static class GuessFeatures
{
    /// <summary>The index past the last of all features. These follow <see cref="NodeFeatures"/>.</summary>
    public const int End = Hashed + (1 << HashedBits) + SyllableTrigrams.Kinds;

    private const int Levels = 12;
    private const int Lengths = 6;
    private const int InnerSpace = NodeFeatures.Count;
    private const int Hashed = InnerSpace + (Levels * Lengths * SyllableTrigrams.Kinds);
    private const int HashedBits = 16;

    private enum Template : ulong
    {
        FirstPart,
        LastPart,
        BothParts,
        SecondSyllable,
        LastSyllable,
        LastSyllables,
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Of<TSink>(ReadOnlySpan<char> run, RunClues clues, in MorphemeCandidate guess, ref TSink sink)
        where TSink : struct, IFeatureSink
    {
        var length = guess.End - guess.Start;
        if (length == 1)
        {
            return;
        }

        var kind = (int)guess.Kind;
        var size = Math.Min(length, Lengths + 1) - 2;
        var level = Math.Clamp((int)(guess.InnerOdds + 8), 0, Levels - 1);
        sink.Add(InnerSpace + (((level * Lengths) + size) * SyllableTrigrams.Kinds) + kind);

        var first = clues.FirstPart(guess.Start, guess.End);
        var last = clues.LastPart(guess.Start, guess.End);
        sink.Add(Row(Template.FirstPart, Describe(first, length)) + kind);
        sink.Add(Row(Template.LastPart, Describe(last, length)) + kind);
        if (first.Length + last.Length >= length)
        {
            sink.Add(Row(Template.BothParts, (uint)((((int)first.Class << 8) | (int)last.Class) << 8) | (uint)Math.Min(size, 2)) + kind);
        }

        // Most Korean names have three syllables, and the last two come from a small stock.
        if (length == 3)
        {
            sink.Add(Row(Template.SecondSyllable, run[guess.Start + 1]) + kind);
            sink.Add(Row(Template.LastSyllable, run[guess.End - 1]) + kind);
        }
        else if (length > 3)
        {
            sink.Add(Row(Template.LastSyllables, ((uint)run[guess.End - 2] << 16) | run[guess.End - 1]) + kind);
        }
    }

    private static uint Describe((int Length, PartClass Class) part, int whole) =>
        (uint)(((int)part.Class << 16) | (Math.Min(part.Length, 3) << 8) | Math.Min(whole - part.Length, 3));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Row(Template template, uint context) => Hashed + (int)(((((ulong)template << 32) | context) * 0x9E3779B97F4A7C15) >> (64 - HashedBits));
}
