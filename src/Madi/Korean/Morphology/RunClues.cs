using System.Numerics;

namespace Madi.Korean.Morphology;

/// <summary>What a spelling is as a part of a longer word. Models store these numbers.</summary>
internal enum PartClass : byte
{
    None,
    RareNoun,
    Noun,
    FrequentNoun,
    Action,
    Person,
    Place,
    Name,
    Predicate,
    Adverb,
    Particle,
    Ending,
}

/// <summary>What the syllables of a run show beyond the readings that they allow: the known parts, and the likely spaces.</summary>
internal sealed class RunClues
{
    /// <summary>The longest part that is noted.</summary>
    public const int MaxPartLength = 7;

    // By offset, a byte for each length: the class of the part that starts there, and of the one that ends there.
    private ulong[] _starting = [];
    private ulong[] _ending = [];

    /// <summary>The log-odds of a space before each syllable, by the run's own letters.</summary>
    public float[] Odds { get; private set; } = [];

    public void Read(SpacingModel spacing, ReadOnlySpan<char> run)
    {
        if (_starting.Length <= run.Length)
        {
            _starting = new ulong[(run.Length * 2) + 16];
            _ending = new ulong[_starting.Length];
            Odds = new float[_starting.Length];
        }

        _starting.AsSpan(0, run.Length + 1).Clear();
        _ending.AsSpan(0, run.Length + 1).Clear();
        spacing.Score(run, Odds);
    }

    public void AddPart(int start, int end, PartClass part)
    {
        if (end - start <= MaxPartLength)
        {
            _starting[start] |= (ulong)part << (8 * (end - start));
            _ending[end] |= (ulong)part << (8 * (end - start));
        }
    }

    /// <summary>The longest known part that a span starts with, short of the whole.</summary>
    public (int Length, PartClass Class) FirstPart(int start, int end) => Longest(_starting[start], end - start);

    public (int Length, PartClass Class) LastPart(int start, int end) => Longest(_ending[end], end - start);

    private static (int Length, PartClass Class) Longest(ulong parts, int limit)
    {
        var shorter = limit > MaxPartLength ? parts : parts & ((1UL << (8 * limit)) - 1);
        var length = BitOperations.Log2(shorter) / 8;
        return (length, (PartClass)(shorter >> (8 * length)));
    }
}
