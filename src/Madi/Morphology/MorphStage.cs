using Madi.Lexicons;
using Madi.Models;
using Madi.Sentences;

namespace Madi.Morphology;

/// <summary>The second stage: the graph of the possible morphemes of each sentence.</summary>
internal sealed class MorphStage(PerLanguage<ILanguageAnalyzer> analyzers)
{
    public MorphedPassage Run(Passage passage, Adaptation adaptation)
    {
        var graphs = new GraphNode[passage.Sentences.Length][];
        var names = adaptation.Match(passage);
        foreach (var language in passage.Languages())
        {
            var sentences = new List<SentenceText>(graphs.Length);
            for (var i = 0; i < graphs.Length; i++)
            {
                var span = passage.Sentences[i];
                if (span.Language == language)
                {
                    sentences.Add(new SentenceText(passage.Text.Value.AsMemory(span.Start..span.End), names[i]));
                }
            }

            var built = analyzers[language].BuildGraphs([.. sentences]);
            for (int i = 0, next = 0; i < graphs.Length; i++)
            {
                graphs[i] = passage.Sentences[i].Language == language ? built[next++] : graphs[i];
            }
        }

        return new MorphedPassage(passage, graphs);
    }

    public uint Fingerprint(Passage passage) =>
        (uint)passage.Languages().Aggregate(0UL, (hash, language) => FeatureHash.Mix(hash, analyzers[language].Fingerprint));
}
