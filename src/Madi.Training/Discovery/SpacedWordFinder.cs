using System.Text;
using Madi.Entities;
using Madi.Lexicons;
using Madi.Models;
using Madi.Morphology;
using Madi.Words;

namespace Madi.Training.Discovery;

/// <summary>For English and French: the words that the model has never met, by lemma, and the names that link to nothing.</summary>
internal sealed class SpacedWordFinder(ModelStore models, Language language)
{
    private const int Capacity = 100_000;
    private const int ShortestWord = 3;
    private const int LongestName = 80;
    private const float LeastConfidence = 0.5f;

    // The recogniser misses a name more often than it makes one up.
    private const int TypeWeight = 3;

    // A shorter word is one letter from some other by chance.
    private const int ShortestTypo = 5;
    private const string Vowels = "aeiouyéèêàâîôûù";

    private readonly WordLexicon _lexicon =
        new(ModelFile.Open(models.Find($"{language.Code}/{WordAnalyzer.FileName}")!, WordAnalyzer.Kind, WordAnalyzer.Version));
    private readonly BoundedTable<Found> _found = new(Capacity);

    public void Add(ReadSentence sentence)
    {
        var entities = Array.FindAll(sentence.Entities, entity => entity.Confidence >= LeastConfidence || entity.Id is not null);
        foreach (var entity in entities)
        {
            AddName(sentence, entity);
        }

        var words = Array.FindAll(sentence.Morphemes, word => !Array.Exists(entities, entity => entity.Start < word.End && word.Start < entity.End));
        for (int first = 0, next; first < words.Length; first = next)
        {
            // Proper nouns in a row are a name that the recogniser missed.
            for (next = first + 1; next < words.Length && AreOneName(words[next - 1], words[next]);)
            {
                next++;
            }

            if (!words[first..next].Any(word => (word.Traits & MorphemeTraits.Guessed) != 0))
            {
                continue;
            }

            var start = words[first].Start;
            var end = words[next - 1].End;
            if (next == first + 1)
            {
                AddWord(sentence, words[first]);
            }
            else if (end - start <= LongestName)
            {
                Add(sentence, start, end, new Term(NameAt(sentence, start, end)) { Tag = words[first].Tag.Name });
            }
        }
    }

    public IEnumerable<NewWord> Propose(int leastCount) =>
        from found in _found.All.Values
        where found.Occurrences.Count >= leastCount
        let term = found.Terms.MaxBy(pair => pair.Value * (pair.Key.Type is null ? 1L : TypeWeight)).Key
        where term.Type is not null || !IsTypo(term.Name.ToLowerInvariant())
        let seen = found.Occurrences
        select new NewWord(term, seen.Count, seen.Documents, null, seen.Example, Math.Log(seen.Count) + Math.Log(seen.Documents));

    private static bool AreOneName(TaggedMorpheme word, TaggedMorpheme next) =>
        word.Tag.Pos == "PROPN" && next.Tag.Pos == "PROPN" && next.Start == word.End + 1;

    private static string NameAt(ReadSentence sentence, int start, int end) =>
        string.Join(' ', sentence.Text[start..end].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private static bool IsSpelledAsWord(ReadOnlySpan<char> text) =>
        text.Length is >= ShortestWord and <= Spelling.MaxLength && char.IsLetter(text[0]) && text.ToString().All(char.IsLetterOrDigit);

    // The slips that typists make most: two letters swapped, one left out or doubled, and the wrong vowel or accent.
    private static IEnumerable<string> Slips(string word)
    {
        for (var at = 1; at < word.Length; at++)
        {
            yield return new StringBuilder(word) { [at - 1] = word[at], [at] = word[at - 1] }.ToString();
            yield return word[at - 1] == word[at] ? word.Remove(at, 1) : word;
            foreach (var letter in "bcdfghklmnprst" + Vowels)
            {
                yield return word.Insert(at, letter.ToString());
            }
        }

        for (var at = 0; at < word.Length; at++)
        {
            foreach (var vowel in Vowels.Contains(word[at]) ? Vowels : "")
            {
                yield return new StringBuilder(word) { [at] = vowel }.ToString();
            }
        }
    }

    private void AddName(ReadSentence sentence, EntitySpan entity)
    {
        // A short form counts for nothing: as an entry it would claim everyone of that name.
        if (entity is { IsName: true, Id: null, FullName: null } && !EntitySources.IsUsers(entity.Source)
            && entity.End - entity.Start is > 1 and <= LongestName)
        {
            var name = NameAt(sentence, entity.Start, entity.End);
            if (!_lexicon.Find(Spelling.Hash(name)).IsKnown)
            {
                Add(sentence, entity.Start, entity.End, new Term(name, entity.Type));
            }
        }
    }

    private void AddWord(ReadSentence sentence, TaggedMorpheme word)
    {
        var lemma = word.LemmaIn(sentence.Text);
        if (word.Tag.Pos is "NOUN" or "PROPN" or "VERB" or "ADJ" or "ADV" && IsSpelledAsWord(lemma) && !IsMet(word.FormIn(sentence.Text)) && !IsMet(lemma))
        {
            // The entry is the dictionary form, so it takes that form's tag: VB for VBD.
            var tag = word.Tag.Name == word.Tag.Pos ? word.Tag.Name : word.Tag.Name[..(word.Tag.Pos == "PROPN" ? 3 : 2)];
            Add(sentence, word.Start, word.End, new Term(lemma.ToString()) { Tag = tag });
        }
    }

    private void Add(ReadSentence sentence, int start, int end, Term term)
    {
        var found = _found.Add(string.Concat(term.Name.Select(NameKey.Fold)));
        found.Occurrences.Add(sentence.Document, sentence.Own, start - sentence.Span.Start, Math.Min(end, sentence.Span.End) - sentence.Span.Start);
        if (found.Terms.ContainsKey(term) || found.Terms.Count < Found.MaxTerms)
        {
            found.Terms[term] = found.Terms.GetValueOrDefault(term) + 1;
        }
    }

    private bool IsMet(ReadOnlySpan<char> form) => _lexicon.Find(Spelling.Hash(form)) != default;

    private bool IsTypo(string word) => word.Length >= ShortestTypo && Slips(word).Any(meant => _lexicon.Find(Spelling.Hash(meant)).Frequency > 2);

    private sealed class Found : Tally
    {
        public const int MaxTerms = 8;

        public Occurrences Occurrences { get; } = new();

        /// <summary>How often it had each spelling, with each tag or type.</summary>
        public Dictionary<Term, int> Terms { get; } = [];
    }
}
