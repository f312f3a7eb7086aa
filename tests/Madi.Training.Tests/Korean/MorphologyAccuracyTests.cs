using Madi.Catalog;
using Madi.Models;
using Madi.Training.Evaluation;

namespace Madi.Training.Tests.Korean;

public sealed class MorphologyAccuracyTests
{
    private static readonly Engine Engine = new(new ModelStore(Repository.Models));

    private static string[] Dev => [new CorpusFolder(Repository.Corpus).PathOf("ko/morphemes/klue-dev.conllu")];

    [CorpusFact]
    public void The_dev_figures_hold()
    {
        var figures = MorphemeEvaluation.Run(Engine, Languages.Korean, Dev).ToDictionary(figure => figure.Name, figure => figure.Value);

        Assert.InRange(figures["f1"], 94.6, 100);
        Assert.InRange(figures["unspaced"], 93.7, 100);
        Assert.InRange(figures["informal"], 94.5, 100);
        Assert.InRange(figures["misspelled"], 87, 100);
        Assert.InRange(figures["ambiguityRecall"], 97.5, 100);
        Assert.InRange(figures["ambiguityRate"], 1, 1.23);
    }

    [CorpusFact]
    public void Damaged_spacing_costs_little()
    {
        var damaged = new CorpusFolder(Repository.Corpus).PathOf("ko/spacing/klue-dev.conllu");

        Assert.InRange(MorphemeEvaluation.Run(Engine, Languages.Korean, [damaged]).Single(figure => figure.Name == "f1").Value, 93.5, 100);
    }

    [CorpusFact]
    public void Unknown_morphemes_get_no_worse()
    {
        var figures = UnknownMorphemes.Run(Engine, new CorpusFolder(Repository.Corpus), Dev).ToDictionary(figure => figure.Name, figure => figure.Value);

        Assert.InRange(figures["f1"], 62.8, 100);
        Assert.InRange(figures["hidden"], 79.3, 100);
    }
}
