using Madi.Korean.Morphology;
using Madi.Models;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Training.Discovery.Korean;

/// <summary>Finds new Korean words: the <see cref="Nominator"/> follows the analyser, and then the <see cref="Census"/> counts what it named.</summary>
internal sealed class KoreanWordFinder(ModelStore models) : IDisposable
{
    private const int MaxNouns = 100_000;
    private const int MaxStems = 20_000;
    private const double BeyondDoubt = 5;

    private readonly Nominator _nominator = new();
    private readonly SentenceSpool _sentences = new();

    public void Add(ReadSentence sentence)
    {
        _nominator.Add(sentence);
        _sentences.Add(sentence.Document, sentence.Own.ToString());
    }

    public IEnumerable<NewWord> Propose(int leastCount, Action<long, long>? progress)
    {
        var vocabulary = new Vocabulary(KoreanAnalyzer.Load(models).Model, _nominator.Known);
        List<Candidate> candidates = [.. Shortlist(vocabulary, leastCount, isStem: false), .. Shortlist(vocabulary, leastCount, isStem: true)];
        var census = new Census(candidates);
        foreach (var (document, text) in _sentences.Read(progress))
        {
            census.Read(document, text);
        }

        candidates.RemoveAll(candidate => candidate.Count < leastCount);
        new Judge(vocabulary, _nominator.Nouns.All.Values.Concat(_nominator.Stems.All.Values)).Weigh(candidates);
        return candidates.Where(candidate => candidate.Odds > 0).Select(Describe);
    }

    public void Dispose() => _sentences.Dispose();

    private static NewWord Describe(Candidate candidate)
    {
        var seen = candidate.Occurrences;
        var term = candidate.IsStem
            ? new Term(candidate.Text + "다") { Tag = TagOfStem(candidate).ToString() }
            : new Term(candidate.Text) { Tag = TagOfNoun(candidate).ToString() };
        var analysis = string.Join(' ', candidate.Nominee.Pieces.Select(piece => $"{piece.Form}/{piece.Tag}{(piece.IsGuess ? "?" : "")}"));

        // Among the words that are beyond doubt, the commonest matter most.
        var score = Math.Min(candidate.Odds, BeyondDoubt) + Math.Log(Math.Max(1, candidate.Fresh));
        return new NewWord(term, seen.Count, seen.Documents, analysis, seen.Example, score);
    }

    // The analyser calls most guesses proper nouns. One is, if it is also found as a name, or is as long as a title.
    private static Sejong TagOfNoun(Candidate noun) => noun.Nominee switch
    {
        { Pieces: [{ Tag: Sejong.MAG }] } when noun.CountOf(Sign.Noun) == 0 => Sejong.MAG,
        { ProperShare: > 0.5 } when noun.Nominee.NameShare > 0.15 || noun.Text.Length > 3 => Sejong.NNP,
        _ => Sejong.NNG,
    };

    private static Sejong TagOfStem(Candidate stem)
    {
        var looksAdjective = stem.Text[^1] is '하' or '프' or '쁘' || Hangul.Letters(stem.Text[^1]).Coda is 'ㅂ' or 'ㅎ'
            || stem.Nominee.Pieces[^1].Tag is Sejong.VA or Sejong.XSA || stem.WithPlainDa > 0.25 * stem.Count;
        return looksAdjective && stem.CountOf(Sign.Verb) <= 0.1 * stem.Count ? Sejong.VA : Sejong.VV;
    }

    // A nominee is not noted at each of its occurrences, so half the count is enough here.
    private IEnumerable<Candidate> Shortlist(Vocabulary vocabulary, int leastCount, bool isStem) => (isStem ? _nominator.Stems : _nominator.Nouns).All
        .Where(pair => 2L * pair.Value.Sightings >= leastCount && !vocabulary.Has(pair.Key, isStem))
        .OrderByDescending(pair => pair.Value.Sightings)
        .Take(isStem ? MaxStems : MaxNouns)
        .Select(pair => new Candidate(pair.Key, pair.Value, isStem));
}
