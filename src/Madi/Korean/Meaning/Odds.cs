namespace Madi.Korean.Meaning;

/// <summary>One of the words that an ambiguous form could be.</summary>
/// <param name="Word">Its number in the vocabulary.</param>
/// <param name="Inflection">What follows its stem.</param>
/// <param name="IsAlike">Whether it is built as the tagger's choice is, so that grammar has little to say between them.</param>
/// <param name="Probability">The tagger's.</param>
internal readonly record struct Alternative(int Word, Inflection Inflection, bool IsAlike, float Probability);

/// <summary>Joins the tagger's odds and the evidence of meaning. All are in nats.</summary>
internal static class Odds
{
    // The tagger's odds between words are mostly their frequencies in a small corpus, and are too sure. These powers flatten them.
    private const float TrustAmongAlike = 0.4f;
    private const float Trust = 0.7f;

    /// <summary>What speaks for a word before its clues are read.</summary>
    public static float Prior(MeaningModel model, in Alternative alternative) =>
        ((alternative.IsAlike ? TrustAmongAlike : Trust) * MathF.Log(alternative.Probability)) - (float)model.Handicaps[alternative.Word];

    /// <summary>The probability of each of the alternatives, among them alone.</summary>
    public static void Weigh(MeaningModel model, ReadOnlySpan<Clue> clues, ReadOnlySpan<Alternative> alternatives, Span<float> probabilities)
    {
        var stance = Stance.Unknown;
        var expected = default(MeaningVector);
        var inflectsAlike = true;
        for (var i = 0; i < alternatives.Length; i++)
        {
            var alternative = alternatives[i];
            if (alternative.Inflection.ToStance() != stance)
            {
                stance = alternative.Inflection.ToStance();
                model.Expect(clues, stance, out expected);
            }

            probabilities[i] = Prior(model, alternative) + model.Fit(expected, clues, alternative.Word, stance);
            inflectsAlike &= alternative.Inflection == alternatives[0].Inflection;
        }

        if (!inflectsAlike)
        {
            model.Expect(clues, Stance.Unknown, out expected);
            for (var i = 0; i < alternatives.Length; i++)
            {
                probabilities[i] += model.Fit(expected, alternatives[i].Inflection);
            }
        }

        Normalise(probabilities[..alternatives.Length]);
    }

    private static void Normalise(Span<float> scores)
    {
        // No word is ruled out altogether, so that its logarithm stays finite.
        const float Furthest = -12;
        var best = float.MinValue;
        foreach (var score in scores)
        {
            best = Math.Max(best, score);
        }

        var total = 0f;
        foreach (ref var score in scores)
        {
            score = MathF.Exp(Math.Max(score - best, Furthest));
            total += score;
        }

        foreach (ref var score in scores)
        {
            score /= total;
        }
    }
}
