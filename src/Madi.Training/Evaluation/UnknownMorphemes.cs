using Madi.Korean.Morphology;
using Madi.TagSets;
using Madi.Training.Corpora;
using Madi.Training.Korean;

namespace Madi.Training.Evaluation;

/// <summary>Measures the morphemes whose form is in none of the lexicons and tagged training corpora, by exact form and tag.</summary>
internal sealed class UnknownMorphemes
{
    private readonly HashSet<string> _known;

    public UnknownMorphemes(CorpusFolder corpus)
    {
        string[] tagged = ["klue-train", "kaist", "ksl", "gsd"];
        string[] listed = ["mecab-ko-dic-all.tsv", "komoran-dic.word"];
        _known = [
            .. tagged.SelectMany(name => Conllu.Read(corpus.PathOf($"ko/morphemes/{name}.conllu"))).SelectMany(s => s.Rows).SelectMany(row => row.Lemma.Split('+')),
            .. listed.SelectMany(name => corpus.Lines($"ko/lexicons/{name}")).Select(line => line.Split('\t')[0]),
            .. corpus.Lines("ko/lexicons/khaiii-preanal.auto").SelectMany(line => line.Split('\t')[^1].Split(" + ")).Select(morpheme => morpheme[..Math.Max(0, morpheme.LastIndexOf('/'))]),
            .. InformalCorpus.Training().SelectMany(s => s.Units).Select(unit => unit.Form),
        ];
        _known.UnionWith([.. _known.Where(form => form.Length < 8).Select(form => MorphemeSample.Comparable(form, nameof(Sejong.EC)).Form)]);
    }

    public static IReadOnlyList<Figure> Run(Engine engine, CorpusFolder corpus, IReadOnlyList<string> goldPaths)
    {
        var (gold, unknown) = (MorphemeSample.Read(goldPaths), new UnknownMorphemes(corpus));
        var found = Array.ConvertAll(gold, sample => MorphemeEvaluation.Analyze(engine, sample.Text));
        var (all, hangul) = (unknown.Score(gold, found), MorphemeEvaluation.Score(gold, found, m => !unknown._known.Contains(m.Form) && LexiconSources.IsHangul(m.Form) ? m : null));
        return
        [
            new("f1", all.Score),
            new("precision", all.Precision),
            new("recall", all.Recall),
            new("count", all.Gold),
            new("hangul", hangul.Score),
            new("hangulCount", hangul.Gold),
            .. new GuessEvaluation(corpus, gold).Run(KoreanAnalyzer.Load(engine.Models).Model),
        ];
    }

    public F1 Score(MorphemeSample[] gold, MorphemeSample[] found) => MorphemeEvaluation.Score(gold, found, m => _known.Contains(m.Form) ? null : m);
}
