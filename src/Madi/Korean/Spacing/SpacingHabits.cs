using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Madi.Korean;

/// <summary>
/// How far a writer's spaces can be trusted: a weight for each of eight ways of spacing, four with hardly a stray space and four with many.
/// A way is a rate of dropped spaces and a rate of stray ones.
/// </summary>
internal readonly record struct SpacingHabits(Vector128<float> Dropping, Vector128<float> Straying)
{
    // Edited, casual, careless and unspaced; then a few strays, scrambled, many strays, and every syllable apart.
    private static readonly SpacingHabits Dropped = new(Vector128.Create(0.008f, 0.15f, 0.5f, 0.97f), Vector128.Create(0.03f, 0.4f, 0.03f, 0.01f));
    private static readonly SpacingHabits Stray = new(Vector128.Create(0.0005f, 0.003f, 0.005f, 0.0005f), Vector128.Create(0.03f, 0.13f, 0.25f, 0.95f));

    /// <summary>What nothing has been observed of.</summary>
    public static SpacingHabits Even => new(Vector128<float>.One, Vector128<float>.One);

    /// <summary>What is expected of a text before it is read.</summary>
    public static SpacingHabits Usual => new(Vector128.Create(0.8f, 0.09f, 0.04f, 0.02f), Vector128.Create(0.035f, 0.01f, 0.004f, 0.001f));

    /// <summary>Of those that the writer should have typed, the share that is missing.</summary>
    public float DropRate => (this * Dropped).Sum;

    /// <summary>Of the gaps inside words, the share that has a space.</summary>
    public float StrayRate => (this * Stray).Sum;

    private float Sum => Vector128.Sum(Dropping + Straying);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SpacingHabits operator *(SpacingHabits a, SpacingHabits b) => new(a.Dropping * b.Dropping, a.Straying * b.Straying);

    public static SpacingHabits operator *(SpacingHabits a, float factor) => new(a.Dropping * factor, a.Straying * factor);

    public static SpacingHabits operator +(SpacingHabits a, SpacingHabits b) => new(a.Dropping + b.Dropping, a.Straying + b.Straying);

    public static SpacingHabits operator -(SpacingHabits a, SpacingHabits b) => new(a.Dropping - b.Dropping, a.Straying - b.Straying);

    /// <summary>How likely each way is to have a space, or none, at a gap where one belongs with the given probability.</summary>
    public static SpacingHabits Likelihood(float probability, bool isWritten)
    {
        var written = Stray + ((Even - Dropped - Stray) * probability);
        return isWritten ? written : Even - written;
    }

    public SpacingHabits Given(SpacingHabits prior) => (this * prior).Normalized();

    /// <summary>Scales the weights to a sum of one. None falls so low that later evidence could not raise it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SpacingHabits Normalized()
    {
        var least = Vector128.Create(1e-9f);
        var sum = Sum;
        return new SpacingHabits(Vector128.MaxNative(Dropping / sum, least), Vector128.MaxNative(Straying / sum, least));
    }
}
