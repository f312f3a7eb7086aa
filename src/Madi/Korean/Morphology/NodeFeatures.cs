using System.Runtime.CompilerServices;
using Madi.Models;
using Madi.Morphology;

namespace Madi.Korean.Morphology;

/// <summary>
/// The features of a node that depend on the text around it. Everything else about a dictionary entry is folded
/// into its one score at training time.
/// </summary>
internal static class NodeFeatures
{
    public const int Count = Hashed + HashedCount + MaxClasses;

    /// <summary>The first of the trigram weights, one for each <see cref="GuessKind"/>.</summary>
    public const int Trigrams = 0;

    /// <summary>Log-probabilities are scaled by this, to be of a size with the other features.</summary>
    public const float TrigramScale = 0.2f;

    private const int GapOdds = Trigrams + SyllableTrigrams.Kinds;
    private const int GapBias = GapOdds + 1;
    private const int GapLengths = 8;
    private const int GuessBias = GapBias + GapLengths;
    private const int GuessLengths = 8;
    private const int Hashed = GuessBias + (SyllableTrigrams.Kinds * GuessLengths * 2);
    private const int HashedBits = 19;
    private const int HashedCount = 1 << HashedBits;
    private const int MaxClasses = 1 << 13;

    private enum Template : ulong
    {
        GuessFirst,
        GuessLast,
        Cut,
        CutAndClass,
        PreviousWordEnd,
        PreviousWordEnds,
        NextWordStart,
        NextWordEnd,
        Style,
    }

    /// <summary>Morph's features, which look no further than the run and so can be cached with it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void InRun<TSink>(ReadOnlySpan<char> run, RunClues clues, in MorphemeCandidate node, ref TSink sink)
        where TSink : struct, IFeatureSink
    {
        var startsWord = node.Start == 0 || node.AfterGap;
        if (node.Guessed)
        {
            var length = Math.Min(node.End - node.Start, GuessLengths);
            sink.Add(Trigrams + (int)node.Kind, node.Trigrams * TrigramScale);
            sink.Add(GuessBias + (((((int)node.Kind * GuessLengths) + length) - 1) * 2) + (startsWord ? 1 : 0));
            sink.Add(Row(Template.GuessFirst, run[node.Start]) + (int)node.Kind + (length == 3 ? SyllableTrigrams.Kinds : 0));
            sink.Add(Row(Template.GuessLast, run[node.End - 1]) + (int)node.Kind);
            GuessFeatures.Of(run, clues, node, ref sink);
        }

        if (node.AfterGap)
        {
            sink.Add(GapOdds, node.GapOdds * 0.25f);
            sink.Add(GapBias + Math.Min(run.Length / 3, GapLengths) - 1);
        }
        else if (node.Start > 0)
        {
            sink.Add(Row(Template.Cut, ((uint)run[node.Start - 1] << 16) | run[node.Start]));
            sink.Add(Row(Template.CutAndClass, run[node.Start - 1]) + node.Left);
        }
    }

    /// <summary>Starts to fetch the weights of the places where a run may be cut.</summary>
    public static void Prefetch(ReadOnlySpan<char> run, ModelArray<short> weights)
    {
        for (var at = 1; at < run.Length; at++)
        {
            weights.Prefetch(Row(Template.Cut, ((uint)run[at - 1] << 16) | run[at]));
            weights.Prefetch(Row(Template.CutAndClass, run[at - 1]));
        }
    }

    /// <summary>Tag's features, for a node at either end of its word: the spelling of the words on each side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void InContext<TSink>(in WordWindow word, in GraphNode node, ref TSink sink)
        where TSink : struct, IFeatureSink, allows ref struct
    {
        if (node.Start == word.Start)
        {
            sink.Add(Row(Template.PreviousWordEnd, (char)word.PreviousEnd) + node.Left);
            sink.Add(Row(Template.PreviousWordEnds, word.PreviousEnd) + node.Left);
            sink.Add(Row(Template.Style, word.IsPolite ? 1u : 0) + node.Left);
        }

        if (node.End == word.End)
        {
            sink.Add(Row(Template.NextWordStart, word.NextStart) + node.Right);
            sink.Add(Row(Template.NextWordEnd, word.NextEnd) + node.Right);
        }
    }

    // A feature is a hashed row plus a class. Common classes have small numbers, so rival nodes read the same cache line.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Row(Template template, uint context) => Hashed + (int)(((((ulong)template << 32) | context) * 0x9E3779B97F4A7C15) >> (64 - HashedBits));
}
