using System.Diagnostics;
using System.Globalization;
using Madi.Catalog;
using Madi.Cli.Terminal;
using Madi.Training;
using Madi.Training.Entities;
using Madi.Training.Korean;
using Madi.Training.Linking;
using Madi.Training.Sentences;
using Madi.Training.Values;
using Madi.Training.Words;

namespace Madi.Cli.Training;

/// <summary>Models that are trained together.</summary>
internal sealed record TrainingPart(string Name, string Description, Action<TrainingRun> Train)
{
    public bool NeedsCorpus { get; init; } = true;
}

/// <summary>Runs trainers for some languages, with their progress on standard error.</summary>
internal sealed class TrainingSession(string corpus, string output, Language[] languages, int seed)
{
    /// <summary>In the order of training: each may use the models before it.</summary>
    public static TrainingPart[] Parts { get; } =
    [
        new("languages", "The model that tells English from French.", LanguageIdTrainer.Train),
        new("sentences", "The models that find sentence ends.", SentenceTrainer.Train),
        new("values", "The compiled grammars of dates, amounts and other values. Needs no corpus.", GrammarTrainer.Train) { NeedsCorpus = false },
        new("morphology", "The models of Morph and Tag, with their correcting rules.", TrainMorphology),
        new("meanings", "The model that tells Korean readings apart by what the sentence is about.", MeaningTrainer.Train),
        new("clauses", "The rules that split Korean sentences into clauses.", ClauseTrainer.Train),
        new("entities", "The named-entity model; or, given files, a model of your own types.", EntityTrainer.Train),
        new("linking", "The names that entities are linked to, and the ranker of candidates.", LinkerTrainer.Train),
    ];

    public void Train(TrainingPart[] parts)
    {
        if (parts.Any(part => part.NeedsCorpus) && !Directory.Exists(corpus))
        {
            throw new UsageException($"The corpus folder {corpus} does not exist. Name it with --corpus or MADI_CORPUS.");
        }

        using var progress = ProgressBar.OnStandardError();
        foreach (var part in parts)
        {
            foreach (var language in languages)
            {
                var (label, clock) = ($"{language.Code} {part.Name}", Stopwatch.StartNew());
                part.Train(new TrainingRun(new CorpusFolder(corpus), Directory.CreateDirectory(output).FullName, language)
                {
                    Seed = seed,
                    Progress = step => progress.Report($"{label}: {step.Step}", step.Done, step.Total),
                    Log = line => progress.WriteLine($"{label}: {line}"),
                });
                progress.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{label}: done in {clock.Elapsed.TotalSeconds:0} s"));
            }
        }

        progress.WriteLine($"Use the models with --models {output}, or set MADI_MODELS to that folder.");
    }

    public void TrainUserEntities(string[] files) => Train(languages.Length == 1
        ? [new TrainingPart("entities", "", run => UserEntityTrainer.Train(run, files)) { NeedsCorpus = false }]
        : throw new UsageException("Say which language the files are in, with --language."));

    private static void TrainMorphology(TrainingRun run)
    {
        Action<TrainingRun> train = run.Language == Languages.Korean ? MorphologyTrainer.Train : WordTrainer.Train;
        train(run);
    }
}
