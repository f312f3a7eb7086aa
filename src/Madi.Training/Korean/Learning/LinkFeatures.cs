using Madi.Models;
using Madi.TagSets;

namespace Madi.Training.Korean;

/// <summary>The features of two neighbouring morphemes, which end up summed in the connection tables.</summary>
internal static class LinkFeatures
{
    public const int Count = 11;

    // The particles that follow only a vowel, and those that follow only a consonant.
    private static readonly ulong[] AfterVowel = [.. "가 를 는 와 랑 로 로서 로써 로부터".Split(' ').Select(form => FeatureHash.Of(form))];
    private static readonly ulong[] AfterConsonant = [.. "이 을 은 과 이랑 이나 으로 으로서 으로써 으로부터".Split(' ').Select(form => FeatureHash.Of(form))];
    private static readonly ulong[] AfterVowelOrL = AfterVowel[5..];

    public static void Of(in Side right, in Side left, bool spaced, Span<ulong> features)
    {
        var (rightTag, leftTag) = ((ulong)right.Tag, (ulong)left.Tag);
        var (rightFine, leftFine) = (Fine(right), Fine(left));
        var space = spaced ? 16UL : 32UL;
        features[0] = FeatureHash.Mix(0, rightTag, leftTag);
        features[1] = FeatureHash.Mix(1, rightFine, leftFine);
        features[2] = FeatureHash.Mix(space + 2, rightTag, leftTag);
        features[3] = FeatureHash.Mix(space + 3, rightFine, leftTag);
        features[4] = FeatureHash.Mix(space + 4, rightTag, leftFine);
        features[5] = FeatureHash.Mix(space + 5, rightFine, leftFine);
        features[6] = FeatureHash.Mix(space + 6, Sized(right), Sized(left));
        features[7] = FeatureHash.Mix(space + 7, Used(right), left.Word != 0 ? leftFine : Used(left));

        // Whether an allomorph agrees with the sound before it.
        var sounds = (ulong)((((right.Sound * 8) + left.Sound) << 16) | (spaced ? 0 : (int)right.Symbols));
        features[8] = FeatureHash.Mix(space + 8, sounds, leftFine);
        features[9] = FeatureHash.Mix(space + 9, sounds, left.Sound == 1 ? 99 : right.Word != 0 && left.Sound > 1 ? rightFine : leftTag);
        features[10] = FeatureHash.Mix(space + 10, Disagrees(right, left) ? 1UL : 0);
    }

    // Each particle is too seldom a rival where it cannot stand to learn this for itself.
    private static bool Disagrees(in Side right, in Side left) => left.Tag.IsParticle() && !right.Tag.IsEnding() && right.Sound switch
    {
        1 => AfterConsonant.Contains(left.Word),
        2 => AfterVowel.Contains(left.Word) && !AfterVowelOrL.Contains(left.Word),
        3 => AfterVowel.Contains(left.Word),
        _ => false,
    };

    private static ulong Sized(in Side side) => (ulong)((((int)side.Tag * 8) + side.Length) * 2) + (side.Guessed ? 1UL : 0);

    private static ulong Used(in Side side) => (ulong)(((int)side.Tag * 8) + (int)side.Use);

    private static ulong Fine(in Side side) => side.Word != 0 ? side.Word + (ulong)side.Tag : (Sized(side) * 8) + (ulong)side.Use;
}
