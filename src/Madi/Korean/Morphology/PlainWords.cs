using Madi.Models;

namespace Madi.Korean.Morphology;

/// <summary>Tells the runs in which nothing need be guessed: a common word, alone or with its particle or ending.</summary>
internal static class PlainWords
{
    /// <summary>The clues must have the parts that start the run.</summary>
    public static bool Covers(MorphologyModel model, ReadOnlySpan<char> run, RunClues clues)
    {
        var (length, part) = clues.FirstPart(0, run.Length + 1);
        var rest = run[length..];
        return length > 1 && part switch
        {
            PartClass.Action => rest is [] or ['하' or '했' or '해' or '합' or '되' or '됐' or '된', _, ..] || ClassOf(model, rest) == PartClass.Particle,
            PartClass.Noun or PartClass.FrequentNoun => rest.IsEmpty || ClassOf(model, rest) == PartClass.Particle,
            PartClass.Predicate => rest.IsEmpty || ClassOf(model, rest) == PartClass.Ending,
            _ => false,
        };
    }

    private static PartClass ClassOf(MorphologyModel model, ReadOnlySpan<char> spelling)
    {
        var node = Trie.Root;
        for (var i = 0; i < spelling.Length && node != Trie.None; i++)
        {
            node = model.Dictionary.Next(node, spelling[i]);
        }

        return node == Trie.None ? PartClass.None : model.PartClasses[node];
    }
}
