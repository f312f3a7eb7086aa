using Madi.Korean.Morphology;
using Madi.Tagging;
using Madi.TagSets;
using Madi.Training.Korean;

namespace Madi.Training.Evaluation;

/// <summary>
/// Measures the guesser on thousands of words, by hiding them from the dictionary: the rare nouns of gold sentences,
/// and the names of KLUE's relation corpus. A word is right if it comes out whole, with its tag.
/// </summary>
internal sealed class GuessEvaluation
{
    private const int RareCount = 20;

    private readonly Item[] _nouns;
    private readonly Item[] _names;

    public GuessEvaluation(CorpusFolder corpus, MorphemeSample[] gold)
    {
        var lexicons = new Evidence();
        LexiconSources.Read(corpus, lexicons);
        bool IsRare(string form) => form.Length > 1 && LexiconSources.IsHangul(form) && (lexicons.Find(form)?.Tags.Sum(tag => tag.Komoran) ?? 0) < RareCount;
        _nouns = [.. gold
            .SelectMany(sample => sample.Morphemes.Where(m => m.Tag is "NNG" or "NNP" && IsRare(m.Form)).Select(m => new Item(sample.Text, m.Form, m.Tag)))
            .DistinctBy(item => item.Word)];
        _names = [.. NameCorpus.Mentions(corpus.Lines("ko/relations/klue-dev.jsonl"))
            .Where(mention => IsRare(mention.Name) && !NameCorpus.IsCommonNoun(mention.Name, lexicons))
            .Select(mention => new Item(mention.Text, mention.Name, nameof(Sejong.NNP)))];
    }

    public IEnumerable<string> Texts => _nouns.Concat(_names).Select(item => item.Text);

    public IReadOnlyList<Figure> Run(MorphologyModel model)
    {
        var nouns = CountRight(model, _nouns);
        var names = CountRight(model, _names);
        return
        [
            new("hidden", 100.0 * (nouns + names) / (_nouns.Length + _names.Length)),
            new("hiddenCount", _nouns.Length + _names.Length),
            new("hiddenNouns", 100.0 * nouns / _nouns.Length),
            new("hiddenNames", 100.0 * names / _names.Length),
        ];
    }

    // The analyser caches what it has read, so one set of words is hidden throughout.
    private static int CountRight(MorphologyModel model, Item[] items)
    {
        var hidden = items.Select(item => item.Word).ToHashSet(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();
        var analyzer = new KoreanAnalyzer(model, hidden.Contains);
        var tagger = new SentenceTagger();
        return items.Count(item =>
        {
            var text = Text.NormalizedText.Of(item.Text).Value.Trim();
            tagger.Tag(analyzer, text, analyzer.BuildGraph(text, []));
            return tagger.Morphemes.Exists(m => m.Tag.Name == item.Tag && m.FormIn(text).SequenceEqual(item.Word));
        });
    }

    private sealed record Item(string Text, string Word, string Tag);
}
