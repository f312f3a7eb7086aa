using Madi.Korean.Morphology;
using Madi.Models;
using Madi.Tagging;

namespace Madi.Tests.Korean.Morphology;

public sealed class FirstVersionModelTests
{
    // A real model of that version is 23 MB, so the test cuts the built-in one down to the same arrays.
    private const string Arrays =
        "Dictionary.codes Dictionary.nodes Entries Shapes Parts OpenShapes StemPatterns EdgeScores Unigram Bigram Trigram LeftClasses Connections Texts TextStarts";

    private const string Text = "즐라토프스키가 자전 거를 탔습 니다.";
    private const int WeightCount = 532_557;

    [Fact]
    public void A_model_without_the_later_arrays_and_weights_still_tags_and_gains_the_new_spacing()
    {
        var current = ModelFile.Open(Path.Combine(Repository.Models, "ko", MorphologyModel.FileName), MorphologyModel.Kind, MorphologyModel.Version);
        var first = new ModelWriter(MorphologyModel.Kind, 1).Add("Weights", current.Array<short>("Weights").Span[..WeightCount]);
        foreach (var name in Arrays.Split(' '))
        {
            first.Add(name, current.Array<byte>(name).Span);
        }

        using var folder = new TemporaryFolder();
        first.Save(Path.Combine(Directory.CreateDirectory(Path.Combine(folder.Path, "ko")).FullName, MorphologyModel.FileName));
        var analyzer = KoreanAnalyzer.Load(new ModelStore(folder.Path, Repository.Models));
        var tagger = new SentenceTagger();

        tagger.Tag(analyzer, Text, analyzer.BuildGraph(Text, []));

        Assert.Equal(WeightCount, NodeFeatures.Count);
        Assert.Equal(
            "즐라토프스키/NNP 가/JKS 자전거/NNG 를/JKO 타/VV 았/EP 습니다/EF ./SF",
            string.Join(' ', tagger.Morphemes.Select(morpheme => $"{morpheme.FormIn(Text)}/{morpheme.Tag.Name}")));
    }
}
