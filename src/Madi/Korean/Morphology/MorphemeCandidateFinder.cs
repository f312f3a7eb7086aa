using System.Numerics;
using System.Runtime.CompilerServices;
using Madi.Models;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Korean.Morphology;

/// <summary>
/// Proposes every reading of a run of Hangul that can be part of a whole analysis: dictionary entries, and guesses
/// by syllable pattern at any position. One instance serves one thread and reuses its buffers.
/// </summary>
internal sealed class MorphemeCandidateFinder(MorphologyModel model)
{
    private const int MaxGuessLength = 10;
    private const int MaxStemGuessLength = 5;

    // The log-odds of a space below which none is supposed.
    private const float PossibleGap = -3;

    // The log-odds of a space below which a place is surely inside a word.
    private const float InsideWord = -2;

    private MorphemeCandidate[] _found = new MorphemeCandidate[512];
    private SyllableCosts[] _costs = [];
    private Adjacency[] _symbols = [];
    private float[] _gaps = [];
    private int _count;
    private bool _isThrifty;

    /// <summary>Tells which entries to pass over. Training hides the words that only the sentence itself taught it.</summary>
    public Predicate<int>? IsHidden { get; init; }

    /// <summary>Tells which nouns to treat as unknown, so that the guesser can be trained and measured on them.</summary>
    public Func<ReadOnlySpan<char>, bool>? IsUnknown { get; init; }

    /// <summary>Those of the last run.</summary>
    public RunClues Clues { get; } = new();

    /// <summary>Whether to leave out weak readings, and guesses where a known word will do. They hardly ever win, but training learns from them.</summary>
    public bool IsThrifty { get; init; }

    /// <summary>The candidates in order of start, valid until the next call. Some of them always span the whole run.</summary>
    /// <param name="run">Hangul syllables only.</param>
    /// <param name="gaps">The log-odds of a missing space before each syllable; empty if none is missing.</param>
    /// <param name="given">Readings to add, in order of start.</param>
    /// <param name="cuts">Offsets at which a word from outside the run may begin or end, so that readings may too.</param>
    public Span<MorphemeCandidate> Find(
        ReadOnlySpan<char> run, ReadOnlySpan<float> gaps, ReadOnlySpan<MorphemeCandidate> given = default, ReadOnlySpan<int> cuts = default)
    {
        Prepare(run, gaps);

        // A word from outside may lead nowhere itself, so the run must be passable without it.
        Gather(run, given, cuts: default, everySyllable: false);
        var isPassable = (_symbols[run.Length] & Adjacency.RunEdge) != 0;
        if (!isPassable || !cuts.IsEmpty)
        {
            Gather(run, given, cuts, everySyllable: !isPassable);
        }

        return KeepConnected(run.Length, cuts);
    }

    /// <summary>Whether any space may be missing in a run with these log-odds.</summary>
    public static bool HasGap(ReadOnlySpan<float> gaps)
    {
        foreach (var odds in gaps[1..])
        {
            if (odds > PossibleGap)
            {
                return true;
            }
        }

        return false;
    }

    private static bool LooksLikeAdverb(ReadOnlySpan<char> word) =>
        word.Length is >= 2 and <= 6
            && (word[^1] is '히' or '껏' || word[..(word.Length / 2)].SequenceEqual(word[(word.Length / 2)..]) || (word.Length == 4 && word[1] == word[3]));

    // Guesses are made sparingly, which can leave a syllable that nothing covers. A noun guessed for every syllable
    // gives a path by construction, since a noun may start a run, follow a noun and end a run.
    private void Gather(ReadOnlySpan<char> run, ReadOnlySpan<MorphemeCandidate> given, ReadOnlySpan<int> cuts, bool everySyllable)
    {
        _count = 0;
        MarkEdges(run.Length, 0, cuts);
        _isThrifty = IsThrifty && given.IsEmpty && cuts.IsEmpty;
        var isPlain = false;
        var covered = 0;
        for (var start = 0; start < run.Length; start++)
        {
            var first = _count;
            var nouns = AddKnown(run, start);
            if (start == 0)
            {
                covered = _isThrifty ? BitOperations.Log2(nouns) : 0;
                isPlain = _isThrifty && !everySyllable && PlainWords.Covers(model, run, Clues);
                model.Trigrams.Read(isPlain ? [] : run, _costs);
            }

            for (; !given.IsEmpty && given[0].Start == start; given = given[1..])
            {
                Add(given[0]);
            }

            var mayStartWord = start == 0 || (start >= covered && !IsInsideWord(start)) || _gaps[start] > PossibleGap;
            if (!isPlain && mayStartWord && (_symbols[start] & Adjacency.Complete) != 0)
            {
                AddGuesses(run, start, start == 0 ? nouns | ((1u << covered) - 1) : nouns);
            }

            if (everySyllable)
            {
                var shape = model.OpenShape(Sejong.NNG, guessed: true, run.Slice(start, 1));
                AddGuess(start, start + 1, shape, GuessKind.CommonNoun, _costs[start].At(0) + _costs[start].End(1));
            }

            if (_gaps[start] > PossibleGap)
            {
                SupposeGap(first, _gaps[start]);
            }
        }
    }

    private bool IsInsideWord(int at) => _isThrifty && at > 0 && _gaps[at] <= PossibleGap && Clues.Odds[at] < InsideWord;

    private void Prepare(ReadOnlySpan<char> run, ReadOnlySpan<float> gaps)
    {
        if (_symbols.Length <= run.Length)
        {
            var size = (run.Length * 2) + 16;
            (_costs, _symbols, _gaps) = (new SyllableCosts[size], new Adjacency[size], new float[size]);
        }

        Prefetch(run, depth: 1);
        Clues.Read(model.Spacing, run);
        Prefetch(run, depth: 2);
        NodeFeatures.Prefetch(run, model.Weights);
        _gaps.AsSpan(0, run.Length + 1).Fill(float.MinValue);
        gaps.CopyTo(_gaps);
        _gaps[0] = float.MinValue;
    }

    // The walks from all starts wait for memory together rather than one after another.
    private void Prefetch(ReadOnlySpan<char> run, int depth)
    {
        var dictionary = model.Dictionary;
        for (var start = 0; start + depth < run.Length; start++)
        {
            var node = dictionary.Next(Trie.Root, run[start]);
            node = depth == 1 || node == Trie.None ? node : dictionary.Next(node, run[start + 1]);
            if (node != Trie.None)
            {
                dictionary.Prefetch(node, run[start + depth]);
                model.PartClasses.Prefetch(node);
                if (depth == 2 && dictionary.ValueAt(node) is var value && DictionaryEntry.IsList(value))
                {
                    model.Entries.Prefetch(value >> 1);
                }
            }
        }
    }

    private void MarkEdges(int length, int edge, ReadOnlySpan<int> cuts)
    {
        _symbols.AsSpan(0, length + 1).Clear();
        _symbols[edge] = Adjacency.RunEdge;
        foreach (var cut in cuts)
        {
            _symbols[cut] = Adjacency.RunEdge;
        }
    }

    // Returns a bit for each length at which the dictionary has a noun.
    private uint AddKnown(ReadOnlySpan<char> run, int start)
    {
        var dictionary = model.Dictionary;
        var leastScores = IsInsideWord(start) ? WeakReadings.InsideWord : _isThrifty ? WeakReadings.Anywhere : WeakReadings.AllAllowed;
        var nouns = 0u;
        for (int end = start, node = Trie.Root; end < run.Length && (node = dictionary.Next(node, run[end++])) != Trie.None;)
        {
            var value = dictionary.ValueAt(node);
            if (value == Trie.None)
            {
                continue;
            }

            var isUnknown = IsUnknown?.Invoke(run[start..end]) == true;
            if (model.PartClasses.Length > 0 && !isUnknown)
            {
                Clues.AddPart(start, end, model.PartClasses[node]);
            }

            var hasNoun = _symbols[start] != Adjacency.None && AddEntries(start, end, value, leastScores, isUnknown);
            nouns |= hasNoun && end - start <= MaxGuessLength ? 1u << (end - start) : 0;
        }

        return nouns;
    }

    // Adds the readings of one spelling, and returns whether a plain noun is among them.
    private bool AddEntries(int start, int end, int trieValue, float[] leastScores, bool isUnknown)
    {
        var shapes = model.Shapes.Span;
        var entries = model.Entries.Span;
        var before = _symbols[start];
        var isListed = DictionaryEntry.IsList(trieValue);
        var hasNoun = false;
        for (var index = trieValue >> 1; ; index++)
        {
            var entry = isListed ? entries[index] : new DictionaryEntry(index);
            ref readonly var shape = ref shapes[entry.Shape];
            var isNoun = shape.Tag <= Sejong.NNP;
            var fits = ((shape.Accepts & before) != 0) & (entry.Score >= leastScores[(int)shape.Tag]) & !(isUnknown & isNoun);
            if (fits && IsHidden?.Invoke(index) != true)
            {
                ref var candidate = ref Add(start, end, entry.Shape, shape);
                candidate.Score = entry.Score;
                candidate.Entry = isListed ? index : -1;
                hasNoun |= isNoun & (shape.PartCount == 1) & (shape.Correction < 0);
            }

            if (entry.IsLast)
            {
                return hasNoun;
            }
        }
    }

    private void AddGuesses(ReadOnlySpan<char> run, int start, uint nouns)
    {
        var startsWord = start == 0 || _gaps[start] > 0;
        var sum = 0UL;
        var innerOdds = -SpacingJudge.Certain;
        for (var length = 1; length <= MaxGuessLength && start + length <= run.Length; length++)
        {
            var end = start + length;
            var word = run[start..end];
            var first = _count;
            sum += _costs[end - 1].At(length - 1);
            var costs = sum + _costs[end - 1].End(length);

            // Within a short run, a lone unknown syllable is better read as part of a longer guess.
            if ((nouns & (1u << length)) == 0 && (length > 1 || start == 0 || run.Length > MaxGuessLength))
            {
                AddGuess(start, end, model.OpenShape(Sejong.NNG, guessed: true, word), GuessKind.CommonNoun, costs);
                AddGuess(start, end, model.OpenShape(Sejong.NNP, guessed: true, word), GuessKind.ProperNoun, costs);
            }

            if (startsWord && LooksLikeAdverb(word))
            {
                AddGuess(start, end, model.OpenShape(Sejong.MAG, guessed: true, word), GuessKind.Adverb, costs);
            }

            if (startsWord && length is > 1 and <= MaxStemGuessLength && model.StemPatterns[word[^1] - Hangul.FirstSyllable] is >= 0 and var index)
            {
                do
                {
                    ref var stem = ref AddGuess(start, end, model.Entries[index].Shape, GuessKind.Predicate, costs);
                    (stem.Score, stem.Entry) = (model.Entries[index].Score, index);
                }
                while (!model.Entries[index++].IsLast);
            }

            foreach (ref var guess in _found.AsSpan(first.._count))
            {
                guess.InnerOdds = innerOdds;
            }

            innerOdds = Math.Max(innerOdds, Clues.Odds[end]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref MorphemeCandidate AddGuess(int start, int end, int shape, GuessKind kind, ulong costs)
    {
        ref var guess = ref Add(start, end, shape, model.Shapes[shape]);
        (guess.Kind, guess.Trigrams) = (kind, SyllableTrigrams.LogProbability(costs, kind));
        return ref guess;
    }

    private void SupposeGap(int first, float odds)
    {
        for (int i = first, last = _count; i < last; i++)
        {
            var candidate = _found[i];
            if (candidate.Tag.CanStartWord() && (_symbols[candidate.Start] & Adjacency.Complete) != 0)
            {
                (candidate.AfterGap, candidate.GapOdds) = (true, odds);
                Add(candidate);
            }
        }
    }

    private void Add(in MorphemeCandidate candidate) => Append(candidate.End, candidate.Gives) = candidate;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref MorphemeCandidate Add(int start, int end, int reading, scoped in Shape shape)
    {
        ref var added = ref Append(end, shape.Gives);
        added.Become(start, end, reading, shape);
        return ref added;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref MorphemeCandidate Append(int end, Adjacency gives)
    {
        if (_count == _found.Length)
        {
            Array.Resize(ref _found, _count * 2);
        }

        _symbols[end] |= gives;
        return ref _found[_count++];
    }

    // From right to left, drops what nothing can follow.
    private Span<MorphemeCandidate> KeepConnected(int length, ReadOnlySpan<int> cuts)
    {
        MarkEdges(length, length, cuts);
        var kept = _count;
        for (var i = _count - 1; i >= 0; i--)
        {
            ref var candidate = ref _found[i];
            if ((candidate.Gives & _symbols[candidate.End]) != 0)
            {
                _symbols[candidate.Start] |= candidate.Accepts;
                _found[--kept] = candidate;
            }
        }

        return _found.AsSpan(kept.._count);
    }
}
