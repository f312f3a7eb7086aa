using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Madi.Training.Learning;

/// <summary>
/// The step rule of AdaGrad: a weight moves less the more it has been pushed. Learners keep each weight's sum of
/// squared gradients themselves, since where it lies in memory decides their speed.
/// Hold one in a local or a property: from a static field, a process's first training differed from its second.
/// </summary>
/// <param name="Rate">About the most that one step moves a weight.</param>
/// <param name="Damping">Added to every sum, so that a first small gradient does not move its weight a whole step.</param>
internal readonly record struct AdaGrad(float Rate, float Damping)
{
    /// <summary>Moves one weight along its gradient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(ref float weight, ref float squares, float gradient)
    {
        squares += gradient * gradient;
        weight += Rate * gradient / MathF.Sqrt(squares + Damping);
    }

    /// <summary>Moves each of a row of weights along its own gradient.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(ref Vector256<float> weights, ref Vector256<float> squares, Vector256<float> gradients)
    {
        squares += gradients * gradients;
        weights += Rate * gradients / Vector256.Sqrt(squares + Vector256.Create(Damping));
    }

    /// <summary>For a row of weights that share one sum: notes a gradient's squared length, and gives what to multiply the gradient by.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float StepSize(ref float squares, float squaredLength)
    {
        squares += squaredLength;
        return Rate / MathF.Sqrt(squares + Damping);
    }
}
