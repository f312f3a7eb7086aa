using Madi.Korean.Morphology;
using Madi.Morphology;
using Madi.Tagging;
using Madi.TagSets;
using Madi.Training.Corrections;

namespace Madi.Training.Korean;

/// <summary>Tags a gold sentence, and sets each token beside its right analysis.</summary>
internal static class HeldOutExample
{
    public static CorrectionExample Of(GoldSentence sentence, KoreanAnalyzer analyzer, SentenceTagger tagger)
    {
        var text = sentence.Text;
        tagger.Tag(analyzer, text, analyzer.BuildGraph(text, []));
        var tagged = new TaggedSentence(default, [.. tagger.Morphemes]);
        var words = SpacedWords(sentence);
        var gold = new List<RuleMorpheme[]?>();
        for (var first = 0; first < tagged.Morphemes.Length; first = tagged.TokenEnd(first))
        {
            var found = tagged.Morphemes[first..tagged.TokenEnd(first)];
            gold.Add(words.TryGetValue((found[0].Start, found[^1].End), out var units) ? Gold(text, found, units) : null);
        }

        return new CorrectionExample(text, [.. tagged.Morphemes], [.. gold]);
    }

    // Some corpora split punctuation off, so a word between spaces may be several of theirs. One that is in doubt is left out.
    private static Dictionary<(int Start, int End), Unit[]> SpacedWords(GoldSentence sentence)
    {
        var words = new Dictionary<(int, int), Unit[]>();
        var start = 0;
        var end = 0;
        Unit[]? units = [];
        foreach (var (index, word) in sentence.Words.Index())
        {
            end += word.Text.Length;
            units = units is null || word.Units is null ? null : [.. units, .. word.Units];
            if (word.SpaceAfter || index == sentence.Words.Length - 1)
            {
                if (units is not null)
                {
                    words[(start, end)] = units;
                }

                start = ++end;
                units = [];
            }
        }

        return words;
    }

    // Gold words hold only their Hangul, with endings in one spelling: take the rest, and the spelling, from what was found.
    private static RuleMorpheme[]? Gold(string text, TaggedMorpheme[] found, Unit[] units)
    {
        var spelled = Array.ConvertAll(found, m => new RuleMorpheme(m.FormIn(text).ToString(), m.Tag));
        var first = Array.FindIndex(spelled, IsHangul);
        var last = Array.FindLastIndex(spelled, IsHangul);
        if (first < 0 || units.Length == 0)
        {
            return null;
        }

        var endings = spelled.Where(IsEnding).Select(m => m.Form).ToList();
        RuleMorpheme Spell(Unit unit)
        {
            var same = unit.Tag.IsEnding() ? endings.Find(ending => Unit.EndingKey(ending) == unit.Form) : null;
            endings.Remove(same ?? "");
            return new RuleMorpheme(same ?? unit.Form, unit.Tag.ToTag());
        }

        if (spelled[first..last].All(IsHangul))
        {
            return [.. spelled[..first], .. units.Select(Spell), .. spelled[(last + 1)..]];
        }

        // With a digit or a quote among them, the gold morphemes have a place only if there is one for each that was found.
        var next = 0;
        return spelled.Count(IsHangul) == units.Length ? Array.ConvertAll(spelled, m => IsHangul(m) ? Spell(units[next++]) : m) : null;
    }

    private static bool IsHangul(RuleMorpheme morpheme) => SejongTags.Parse(morpheme.Tag.Name) < Sejong.SF;

    private static bool IsEnding(RuleMorpheme morpheme) => SejongTags.Parse(morpheme.Tag.Name)?.IsEnding() == true;
}
