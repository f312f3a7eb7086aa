using Madi.Tagging;

namespace Madi.Training.Corrections;

/// <summary>How many words a rule mends and breaks.</summary>
internal readonly record struct RuleEffect(int Mended, int Broken)
{
    public int Net => Mended - Broken;

    public static RuleEffect operator +(RuleEffect a, RuleEffect b) => new(a.Mended + b.Mended, a.Broken + b.Broken);
}

/// <summary>A place in an example where a rule applies, and whether it helps there.</summary>
internal readonly record struct Occurrence(CorrectionExample Example, int At, bool Mends);

/// <summary>A copy of some examples on which rules are tried and applied.</summary>
internal sealed class CorrectionCorpus
{
    // The examples that have, or once had, a morpheme. Under the empty form are those that have its tag.
    private readonly Dictionary<(string Form, string Tag), List<int>> _holding = [];
    private readonly CorrectionExample[] _examples;

    public CorrectionCorpus(IEnumerable<CorrectionExample> examples)
    {
        _examples = [.. examples.Select(example => example.Copy())];
        for (var i = 0; i < _examples.Length; i++)
        {
            Index(i);
        }
    }

    public IEnumerable<CorrectionRule> Mends() => _examples.SelectMany(example => example.Mends()).Select(mend => mend.Rewrite);

    /// <summary>Where a rule would make a word better or worse.</summary>
    public IEnumerable<Occurrence> Occurrences(CorrectionRule rule)
    {
        foreach (var example in Holding(rule).Select(i => _examples[i]))
        {
            for (var at = 0; at < example.Morphemes.Count; at++)
            {
                if (example.Matches(at, rule) && example.Gain(at, rule) is not 0 and var gain)
                {
                    yield return new Occurrence(example, at, gain > 0);
                }
            }
        }
    }

    public RuleEffect EffectOf(CorrectionRule rule) =>
        Occurrences(rule).Aggregate(default(RuleEffect), (sum, occurrence) => sum + (occurrence.Mends ? new RuleEffect(1, 0) : new RuleEffect(0, 1)));

    public void Apply(CorrectionRule rule)
    {
        foreach (var i in Holding(rule).ToList())
        {
            if (rule.Apply(_examples[i].Text, _examples[i].Morphemes, spareUserWords: false))
            {
                Index(i);
            }
        }
    }

    private List<int> Holding(CorrectionRule rule) => _holding.GetValueOrDefault((rule.From[0].Form, rule.From[0].Tag.Name), []);

    private void Index(int example)
    {
        foreach (var morpheme in _examples[example].Morphemes)
        {
            Add((morpheme.FormIn(_examples[example].Text).ToString(), morpheme.Tag.Name), example);
            Add(("", morpheme.Tag.Name), example);
        }
    }

    private void Add((string Form, string Tag) key, int example)
    {
        if (!_holding.TryGetValue(key, out var examples))
        {
            _holding[key] = examples = [];
        }

        if (examples.BinarySearch(example) is < 0 and var place)
        {
            examples.Insert(~place, example);
        }
    }
}
