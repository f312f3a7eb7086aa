using Madi.Korean.Meaning;

namespace Madi.Training.Korean;

/// <summary>
/// Contests whose answer is known: a plain, held-out occurrence of a word against a word that rivals it elsewhere.
/// Both sides of a rivalry get about as many, so frequency is no help. They weigh the kinds of evidence, and measure the model.
/// </summary>
internal sealed class PseudoContests
{
    private const int MostPerRival = 12;
    private const int RivalsPerWord = 3;
    private const float LeastDoubt = 0.3f;

    private readonly List<(Stance Stance, float[] Lead)> _contests = [];

    /// <summary>Takes one half of the held-out text if <paramref name="forWeighing"/>, and else the other.</summary>
    public PseudoContests(TaggedText text, MeaningModel model, bool forWeighing)
    {
        const int BlockBits = 12;
        var rivals = RivalsOf(text);
        var heldOut = text.Plain
            .Where(place => place.IsHeldOut && int.IsEvenInteger(place.Stem >> BlockBits) == forWeighing && rivals.Contains(place.Word))
            .ToArray();
        new Random(1).Shuffle(heldOut);
        Span<Clue> buffer = stackalloc Clue[Clues.Most];
        foreach (var place in heldOut.GroupBy(place => place.Word).SelectMany(places => places.Take(MostPerRival)))
        {
            var stance = place.Inflection.ToStance();
            var clues = text.CluesTo(place, buffer);
            model.Expect(clues, stance, out var expected);
            var right = new float[MeaningModel.EvidenceKinds];
            model.Gather(expected, clues, place.Word, stance, right);
            foreach (var rival in rivals[place.Word].Take(RivalsPerWord))
            {
                var wrong = new float[right.Length];
                model.Gather(expected, clues, rival, stance, wrong);
                _contests.Add((stance, [.. right.Zip(wrong, (a, b) => a - b)]));
            }
        }
    }

    public int Count => _contests.Count;

    /// <summary>By stance, the weights that make the evidence a log of odds: logistic regression, a weight at a time.</summary>
    public float[] FitWeights() => [.. Enumerable.Range(0, Inflections.Stances).SelectMany(stance => Fit(
        [.. _contests.Where(contest => contest.Stance == (Stance)stance).Select(contest => contest.Lead)]))];

    /// <summary>The percentage that the weights get right, of the contests between verbs and adjectives or of the others.</summary>
    public double Accuracy(float[] weights, bool conjugates) => 100 * _contests
        .Where(contest => contest.Stance.Conjugates() == conjugates)
        .Select(contest => (Math.Sign(Dot(contest.Lead, weights.AsSpan((int)contest.Stance * MeaningModel.EvidenceKinds))) + 1) / 2.0)
        .DefaultIfEmpty()
        .Average();

    private static float Dot(float[] lead, ReadOnlySpan<float> weights)
    {
        var sum = 0f;
        for (var i = 0; i < lead.Length; i++)
        {
            sum += lead[i] * weights[i];
        }

        return sum;
    }

    private static float[] Fit(float[][] leads)
    {
        const int Rounds = 25;
        const float Ridge = 5;

        // Where contests are few, a weight stays near this.
        const float Usual = 0.5f;
        var weights = Enumerable.Repeat(Usual, MeaningModel.EvidenceKinds).ToArray();
        for (var step = 0; step < Rounds * weights.Length; step++)
        {
            var kind = step % weights.Length;
            var slope = Ridge * (Usual - weights[kind]);
            var curvature = Ridge;
            foreach (var lead in leads)
            {
                var error = 1 / (1 + MathF.Exp(Dot(lead, weights)));
                slope += error * lead[kind];
                curvature += error * (1 - error) * lead[kind] * lead[kind];
            }

            weights[kind] = Math.Max(0, weights[kind] + (slope / curvature));
        }

        return weights;
    }

    // For each word, its rivals that inflect as it does, the most doubtful first.
    private static ILookup<int, int> RivalsOf(TaggedText text)
    {
        var doubts = new Dictionary<(int Word, int Rival), float>();
        foreach (var ambiguity in text.Ambiguities)
        {
            foreach (var one in text.AlternativesOf(ambiguity))
            {
                foreach (var other in text.AlternativesOf(ambiguity))
                {
                    if (one.Word != other.Word && one.Word != MeaningModel.Unknown && other.Word != MeaningModel.Unknown
                        && one.Inflection.ToStance().Conjugates() == other.Inflection.ToStance().Conjugates())
                    {
                        doubts[(one.Word, other.Word)] = doubts.GetValueOrDefault((one.Word, other.Word)) + (one.Probability * other.Probability);
                    }
                }
            }
        }

        return doubts.Where(pair => pair.Value >= LeastDoubt).OrderByDescending(pair => pair.Value).ToLookup(pair => pair.Key.Word, pair => pair.Key.Rival);
    }
}
