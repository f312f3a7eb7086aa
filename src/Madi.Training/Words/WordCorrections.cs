using Madi.Morphology;
using Madi.Tagging;
using Madi.Training.Corrections;
using Madi.Words;

namespace Madi.Training.Words;

/// <summary>Learns correcting rules from the errors that a tagger makes on sentences it has not seen.</summary>
internal static class WordCorrections
{
    private const int MinimumGain = 3;

    /// <summary>Rules are learned from the first half of the sentences, and kept only if they also help on the second, which is of other documents.</summary>
    public static CorrectionRule[] Learn(ILanguageAnalyzer analyzer, LabelSet labels, IEnumerable<LabelledSentence> heldOut, Action<string> log)
    {
        var tagger = new SentenceTagger();
        var examples = heldOut.Select(sentence =>
        {
            tagger.Tag(analyzer, sentence.Text, analyzer.BuildGraph(sentence.Text, []));
            var starts = tagger.Morphemes.Where(m => m.StartsToken).Select(m => m.Start).Append(sentence.Text.Length).ToList();
            var gold = starts.Zip(starts.Skip(1), (start, end) => Gold(sentence, labels, tagger.Morphemes, start, end));
            return new CorrectionExample(sentence.Text, [.. tagger.Morphemes], [.. gold]);
        }).ToList();
        var half = examples.Count / 2;
        var proposed = CorrectionRuleLearner.Learn(new TaggedCorpora(examples[..half]));
        var rules = Array.FindAll(proposed, rule => examples.Skip(half).Sum(example => Mended(rule, example)) >= MinimumGain);
        log($"{rules.Length} of {proposed.Length} correcting rules held up, "
            + $"on {examples.Sum(e => e.Errors()) / 2} wrong tags in {examples.Sum(e => e.Morphemes.Count)} held-out words");
        return rules;
    }

    // A wrong tag counts as two errors: one morpheme that is wrong and one that is missing.
    private static int Mended(CorrectionRule rule, CorrectionExample example)
    {
        var changed = example.Copy();
        return rule.Apply(changed.Text, changed.Morphemes, spareUserWords: false) ? (example.Errors() - changed.Errors()) / 2 : 0;
    }

    // Only tags are corrected: a token that was cut differently, or is a contraction, teaches nothing.
    private static RuleMorpheme[]? Gold(LabelledSentence sentence, LabelSet labels, List<TaggedMorpheme> found, int start, int end)
    {
        var words = Array.FindAll(sentence.Words, word => word.Span.Start >= start && word.Span.Start < end);
        var spans = found.Where(m => m.Start >= start && m.Start < end).Select(m => new WordSpan(m.Start, m.End));
        return words.Select(word => word.Span).SequenceEqual(spans) && !words.Any(word => LabelSet.Has(labels.Contractions, word.Label))
            ? Array.ConvertAll(words, word => new RuleMorpheme(sentence.FormOf(word), labels.TagOf(word.Label, null)))
            : null;
    }
}
