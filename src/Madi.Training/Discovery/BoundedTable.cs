namespace Madi.Training.Discovery;

/// <summary>What a <see cref="BoundedTable{T}"/> keeps for a string.</summary>
internal class Tally
{
    public int Sightings { get; set; }
}

/// <summary>Tallies strings in bounded memory. When it is full, it forgets the half that was seen least, and of those seen as often the oldest.</summary>
internal sealed class BoundedTable<T>(int capacity)
    where T : Tally, new()
{
    private Dictionary<string, T> _tallies = new(StringComparer.Ordinal);

    public IReadOnlyDictionary<string, T> All => _tallies;

    public T? Find(ReadOnlySpan<char> key) => _tallies.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out var tally) ? tally : null;

    public int CountOf(ReadOnlySpan<char> key) => Find(key)?.Sightings ?? 0;

    /// <summary>Counts one more sighting.</summary>
    public T Add(ReadOnlySpan<char> key)
    {
        if (Find(key) is not { } tally)
        {
            if (_tallies.Count == capacity)
            {
                _tallies = new(_tallies.OrderBy(pair => pair.Value.Sightings).Skip(capacity / 2), StringComparer.Ordinal);
            }

            _tallies[key.ToString()] = tally = new T();
        }

        tally.Sightings += tally.Sightings < int.MaxValue ? 1 : 0;
        return tally;
    }
}
