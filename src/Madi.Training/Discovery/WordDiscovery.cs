using Madi.Catalog;
using Madi.Entities;
using Madi.Lexicons;
using Madi.Models;
using Madi.Training.Discovery.Korean;

namespace Madi.Training.Discovery;

/// <summary>Finds the words of a corpus that neither the models nor the user's lexicons have. Its memory does not grow with the corpus.</summary>
internal sealed class WordDiscovery(ModelStore models, IReadOnlyList<Lexicon> lexicons) : IDisposable
{
    private readonly Dictionary<Language, SpacedWordFinder> _spaced = [];
    private readonly Adaptation _listed = new([], lexicons, [], date: null);
    private KoreanWordFinder? _korean;

    /// <summary>Takes in a passage that was analysed with the lexicons. Documents are numbered in the order in which they come.</summary>
    public void Add(long document, AnalyzedPassage passage)
    {
        var next = 0;
        foreach (var sentence in passage.Sentences)
        {
            var first = next;
            while (next < passage.Entities.Length && passage.Entities[next].Start < sentence.Span.End)
            {
                next++;
            }

            var read = new ReadSentence(document, passage.Passage.Text.Value, sentence.Span, sentence.Morphemes, passage.Entities[first..next]);
            var language = sentence.Span.Language;
            if (language == Languages.Korean)
            {
                (_korean ??= new KoreanWordFinder(models)).Add(read);
                continue;
            }

            if (!_spaced.TryGetValue(language, out var finder))
            {
                _spaced[language] = finder = new SpacedWordFinder(models, language);
            }

            finder.Add(read);
        }
    }

    /// <summary>The words that occur at least so often, best first. Call it once, after the last passage.</summary>
    public List<NewWord> Propose(int leastCount, Action<long, long>? progress = null) =>
    [
        .. (_korean?.Propose(leastCount, progress) ?? [])
            .Concat(_spaced.Values.SelectMany(finder => finder.Propose(leastCount)))
            .Where(word => !IsListed(word.Term))
            .OrderByDescending(word => word.Score)
            .ThenBy(word => word.Term.Name, StringComparer.Ordinal)
            .DistinctBy(word => word.Term.Name),
    ];

    public void Dispose() => _korean?.Dispose();

    private bool IsListed(Term term)
    {
        var name = UserStems.Of(term)?.Text ?? term.Name;
        return Array.Exists(_listed.Match(name), match => match.Start == 0 && match.End == name.Length);
    }
}
