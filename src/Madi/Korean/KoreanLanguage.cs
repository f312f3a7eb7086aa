using Madi.Definitions;
using Madi.Korean.Meaning;
using Madi.Korean.Morphology;
using Madi.Models;
using Madi.Morphology;
using Madi.Rewriting;
using Madi.Sentences;
using Madi.Tagging;
using Madi.Values.Context;

namespace Madi.Korean;

/// <param name="borrowedFrom">The language whose abbreviations turn up in Korean text.</param>
internal sealed class KoreanLanguage(SpacedLanguage borrowedFrom) : LanguageDefinition(0, "ko", "kor", "korean", "한국어")
{
    public override IReadOnlyList<string> ModelFiles =>
        [WordEndings.FileName, $"{Code}/{MorphologyModel.FileName}", $"{Code}/{SpacingModel.FileName}", MeaningModel.FileName, ClauseSite.RuleFile];

    public override string SampleWord => "마디";

    public override SplitStyle NewSplitStyle(ModelStore models) => new KoreanSplitting(models.Get(WordEndings.FileName, WordEndings.Open), borrowedFrom);

    public override ILanguageAnalyzer LoadAnalyzer(ModelStore models) => KoreanAnalyzer.Load(models);

    public override IReadingJudge LoadJudge(ModelStore models) =>
        new MeaningJudge(KoreanAnalyzer.Load(models), models.Get(MeaningModel.FileName, MeaningModel.Open));

    public override ValueStyle NewValueStyle() => new KoreanValueStyle();

    public override ISentenceRewriter NewRewriter(ModelStore models) => new KoreanRewriter(models);
}
