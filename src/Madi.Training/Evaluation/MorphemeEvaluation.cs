using Madi.Catalog;
using Madi.Tagging;
using Madi.Training.Korean;

namespace Madi.Training.Evaluation;

/// <summary>Measures Korean morphemes from raw text: form and tag, as a multiset for each sentence.</summary>
internal static class MorphemeEvaluation
{
    public static IReadOnlyList<Figure> Run(Engine engine, Language language, IReadOnlyList<string> goldPaths)
    {
        var gold = language == Languages.Korean
            ? MorphemeSample.Read(goldPaths)
            : throw new MadiException("Morphemes are measured for Korean only. Use the task 'words'.");
        var found = Array.ConvertAll(gold, sample => Analyze(engine, sample.Text));
        var unspaced = Array.ConvertAll(gold, sample => Analyze(engine, sample.Text.Replace(" ", "", StringComparison.Ordinal)));
        var (informal, hedged) = (InformalCorpus.HeldOut(), Score(gold, Array.ConvertAll(gold, sample => WithRivals(engine, sample.Text))));
        var random = new Random(1);
        return
        [
            new("f1", Score(gold, found).Score),
            new("coarse", Score(gold, found, m => (m.Form, m.Tag[0] is 'E' or 'J' ? m.Tag[..1] : m.Tag)).Score),
            new("unspaced", Score(gold, unspaced).Score),
            new("ambiguityRecall", hedged.Recall),
            new("ambiguityRate", (double)hedged.Found / found.Sum(sample => sample.Morphemes.Length)),
            new("informal", Score(informal, Array.ConvertAll(informal, sample => Analyze(engine, sample.Text))).Score),
            new("misspelled", Score(gold, Array.ConvertAll(gold, sample => Analyze(engine, Typist.Misspell(sample.Text, random)))).Score),
        ];
    }

    /// <summary>Compares samples in step, through a view of each morpheme; those it maps to null are left out.</summary>
    public static F1 Score(MorphemeSample[] gold, MorphemeSample[] found, Func<(string Form, string Tag), (string, string)?>? view = null)
    {
        IEnumerable<(int, (string, string))> Items(MorphemeSample[] samples) =>
            samples.SelectMany((sample, i) => sample.Morphemes.Select(m => view is null ? m : view(m)).Where(m => m is not null).Select(m => (i, m!.Value)));
        return F1.Of(Items(gold), Items(found));
    }

    public static MorphemeSample Analyze(Engine engine, string text) =>
        new(text, [.. Tag(engine, text, AnalysisOptions.Default).SelectMany(s => s.Sentence.Morphemes.Select(m => MorphemeSample.Comparable(m, s.Text)))]);

    private static MorphemeSample WithRivals(Engine engine, string text) => new(text, [.. Tag(engine, text, new AnalysisOptions { Ambiguity = AnalysisOptions.UsualAmbiguity })
        .SelectMany(s => s.Sentence.Morphemes.Concat(s.Sentence.Detail!.Rivals!.SelectMany(rivals => rivals)).Select(m => MorphemeSample.Comparable(m, s.Text)))]);

    // Each tagged sentence of a text, with the text that its offsets count in.
    private static IEnumerable<(TaggedSentence Sentence, string Text)> Tag(Engine engine, string text, AnalysisOptions options)
    {
        var document = new Document(text) { Language = Languages.Korean.Code };
        return DocumentRun.Start(engine, document, options with { Until = Stage.Tag }).Analyze()
            .SelectMany(analyzed => analyzed.Sentences.Select(sentence => (sentence, analyzed.Passage.Text.Value)));
    }
}
