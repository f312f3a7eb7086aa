using System.Numerics;
using System.Runtime.CompilerServices;
using Madi.Text;

namespace Madi.Lexicons;

/// <summary>
/// Finds where the names of some terms are spelled. From each place where a name could start, it hashes one more
/// character for as long as a Bloom filter says that some name goes on that way. The filter is small enough to stay in
/// the processor's cache, so the time hardly depends on the number of names.
/// </summary>
internal sealed class NameIndex
{
    /// <summary>Of more entries with one name, only the first so many are candidates.</summary>
    public const int MaxHomonyms = 32;

    // A filter that would outgrow the cache is filled more densely.
    private const int RoomyFilterWords = 1 << 15;
    private const int DenseEntriesPerWord = 8;

    private readonly ulong[] _filter;
    private readonly int[] _buckets;
    private readonly Entry[] _entries;

    // The conjugated forms of the terms that are verbs, which match in their place.
    private readonly NameIndex? _forms;

    public NameIndex(IEnumerable<Term> terms)
        : this(new PackedTerms(terms), conjugates: true)
    {
    }

    private NameIndex(PackedTerms terms, bool conjugates)
    {
        Terms = terms;
        if (conjugates && terms.Stems.Count > 0)
        {
            _forms = new NameIndex(new PackedTerms(terms.Stems.Select(terms.Unpack).SelectMany(UserStems.Conjugate)), conjugates: false);
        }

        var filtered = Math.Min(Terms.NameLength, (3L * Terms.NameCount) + (Terms.NameLength / 4));
        _filter = new ulong[Math.Max(Math.Min(filtered + 1, RoomyFilterWords), filtered / DenseEntriesPerWord)];
        _buckets = new int[BitOperations.RoundUpToPowerOf2((uint)Terms.NameCount + 1)];
        _entries = new Entry[Terms.NameCount + 1];

        // Backwards, so that each bucket's chain is in the order of the terms. Entry 0 ends a chain.
        var count = 0;
        for (var term = Terms.Count - 1; term >= 0; term--)
        {
            if (_forms is not null && Terms.Stems.BinarySearch(term) >= 0)
            {
                continue;
            }

            var record = Terms.Record(term);
            for (var alias = -1; PackedTerms.TakeName(ref record, out var name); alias++)
            {
                var key = AddToFilter(name);
                ref var bucket = ref Bucket(key);
                _entries[++count] = new Entry((uint)key, term, alias, bucket);
                bucket = count;
            }
        }
    }

    public PackedTerms Terms { get; }

    /// <summary>Appends the matches of the entries that apply on a date, by start and then shortest first; those of verbs come first.</summary>
    public void Match(ReadOnlySpan<char> sentence, DateOnly? date, NameSource source, List<NameMatch> matches)
    {
        _forms?.Match(sentence, date, source, matches);
        var inWord = false;
        for (var start = 0; start < sentence.Length; start++)
        {
            var continues = inWord;
            inWord = NameKey.IsAlphanumeric(sentence[start]);
            if ((inWord && continues) || NameKey.IsGap(sentence, start))
            {
                continue;
            }

            var (key, length) = (NameKey.Empty, 0);
            for (var at = start; at < sentence.Length; at++)
            {
                if (NameKey.IsGap(sentence, at))
                {
                    continue;
                }

                key = NameKey.Extend(key, sentence[at]);
                var absent = ~Word(key);
                if ((absent & EndBits(key)) == 0 && MayStand(sentence, start, at + 1, source))
                {
                    Collect(sentence, start, at + 1, key, date, source, matches);
                }

                if (IsCheckpoint(++length) && (absent & PrefixBits(key)) != 0)
                {
                    break;
                }
            }
        }
    }

    // A name does not end inside a Latin word or a number, and a lone syllable inside a word is never one.
    // Only the user's word is reason enough to look for a longer one there.
    private static bool MayStand(ReadOnlySpan<char> sentence, int start, int end, NameSource source) =>
        (end == sentence.Length || !NameKey.IsAlphanumeric(sentence[end - 1]) || !NameKey.IsAlphanumeric(sentence[end]))
        && ((end - start > 1 && source != NameSource.Context) || start == 0 || !Hangul.IsSyllable(sentence[start]) || !Hangul.IsSyllable(sentence[start - 1]));

    // Only prefixes of these lengths are filtered, which keeps long names cheap.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsCheckpoint(int length) => length <= 4 || length == 6 || (length & 3) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong PrefixBits(ulong key) => (1UL << (int)key) | (1UL << (int)(key >> 6));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EndBits(ulong key) => (1UL << (int)(key >> 12)) | (1UL << (int)(key >> 18)) | (1UL << (int)(key >> 24));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref ulong Word(ulong key) => ref _filter[(int)(((key >> 32) * (ulong)_filter.Length) >> 32)];

    private ref int Bucket(ulong key) => ref _buckets[(int)(key >> 33) & (_buckets.Length - 1)];

    private ulong AddToFilter(ReadOnlySpan<char> name)
    {
        var (key, length) = (NameKey.Empty, 0);
        for (var at = 0; at < name.Length; at++)
        {
            if (NameKey.IsGap(name, at))
            {
                continue;
            }

            key = NameKey.Extend(key, name[at]);
            if (IsCheckpoint(++length) && at + 1 < name.Length)
            {
                Word(key) |= PrefixBits(key);
            }
        }

        Word(key) |= EndBits(key);
        return key;
    }

    private void Collect(ReadOnlySpan<char> sentence, int start, int end, ulong key, DateOnly? date, NameSource source, List<NameMatch> matches)
    {
        var (found, last) = (0, -1);
        for (var next = Bucket(key); next != 0 && found < MaxHomonyms; next = _entries[next].Next)
        {
            var entry = _entries[next];
            if (entry.Check != (uint)key || entry.Term == last)
            {
                continue;
            }

            var term = Terms[entry.Term];
            if (!(date < term.ValidFrom || date > term.ValidTo) && NameSpelling.Spells(sentence, start, end, entry.Alias < 0 ? term.Name : term.Aliases[entry.Alias]))
            {
                matches.Add(new NameMatch(start, end, term, source));
                (found, last) = (found + 1, entry.Term);
            }
        }
    }

    private readonly record struct Entry(uint Check, int Term, int Alias, int Next);
}
