using System.Runtime.CompilerServices;
using Madi.TagSets;

namespace Madi.Korean.Morphology;

/// <summary>A reading of part of a run of Hangul, before pruning. Offsets are in the run.</summary>
internal struct MorphemeCandidate
{
    /// <summary>The <see cref="Entry"/> of a name that came with the document.</summary>
    public const int Given = -2;

    public ushort Start;
    public ushort End;
    public ushort Left;
    public ushort Right;
    public Adjacency Accepts;
    public Adjacency Gives;
    public Sejong Tag;
    public bool Guessed;
    public GuessKind Kind;

    /// <summary>Whether it supposes a missing space before it.</summary>
    public bool AfterGap;

    /// <summary>The shape's index, with <see cref="KoreanUserWords.Mark"/> for a user's word.</summary>
    public int Reading;

    /// <summary>Its index in the entry table; negative if it is not there.</summary>
    public int Entry;

    public float Score;

    /// <summary>For a guess, the log-probability of its syllables.</summary>
    public float Trigrams;

    /// <summary>For a guess, the greatest log-odds of a space inside it.</summary>
    public float InnerOdds;

    /// <summary>After a gap, the log-odds of the missing space.</summary>
    public float GapOdds;

    public static MorphemeCandidate Of(int start, int end, int reading, in Shape shape)
    {
        var candidate = default(MorphemeCandidate);
        candidate.Become(start, end, reading, shape);
        return candidate;
    }

    /// <summary>Makes it anew in place. Copying one that was just written stalls the processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Become(int start, int end, int reading, in Shape shape)
    {
        this = default;
        Start = (ushort)start;
        End = (ushort)end;
        Left = shape.Left;
        Right = shape.Right;
        Accepts = shape.Accepts;
        Gives = shape.Gives;
        Tag = shape.Tag;
        Guessed = shape.Guessed;
        Reading = reading;
        Entry = -1;
    }
}
