using System.Runtime.CompilerServices;
using Madi.Korean.Morphology;
using Madi.Morphology;
using Madi.Tagging;
using Madi.TagSets;

namespace Madi.Korean.Meaning;

/// <summary>The least probability with which a word is a rival.</summary>
/// <param name="Alike">For one that is built as the tagger's choice is: see <see cref="Alternative.IsAlike"/>.</param>
/// <param name="Unlike">For any other. It is the greater.</param>
internal readonly record struct Doubt(float Alike, float Unlike);

/// <summary>Tells from the shapes of nodes, without spelling out a morpheme, whether they could start a <see cref="Contest"/>.</summary>
internal static class RivalScreen
{
    /// <summary>Nouns, verbs and adjectives take part. The rivals of adverbs and determiners, as in 앞서 and 다른, mostly mean the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Admits(Sejong tag) => tag <= Sejong.VA;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Inflects(Sejong tag) => tag is (>= Sejong.JKS and <= Sejong.ETM) or Sejong.VCP;

    /// <summary>Guesses, misspellings and the user's words are left to the tagger.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsEligible(KoreanAnalyzer analyzer, in GraphNode node)
    {
        ref readonly var shape = ref ShapeOf(analyzer, node);
        return Admits(shape.Tag) && !shape.Guessed && shape.Correction < 0 && (node.Reading & KoreanUserWords.Mark) == 0;
    }

    public static bool AreAlike(Sejong a, Sejong b, bool endTogether) =>
        endTogether ? a.IsStem() && b.IsStem() : a.Class() == WordClass.Noun && b.Class() == WordClass.Noun;

    /// <summary>The first node that starts where the given one does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstSibling(ReadOnlySpan<GraphNode> graph, int node)
    {
        while (node > 0 && graph[node - 1].Start == graph[node].Start)
        {
            node--;
        }

        return node;
    }

    /// <summary>The node that is likeliest to come next, if it is a particle, an ending or the copula; else -1.</summary>
    public static int InflectionAfter(KoreanAnalyzer analyzer, in Decoding decoding, int node)
    {
        var next = decoding.Trellis.Successor(node, decoding.Graph, decoding.Scores, analyzer.Connections);
        return next >= 0 && Inflects(ShapeOf(analyzer, decoding.Graph[next]).Tag) ? next : -1;
    }

    /// <summary>Whether any node could rival the chosen one.</summary>
    public static bool Passes(KoreanAnalyzer analyzer, in Decoding decoding, int chosen, Doubt least)
    {
        var graph = decoding.Graph;
        var start = graph[chosen].Start;
        var end = graph[chosen].End;
        var isStem = ShapeOf(analyzer, graph[chosen]).Tag.IsStem();
        for (var n = FirstSibling(graph, chosen); n < graph.Length && graph[n].Start == start; n++)
        {
            // Most hesitation is between two tags of one noun, so that is ruled out first, and with one branch.
            var mayDiffer = (graph[n].End != end) | isStem | (ShapeOf(analyzer, graph[n]).Tag is Sejong.VV or Sejong.VA);
            if (mayDiffer & (n != chosen) && decoding.Trellis.Probability(n) >= least.Alike && Rivals(analyzer, decoding, chosen, n, least))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly Shape ShapeOf(KoreanAnalyzer analyzer, in GraphNode node) => ref analyzer.Model.Shapes[Readings.ShapeOf(node)];

    private static bool Rivals(KoreanAnalyzer analyzer, in Decoding decoding, int chosen, int other, Doubt least)
    {
        var graph = decoding.Graph;
        if (!IsEligible(analyzer, graph[other]) || !IsEligible(analyzer, graph[chosen]))
        {
            return false;
        }

        ref readonly var chosenShape = ref ShapeOf(analyzer, graph[chosen]);
        ref readonly var otherShape = ref ShapeOf(analyzer, graph[other]);
        var endTogether = graph[other].End == graph[chosen].End;
        if (decoding.Trellis.Probability(other) < least.Unlike && !AreAlike(chosenShape.Tag, otherShape.Tag, endTogether))
        {
            return false;
        }

        return endTogether
            ? analyzer.Model.Parts[chosenShape.FirstPart] != analyzer.Model.Parts[otherShape.FirstPart]
            : InflectionAfter(analyzer, decoding, graph[other].End < graph[chosen].End ? other : chosen) >= 0;
    }
}
