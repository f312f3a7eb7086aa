using Madi.Korean.Morphology;
using Madi.Training.Learning;

namespace Madi.Training.Korean;

/// <summary>
/// The weights of the CRF, learned by AdaGrad. Each feature has a weight that all corpora share and one for each
/// convention (Daumé 2007), so that the large corpora teach the language without teaching their own habits.
/// </summary>
internal sealed class CrfWeights
{
    // A feature's five weights and their five sums of squared gradients lie together in memory.
    private const int Stride = 10;
    private const int Squares = 5;

    private const float Damping = 0.3f;

    private readonly Dictionary<ulong, int> _ids;
    private readonly AdaGrad _adaGrad;
    private float[] _cells;

    public CrfWeights(float rate)
        : this([], new float[GuessFeatures.End * 2 * Stride], rate)
    {
    }

    private CrfWeights(Dictionary<ulong, int> ids, float[] cells, float rate)
    {
        _ids = ids;
        _cells = cells;
        _adaGrad = new AdaGrad(rate, Damping);
    }

    /// <summary>A copy to train further. Features keep their numbers in both.</summary>
    public CrfWeights Copy(float rate) => new(_ids, [.. _cells], rate);

    /// <summary>Moves the weights a share of the way to another set, by which a running mean is kept.</summary>
    public void MoveTowards(CrfWeights other, float share)
    {
        Array.Resize(ref _cells, other._cells.Length);
        for (var i = 0; i < _cells.Length; i++)
        {
            _cells[i] += share * (other._cells[i] - _cells[i]);
        }
    }

    /// <summary>The number of a hashed feature. Those of <see cref="NodeFeatures"/> are their own numbers.</summary>
    public int Number(ulong feature)
    {
        if (!_ids.TryGetValue(feature, out var id))
        {
            _ids[feature] = id = GuessFeatures.End + _ids.Count;
        }

        return id;
    }

    public float Weight(ulong feature) => _ids.TryGetValue(feature, out var id) ? Weight(id, Convention.Klue) : 0;

    public float Weight(int feature, Convention convention) =>
        feature * Stride < _cells.Length ? _cells[feature * Stride] + _cells[(feature * Stride) + (int)convention] : 0;

    public float Sum(ReadOnlySpan<int> features, Convention convention)
    {
        var sum = 0f;
        foreach (var feature in features)
        {
            sum += Weight(feature, convention);
        }

        return sum;
    }

    public void Update(int feature, Convention convention, float gradient)
    {
        if (feature * Stride >= _cells.Length)
        {
            Array.Resize(ref _cells, feature * Stride * 3 / 2 / Stride * Stride);
        }

        var cells = _cells.AsSpan(feature * Stride, Stride);
        _adaGrad.Step(ref cells[0], ref cells[Squares], gradient);
        _adaGrad.Step(ref cells[(int)convention], ref cells[Squares + (int)convention], gradient);
    }
}
