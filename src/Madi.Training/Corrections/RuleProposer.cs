using Madi.Tagging;

namespace Madi.Training.Corrections;

/// <summary>Some examples, and what mending or breaking a word in them counts for.</summary>
internal sealed record Witness(CorrectionCorpus Corpus, float Mend, float Break);

/// <summary>Proposes the rules under which each of some rewrites pays, on the evidence of some corpora.</summary>
internal sealed class RuleProposer
{
    private const float Sure = 0.97f;

    private readonly Witness[] _witnesses;
    private readonly Proof _proof;
    private readonly ConditionTable _table = new();
    private readonly ConditionSearch _search;
    private readonly Dictionary<(CorrectionExample Example, int At, int Length), int[]> _contexts = [];
    private readonly HashSet<(CorrectionExample Example, int At)> _taken = [];

    public RuleProposer(Witness[] witnesses, Proof proof)
    {
        _witnesses = witnesses;
        _proof = proof;
        _search = new ConditionSearch(_table, proof);
    }

    /// <summary>
    /// Rules for the rewrites that recur among some mends. Those for every form of a tag come first,
    /// and leave to those for one form only what is special to it.
    /// </summary>
    public List<CorrectionRule> Propose(IEnumerable<CorrectionRule> mends)
    {
        var writable = mends.Where(CanBeWritten).ToList();
        return [.. Recurring(writable.Where(mend => mend.IsRetagging).Select(ForAnyForm)).Concat(Recurring(writable)).SelectMany(RulesFor)];
    }

    // A rule for a whole tag is tried very often, so it keeps to where the tagger hesitated. But the tagger is sure of a particle
    // even when it is wrong, because Morph drops the rarer reading before the next word is seen.
    private static CorrectionRule ForAnyForm(CorrectionRule mend)
    {
        var amongParticles = mend.From.Concat(mend.To).All(morpheme => MorphemeRoles.Of(morpheme.Tag) == MorphemeRole.Particle);
        return new CorrectionRule(
            [RuleMorpheme.AnyForm(mend.From[0].Tag)], [RuleMorpheme.AnyForm(mend.To[0].Tag)], amongParticles ? [] : [new ConfidenceCondition(Sure)]);
    }

    // A form may have a space in it, or start as a comment does.
    private static bool CanBeWritten(CorrectionRule rewrite) =>
        rewrite.From.Concat(rewrite.To).All(m => m.Form is [not '#', ..] && !m.Form.Any(char.IsWhiteSpace));

    private IEnumerable<CorrectionRule> Recurring(IEnumerable<CorrectionRule> rewrites) => rewrites
        .GroupBy(rewrite => rewrite.ToString())
        .Where(same => same.Count() >= _proof.Least)
        .OrderByDescending(same => same.Count())
        .Select(same => same.First());

    private IEnumerable<CorrectionRule> RulesFor(CorrectionRule rewrite)
    {
        var trials = new List<Trial>();
        var places = new List<(CorrectionExample, int)>();
        foreach (var witness in _witnesses)
        {
            foreach (var (example, at, mends) in witness.Corpus.Occurrences(rewrite).Where(place => !_taken.Contains((place.Example, place.At))))
            {
                trials.Add(new Trial(ContextOf(example, at, rewrite), mends ? witness.Mend : -witness.Break));
                places.Add((example, at));
            }
        }

        foreach (var numbers in _search.Cover(trials))
        {
            _taken.UnionWith(places.Where((_, i) => Array.TrueForAll(numbers, trials[i].Conditions.Contains)));
            var conditions = Array.ConvertAll(numbers, number => _table[number]);
            yield return rewrite with { Conditions = numbers.Any(ConditionTable.IsOnConfidence) ? conditions : [.. rewrite.Conditions, .. conditions] };
        }
    }

    private int[] ContextOf(CorrectionExample example, int at, CorrectionRule rewrite)
    {
        var key = (example, at, rewrite.From.Length);
        return _contexts.TryGetValue(key, out var holding) ? holding : _contexts[key] = _table.HoldingAt(example.SiteOf(at, rewrite));
    }
}
