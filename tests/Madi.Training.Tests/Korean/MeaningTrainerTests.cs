using System.Text.Json;
using Madi.Catalog;
using Madi.Korean.Meaning;
using Madi.Korean.Morphology;
using Madi.Models;
using Madi.Training.Evaluation;
using Madi.Training.Korean;

namespace Madi.Training.Tests.Korean;

public sealed class MeaningTrainerTests : IDisposable
{
    private static readonly string[] People = ["학생", "의사", "농부", "경찰", "화가", "가수", "군인", "기자", "배우", "선수", "시인", "어부"];

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("수박", "연필")]
    [InlineData("연필", "수박")]
    public void Plain_forms_teach_what_an_ambiguous_one_means(string walked, string hung)
    {
        var engine = new Engine(new ModelStore(Train("models", [.. Sentences(walked, "걷고"), .. Sentences(hung, "걸고")]), Repository.Models));

        Assert.Contains(("걷", "VV"), MorphemeEvaluation.Analyze(engine, $"친구가 {walked}을 걸었다.").Morphemes);
        Assert.Contains(("걸", "VV"), MorphemeEvaluation.Analyze(engine, $"친구가 {hung}을 걸었다.").Morphemes);
    }

    [Fact]
    public void The_same_seed_and_text_give_the_same_model()
    {
        string[] text = [.. Sentences("수박", "걷고"), .. Sentences("연필", "걸고"), .. Sentences("연필", "걸어서")];
        byte[] Model(string name) => File.ReadAllBytes(Path.Combine(Train(name, text), MeaningModel.FileName));

        Assert.Equal(Model("first"), Model("second"));
    }

    [Fact]
    public void Sentences_of_a_dev_set_and_repeated_ones_are_left_out()
    {
        var corpus = Corpus(["비가 온다. 우산을 챙겼다.", "비가  온다!", "해가 났다."]);
        _folder.Write("corpus/ko/readings/own-dev.jsonl", JsonSerializer.Serialize(new { text = "밖을 보았다. 우산을챙겼다" }));

        Assert.Equal(["비가 온다.", "해가 났다."], MeaningText.Sentences(corpus).Select(sentence => sentence.Text));
    }

    [CorpusTheory]
    [InlineData("kiwi", 82)]
    [InlineData("bareun", 71.7)]
    public void The_dev_figures_hold(string name, double floor)
    {
        var gold = new CorpusFolder(Repository.Corpus).PathOf($"ko/readings/{name}-dev.jsonl");

        Assert.InRange(ReadingEvaluation.Run(new Engine(new ModelStore(Repository.Models)), Languages.Korean, [gold]).Single().Value, floor, 100);
    }

    private static IEnumerable<string> Sentences(string thing, string verb) =>
        People.SelectMany(one => People.Select(other => $"{one} 옆에서 {other}만 {thing}을 {verb} 웃는다."));

    private CorpusFolder Corpus(string[] lines)
    {
        foreach (var name in MeaningText.FileNames)
        {
            _folder.Write($"corpus/{name}", name == "ko/text/reviews.txt" ? string.Join('\n', lines) : "");
        }

        return new CorpusFolder(_folder.PathOf("corpus"));
    }

    private string Train(string name, string[] lines)
    {
        var output = _folder.PathOf(name);
        var installed = new ModelStore(Repository.Models);
        KoreanAnalyzer.Load(installed);
        foreach (var file in installed.Loaded)
        {
            File.Copy(installed.Find(file)!, _folder.PathOf($"{name}/{file}"));
        }

        MeaningTrainer.Train(new TrainingRun(Corpus(lines), output, Languages.Korean));
        return output;
    }
}
