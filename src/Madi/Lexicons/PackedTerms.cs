using System.Runtime.InteropServices;
using Madi.Models;

namespace Madi.Lexicons;

/// <summary>
/// Terms laid end to end in blocks of characters, which take a third of the memory that objects would and give
/// the collector nothing to trace. A term becomes an object again when a text first mentions it.
/// </summary>
internal sealed class PackedTerms
{
    public const int MaxFieldLength = 1_000;

    // Each field starts with one character: its kind above these bits, its length in them.
    private const int LengthBits = 12;
    private const int MaxBlockLength = 1 << 19;

    private readonly List<char[]> _blocks = [new char[256]];
    private readonly List<long> _places = [];
    private readonly List<string> _types = [];
    private readonly Term?[] _unpacked;
    private char[] _record = new char[256];
    private int _recordLength;
    private int _blockLength;

    public PackedTerms(IEnumerable<Term> terms)
    {
        var typeNumbers = new Dictionary<string, int>(StringComparer.Ordinal);
        foreach (var term in terms)
        {
            Add(term, typeNumbers);
        }

        foreach (var type in _types)
        {
            Digest = FeatureHash.Mix(Digest, FeatureHash.Of(type));
        }

        _unpacked = new Term?[_places.Count];
    }

    private enum Field
    {
        End,
        Name,
        Type,
        Id,
        Tag,
        Part,
        ValidFrom,
        ValidTo,
    }

    public int Count => _places.Count;

    /// <summary>How many names and aliases there are.</summary>
    public int NameCount { get; private set; }

    /// <summary>How many characters they have in all.</summary>
    public long NameLength { get; private set; }

    /// <summary>The length of the longest.</summary>
    public int LongestName { get; private set; }

    /// <summary>The indexes of the terms that conjugate, in order.</summary>
    public List<int> Stems { get; } = [];

    public Seams Seams { get; } = new();

    /// <summary>A hash of everything in the terms, in order.</summary>
    public ulong Digest { get; private set; }

    /// <summary>The term, kept for the next time. Two threads may both unpack it, to equal values.</summary>
    public Term this[int index] => _unpacked[index] ??= Unpack(index);

    /// <summary>Why a term cannot be used, or null.</summary>
    public static string? FaultOf(Term term)
    {
        var longest = Math.Max(Math.Max(term.Name?.Length ?? 0, term.Id?.Length ?? 0), Math.Max(term.Type?.Length ?? 0, term.Tag?.Length ?? 0));
        return string.IsNullOrWhiteSpace(term.Name) ? "the name is empty"
            : Math.Max(longest, Math.Max(Longest(term.Aliases), Longest(term.Parts))) > MaxFieldLength ? "a field is longer than the limit of 1,000 characters"
            : term.ValidFrom > term.ValidTo ? "its validity ends before it starts"
            : null;
    }

    /// <summary>A term's fields, of which the first are its name and aliases: read those with <see cref="TakeName"/>.</summary>
    public ReadOnlySpan<char> Record(int index) => _blocks[(int)(_places[index] >> 32)].AsSpan((int)_places[index]);

    public static bool TakeName(scoped ref ReadOnlySpan<char> record, out ReadOnlySpan<char> name) => Take(ref record, out name) == Field.Name;

    public Term Unpack(int index)
    {
        var record = Record(index);
        Take(ref record, out var name);
        string? type = null, id = null, tag = null;
        DateOnly? from = null, to = null;
        List<string>? aliases = null, parts = null;
        while (Take(ref record, out var value) is var field && field != Field.End)
        {
            switch (field)
            {
                case Field.Name: (aliases ??= []).Add(value.ToString()); break;
                case Field.Part: (parts ??= []).Add(value.ToString()); break;
                case Field.Type: type = _types[Number(value)]; break;
                case Field.Id: id = value.ToString(); break;
                case Field.Tag: tag = value.ToString(); break;
                case Field.ValidFrom: from = DateOnly.FromDayNumber(Number(value)); break;
                default: to = DateOnly.FromDayNumber(Number(value)); break;
            }
        }

        return new Term(name.ToString(), type) { Id = id, Tag = tag, ValidFrom = from, ValidTo = to, Aliases = aliases?.ToArray() ?? [], Parts = parts?.ToArray() ?? [] };
    }

    // Calls on an array through its interface are slow enough to show in the loading of a large lexicon.
    private static string[] Items(IReadOnlyList<string> values) => values.GetType() == typeof(string[]) ? (string[])values : [.. values];

    private static int Longest(IReadOnlyList<string> values)
    {
        var longest = 0;
        foreach (var value in Items(values))
        {
            longest = Math.Max(longest, value?.Length ?? 0);
        }

        return longest;
    }

    private static int Number(ReadOnlySpan<char> value) => (value[0] << 16) | value[1];

    private static Field Take(scoped ref ReadOnlySpan<char> record, out ReadOnlySpan<char> value)
    {
        var field = (Field)(record[0] >> LengthBits);
        value = record.Slice(1, record[0] & ((1 << LengthBits) - 1));
        record = record[(1 + value.Length)..];
        return field;
    }

    private void Add(Term term, Dictionary<string, int> typeNumbers)
    {
        if (FaultOf(term) is { } fault)
        {
            throw new MadiException($"Term number {Count + 1} cannot be used: {fault}.");
        }

        if (UserStems.Of(term) is not null)
        {
            Stems.Add(Count);
        }

        _recordLength = 0;
        PutName(term.Name);
        foreach (var alias in Items(term.Aliases))
        {
            PutName(alias);
        }

        foreach (var part in Items(term.Parts))
        {
            PutText(Field.Part, NameKey.Normalize(part));
        }

        if (!string.IsNullOrWhiteSpace(term.Type))
        {
            ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(typeNumbers, term.Type, out var known);
            if (!known)
            {
                number = _types.Count;
                _types.Add(term.Type.Trim());
            }

            PutNumber(Field.Type, number);
        }

        PutText(Field.Id, term.Id);
        PutText(Field.Tag, term.Tag);
        PutNumber(Field.ValidFrom, term.ValidFrom?.DayNumber);
        PutNumber(Field.ValidTo, term.ValidTo?.DayNumber);
        Put(Field.End, []);
        Store(_record.AsSpan(0, _recordLength));
    }

    private void PutName(string name)
    {
        var normal = NameKey.Normalize(name).Trim();
        PutText(Field.Name, normal);
        NameCount += normal.IsEmpty ? 0 : 1;
        NameLength += normal.Length;
        LongestName = Math.Max(LongestName, normal.Length);
        Seams.Add(normal);
    }

    private void PutText(Field field, ReadOnlySpan<char> value)
    {
        if (!value.IsEmpty && value.Trim() is { IsEmpty: false } trimmed)
        {
            Put(field, trimmed);
        }
    }

    private void PutNumber(Field field, int? value)
    {
        if (value is { } number)
        {
            Put(field, [(char)(number >> 16), (char)number]);
        }
    }

    private void Put(Field field, ReadOnlySpan<char> value)
    {
        if (_recordLength + value.Length + 1 > _record.Length)
        {
            Array.Resize(ref _record, 2 * (_recordLength + value.Length + 1));
        }

        _record[_recordLength] = (char)(((int)field << LengthBits) | value.Length);
        value.CopyTo(_record.AsSpan(_recordLength + 1));
        _recordLength += value.Length + 1;
    }

    private void Store(ReadOnlySpan<char> record)
    {
        if (_blockLength + record.Length > _blocks[^1].Length)
        {
            _blocks.Add(new char[Math.Max(record.Length, Math.Min(MaxBlockLength, 4 * _blocks[^1].Length))]);
            _blockLength = 0;
        }

        _places.Add(((long)(_blocks.Count - 1) << 32) | (uint)_blockLength);
        record.CopyTo(_blocks[^1].AsSpan(_blockLength));
        _blockLength += record.Length;
        Digest = FeatureHash.Mix(Digest, FeatureHash.Of(record));
    }
}
