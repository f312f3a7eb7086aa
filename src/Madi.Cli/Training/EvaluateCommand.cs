using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using Madi.Catalog;
using Madi.Cli.Terminal;
using Madi.Training;
using Madi.Training.Evaluation;

namespace Madi.Cli.Training;

/// <summary>`madi evaluate`: a subcommand for each thing that can be measured.</summary>
internal sealed class EvaluateCommand
{
    private readonly Option<string> _models = CommonOptions.Models();
    private readonly Option<string> _language = CommonOptions.Language("The language of the gold files. By default, the ko, en or fr folder in their path.");

    private delegate IReadOnlyList<Figure> Evaluation(Engine engine, Language language, IReadOnlyList<string> goldPaths);

    public static Command Create() => new EvaluateCommand().Build();

    private static Language LanguageOf(string path) => Languages.Parse(
        Path.GetFullPath(path).Split(Path.DirectorySeparatorChar).LastOrDefault(folder => Languages.All.Any(language => language.Code == folder))
        ?? throw new UsageException("Say which language the gold files are in, with --language."));

    public static void Print(IReadOnlyList<Figure> figures) =>
        StandardStreams.Out.WriteLine(new JsonObject(figures.Select(figure => KeyValuePair.Create(figure.Name, double.IsFinite(figure.Value) ? (JsonNode)Math.Round(figure.Value, 2) : null))).ToJsonString());

    private static IReadOnlyList<Figure> Ablate(Engine engine, CorpusFolder corpus, IReadOnlyList<string> goldPaths)
    {
        using var progress = ProgressBar.OnStandardError();
        return TaggerAblation.Run(corpus, goldPaths, seed: 1, step => progress.Report(step.Step, step.Done, step.Total), progress.WriteLine);
    }

    private Command Build()
    {
        (_models.Recursive, _language.Recursive) = (true, true);
        return new Command("evaluate", "Measure the models against labelled data. Prints one JSON object of figures, most of them percentages.")
        {
            _language,
            _models,
            OnGold("sentences", "F1 of sentence spans. Gold: a sentence a line with a blank line between documents, or CoNLL-U.", SentenceEvaluation.Run),
            OnGold("morphemes", "F1 of Korean morphemes with their tags. Gold: CoNLL-U.", MorphemeEvaluation.Run),
            OnGold("readings", "How often an ambiguous Korean word is read rightly. Gold: JSONL with text and morphemes.", ReadingEvaluation.Run),
            OnGold("words", "F1 of English or French sentences, words, parts of speech and lemmas. Gold: CoNLL-U.", WordEvaluation.Run),
            OnGold("tags", "The figures of words, with the F1 of Penn tags and of feature sets. Gold: CoNLL-U.", WordEvaluation.Detailed),
            OnGold("entities", "F1 of entities, by exact span and type. Gold: JSONL.", EntityEvaluation.Run),
            OnGold("spoken", "F1 of entities once capitals and punctuation are stripped. Gold: JSONL.", EntityEvaluation.RunSpoken),
            OnGold("values", "F1 of normalised values. Gold: JSONL.", ValueEvaluation.Run),
            OnGold("terms", "What supplied terms add. Gold: a dev set of entities inside the corpus folder.", TermsExperiment.Run),
            OnGold("related", "What related text adds. Gold: JSONL entities, with dates if there are any.", RelatedTextExperiment.Run),
            OnGold("linking", "Links from entities to Wikidata ids. Gold: Wiki-Fair JSONL.", LinkEvaluation.Run),
            OnCorpus("unknown", "F1 of the Korean morphemes that are in no dictionary or training file. Gold: CoNLL-U.", UnknownMorphemes.Run),
            OnCorpus("tagger-parts", "What each part of the Korean tagger adds. Trains it anew, which takes minutes. Gold: CoNLL-U.", Ablate),
            Clauses(),
            SentenceFolds(),
        };
    }

    private Command Clauses()
    {
        var command = new Command("clauses", "F1 of Korean clause splitting, on the held-out part of the built-in, model-labelled examples.");
        command.SetAction(parse => Print(ClauseEvaluation.Run(EngineOf(parse))));
        return command;
    }

    private Command SentenceFolds()
    {
        var corpus = CommonOptions.Corpus();
        var command = new Command("sentence-folds", "F1 of English or French sentences, by five-fold cross-validation over all the training treebanks.") { corpus };
        command.SetAction(parse =>
        {
            var language = Languages.Parse(parse.GetValue(_language) ?? throw new UsageException("Say which language to measure, with --language."));
            Print(SentenceCrossValidation.Run(EngineOf(parse), language, new CorpusFolder(parse.GetCorpus(corpus))));
        });
        return command;
    }

    private Engine EngineOf(ParseResult parse) => new(CommonOptions.Store(parse.GetValue(_models)));

    private Command OnGold(string name, string description, Evaluation evaluate) =>
        Measure(name, description, (parse, paths) => evaluate(EngineOf(parse), parse.GetValue(_language) is { } code ? Languages.Parse(code) : LanguageOf(paths[0]), paths));

    private Command OnCorpus(string name, string description, Func<Engine, CorpusFolder, IReadOnlyList<string>, IReadOnlyList<Figure>> evaluate)
    {
        var corpus = CommonOptions.Corpus();
        var command = Measure(name, description, (parse, paths) => evaluate(EngineOf(parse), new CorpusFolder(parse.GetCorpus(corpus)), paths));
        command.Add(corpus);
        return command;
    }

    private static Command Measure(string name, string description, Func<ParseResult, string[], IReadOnlyList<Figure>> measure)
    {
        var gold = new Argument<string[]>("GOLD") { Description = "The labelled files, which may be gzipped.", Arity = ArgumentArity.OneOrMore };
        var command = new Command(name, description) { gold };
        command.SetAction(parse =>
        {
            var paths = Array.ConvertAll(parse.GetValue(gold)!, gold.Existing);
            try
            {
                Print(measure(parse, paths));
            }
            catch (Exception fault) when (fault is JsonException or FormatException or InvalidDataException or KeyNotFoundException)
            {
                throw new MadiException($"{string.Join(", ", paths)} cannot be read as gold data for {name}: {fault.Message}", fault);
            }
        });
        return command;
    }
}
