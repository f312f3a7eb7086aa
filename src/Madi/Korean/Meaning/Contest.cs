using System.Runtime.InteropServices;
using Madi.Korean.Morphology;
using Madi.Morphology;
using Madi.Tagging;
using Madi.TagSets;

namespace Madi.Korean.Meaning;

/// <summary>One of the words that a stretch of text could be a form of.</summary>
/// <param name="Key">See <see cref="Lexemes.KeyOf"/>.</param>
/// <param name="Tag">Its tag.</param>
/// <param name="StemEnd">Where its stem ends in the sentence.</param>
/// <param name="Inflection">What follows its stem.</param>
/// <param name="Probability">The tagger's.</param>
internal readonly record struct Rival(ulong Key, Sejong Tag, int StemEnd, Inflection Inflection, float Probability);

/// <summary>
/// The different words that, with their particles or endings, could fill one stretch of a sentence: 걷다 and 걸다 for 걸어, or 파 and 파도
/// for 파도. How finely a compound is cut is a matter of convention, and makes no contest. One instance serves one thread and reuses its buffers.
/// </summary>
internal sealed class Contest
{
    public const int MostRivals = 8;

    private readonly Rival[] _rivals = new Rival[MostRivals];
    private readonly List<(int Node, int Rival)> _nodes = [];
    private readonly List<TaggedMorpheme> _morphemes = [];
    private int _count;

    /// <summary>The tagger's choice comes first.</summary>
    public ReadOnlySpan<Rival> Rivals => _rivals.AsSpan(0, _count);

    /// <summary>The graph's nodes that start each rival.</summary>
    public ReadOnlySpan<(int Node, int Rival)> Nodes => CollectionsMarshal.AsSpan(_nodes);

    /// <summary>The index after the particles, endings and copula that follow a morpheme in its word.</summary>
    public static int EndOfInflection(ReadOnlySpan<TaggedMorpheme> morphemes, int stem)
    {
        var end = stem + 1;
        while (end < morphemes.Length && !morphemes[end].StartsWord && RivalScreen.Inflects(Lexemes.SejongOf(morphemes[end].Tag)))
        {
            end++;
        }

        return end;
    }

    /// <summary>Looks for words that rival a step of the best path.</summary>
    public bool Find(KoreanAnalyzer analyzer, in Decoding decoding, int step, Doubt least) =>
        RivalScreen.Passes(analyzer, decoding, decoding.Trellis.Path[step], least) && Gather(analyzer, decoding, step, least.Alike);

    /// <summary>A rival as the model weighs it, given its number in the vocabulary.</summary>
    public Alternative ToAlternative(int rival, int word)
    {
        var other = _rivals[rival];
        var isAlike = RivalScreen.AreAlike(_rivals[0].Tag, other.Tag, _rivals[0].StemEnd == other.StemEnd);
        return new Alternative(word, other.Inflection, isAlike, other.Probability);
    }

    // Uninflected words of one spelling have no plain forms by which to tell them apart.
    private static bool IsSameWord(in Rival a, in Rival b) => a.Key == b.Key || (a.StemEnd == b.StemEnd && !a.Tag.IsStem() && !b.Tag.IsStem());

    // Whether 어려움 is a noun or a form of 어렵다 is a matter of convention.
    private static bool IsNominalised(ReadOnlySpan<char> sentence, ReadOnlySpan<TaggedMorpheme> reading) =>
        reading.Length > 1 && reading[1].Tag == Sejong.ETN.ToTag() && reading[1].FormIn(sentence) is not "기";

    private bool Gather(KoreanAnalyzer analyzer, in Decoding decoding, int step, float least)
    {
        var graph = decoding.Graph;
        var chosen = decoding.Trellis.Path[step];
        var reading = decoding.Morphemes[decoding.FirstMorphemes[step]..];
        var isDerived = reading.Length > 1 && Lexemes.SejongOf(reading[1].Tag) is Sejong.XSV or Sejong.XSA or Sejong.XSN;
        if (isDerived || IsNominalised(decoding.Sentence, reading))
        {
            return false;
        }

        var end = reading[EndOfInflection(reading, 0) - 1].End;
        _count = 0;
        _nodes.Clear();
        Enter(decoding, chosen, reading);
        for (var n = RivalScreen.FirstSibling(graph, chosen); n < graph.Length && graph[n].Start == graph[chosen].Start; n++)
        {
            if (n != chosen && graph[n].End <= end && decoding.Trellis.Probability(n) >= least && RivalScreen.IsEligible(analyzer, graph[n])
                && Read(analyzer, decoding, n, end))
            {
                Enter(decoding, n, CollectionsMarshal.AsSpan(_morphemes));
            }
        }

        return _count > 1;
    }

    // Spells out the likeliest reading from a node on. Returns whether it is one inflected word that stops at the given end.
    private bool Read(KoreanAnalyzer analyzer, in Decoding decoding, int node, int end)
    {
        _morphemes.Clear();
        while (true)
        {
            analyzer.Expand(decoding.Sentence, decoding.Graph[node], _morphemes);
            if (decoding.Graph[node].End >= end)
            {
                var reading = CollectionsMarshal.AsSpan(_morphemes);
                return decoding.Graph[node].End == end && EndOfInflection(reading, 0) == reading.Length && !IsNominalised(decoding.Sentence, reading);
            }

            node = RivalScreen.InflectionAfter(analyzer, decoding, node);
            if (node < 0)
            {
                return false;
            }
        }
    }

    private void Enter(in Decoding decoding, int node, ReadOnlySpan<TaggedMorpheme> reading)
    {
        var tag = Lexemes.SejongOf(reading[0].Tag);
        var form = reading[0].FormIn(decoding.Sentence);
        var probability = decoding.Trellis.Probability(node);
        var rival = new Rival(Lexemes.KeyOf(form, tag), tag, reading[0].End, Inflections.Of(decoding.Sentence, reading), probability);
        var index = 0;
        while (index < _count && !IsSameWord(_rivals[index], rival))
        {
            index++;
        }

        if (index == MostRivals)
        {
            return;
        }

        if (index == _count)
        {
            _rivals[_count++] = rival;
        }
        else
        {
            var known = _rivals[index];
            _rivals[index] = (probability > known.Probability ? rival : known) with { Probability = known.Probability + probability };
        }

        _nodes.Add((node, index));
    }
}
