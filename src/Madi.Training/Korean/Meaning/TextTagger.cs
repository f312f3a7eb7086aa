using System.Runtime.InteropServices;
using Madi.Korean.Meaning;
using Madi.Korean.Morphology;
using Madi.Morphology;
using Madi.Tagging;
using Madi.TagSets;

namespace Madi.Training.Korean;

/// <summary>Tags raw text, and sorts its words into those whose form is plain and those that have rivals.</summary>
internal sealed class TextTagger(KoreanAnalyzer analyzer)
{
    private const int MostWords = 40_000;
    private const int HeldOutEvery = 32;

    // Below this the tagger is unsure where the word ends.
    private const float LeastConfidence = 0.4f;

    // Verbs and adjectives are few and often ambiguous, so they enter the vocabulary with a smaller count.
    private const int PredicateWeight = 8;

    // A form is plain if no other word has even this probability. Between words that are built differently the tagger can be believed sooner.
    private static readonly Doubt Least = new(Alike: 0.0005f, Unlike: 0.05f);

    private readonly SentenceTagger _tagger = new();
    private readonly Contest _contest = new();
    private readonly Dictionary<ulong, int> _numbers = [];
    private readonly List<int> _weights = [];
    private readonly List<Piece> _pieces = [];
    private readonly List<int> _words = [];
    private readonly List<Occurrence> _plain = [];
    private readonly List<Ambiguity> _ambiguities = [];
    private readonly List<Alternative> _alternatives = [];
    private int _sentences;

    public void Add(string sentence, Genre genre)
    {
        // Neighbouring sentences share their subject, so they are held out together.
        var isHeldOut = _sentences++ / 100 % HeldOutEvery == HeldOutEvery - 1;
        _tagger.Tag(analyzer, sentence, analyzer.BuildGraph(sentence, []));
        var decoding = _tagger.DecodingOf(sentence);
        var morphemes = decoding.Morphemes;
        var offset = _pieces.Count;
        foreach (ref readonly var morpheme in morphemes)
        {
            var tag = Lexemes.SejongOf(morpheme.Tag);
            _pieces.Add(new Piece(tag, morpheme.StartsToken));
            _words.Add(Count(Lexemes.KeyOf(morpheme.FormIn(sentence), tag), tag));
        }

        for (var step = 0; step < decoding.FirstMorphemes.Length; step++)
        {
            var stem = decoding.FirstMorphemes[step];
            var tag = _pieces[offset + stem].Tag;
            var end = Contest.EndOfInflection(morphemes, stem);
            if (!RivalScreen.Admits(tag) || (morphemes[stem].Traits & MorphemeTraits.Guessed) != 0 || end - stem > Clues.Reach)
            {
                continue;
            }

            var inflection = Inflections.Of(sentence, morphemes[stem..]);
            var place = new Occurrence(
                offset + stem, _words[offset + stem], inflection, genre, InReach(stem), (byte)(end - stem), InReach(morphemes.Length - end), isHeldOut);
            if (_contest.Find(analyzer, decoding, step, Least))
            {
                AddAmbiguity(place);
            }
            else if (morphemes[stem].Confidence >= LeastConfidence && !IsFragment(morphemes[stem], place.Inflection))
            {
                _plain.Add(place);
            }
        }
    }

    /// <summary>The text so far, with its words numbered by frequency and the rarest left out.</summary>
    public TaggedText Finish()
    {
        var kept = _numbers.OrderByDescending(word => _weights[word.Value]).ThenBy(word => word.Value).Take(MostWords - 1).ToArray();
        var numbers = new ushort[_numbers.Count];
        for (var i = 0; i < kept.Length; i++)
        {
            numbers[kept[i].Value] = (ushort)(i + 1);
        }

        return new TaggedText(
            [0, .. kept.Select(word => word.Key)],
            [.. _pieces],
            [.. _words.Select(word => numbers[word])],
            [.. _plain.Select(place => place with { Word = numbers[place.Word] }).Where(place => place.Word != MeaningModel.Unknown)],
            [.. _ambiguities.Select(ambiguity => ambiguity with { Place = ambiguity.Place with { Word = numbers[ambiguity.Place.Word] } })],
            [.. _alternatives.Select(alternative => alternative with { Word = numbers[alternative.Word] })]);
    }

    private static byte InReach(int pieces) => (byte)Math.Min(pieces, Clues.Reach);

    // A noun of one syllable inside a compound is mostly an affix, or a piece of a word that the dictionary lacks.
    private static bool IsFragment(in TaggedMorpheme stem, Inflection inflection) =>
        stem.End - stem.Start == 1 && inflection <= Inflection.PredicateNoun && (!stem.StartsToken || inflection == Inflection.CompoundNoun);

    private void AddAmbiguity(in Occurrence place)
    {
        _ambiguities.Add(new Ambiguity(place, _alternatives.Count, _contest.Rivals.Length));
        for (var i = 0; i < _contest.Rivals.Length; i++)
        {
            // A word that the tagger never chooses may still be real.
            var rival = _contest.Rivals[i];
            var word = i > 0 && rival.Probability >= 0.1f ? Count(rival.Key, rival.Tag) : NumberOf(rival.Key);
            _alternatives.Add(_contest.ToAlternative(i, word));
        }
    }

    private int Count(ulong key, Sejong tag)
    {
        var number = NumberOf(key);
        CollectionsMarshal.AsSpan(_weights)[number] += tag.IsStem() ? PredicateWeight : 1;
        return number;
    }

    private int NumberOf(ulong key)
    {
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbers, key, out var exists);
        if (!exists)
        {
            number = _weights.Count;
            _weights.Add(0);
        }

        return number;
    }
}
