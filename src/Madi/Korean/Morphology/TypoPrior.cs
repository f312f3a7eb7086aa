using Madi.Morphology;

namespace Madi.Korean.Morphology;

/// <summary>
/// The dictionary prices a misspelling as it is found in chat and reviews. Edited prose has far fewer,
/// and there a rare word or a name must not be taken for one.
/// </summary>
internal static class TypoPrior
{
    // What a misspelling loses in a wholly edited passage, in nats.
    private const float EditedCost = 3;

    public static void Weigh(MorphologyModel model, SentenceText[] sentences, GraphNode[][] graphs)
    {
        var edited = 0;
        foreach (var sentence in sentences)
        {
            edited += LooksEdited(sentence.Text.Span) ? 1 : 0;
        }

        // One sentence says little of its writer.
        var editedShare = edited / (sentences.Length + 1.5f);
        for (var i = 0; i < graphs.Length && editedShare > 0; i++)
        {
            var cost = EditedCost * editedShare * (LooksEdited(sentences[i].Text.Span) ? 1 : 0.5f);
            foreach (ref var node in graphs[i].AsSpan())
            {
                if (model.Shapes[Readings.ShapeOf(node)].Correction >= 0)
                {
                    node = node with { Score = node.Score - cost };
                }
            }
        }
    }

    private static bool LooksEdited(ReadOnlySpan<char> sentence) => sentence is [.., '다', '.'] && !sentence.ContainsAnyInRange('ㄱ', 'ㅣ');
}
