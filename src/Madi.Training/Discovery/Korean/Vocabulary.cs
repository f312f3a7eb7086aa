using Madi.Korean.Morphology;
using Madi.Models;
using Madi.TagSets;

namespace Madi.Training.Discovery.Korean;

/// <summary>The words that are not new: those of the dictionary, with how often the corpus has them.</summary>
internal sealed class Vocabulary(MorphologyModel model, BoundedTable<Tally> known)
{
    public int CountOf(string word) => known.CountOf(word);

    /// <summary>Whether the dictionary has the word, as a form of a stem or as a word that needs no ending.</summary>
    public bool Has(ReadOnlySpan<char> word, bool asStem)
    {
        var value = model.Dictionary.Find(word);
        for (var index = value >> 1; value != Trie.None; index++)
        {
            var entry = DictionaryEntry.IsList(value) ? model.Entries[index] : new DictionaryEntry(index);
            var shape = model.Shapes[entry.Shape];
            if (asStem ? shape.Tag.IsStem() : shape.Tag.CanStartWord() && (shape.Gives & Adjacency.Complete) != 0)
            {
                return true;
            }

            if (entry.IsLast)
            {
                break;
            }
        }

        return false;
    }
}
