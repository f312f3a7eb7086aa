using Madi.Korean.Morphology;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Training.Korean;

/// <summary>Makes entries for the common nouns that speech fuses with what follows: 남잔 for 남자는, 영환데 for 영화인데, 최곱니다.</summary>
internal static class NounContractions
{
    private const int CommonNoun = 100;
    private const int LeastSightings = 2;

    public static IEnumerable<Entry> All(Evidence evidence, SpellingCounts informal)
    {
        var nouns = evidence.Forms.Where(form => form.Key.Length > 1 && LexiconSources.IsHangul(form.Key) && Hangul.Coda(form.Key[^1]) == 0)
            .SelectMany(form => form.Value.Tags
                .Where(known => known.Tag is Sejong.NNG or Sejong.NNB or Sejong.NP or Sejong.MAG && known.Komoran >= CommonNoun)
                .Select(known => new Part(form.Key, known.Tag)));

        // One that needs an ending after it is never mistaken for a word of the same spelling.
        return nouns.SelectMany(Fuse)
            .Where(entry => informal.Of(entry.Surface) >= LeastSightings && (entry.Gives != Adjacency.Free || !IsListed(entry.Surface, evidence)));
    }

    private static bool IsListed(string form, Evidence evidence) =>
        evidence.Find(form)?.Tags.Exists(known => known.Komoran > 0 || known.MecabCost is not null) == true;

    private static Entry[] Fuse(Part noun)
    {
        Entry With(char coda, Part next, Adjacency gives) =>
            new(noun.Form[..^1] + Hangul.WithCoda(noun.Form[^1], coda), [noun, next], Adjacency.Complete, gives);
        var copula = new Part("이", Sejong.VCP, From: 1);
        return
        [
            With('ㄴ', new Part("ㄴ", Sejong.JX, From: 1), Adjacency.Free),
            With('ㄹ', new Part("ㄹ", Sejong.JKO, From: 1), Adjacency.Free),
            With('ㄴ', copula, Adjacency.FusedN),
            With('ㅂ', copula, Adjacency.FusedB),
        ];
    }
}
