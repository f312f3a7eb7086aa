using Madi.Tagging;

namespace Madi.Training.Corrections;

/// <summary>
/// Learns ordered correcting rules from a tagger's errors (Brill 1995; Lee, Cha and Lee 2002): first those that large corpora
/// in other conventions can lend, then the reference's own. None breaks more of the held-out reference than it mends.
/// </summary>
internal sealed class CorrectionRuleLearner
{
    // The reference is small, so a condition that fits it by chance is soon found: one must gain more there than in the large corpora.
    private static readonly Proof BorrowedProof = new(Least: 3, PerCondition: 2.5f);
    private static readonly Proof OwnProof = new(Least: 3, PerCondition: 7);

    private readonly CorrectionCorpus _heldOut;
    private readonly CorrectionCorpus _trainedOn;
    private readonly CorrectionCorpus[] _others;
    private readonly List<CorrectionRule> _learned = [];

    private CorrectionRuleLearner(TaggedCorpora corpora)
    {
        _heldOut = new CorrectionCorpus(corpora.HeldOut);
        _trainedOn = new CorrectionCorpus(corpora.TrainedOn);
        _others = Array.ConvertAll(corpora.Others, examples => new CorrectionCorpus(examples));
    }

    public static CorrectionRule[] Learn(TaggedCorpora corpora)
    {
        var learner = new CorrectionRuleLearner(corpora);
        learner.Borrow();
        learner.LearnOwn();
        return RuleMerger.Merge(learner._learned);
    }

    private static (string From, string To) KindOf(CorrectionRule retagging) => (retagging.From[0].Tag.Name, retagging.To[0].Tag.Name);

    // Corpora cut words too differently to lend anything but tags, and only confusions that the reference also shows.
    private void Borrow()
    {
        const int LeastErrors = 3;
        var kinds = _heldOut.Mends().Where(mend => mend.IsRetagging)
            .CountBy(KindOf).Where(kind => kind.Value >= LeastErrors).Select(kind => kind.Key).ToHashSet();
        var proposed = new RuleProposer(Array.ConvertAll(_others, corpus => new Witness(corpus, Mend: 1, Break: 1.5f)), BorrowedProof)
            .Propose(_others.SelectMany(corpus => corpus.Mends()).Where(mend => mend.IsRetagging && kinds.Contains(KindOf(mend))))
            .FindAll(rule => Array.TrueForAll(_others, corpus => corpus.EffectOf(rule).Net >= 0));
        foreach (var kind in proposed.GroupBy(KindOf))
        {
            // Most rules never fire on the reference. Those that do speak for the rest: is this kind of difference an error, or a convention?
            var verdicts = kind.Select(rule => Math.Sign(_heldOut.EffectOf(rule).Net)).ToList();
            if (verdicts.Contains(1) && verdicts.Sum() >= 0)
            {
                Adopt(kind, rule => _heldOut.EffectOf(rule).Net >= 0);
            }
        }
    }

    // Here the other corpora only back a rule up. They may follow the reference's convention less than half the time, so a break counts for little.
    private void LearnOwn()
    {
        Witness[] witnesses =
        [
            new(_heldOut, Mend: 1, Break: 2),
            new(_trainedOn, Mend: 1, Break: 1),
            .. _others.Select(corpus => new Witness(corpus, Mend: 0.2f, Break: 0.08f)),
        ];
        Adopt(new RuleProposer(witnesses, OwnProof).Propose(_heldOut.Mends()), HoldsUp);
    }

    private bool HoldsUp(CorrectionRule rule)
    {
        var heldOut = _heldOut.EffectOf(rule);
        var whole = heldOut + _trainedOn.EffectOf(rule);
        if (heldOut.Net < 2 || whole.Mended < 2 * whole.Broken)
        {
            return false;
        }

        // The reference's few topics may show a word in one sense only, as 진도 the island. The other corpora know the rest.
        var elsewhere = _others.Aggregate(default(RuleEffect), (sum, corpus) => sum + corpus.EffectOf(rule));
        return !rule.IsRetagging || elsewhere.Broken <= 3 * elsewhere.Mended;
    }

    // Each rule is judged on what the earlier ones leave, as it will run.
    private void Adopt(IEnumerable<CorrectionRule> rules, Func<CorrectionRule, bool> holdsUp)
    {
        foreach (var rule in rules.Where(holdsUp))
        {
            _learned.Add(rule);
            Array.ForEach([_heldOut, _trainedOn, .. _others], corpus => corpus.Apply(rule));
        }
    }
}
