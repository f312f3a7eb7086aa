using System.Runtime.InteropServices;

namespace Madi.Training.Korean;

/// <summary>
/// How often a text has a word's slip in place of the word. A slip's rate between two syllables leans on its rate in one,
/// and that on the rate of its letters.
/// </summary>
internal sealed class SlipCounts
{
    private const int LeastRightCount = 8;

    // A rate counts for as much as this many sightings of the narrower one that leans on it.
    private const double Leaning = 150;

    // A slip that was never seen in some place keeps this share of the rate of its letters.
    private const double LeastShare = 0.3;

    private readonly Dictionary<Site, Tally> _tallies = [];

    /// <param name="words">The counts of a text's words.</param>
    /// <param name="isCounted">Tells, from a word and its slip, whether to count the pair.</param>
    public SlipCounts(Dictionary<string, int> words, Func<string, string, bool> isCounted)
    {
        foreach (var (word, count) in words.Where(word => word.Value >= LeastRightCount && word.Key.Length > 1))
        {
            foreach (var slip in Slips.Of(word).Where(slip => isCounted(word, slip.Written)))
            {
                var made = words.GetValueOrDefault(slip.Written);
                Note(word, slip, made, count + made);
            }
        }
    }

    /// <summary>The share of the times that a spelling is meant in which it is written with a slip.</summary>
    public double RateOf(string spelling, Slip slip)
    {
        var site = new Site(slip.Kind, spelling[slip.At]);
        var ofLetters = Lean(new Site(slip.Kind), 0);
        var ofSyllable = Lean(site, ofLetters);
        var before = slip.At > 0 ? Lean(site with { Before = spelling[slip.At - 1] }, ofSyllable) : 0;
        var after = slip.At + 1 < spelling.Length ? Lean(site with { After = spelling[slip.At + 1] }, ofSyllable) : 0;
        return Math.Max(LeastShare * ofLetters, spelling.Length == 1 ? ofSyllable : Math.Max(before, after));
    }

    /// <summary>The rate beside the spelling's own neighbouring syllables, and 0 unless the slip was seen there several times.</summary>
    public double SeenRateOf(string spelling, Slip slip)
    {
        const int Several = 5;
        var site = new Site(slip.Kind, spelling[slip.At]);
        var tally = slip.At > 0 ? _tallies.GetValueOrDefault(site with { Before = spelling[slip.At - 1] })
            : spelling.Length > 1 ? _tallies.GetValueOrDefault(site with { After = spelling[1] })
            : default;
        return tally.Made < Several ? 0 : tally.Made / tally.Chances;
    }

    private double Lean(Site site, double wider)
    {
        var tally = _tallies.GetValueOrDefault(site);
        return (tally.Made + (Leaning * wider)) / (tally.Chances + Leaning);
    }

    private void Note(string word, Slip slip, int made, int chances)
    {
        // A frequent word counts for less than its frequency, or a few habits would stand for all words.
        var damped = Math.Min(1, Math.Sqrt(50.0 / chances));
        var site = new Site(slip.Kind, word[slip.At]);
        Add(new Site(slip.Kind), damped);
        Add(site, damped);
        Add(site with { Before = slip.At > 0 ? word[slip.At - 1] : ' ' }, 1);
        Add(site with { After = slip.At + 1 < word.Length ? word[slip.At + 1] : ' ' }, 1);

        void Add(Site where, double weight)
        {
            ref var tally = ref CollectionsMarshal.GetValueRefOrAddDefault(_tallies, where, out _);
            tally = new Tally(tally.Made + (weight * made), tally.Chances + (weight * chances));
        }
    }

    private readonly record struct Site(string Kind, char Syllable = '\0', char Before = '\0', char After = '\0');

    private readonly record struct Tally(double Made, double Chances);
}
