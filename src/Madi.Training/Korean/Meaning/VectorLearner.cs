using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Madi.Korean.Meaning;
using Madi.Models;
using Madi.Training.Learning;

namespace Madi.Training.Korean;

/// <summary>
/// Learns the vectors by noise-contrastive estimation: the gated sum of a word's clues must tell it from other words of the same
/// inflection. So a word is not marked by the endings with which it happens to be plain.
/// </summary>
internal sealed class VectorLearner
{
    private const int Negatives = 6;

    // The share of clues that are hidden, so that no example is learned by heart from one rare word.
    private const float Dropout = 0.2f;

    // The inflections are few, and need only one example in this many.
    private const int InflectionEvery = 6;
    private const int NoiseSize = 1 << 16;

    private readonly TaggedText _text;
    private readonly Random _random;
    private readonly MeaningVector[] _clues;
    private readonly MeaningVector[] _targets;
    private readonly MeaningVector[] _gates = new MeaningVector[Inflections.Stances * MeaningModel.GatesPerStance];
    private readonly float[] _clueSquares;
    private readonly float[] _targetSquares;
    private readonly float[] _gateSquares = new float[Inflections.Stances * MeaningModel.GatesPerStance];
    private readonly AdaGrad _adaGrad = new(Rate: 0.6f, Damping: 1);
    private readonly AdaGrad _gateAdaGrad = new(Rate: 0.3f, Damping: 100);
    private ulong _state;

    public VectorLearner(TaggedText text, Random random)
    {
        _text = text;
        _random = random;
        _state = (ulong)random.NextInt64();
        _clues = new MeaningVector[text.Keys.Length];
        _targets = new MeaningVector[Inflections.Count + text.Keys.Length];
        _clueSquares = new float[_clues.Length];
        _targetSquares = new float[_targets.Length];
        foreach (ref var value in Floats(_clues))
        {
            value = (random.NextSingle() - 0.5f) * 0.1f;
        }

        for (var i = 0; i < _gates.Length; i++)
        {
            var role = (Role)(i % MeaningModel.GatesPerStance);
            Floats(_gates.AsSpan(i, 1)).Fill((int)role == Clues.Roles ? 0 : role is Role.FarBefore or Role.FarAfter ? 0.3f : 0.7f);
        }
    }

    /// <summary>One pass over the examples, which it shuffles. The pace scales every step.</summary>
    public void Learn(Occurrence[] examples, float pace)
    {
        _random.Shuffle(examples);
        var words = NoiseByInflection(examples);
        var inflections = examples.Take(NoiseSize).Select(example => (int)example.Inflection).ToArray();
        Span<Clue> buffer = stackalloc Clue[Clues.Most];
        for (var i = 0; i < examples.Length; i++)
        {
            var coming = examples[Math.Min(i + 2, examples.Length - 1)].Stem;
            Prefetch.At(_text.Pieces[coming], -Prefetch.CacheLine / 2);
            Prefetch.At(_text.Pieces[coming], Prefetch.CacheLine / 2);
            Prefetch.At(_text.Words[coming], -Prefetch.CacheLine / 2);
            Prefetch.At(_text.Words[coming], Prefetch.CacheLine / 2);

            var example = examples[i];
            var clues = DropSome(_text.CluesTo(example, buffer));
            Step(clues, example.Inflection.ToStance(), Inflections.Count + example.Word, words[(int)example.Inflection], pace);
            if (i % InflectionEvery == 0)
            {
                Step(clues, Stance.Unknown, (int)example.Inflection, inflections, pace);
            }
        }
    }

    /// <summary>Adds the vectors to a model, a byte for each dimension.</summary>
    public void Write(ModelWriter writer)
    {
        var clues = Pack(_clues, out var clueUnits);
        var targets = Pack(_targets, out var targetUnits);
        var gates = Floats(_gates).ToArray();
        for (var i = 0; i < gates.Length; i++)
        {
            var dimension = i % MeaningVector.Dimensions;
            var isStart = i / MeaningVector.Dimensions % MeaningModel.GatesPerStance == Clues.Roles;
            gates[i] *= targetUnits[dimension] * (isStart ? 1 : clueUnits[dimension] * (1 - Dropout));
        }

        writer.Add<sbyte>(nameof(MeaningModel.ClueVectors), clues);
        writer.Add<sbyte>(nameof(MeaningModel.TargetVectors), targets);
        writer.Add<float>(nameof(MeaningModel.Gates), gates);
    }

    private static Span<float> Floats(Span<MeaningVector> vectors) => MemoryMarshal.Cast<MeaningVector, float>(vectors);

    private static sbyte[] Pack(MeaningVector[] vectors, out float[] units)
    {
        var values = Floats(vectors);
        units = new float[MeaningVector.Dimensions];
        for (var i = 0; i < values.Length; i++)
        {
            ref var unit = ref units[i % units.Length];
            unit = Math.Max(unit, (Math.Abs(values[i]) / sbyte.MaxValue) + 1e-9f);
        }

        var packed = new sbyte[values.Length];
        for (var i = 0; i < values.Length; i++)
        {
            packed[i] = (sbyte)MathF.Round(values[i] / units[i % units.Length]);
        }

        return packed;
    }

    private static int[][] NoiseByInflection(Occurrence[] examples)
    {
        var noise = Enumerable.Range(0, Inflections.Count).Select(_ => new List<int>()).ToArray();
        foreach (var example in examples)
        {
            noise[(int)example.Inflection].Add(Inflections.Count + example.Word);
        }

        return Array.ConvertAll(noise, targets => targets.ToArray());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Fetch(in MeaningVector vector)
    {
        for (var bytes = 0; bytes <= MeaningVector.Dimensions * sizeof(float); bytes += Prefetch.CacheLine)
        {
            Prefetch.At(vector, bytes);
        }
    }

    private int Next(int limit)
    {
        _state = (_state * 6364136223846793005UL) + 1442695040888963407UL;
        return (int)(((_state >> 32) * (ulong)limit) >> 32);
    }

    private Span<Clue> DropSome(Span<Clue> clues)
    {
        const int Chances = 1000;
        var count = 0;
        foreach (var clue in clues)
        {
            Fetch(_clues[clue.Word]);
            clues[count] = clue;
            count += Next(Chances) < Dropout * Chances ? 0 : 1;
        }

        return clues[..count];
    }

    private void Step(ReadOnlySpan<Clue> clues, Stance stance, int target, int[] noise, float pace)
    {
        // The examples are shuffled, so a run of the noise is as random as any, and lies in one cache line.
        Span<int> targets = stackalloc int[Negatives + 1];
        var draw = Next(noise.Length);
        for (var i = 0; i < targets.Length; i++)
        {
            targets[i] = i == 0 ? target : noise[(draw + i) % noise.Length];
            Fetch(_targets[targets[i]]);
        }

        var firstGate = (int)stance * MeaningModel.GatesPerStance;
        var sum = _gates[firstGate + Clues.Roles];
        foreach (var clue in clues)
        {
            ref var vector = ref _clues[clue.Word];
            ref var gate = ref _gates[firstGate + (int)clue.Role];
            for (var p = 0; p < MeaningVector.Parts; p++)
            {
                sum[p] += vector[p] * gate[p];
            }
        }

        var gradient = MoveTargets(sum, targets, pace);
        var startStep = pace * _gateAdaGrad.StepSize(ref _gateSquares[firstGate + Clues.Roles], MeaningVector.Dot(gradient, gradient));
        for (var p = 0; p < MeaningVector.Parts; p++)
        {
            _gates[firstGate + Clues.Roles][p] += gradient[p] * startStep;
        }

        foreach (var clue in clues)
        {
            MoveClue(clue.Word, firstGate + (int)clue.Role, gradient, pace);
        }
    }

    // Draws the first target towards the sum and pushes the others away. Returns the gradient of the sum.
    private MeaningVector MoveTargets(in MeaningVector sum, ReadOnlySpan<int> targets, float pace)
    {
        var gradient = default(MeaningVector);
        var squaredLength = MeaningVector.Dot(sum, sum);
        for (var i = 0; i < targets.Length; i++)
        {
            ref var vector = ref _targets[targets[i]];
            var error = (i == 0 ? 1 : 0) - (1 / (1 + (Negatives * MathF.Exp(-MeaningVector.Dot(sum, vector)))));
            var step = pace * error * _adaGrad.StepSize(ref _targetSquares[targets[i]], error * error * squaredLength);
            for (var p = 0; p < MeaningVector.Parts; p++)
            {
                gradient[p] += vector[p] * error;
                vector[p] += sum[p] * step;
            }
        }

        return gradient;
    }

    // The steps are sized by the gradients before this one, which spares a pass over the vectors.
    private void MoveClue(int word, int gateIndex, in MeaningVector gradient, float pace)
    {
        ref var vector = ref _clues[word];
        ref var gate = ref _gates[gateIndex];
        var vectorStep = Vector256.Create(pace * _adaGrad.StepSize(ref _clueSquares[word], 0));
        var gateStep = Vector256.Create(pace * _gateAdaGrad.StepSize(ref _gateSquares[gateIndex], 0));
        var vectorSquares = Vector256<float>.Zero;
        var gateSquares = Vector256<float>.Zero;
        for (var p = 0; p < MeaningVector.Parts; p++)
        {
            var towardsVector = gradient[p] * gate[p];
            var towardsGate = gradient[p] * vector[p];
            vector[p] += towardsVector * vectorStep;
            gate[p] += towardsGate * gateStep;
            vectorSquares += towardsVector * towardsVector;
            gateSquares += towardsGate * towardsGate;
        }

        _clueSquares[word] += MeaningVector.Sum(vectorSquares);
        _gateSquares[gateIndex] += MeaningVector.Sum(gateSquares);
    }
}
