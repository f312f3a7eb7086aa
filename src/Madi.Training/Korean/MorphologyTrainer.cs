using Madi.Korean.Morphology;
using Madi.Tagging;
using Madi.Training.Corrections;

namespace Madi.Training.Korean;

/// <summary>Makes ko/morphology.bin and ko/corrections.rules.</summary>
internal static class MorphologyTrainer
{
    public static void Train(TrainingRun run)
    {
        var learner = MorphologyLearner.Open(run.Corpus, KoreanResources.Gather(run));
        var language = learner.LearnLanguage(new Random(run.Seed), run.Progress);
        var weights = learner.LearnConventions(language, learner.Klue, new Random(run.Seed), run.Progress);
        run.Progress(new TrainingProgress("Writing the dictionary", 0, 1));
        learner.Assemble(learner.ScoresOf(weights), learner.Inventory.Surfaces).Save(run.OutputPath(MorphologyModel.FileName));

        var rules = CorrectionRuleLearner.Learn(HeldOutTagging.Run(learner, language, weights, new Random(run.Seed), run.Progress));
        CorrectionRuleFile.SaveModel(run.OutputPath(TagStage.RulesFile), rules);
        run.Log($"Korean morphology: {learner.Klue.Length} sentences in KLUE's conventions, {rules.Length} correcting rules.");
    }
}
