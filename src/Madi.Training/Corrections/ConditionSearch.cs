namespace Madi.Training.Corrections;

/// <summary>A place where a rewrite could be made: the conditions that hold there, and what it would gain, or if negative, lose.</summary>
internal readonly record struct Trial(int[] Conditions, float Gain);

/// <summary>What a rule must show to be believed.</summary>
/// <param name="Least">The least that it must gain.</param>
/// <param name="PerCondition">What it must gain on top of that for each condition: among very many, some fit by chance.</param>
internal readonly record struct Proof(float Least, float PerCondition);

/// <summary>Finds the sets of conditions under which one rewrite pays, best first, each for the places that the earlier ones left.</summary>
internal sealed class ConditionSearch(ConditionTable table, Proof proof)
{
    private const int MostConditions = 3;
    private const int Beam = 10;

    private float[] _gains = [];
    private float[] _losses = [];

    public List<int[]> Cover(List<Trial> trials)
    {
        _gains = _gains.Length < table.Count ? new float[table.Count * 2] : _gains;
        _losses = _losses.Length < table.Count ? new float[table.Count * 2] : _losses;
        var chosen = new List<int[]>();
        for (var before = -1; chosen.Count > before;)
        {
            before = chosen.Count;
            var done = new bool[trials.Count];
            chosen.AddRange(Choose(Propose(trials), trials, done));
            trials = [.. trials.Where((_, i) => !done[i])];
        }

        return chosen;
    }

    private static List<Candidate> Take(List<Step> steps, List<Trial> trials)
    {
        var candidates = new List<Candidate>();
        foreach (var siblings in steps.GroupBy(step => step.Parent))
        {
            var children = siblings.ToDictionary(step => step.Added, step => new Candidate(step.Conditions, []));
            foreach (var i in siblings.Key.Trials)
            {
                foreach (var condition in trials[i].Conditions)
                {
                    children.GetValueOrDefault(condition)?.Trials.Add(i);
                }
            }

            candidates.AddRange(children.Values);
        }

        return candidates;
    }

    // There are few limits of confidence to choose among, so one costs half.
    private float Cost(int[] conditions) =>
        proof.Least + (proof.PerCondition * conditions.Sum(condition => ConditionTable.IsOnConfidence(condition) ? 0.5f : 1));

    // A gain seldom grows as other rules take its places, so only the head of the queue needs measuring again.
    private IEnumerable<int[]> Choose(List<Candidate> candidates, List<Trial> trials, bool[] done)
    {
        float Surplus(Candidate candidate) => candidate.Trials.Sum(i => done[i] ? 0 : trials[i].Gain) - Cost(candidate.Conditions);
        var queue = new PriorityQueue<Candidate, (float Loss, int Rank, int Order)>(
            candidates.Select((candidate, order) => (candidate, (-Surplus(candidate), candidate.Conditions.Sum(table.Rank), order))));
        while (queue.TryDequeue(out var candidate, out var bound))
        {
            var surplus = Surplus(candidate);
            if (surplus >= 0 && surplus >= -bound.Loss)
            {
                candidate.Trials.ForEach(i => done[i] = true);
                yield return candidate.Conditions;
            }
            else if (surplus >= 0)
            {
                queue.Enqueue(candidate, bound with { Loss = -surplus });
            }
        }
    }

    // Every condition is tried on top of each of the few most telling sets that are one shorter.
    private List<Candidate> Propose(List<Trial> trials)
    {
        var all = new Candidate([], [.. Enumerable.Range(0, trials.Count)]);
        List<Candidate> paying = [all];
        List<Candidate> beam = [all];
        for (var length = 1; length <= MostConditions; length++)
        {
            var steps = beam.SelectMany(parent => Steps(parent, trials)).ToList();
            var telling = length == MostConditions ? [] : steps.OrderByDescending(step => step.Information)
                .DistinctBy(step => string.Join(' ', step.Conditions)).Take(Beam).ToList();
            paying.AddRange(Take([.. steps.Where(step => step.Gain >= Cost(step.Conditions))], trials));
            beam = Take(telling, trials);
        }

        return paying;
    }

    private List<Step> Steps(Candidate parent, List<Trial> trials)
    {
        var met = new List<int>();
        var gain = 0f;
        var loss = 0f;
        foreach (var trial in parent.Trials.Select(i => trials[i]).Where(trial => trial.Gain > 0))
        {
            gain += trial.Gain;
            foreach (var condition in trial.Conditions)
            {
                if (_gains[condition] == 0)
                {
                    met.Add(condition);
                    _losses[condition] = 0;
                }

                _gains[condition] += trial.Gain;
            }
        }

        foreach (var trial in parent.Trials.Select(i => trials[i]).Where(trial => trial.Gain < 0))
        {
            loss -= trial.Gain;
            foreach (var condition in trial.Conditions)
            {
                _losses[condition] -= trial.Gain;
            }
        }

        // A condition tells as much as its gain times the rise in the logarithm of precision (Quinlan's FOIL).
        var least = Cost(parent.Conditions);
        Step StepTo(int condition) => new(
            parent,
            condition,
            [.. parent.Conditions.Append(condition).OrderBy(table.Rank).ThenBy(number => number)],
            _gains[condition] - _losses[condition],
            _gains[condition] * MathF.Log(_gains[condition] / (_gains[condition] + _losses[condition]) * (gain + loss) / gain));
        var steps = met.Where(condition => _gains[condition] >= least && _losses[condition] < loss).Select(StepTo).ToList();
        met.ForEach(condition => _gains[condition] = 0);
        return steps;
    }

    /// <summary>A set of conditions, with the indexes of the trials at which they all hold.</summary>
    private sealed record Candidate(int[] Conditions, List<int> Trials);

    private sealed record Step(Candidate Parent, int Added, int[] Conditions, float Gain, float Information);
}
