using Madi.Models;
using Madi.Tagging;
using Madi.Training.Trees;

namespace Madi.Training.Corrections;

/// <summary>
/// Decision trees that say, from a morpheme's context and the tagger's confidence, whether one of the usual
/// corrections applies (after Kim 2000). They are measured against the rules, and the engine does not use them.
/// </summary>
internal sealed class CorrectionTrees
{
    private const int LeastMends = 3;
    private const int Contexts = 300;

    private readonly CorrectionRule[] _rewrites;
    private readonly Dictionary<int, int> _columns;
    private readonly ConditionTable _conditions = new();
    private readonly Forest _forest;

    public CorrectionTrees(List<CorrectionExample> heldOut, int seed)
    {
        _rewrites = [.. heldOut.SelectMany(example => example.Mends())
            .GroupBy(mend => mend.Rewrite.ToString())
            .Where(same => same.Count() >= LeastMends)
            .Select(same => same.First().Rewrite)];
        var sites = heldOut.SelectMany(example =>
        {
            var mends = example.Mends().Select(mend => (mend.At, mend.Rewrite.ToString())).ToHashSet();
            return Sites(example)
                .Select(site => (Example: example, site.At, site.Rewrite, IsWrong: mends.Contains((site.At, _rewrites[site.Rewrite].ToString()))));
        }).ToList();
        _columns = sites.Where(site => site.IsWrong).SelectMany(site => Context(site.Example, site.At, site.Rewrite))
            .CountBy(condition => condition).OrderByDescending(count => count.Value).Take(Contexts)
            .Index().ToDictionary(column => column.Item.Key, column => column.Index);
        var rows = sites.ConvertAll(site => Row(site.Example, site.At, site.Rewrite));
        _forest = ForestTrainer.Train(rows, sites.ConvertAll(site => site.IsWrong), new ForestOptions(Seed: seed)).ToForest();
    }

    public void Apply(CorrectionExample example)
    {
        var wrong = Sites(example).Where(site => _forest.Probability(Row(example, site.At, site.Rewrite)) > 0.5).ToList();

        // From the right, so that a rewrite moves none of the sites still to come.
        foreach (var (at, rewrite) in wrong.OrderByDescending(site => site.At))
        {
            if (example.Matches(at, _rewrites[rewrite]))
            {
                _rewrites[rewrite].RewriteAt(example.Text, example.Morphemes, at);
            }
        }
    }

    private IEnumerable<(int At, int Rewrite)> Sites(CorrectionExample example) =>
        from at in Enumerable.Range(0, example.Morphemes.Count)
        from rewrite in Enumerable.Range(0, _rewrites.Length)
        where example.Matches(at, _rewrites[rewrite])
        select (at, rewrite);

    private int[] Context(CorrectionExample example, int at, int rewrite) => _conditions.HoldingAt(example.SiteOf(at, _rewrites[rewrite]));

    private float[] Row(CorrectionExample example, int at, int rewrite)
    {
        var row = new float[1 + _rewrites.Length + _columns.Count];
        (row[0], row[1 + rewrite]) = (example.Morphemes[at].Confidence, 1);
        foreach (var condition in Context(example, at, rewrite).Where(_columns.ContainsKey))
        {
            row[1 + _rewrites.Length + _columns[condition]] = 1;
        }

        return row;
    }
}
