using Madi.Lexicons;
using Madi.Text;

namespace Madi.Training.Discovery.Korean;

/// <summary>The other words that may explain a candidate: one that it misspells, inflects, holds or is a piece of. Costs are in nats.</summary>
internal sealed class Rivals
{
    private const double Sure = 7;
    private const double Likely = 4;

    // These follow any name: 미국식, 할머니표.
    private const string NameSuffixes = "식표용님씨들적때산틱";

    // Words often end in these, which are particles too.
    private const string ParticleSyllables = "이가도은로의과인";

    private readonly Vocabulary _vocabulary;
    private readonly Dictionary<string, Candidate> _nouns;
    private readonly Dictionary<string, Candidate> _stems;
    private readonly ILookup<string, (Candidate Stem, StemForm Form)> _forms;

    public Rivals(Vocabulary vocabulary, List<Candidate> candidates)
    {
        _vocabulary = vocabulary;
        _nouns = candidates.Where(candidate => !candidate.IsStem).ToDictionary(candidate => candidate.Text);
        _stems = candidates.Where(candidate => candidate.IsStem).ToDictionary(candidate => candidate.Text);
        _forms = _stems.Values.SelectMany(stem => stem.Forms().Select(form => (stem, form))).ToLookup(pair => pair.form.Surface);
    }

    /// <summary>What a candidate loses to its rivals. Shorter candidates, and stems of its length, must have their odds.</summary>
    public double CostOf(Candidate candidate) => TypoCost(candidate) + (candidate.IsStem ? StemCost(candidate) : NounCost(candidate));

    private static bool IsCommonerNewWord(Dictionary<string, Candidate> candidates, string text, Candidate than) =>
        candidates.GetValueOrDefault(text) is { Odds: > 0 } other && other.Count > than.Count;

    private double TypoCost(Candidate candidate)
    {
        // A word of two syllables is one letter from some other by chance, so that one must be far commoner.
        var isShort = candidate.Text.Length <= 2;
        var alikes = Typos.SoundAlikes(candidate.Text).ToList();
        var others = candidate.IsStem ? _stems : _nouns;
        if (alikes.Exists(meant => Math.Max(_vocabulary.CountOf(meant), others.GetValueOrDefault(meant)?.Count ?? 0) > (isShort ? 3.0 : 1) * candidate.Count))
        {
            return Sure;
        }

        var ratio = !isShort ? 5 : candidate.Variety(Sign.Noun) == 0 ? 50 : double.PositiveInfinity;
        var isListed = !isShort && alikes.Exists(meant => _vocabulary.Has(meant, candidate.IsStem));
        return isListed || Typos.Neighbours(candidate.Text).Any(meant => _vocabulary.CountOf(meant) > ratio * candidate.Count) ? Likely : 0;
    }

    private double NounCost(Candidate noun)
    {
        var text = noun.Text;
        var isContracted = !noun.IsName && Hangul.Letters(text[^1]).Coda is 'ㄴ' or 'ㄹ' && CountOf(text[..^1] + Hangul.WithCoda(text[^1], ' ')) > noun.Count;
        if (!noun.TakesParticles && (isContracted || _forms[text].Any(pair => pair.Stem.Odds > 0)))
        {
            return Sure;
        }

        return IsPieceOfLonger(noun) ? Sure : Enumerable.Range(1, text.Length - 1).Max(at => CostOfCut(noun, text[..at], text[at..]));
    }

    // What looks like its particle is always there, and takes particles in turn.
    private bool IsPieceOfLonger(Candidate noun) => noun.Bare <= 0.1 * noun.Count && ParticleSyllables.Any(
        syllable => _nouns.GetValueOrDefault(noun.Text + syllable) is { } longer && longer.Count >= noun.Count && longer.Bare < longer.Count);

    private double CostOfCut(Candidate noun, string left, string right)
    {
        var isWord = left.Length > 1 && (CountOf(left) > noun.Count || _vocabulary.Has(left, asStem: false));
        var isMoreOftenName = noun.IsName && noun.Bare > CountOf(left) && right != "아";
        if (isWord && !noun.TakesParticles && !isMoreOftenName && Tails.OfNoun(left[^1], right) is not null)
        {
            return Sure;
        }

        if (IsCommonerNewWord(_nouns, left, noun) || IsCommonerNewWord(_nouns, right, noun))
        {
            return Likely;
        }

        // The analyser guesses at two common words when their space is missing.
        var isPair = right is [var suffix]
            ? NameSuffixes.Contains(suffix) && noun.Nominee.ProperShare > 0.5
            : Math.Min(CountOf(left), CountOf(right)) > 5.0 * noun.Count;
        return isWord && isPair && !noun.IsName && noun.Nominee.Pieces.Length == 1 ? Likely : 0;
    }

    // A noun takes the copula and 하다 without being a verb, and a form of one verb is not another.
    private double StemCost(Candidate stem)
    {
        var text = stem.Text;
        var root = text is [.., '스', '럽'] ? text[..^2] : text is [.., '하' or '되' or '이'] ? text[..^1] : text;
        var isNoun = root.Length > 1 && (_vocabulary.Has(root, asStem: false) || _nouns.GetValueOrDefault(root) is { Odds: > 0 });
        var isForm = _forms[text].Any(
            other => other.Stem != stem && (other.Form.Change == StemChange.LostL ? other.Stem.Count > stem.Count : other.Stem.Count >= stem.Count));
        var holdsNewStem = Enumerable.Range(1, text.Length - 1).Any(
            at => IsCommonerNewWord(_stems, text[at..], stem) || IsCommonerNewWord(_nouns, text[..at], stem));
        return isNoun || isForm ? Sure : holdsNewStem ? Likely : 0;
    }

    private int CountOf(string text) => Math.Max(_nouns.GetValueOrDefault(text)?.Count ?? 0, _vocabulary.CountOf(text));
}
