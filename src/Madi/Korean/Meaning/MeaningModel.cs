using System.Numerics;
using System.Runtime.CompilerServices;
using Madi.Models;

namespace Madi.Korean.Meaning;

/// <summary>
/// The tables of ko/meanings.bin, in place. They say how much likelier its clues make a word than it is in general, in two ways:
/// by vectors, which carry over to words of like meaning, and by the pairs of words that were seen together.
/// </summary>
[SkipLocalsInit]
internal sealed class MeaningModel(ModelFile file)
{
    public const string FileName = "ko/meanings.bin";
    public const string Kind = "korean meanings";
    public const int Version = 1;

    /// <summary>The number of any word that the model lacks.</summary>
    public const int Unknown = 0;

    /// <summary>The kinds of evidence: one for each link, then the vectors.</summary>
    public const int EvidenceKinds = Links.Count + 1;

    /// <summary>The strengths of pairs are whole numbers of this many to a nat.</summary>
    public const float PairScale = 8;

    /// <summary>Each stance has a gate for each role, and then the vector that its sums start from.</summary>
    public const int GatesPerStance = Clues.Roles + 1;

    public FingerprintTable Vocabulary { get; } = new(file, nameof(Vocabulary));

    /// <summary>By <see cref="Links.KeyOf"/>, how strongly two words go together.</summary>
    public FingerprintTable Pairs { get; } = new(file, nameof(Pairs));

    /// <summary>By word, its vector as a clue.</summary>
    public ModelArray<PackedVector> ClueVectors { get; } = file.Array<PackedVector>(nameof(ClueVectors));

    /// <summary>The vector of each inflection, and then of each word, as what clues point to.</summary>
    public ModelArray<PackedVector> TargetVectors { get; } = file.Array<PackedVector>(nameof(TargetVectors));

    /// <summary>How much each dimension of a clue counts. They also undo the scales of the packed vectors.</summary>
    public ModelArray<MeaningVector> Gates { get; } = file.Array<MeaningVector>(nameof(Gates));

    /// <summary>By word and link, the strength of a pair with a word drawn at random.</summary>
    public ModelArray<Half> Baselines { get; } = file.Array<Half>(nameof(Baselines));

    /// <summary>By word, how many nats it is held back for having seldom been seen in a plain form.</summary>
    public ModelArray<Half> Handicaps { get; } = file.Array<Half>(nameof(Handicaps));

    /// <summary>By stance, the weight of each kind of evidence.</summary>
    public ModelArray<float> Weights { get; } = file.Array<float>(nameof(Weights));

    public static MeaningModel Open(string path) => new(ModelFile.Open(path, Kind, Version));

    /// <summary>The vector that the clues point to.</summary>
    public void Expect(ReadOnlySpan<Clue> clues, Stance stance, out MeaningVector sum)
    {
        var gates = Gates.Slice((int)stance * GatesPerStance, GatesPerStance);
        var vectors = ClueVectors.Span;
        sum = gates[Clues.Roles];
        foreach (var clue in clues)
        {
            vectors[clue.Word].AddTo(ref sum, gates[(int)clue.Role]);
        }
    }

    /// <summary>How much likelier, in nats, an inflection is than usual, given what was expected for <see cref="Stance.Unknown"/>.</summary>
    public float Fit(in MeaningVector expected, Inflection inflection) => TargetVectors[(int)inflection].Dot(expected);

    /// <summary>How much likelier, in nats, the clues make a word than others of its inflection.</summary>
    public float Fit(in MeaningVector expected, ReadOnlySpan<Clue> clues, int word, Stance stance)
    {
        Span<float> evidence = stackalloc float[EvidenceKinds];
        Gather(expected, clues, word, stance, evidence);
        var weights = Weights.Slice((int)stance * EvidenceKinds, EvidenceKinds);
        var fit = 0f;
        for (var i = 0; i < EvidenceKinds; i++)
        {
            fit += weights[i] * evidence[i];
        }

        return fit;
    }

    /// <summary>Each kind of evidence for a word, unweighted.</summary>
    public void Gather(in MeaningVector expected, ReadOnlySpan<Clue> clues, int word, Stance stance, Span<float> evidence)
    {
        Span<ulong> keys = stackalloc ulong[Links.Most];
        Span<Link> links = stackalloc Link[Links.Most];
        Span<int> strengths = stackalloc int[Links.Most];
        var count = 0;
        foreach (var clue in clues)
        {
            for (var bits = Links.Of(clue.Role, stance); bits != 0; bits &= bits - 1)
            {
                links[count] = (Link)BitOperations.TrailingZeroCount(bits);
                keys[count] = Links.KeyOf(word, links[count], clue.Word);
                count++;
            }
        }

        Pairs.Find(keys[..count], strengths);
        evidence.Clear();
        var baselines = Baselines.Slice(word * Links.Count, Links.Count);
        for (var i = 0; i < count; i++)
        {
            evidence[(int)links[i]] += (strengths[i] * (1 / PairScale)) - (float)baselines[(int)links[i]];
        }

        evidence[Links.Count] = TargetVectors[Inflections.Count + word].Dot(expected);
    }
}
