using Madi.Korean.Meaning;

namespace Madi.Training.Korean;

/// <summary>A word at a place in the text.</summary>
/// <param name="Stem">The index of its first piece.</param>
/// <param name="Word">Its number in the vocabulary.</param>
/// <param name="Inflection">What follows its stem.</param>
/// <param name="Genre">The kind of text.</param>
/// <param name="Before">How many pieces of its sentence before it are within reach.</param>
/// <param name="Length">How many pieces it has.</param>
/// <param name="After">How many pieces of its sentence after it are within reach.</param>
/// <param name="IsHeldOut">Whether it is kept for weighing and measuring what is learned from the others.</param>
internal readonly record struct Occurrence(int Stem, int Word, Inflection Inflection, Genre Genre, byte Before, byte Length, byte After, bool IsHeldOut);

/// <summary>An occurrence whose form could be that of several words.</summary>
internal readonly record struct Ambiguity(Occurrence Place, int FirstAlternative, int AlternativeCount);

/// <summary>Raw text as the tagger reads it.</summary>
/// <param name="Keys">The vocabulary, commonest first, after <see cref="MeaningModel.Unknown"/>.</param>
/// <param name="Pieces">All the morphemes.</param>
/// <param name="Words">The number of each piece.</param>
/// <param name="Plain">The occurrences that can be only one word.</param>
/// <param name="Ambiguities">The others.</param>
/// <param name="Alternatives">What each of those could be.</param>
internal sealed record TaggedText(ulong[] Keys, Piece[] Pieces, ushort[] Words, Occurrence[] Plain, Ambiguity[] Ambiguities, Alternative[] Alternatives)
{
    public ReadOnlySpan<Alternative> AlternativesOf(in Ambiguity ambiguity) => Alternatives.AsSpan(ambiguity.FirstAlternative, ambiguity.AlternativeCount);

    /// <summary>The clues that the vocabulary has.</summary>
    public Span<Clue> CluesTo(in Occurrence occurrence, Span<Clue> buffer)
    {
        var from = occurrence.Stem - occurrence.Before;
        var end = occurrence.Before + occurrence.Length;
        var count = 0;
        foreach (var clue in Clues.Find(Pieces.AsSpan(from, end + occurrence.After), occurrence.Before, end, buffer))
        {
            var word = Words[from + clue.Word];
            buffer[count] = clue with { Word = word };
            count += word == MeaningModel.Unknown ? 0 : 1;
        }

        return buffer[..count];
    }

    /// <summary>By word, how much the tagger doubts it over the whole text: a toss-up counts a quarter.</summary>
    public float[] Doubts()
    {
        var doubts = new float[Keys.Length];
        foreach (var alternative in Alternatives)
        {
            doubts[alternative.Word] += alternative.Probability * Math.Max(0, 1 - alternative.Probability);
        }

        return doubts;
    }
}
