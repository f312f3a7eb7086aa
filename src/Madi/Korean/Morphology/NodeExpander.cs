using System.Runtime.InteropServices;
using Madi.Morphology;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Korean.Morphology;

/// <summary>Spells out the morphemes of a node, from its shape and the text under it.</summary>
internal sealed class NodeExpander(MorphologyModel model)
{
    public void Expand(ReadOnlySpan<char> sentence, in GraphNode node, List<TaggedMorpheme> morphemes)
    {
        if (!Readings.IsRespaced(node))
        {
            ExpandWord(sentence, node, morphemes);
            return;
        }

        var first = morphemes.Count;
        if (SpansSpace(sentence, node))
        {
            ExpandOverSpaces(sentence, node, morphemes);
        }
        else
        {
            ExpandWord(sentence, node, morphemes);
        }

        if (node.Left >= model.LeftClasses && morphemes[first].StartsToken)
        {
            morphemes[first] = morphemes[first] with { Traits = morphemes[first].Traits | MorphemeTraits.AfterStraySpace };
        }
    }

    private bool SpansSpace(ReadOnlySpan<char> sentence, in GraphNode node)
    {
        var startsBefore = model.Parts[model.Shapes[Readings.ShapeOf(node)].FirstPart].From == ShapePart.BeforeNode;
        foreach (var c in sentence[(startsBefore ? node.Start - 1 : node.Start)..node.End])
        {
            if (Hangul.IsSpace(c))
            {
                return true;
            }
        }

        return false;
    }

    // Reads the node off its letters alone, with the one before them, and then puts the morphemes back where those letters are.
    private void ExpandOverSpaces(ReadOnlySpan<char> sentence, in GraphNode node, List<TaggedMorpheme> morphemes)
    {
        List<char> letters = [];
        List<int> offsets = [];
        var before = sentence[..node.Start].TrimEnd().Length - 1;
        for (var at = Math.Max(before, 0); at < node.End; at++)
        {
            if (!Hangul.IsSpace(sentence[at]))
            {
                letters.Add(sentence[at]);
                offsets.Add(at);
            }
        }

        var first = morphemes.Count;
        var word = CollectionsMarshal.AsSpan(letters);
        ExpandWord(word, node with { Start = (ushort)(before < 0 ? 0 : 1), End = (ushort)word.Length }, morphemes);
        for (var i = first; i < morphemes.Count; i++)
        {
            var morpheme = morphemes[i];
            var start = offsets[morpheme.Start];
            var end = offsets[morpheme.End - 1] + 1;
            var startsToken = i == first && start == node.Start && start > before + 1;
            morphemes[i] = morpheme with
            {
                Start = start,
                End = end,
                Form = end - start > morpheme.End - morpheme.Start ? morpheme.FormIn(word).ToString() : morpheme.Form,
                Traits = morpheme.Traits | (startsToken ? MorphemeTraits.StartsToken : 0),
            };
        }
    }

    private void ExpandWord(ReadOnlySpan<char> sentence, in GraphNode node, List<TaggedMorpheme> morphemes)
    {
        ref readonly var shape = ref model.Shapes[Readings.ShapeOf(node)];
        var traits = (node.Start == 0 || Hangul.IsSpace(sentence[node.Start - 1]) ? MorphemeTraits.StartsToken : 0)
            | (shape.Guessed ? MorphemeTraits.Guessed : 0)
            | ((node.Reading & KoreanUserWords.Mark) != 0 ? MorphemeTraits.UserWord : 0);
        foreach (var part in model.Parts.Slice(shape.FirstPart, shape.PartCount))
        {
            var start = part.From switch
            {
                ShapePart.NodeStart => node.Start,
                ShapePart.BeforeNode => node.Start - 1,
                _ => node.End - part.From,
            };
            var end = node.End - part.To;
            var kept = sentence[start..(end - part.Cut)];
            var form = part.Text < 0 ? null : kept.IsEmpty ? model.Text(part.Text) : string.Concat(kept, model.Text(part.Text));
            morphemes.Add(new TaggedMorpheme(start, end, part.Tag.ToTag())
            {
                Form = form,
                Lemma = part.Tag.IsStem() ? string.Concat(form is null ? kept : form, "다") : null,
                Traits = traits,
            });
            traits = MorphemeTraits.None;
        }
    }
}
