using Madi.Korean;
using Madi.Korean.Morphology;
using Madi.Models;
using Madi.Tagging;
using Madi.Training.Corrections;
using Madi.Training.Korean;

namespace Madi.Training.Evaluation;

/// <summary>Trains the Korean tagger with and without each of its parts, and measures each on gold sentences.</summary>
internal static class TaggerAblation
{
    public static IReadOnlyList<Figure> Run(
        CorpusFolder corpus, IReadOnlyList<string> goldPaths, int seed, Action<TrainingProgress> progress, Action<string> log)
    {
        var gold = MorphemeSample.Read(goldPaths);
        var unknown = new UnknownMorphemes(corpus);
        var guesses = new GuessEvaluation(corpus, gold);
        var resources = KoreanResources.Gather(corpus, SpacingModel.Load(new ModelStore()), progress);
        var texts = Array.ConvertAll(gold, sample => Text.NormalizedText.Of(sample.Text).Value.Trim());
        var figures = new List<Figure>();
        void Measure(string name, KoreanAnalyzer analyzer, Action<CorrectionExample>? correct = null)
        {
            var tagger = new SentenceTagger();
            var found = Array.ConvertAll(texts, text =>
            {
                tagger.Tag(analyzer, text, analyzer.BuildGraph(text, []));
                correct?.Invoke(new CorrectionExample(text, tagger.Morphemes, []));
                return new MorphemeSample(text, [.. tagger.Morphemes.Select(m => MorphemeSample.Comparable(m, text))]);
            });
            figures.AddRange(new Figure(name, MorphemeEvaluation.Score(gold, found).Score), new Figure(name + "Unknown", unknown.Score(gold, found).Score));
        }

        void MeasureGuesses(string name, MorphologyLearner trained, CrfWeights learnedWeights) =>
            figures.Add(new Figure(name + "Hidden", guesses.Run(trained.AnalyzerFor(trained.ScoresOf(learnedWeights), guesses.Texts).Model)[0].Value));

        var learner = MorphologyLearner.Open(corpus, resources);
        var language = learner.LearnLanguage(new Random(seed), progress);
        var conventions = learner.LearnConventions(language, learner.Klue, new Random(seed), progress);
        var analyzer = learner.AnalyzerFor(learner.ScoresOf(conventions), texts);
        var errors = HeldOutTagging.Run(learner, language, conventions, new Random(seed), progress);
        var learned = CorrectionRuleLearner.Learn(errors);
        log(string.Join<CorrectionRule>('\n', learned));
        var (rules, trees) = (new CorrectionRules(learned), new CorrectionTrees(errors.HeldOut, seed));
        Action<CorrectionExample> byRules = example => rules.Apply(example.Text, example.Morphemes, null, spareUserWords: false);
        Measure("equation", learner.AnalyzerFor(new PaperEquation(corpus, resources.Evidence), texts));
        Measure("crf", analyzer);
        MeasureGuesses("crf", learner, conventions);
        Measure("rules", analyzer, byRules);
        Measure("trees", analyzer, trees.Apply);
        Measure("rulesAndTrees", analyzer, byRules + trees.Apply);

        var blind = learner.With(TrigramTables.Flat);
        var weights = blind.LearnConventions(blind.LearnLanguage(new Random(seed), progress), blind.Klue, new Random(seed), progress);
        Measure("noTrigrams", blind.AnalyzerFor(blind.ScoresOf(weights), texts));
        MeasureGuesses("noTrigrams", blind, weights);
        return figures;
    }
}
