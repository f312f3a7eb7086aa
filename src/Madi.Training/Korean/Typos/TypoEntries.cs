using Madi.Korean.Morphology;
using Madi.TagSets;

namespace Madi.Training.Korean;

/// <summary>Makes dictionary entries for the likeliest slips in common morphemes, so that reading through a typo costs no search.</summary>
internal sealed class TypoEntries(Evidence evidence, TypoRates rates, Func<string, IEnumerable<Entry>> entriesOf)
{
    private const int MostEntries = 120_000;
    private const int LeastUses = 10;
    private const double LeastRate = 3e-6;

    // A lone syllable matches everywhere, so its slip must be a common one.
    private const double LeastSyllableRate = 1e-3;

    // A spelling is standard if edited text has its like at the first rate and no writer was seen to slip into it,
    // or has the very spelling at the second, and no less often than careless writers do.
    private const double StandardShare = 0.04;
    private const double SeenShare = 0.003;

    // A slip is priced as a word with its expected count would be. The tagger's scores are flatter than log-counts, and level off.
    private const double LevelCount = 2000;
    private const float CostPerNat = 0.45f;
    private const float LeastCost = 1;

    /// <summary>The misspellings of some entries, and of the common nouns, that are expected most often.</summary>
    public IEnumerable<Entry> Of(List<Entry> entries)
    {
        var nouns = evidence.Forms.Keys.Where(form => form.Length > 1 && LexiconSources.IsHangul(form)).Select(form => Entry.Plain(form, Sejong.NNG));
        return entries.Concat(nouns)
            .Where(entry => Uses(entry) >= LeastUses)
            .SelectMany(entry => Misspell(entry, Slips.Of(entry.Surface)).Concat(Liaisons.Of(entry).SelectMany(Link)))
            .OrderByDescending(typo => typo.Expected)
            .Take(MostEntries)
            .Select(typo => typo.Entry);
    }

    private IEnumerable<(Entry Entry, double Expected)> Link(Entry joined) =>
        Misspell(joined, Slips.Of(joined.Surface)
            .Where(slip => slip.At == joined.Parts[0].Form.Length - 1 && slip.Kind.StartsWith(Slips.LiaisonKind, StringComparison.Ordinal)));

    private IEnumerable<(Entry Entry, double Expected)> Misspell(Entry entry, IEnumerable<Slip> slips) =>
        from slip in slips
        let rate = rates.Made.RateOf(entry.Surface, slip)
        let uses = Uses(entry)
        where uses > 0 && rate >= (entry.Surface.Length == 1 ? LeastSyllableRate : LeastRate) && !IsStandard(slip, entry, rate)
        let cost = LeastCost + (CostPerNat * (float)Math.Log(Math.Min(uses, LevelCount) / Math.Min(rate * uses, LevelCount)))
        select (entry with { Surface = slip.Written, Meant = entry, Cost = cost }, rate * uses);

    // What is spelled rightly must never be changed into something else.
    private bool IsStandard(Slip slip, Entry meant, double rate)
    {
        var isSeen = rates.Made.SeenRateOf(meant.Surface, slip) > 0;
        if ((!isSeen && rates.Standard.RateOf(meant.Surface, slip) > StandardShare)
            || rates.Standard.SeenRateOf(meant.Surface, slip) > Math.Max(SeenShare, rate)
            || (meant.Parts[0].Tag <= Sejong.NNP && evidence.Admits(new Unit(slip.Written, Sejong.NNG))))
        {
            return true;
        }

        // Stems and endings are told by each other, so 업다 may be 없다 and 좋당 may be 좋다, though the nouns 업 and 당 are common.
        static (bool, bool) Place(Entry entry) => ((entry.Accepts & Adjacency.Free) != 0, (entry.Gives & Adjacency.RunEdge) != 0);
        var rivals = entriesOf(slip.Written).Where(rival => rival.Meant is null && Place(rival) == Place(meant));
        return rivals.Sum(Uses) > rate * Uses(meant);
    }

    private int Uses(Entry entry)
    {
        var tagged = entry.Parts.Min(part => evidence.Find(part.Unit.Form)?.Find(part.Tag) is { } known ? known.Komoran + known.Other + (10 * known.Klue) : 0);
        return tagged == 0 ? 0 : Math.Min(tagged, 5 * rates.Spellings.Of(entry.Surface));
    }
}
