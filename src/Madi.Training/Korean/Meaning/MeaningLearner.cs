using Madi.Korean.Meaning;
using Madi.Models;
using Madi.Training.Learning;

namespace Madi.Training.Korean;

/// <summary>
/// Learns meanings from tagged text. Plain forms come first: 걷고 and 걸고 teach what 걸어 means. Then the ambiguous forms that
/// this first model is sure of join them, which is how it learns an adjective such as 차다, whose every form is also a verb's.
/// They are labelled only once: a model that learns from its own labels lets the commoner word swallow its rival.
/// </summary>
internal sealed class MeaningLearner(TaggedText text, Random random)
{
    private const float Sure = 0.75f;

    // How many of a word's occurrences in a genre are kept before thinning starts.
    private const int PlentyForVectors = 40;
    private const int PlentyForPairs = 1000;

    // Words that the tagger often doubts keep this many times more.
    private const int DoubtedShare = 4;

    // A word with fewer occurrences than this is held back: it is often a slip of the dictionary, and little is known of it.
    private const float WellAttested = 200;
    private const float HandicapPerNat = 0.4f;

    // Ambiguous forms prove no more than this many occurrences for each plain one.
    private const int MostPerPlain = 3;

    // The pace of each pass over the text.
    private static readonly float[] PlainPaces = [1, 1, 0.4f];
    private static readonly float[] MixedPaces = [1, 0.7f, 0.3f];

    private readonly float[] _doubts = text.Doubts();
    private readonly VectorLearner _vectors = new(text, random);

    public ModelWriter Learn(Action<TrainingProgress> progress)
    {
        var plain = Learn([], PlainPaces, "Learning from plain forms", progress);
        return Learn(Label(new MeaningModel(plain.ToModelFile())), MixedPaces, "Learning from ambiguous forms too", progress);
    }

    private ModelWriter Learn(Occurrence[] labelled, float[] paces, string step, Action<TrainingProgress> progress)
    {
        for (var pass = 0; pass < paces.Length; pass++)
        {
            progress(new TrainingProgress(step, pass, paces.Length + 1));
            _vectors.Learn(Thin(labelled, PlentyForVectors), paces[pass]);
        }

        progress(new TrainingProgress(step, paces.Length, paces.Length + 1));
        var pairs = new PairCounter(text).Learn(Thin(labelled, PlentyForPairs), Thin(labelled, PlentyForVectors));
        var handicaps = Handicaps(labelled);
        var unweighted = new MeaningModel(Assemble(pairs, handicaps, weights: []).ToModelFile());
        return Assemble(pairs, handicaps, new PseudoContests(text, unweighted, forWeighing: true).FitWeights());
    }

    // Of a word's many occurrences in a genre, keeps a number that grows with their root.
    private Occurrence[] Thin(Occurrence[] labelled, int plenty)
    {
        const int Genres = (int)Genre.Informal + 1;
        var occurrences = text.Plain.Concat(labelled).Where(place => !place.IsHeldOut);
        var chances = new float[text.Keys.Length * Genres];
        foreach (var place in occurrences)
        {
            chances[(place.Word * Genres) + (int)place.Genre]++;
        }

        for (var i = 0; i < chances.Length; i++)
        {
            chances[i] = MathF.Sqrt(plenty * (_doubts[i / Genres] > 1 ? DoubtedShare : 1) / chances[i]);
        }

        return [.. occurrences.Where(place => random.NextSingle() < chances[(place.Word * Genres) + (int)place.Genre])];
    }

    private Occurrence[] Label(MeaningModel model)
    {
        var labelled = new List<Occurrence>();
        Span<Clue> buffer = stackalloc Clue[Clues.Most];
        Span<float> shares = stackalloc float[Contest.MostRivals];
        foreach (var ambiguity in text.Ambiguities)
        {
            var alternatives = text.AlternativesOf(ambiguity);
            Odds.Weigh(model, text.CluesTo(ambiguity.Place, buffer), alternatives, shares);
            for (var i = 0; i < alternatives.Length; i++)
            {
                if (shares[i] >= Sure && alternatives[i].Word != MeaningModel.Unknown)
                {
                    labelled.Add(ambiguity.Place with { Word = alternatives[i].Word, Inflection = alternatives[i].Inflection });
                }
            }
        }

        return [.. labelled];
    }

    // Verbs and nouns have plain forms, so one that is seen only in ambiguous ones is hardly real. An adjective may have none,
    // and is given the benefit of the doubt until the ambiguous forms are labelled.
    private Half[] Handicaps(Occurrence[] labelled)
    {
        var plain = new int[text.Keys.Length];
        foreach (var place in text.Plain)
        {
            plain[place.Word]++;
        }

        var counts = plain.ToArray();
        foreach (var place in labelled)
        {
            counts[place.Word] += place.Inflection.IsAdjective() || counts[place.Word] < plain[place.Word] * (MostPerPlain + 1) ? 1 : 0;
        }

        if (labelled.Length == 0)
        {
            foreach (var adjective in text.Alternatives.Where(alternative => alternative.Inflection.IsAdjective()))
            {
                counts[adjective.Word] = (int)WellAttested;
            }
        }

        return Array.ConvertAll(counts, count => (Half)(HandicapPerNat * Math.Max(0, MathF.Log(WellAttested / (count + 5)))));
    }

    private ModelWriter Assemble(ModelFile pairs, Half[] handicaps, float[] weights)
    {
        var writer = new ModelWriter(MeaningModel.Kind, MeaningModel.Version);
        FingerprintTableBuilder.Write(writer, nameof(MeaningModel.Vocabulary), [.. text.Keys.Select((key, word) => KeyValuePair.Create(key, word)).Skip(1)]);
        FingerprintTableBuilder.Copy(pairs, writer, nameof(MeaningModel.Pairs));
        _vectors.Write(writer);
        return writer
            .Add(nameof(MeaningModel.Baselines), pairs.Array<Half>(nameof(MeaningModel.Baselines)).Span)
            .Add<Half>(nameof(MeaningModel.Handicaps), handicaps)
            .Add<float>(nameof(MeaningModel.Weights), weights);
    }
}
