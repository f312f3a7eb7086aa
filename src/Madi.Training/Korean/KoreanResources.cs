using Madi.Korean;

namespace Madi.Training.Korean;

/// <summary>What is learned without the tagged corpora: from the lexicons and the raw text.</summary>
internal sealed record KoreanResources(Evidence Evidence, TrigramTables Trigrams, SpacingModel Spacing, TypoRates Typos, GoldSentence[] Phrases)
{
    /// <summary>Learns spacing first, and saves it, as the tagger's features read it.</summary>
    public static KoreanResources Gather(TrainingRun run)
    {
        run.Progress(new TrainingProgress("Learning spacing", 0, 1));
        var spacing = SpacingTrainer.Train(run.Corpus, new Random(run.Seed));
        spacing.Save(run.OutputPath(SpacingModel.FileName));
        return Gather(run.Corpus, new SpacingModel(spacing.ToModelFile()), run.Progress);
    }

    public static KoreanResources Gather(CorpusFolder corpus, SpacingModel spacing, Action<TrainingProgress> progress)
    {
        const int Steps = 4;
        var evidence = new Evidence();
        progress(new TrainingProgress("Reading the lexicons", 0, Steps));
        LexiconSources.Read(corpus, evidence);
        progress(new TrainingProgress("Counting syllable trigrams", 1, Steps));
        var trigrams = TrigramTables.Count(evidence);
        progress(new TrainingProgress("Reading names", 2, Steps));
        NameSources.Read(corpus, evidence);
        progress(new TrainingProgress("Counting uses in raw text", 3, Steps));
        var words = WordCounts.Count(corpus);
        UsageCounter.Count(corpus, words, spacing, evidence);
        return new KoreanResources(evidence, trigrams, spacing, new TypoRates(words), PhraseCorpus.Training(corpus, words));
    }
}
