using Madi.Korean.Morphology;
using Madi.Tagging;
using Madi.Training.Corrections;

namespace Madi.Training.Korean;

/// <summary>Tags each part of each corpus with a tagger trained without it, to get the errors that new text would show.</summary>
internal static class HeldOutTagging
{
    private const int KlueFolds = 4;
    private const int OtherFolds = 2;

    // The large corpora are dealt out in runs of sentences, so that a fold has about as many new words as a new document would.
    private const int RunLength = 50;

    /// <summary>Tags every corpus.</summary>
    /// <param name="learner">It must have learned from all of KLUE already, which is how it knows how to prune its graphs.</param>
    /// <param name="language">Its weights after the large corpora.</param>
    /// <param name="final">Its weights after KLUE.</param>
    /// <param name="random">Shuffles the sentences.</param>
    /// <param name="progress">Hears of each fold.</param>
    public static TaggedCorpora Run(MorphologyLearner learner, CrfWeights language, CrfWeights final, Random random, Action<TrainingProgress> progress)
    {
        var trainedOn = Tag(AnalyzerFor(learner, final, learner.Klue), learner.Klue);
        var klue = new List<CorrectionExample>();
        var others = new List<(Convention Convention, CorrectionExample Example)>();
        void Report(int done) => progress(new TrainingProgress("Finding the errors on held-out text", done, KlueFolds + OtherFolds));
        for (var fold = 0; fold < KlueFolds; fold++)
        {
            Report(fold);
            var parts = learner.Klue.Index().ToLookup(s => s.Index % KlueFolds == fold, s => s.Item);
            klue.AddRange(HoldOut(learner, [.. parts[true]], () => learner.LearnConventions(language, [.. parts[false]], random, _ => { })));
        }

        for (var fold = 0; fold < OtherFolds; fold++)
        {
            Report(KlueFolds + fold);
            var parts = learner.Others.Index().ToLookup(s => s.Index / RunLength % OtherFolds == fold, s => s.Item);
            GoldSentence[] rest = [.. parts[false]];
            CrfWeights Learn() => learner.LearnConventions(learner.LearnLanguage(rest, random, _ => { }), [.. learner.Klue], rest, random, _ => { });
            others.AddRange(parts[true].Select(sentence => sentence.Convention).Zip(HoldOut(learner, [.. parts[true]], Learn)));
        }

        var byConvention = others.GroupBy(s => s.Convention, s => s.Example).Select(corpus => corpus.ToList());
        return new TaggedCorpora(klue) { TrainedOn = trainedOn, Others = [.. byConvention] };
    }

    private static List<CorrectionExample> HoldOut(MorphologyLearner learner, GoldSentence[] sentences, Func<CrfWeights> learn) =>
        Tag(learner.Without(sentences, () => AnalyzerFor(learner, learn(), sentences)), sentences);

    private static KoreanAnalyzer AnalyzerFor(MorphologyLearner learner, CrfWeights weights, GoldSentence[] sentences) =>
        learner.AnalyzerFor(learner.ScoresOf(weights), sentences.Select(sentence => sentence.Text));

    private static List<CorrectionExample> Tag(KoreanAnalyzer analyzer, GoldSentence[] sentences)
    {
        var tagger = new SentenceTagger();
        return [.. sentences.Select(sentence => HeldOutExample.Of(sentence, analyzer, tagger))];
    }
}
