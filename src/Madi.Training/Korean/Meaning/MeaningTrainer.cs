using System.Globalization;
using Madi.Catalog;
using Madi.Korean.Meaning;
using Madi.Korean.Morphology;
using Madi.Models;

namespace Madi.Training.Korean;

/// <summary>Makes ko/meanings.bin from raw text.</summary>
internal static class MeaningTrainer
{
    public static void Train(TrainingRun run)
    {
        if (run.Language != Languages.Korean)
        {
            return;
        }

        var text = Tag(run);
        var model = new MeaningLearner(text, new Random(run.Seed)).Learn(run.Progress);
        model.Save(Path.Combine(run.Output, MeaningModel.FileName));

        var learned = new MeaningModel(model.ToModelFile());
        var contests = new PseudoContests(text, learned, forWeighing: false);
        var predicates = contests.Accuracy(learned.Weights.Span.ToArray(), conjugates: true);
        var nouns = contests.Accuracy(learned.Weights.Span.ToArray(), conjugates: false);
        run.Log(string.Create(CultureInfo.InvariantCulture, $"{text.Plain.Length} plain and {text.Ambiguities.Length} ambiguous words."));
        run.Log(string.Create(CultureInfo.InvariantCulture, $"{contests.Count} held-out contests: predicates {predicates:0.0}%, nouns {nouns:0.0}%."));
    }

    private static TaggedText Tag(TrainingRun run)
    {
        var tagger = new TextTagger(KoreanAnalyzer.Load(new ModelStore(run.Output)));
        var reported = -1;
        foreach (var (sentence, genre, file) in MeaningText.Sentences(run.Corpus))
        {
            if (file != reported)
            {
                reported = file;
                run.Progress(new TrainingProgress("Tagging the raw text", file, MeaningText.FileNames.Length));
            }

            tagger.Add(sentence, genre);
        }

        return tagger.Finish();
    }
}
