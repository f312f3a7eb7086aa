using Madi.TagSets;
using Madi.Text;

namespace Madi.Training.Discovery.Korean;

/// <summary>Weighs the evidence that a candidate is a word of its own. Each weight is in nats, and they add up.</summary>
internal sealed class Judge
{
    // Particles and endings, which a stem would seem to end in when another ending follows them, and misspelled ones.
    private const string NoStemEnds = "에거꺼고라랄할릴스으어아때만도요네유잇엇앗겟";

    // How verbs end in chat, where the analyser often fails to see them. A noun that ends so needs a particle to prove it.
    private static readonly string[] VerbEnds = "요 네 냐 다 죠 게 는 고 면 나 긴 슴 셈 듬 음 임 함 한 런 뻔 땜 잖아 라구 더라 지마 마라".Split(' ');

    private readonly Vocabulary _vocabulary;

    // How many compounds each piece begins, and ends.
    private readonly Dictionary<string, int> _begins;
    private readonly Dictionary<string, int> _ends;

    public Judge(Vocabulary vocabulary, IEnumerable<Nominee> nominees)
    {
        _vocabulary = vocabulary;
        var compounds = nominees.Select(nominee => nominee.Pieces).Where(pieces => pieces is [{ IsGuess: false }, { IsGuess: false }]).ToList();
        _begins = compounds.Where(pieces => pieces[1].Tag.CanStartWord()).CountBy(pieces => pieces[0].Form).ToDictionary();
        _ends = compounds.CountBy(pieces => pieces[1].Form).ToDictionary();
    }

    /// <summary>Sets the odds of each candidate.</summary>
    public void Weigh(List<Candidate> candidates)
    {
        var rivals = new Rivals(_vocabulary, candidates);
        foreach (var candidate in candidates.OrderBy(candidate => candidate.Text.Length).ThenBy(candidate => !candidate.IsStem))
        {
            var tails = candidate.IsStem ? Endings(candidate) : Particles(candidate);
            var odds = Reading(candidate) + Spacing(candidate) + Cohesion(candidate) + Edges(candidate) + tails;
            candidate.Odds = odds > 0 ? odds - rivals.CostOf(candidate) : odds;
        }
    }

    private static double Reading(Candidate candidate)
    {
        var nominee = candidate.Nominee;
        var cut = (2 * nominee.ShareOf(Cut.Guess)) - nominee.ShareOf(Cut.PartGuess) - (1.5 * nominee.ShareOf(Cut.Compound))
            - (5 * nominee.ShareOf(Cut.Phrase)) - (6 * nominee.ShareOf(Cut.Inflected));
        var doubt = (1 - nominee.Confidence) * (1 - nominee.ShareOf(Cut.Guess));

        // Where it was not nominated, the analyser was sure of some other word.
        var noted = Math.Min(1, (nominee.Sightings + 1.0) / (0.7 * candidate.Count));
        return (noted * (cut + (3 * doubt) + (2.5 * nominee.NameShare))) - (7 * (1 - noted));
    }

    // Writers who leave the spaces out of a phrase also put them in, and hardly anyone puts one in a word.
    private static double Spacing(Candidate candidate)
    {
        var spacedToSolid = (candidate.Spaced + 0.3) / (candidate.Fresh + 0.7);
        return Math.Clamp(-1.5 * Math.Log(spacedToSolid / 0.1), -7, 2.5);
    }

    // A piece of a longer word is nearly always beside the same syllable.
    private static double Edges(Candidate candidate)
    {
        var entropy = Math.Min(candidate.After.Entropy(candidate.Count), candidate.Before.Entropy(candidate.Count));
        return -12 * Math.Max(0, 0.8 - entropy);
    }

    private static double Particles(Candidate noun)
    {
        var variety = noun.Variety(Sign.Noun);
        var isRoot = noun.CountOf(Sign.Verb) > 0.8 * noun.Count;
        var isVerbForm = variety == 0 && (noun.Text[^1] == '데' || !noun.IsName) && (noun.Bare == 0 || LooksInflected(noun.Text));
        return isRoot || isVerbForm ? -6 : (0.8 * Math.Min(variety, 5)) - 1.5;
    }

    private static bool LooksInflected(string text) => Hangul.Letters(text[^2]).Coda switch
    {
        'ㄴ' when text[^1] is '데' or '지' or '가' or '듯' or '거' => true,
        'ㄹ' when text[^1] is '까' or '듯' or '거' => true,
        'ㅂ' when text[^1] == '니' => true,
        'ㅆ' => true,
        _ => Array.Exists(VerbEnds, end => text.EndsWith(end, StringComparison.Ordinal)),
    };

    // Nouns take 다, 고 and 는 too, but only a stem changes its spelling.
    private static double Endings(Candidate stem)
    {
        var isSuffixed = stem.Text is [.., '하'] or [.., '스', '럽'];
        var endings = stem.Variety(Sign.Predicate) + stem.Variety(Sign.Verb);
        if ((endings + stem.Spellings < 3 && !isSuffixed) || NoStemEnds.Contains(stem.Text[^1]))
        {
            return -10;
        }

        var variety = endings + (0.5 * stem.Variety(Sign.Weak)) + (isSuffixed ? 1.5 : 0) + (stem.Spellings - 1);
        var asNoun = (double)stem.AsNoun / (stem.AsNoun + stem.Count);
        return Math.Min(variety, 5) - 3.5 - (12 * asNoun);
    }

    // Pieces cohere when they are seldom seen apart, and not when one of them joins anything, as 영화 or 속 does.
    private double Cohesion(Candidate candidate)
    {
        var pieces = candidate.Nominee.Pieces;
        if (pieces.Length < 2 || pieces is [{ IsGuess: true }, { Tag: Sejong.XSV or Sejong.XSA }])
        {
            return 0;
        }

        var partners = Math.Max(_begins.GetValueOrDefault(pieces[0].Form), _ends.GetValueOrDefault(pieces[^1].Form));
        var commonest = pieces.Max(piece => piece.IsGuess ? 0 : _vocabulary.CountOf(piece.Form));
        var share = (double)candidate.Count / Math.Max(commonest, candidate.Count);
        return 1.5 + (0.5 * Math.Log(share)) - (0.3 * Math.Log(1 + partners));
    }
}
