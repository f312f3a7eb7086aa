using System.Numerics;
using Madi.Korean.Meaning;
using Madi.Models;
using Madi.Training.Learning;

namespace Madi.Training.Korean;

/// <summary>Finds the words that go with each ambiguous word more often than chance would have it.</summary>
internal sealed class PairCounter(TaggedText text)
{
    private const int MostPairs = 900_000;

    // Added to both the seen and the expected count, so that one meeting proves little.
    private const float Smoothing = 0.5f;
    private const float LeastStrength = 0.4f;

    // Words that the tagger doubts less than this, in all the text, get no pairs.
    private const float LeastDoubt = 0.1f;

    // These two rank the pairs for a place in the model.
    private const float Discount = 0.8f;
    private const float DoubtPower = 0.4f;

    // A pair is a link and the other word. Verbs and nouns have different company, so each has its own shares.
    private readonly int _pairs = Links.Count * text.Keys.Length;

    /// <summary>The part of a model that holds the pairs that will most often decide a contest, and their baselines.</summary>
    public ModelFile Learn(Occurrence[] examples, Occurrence[] background)
    {
        var doubts = text.Doubts();
        var shares = new[] { SharesIn(background, conjugates: false), SharesIn(background, conjugates: true) };
        var found = new List<Pair>();
        var counts = new int[_pairs];
        foreach (var word in examples.Where(example => doubts[example.Word] > LeastDoubt).GroupBy(example => example.Word))
        {
            Measure([.. word], shares[word.First().Inflection.ToStance().Conjugates() ? 1 : 0], doubts[word.Key], counts, found);
        }

        var worths = found.Select(pair => pair.Worth).ToArray();
        Array.Sort(worths);
        var leastWorth = worths.Length > MostPairs ? worths[^MostPairs] : 0;
        var baselines = new float[text.Keys.Length * Links.Count];
        var entries = new List<KeyValuePair<ulong, int>>();
        foreach (var pair in found.Where(pair => pair.Worth > leastWorth))
        {
            var link = pair.Other / text.Keys.Length;
            baselines[(pair.Word * Links.Count) + link] += pair.Share * pair.Level / MeaningModel.PairScale;
            entries.Add(new(Links.KeyOf(pair.Word, (Link)link, pair.Other % text.Keys.Length), pair.Level));
        }

        var writer = new ModelWriter(MeaningModel.Kind, MeaningModel.Version);
        FingerprintTableBuilder.Write(writer, nameof(MeaningModel.Pairs), entries);
        writer.Add<Half>(nameof(MeaningModel.Baselines), Array.ConvertAll(baselines, baseline => (Half)baseline));
        return writer.ToModelFile();
    }

    // For each pair, its share of all those with its link.
    private float[] SharesIn(Occurrence[] examples, bool conjugates)
    {
        var counts = new int[_pairs];
        var totals = Count([.. examples.Where(example => example.Inflection.ToStance().Conjugates() == conjugates)], counts, []);
        return [.. counts.Select((count, pair) => (count + 0.5f) / (totals[pair / text.Keys.Length] + (0.5f * text.Keys.Length)))];
    }

    private void Measure(Occurrence[] occurrences, float[] shares, float doubt, int[] counts, List<Pair> found)
    {
        var seen = new List<int>();
        var totals = Count(occurrences, counts, seen);
        foreach (var pair in seen)
        {
            var expected = shares[pair] * totals[pair / text.Keys.Length];
            var strength = MathF.Log((counts[pair] + Smoothing) / (expected + Smoothing));
            if (strength >= LeastStrength)
            {
                // A discounted count tells how often it will be met again.
                var chance = (counts[pair] - Discount + expected) / occurrences.Length;
                var worth = strength * chance * MathF.Pow(doubt, DoubtPower);
                found.Add(new Pair(occurrences[0].Word, pair, (byte)MathF.Round(strength * MeaningModel.PairScale), shares[pair], worth));
            }

            counts[pair] = 0;
        }
    }

    // Counts the pairs, lists those that are new, and returns the total of each link.
    private int[] Count(Occurrence[] occurrences, int[] counts, List<int> seen)
    {
        var totals = new int[Links.Count];
        Span<Clue> buffer = stackalloc Clue[Clues.Most];
        foreach (var occurrence in occurrences)
        {
            foreach (var clue in text.CluesTo(occurrence, buffer))
            {
                for (var bits = Links.Of(clue.Role, occurrence.Inflection.ToStance()); bits != 0; bits &= bits - 1)
                {
                    var link = BitOperations.TrailingZeroCount(bits);
                    var pair = (link * text.Keys.Length) + clue.Word;
                    totals[link]++;
                    if (counts[pair]++ == 0)
                    {
                        seen.Add(pair);
                    }
                }
            }
        }

        return totals;
    }

    private readonly record struct Pair(int Word, int Other, byte Level, float Share, float Worth);
}
