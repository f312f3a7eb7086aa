using Madi.Korean.Morphology;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Training.Korean;

/// <summary>Joins a word that ends in a consonant to the vowels that may follow it, since a slip such as 머거 for 먹어 spans the two.</summary>
internal static class Liaisons
{
    private static readonly Unit[] VowelParticles =
        [new("이", Sejong.JKS), new("을", Sejong.JKO), new("은", Sejong.JX), new("에", Sejong.JKB), new("으로", Sejong.JKB)];

    /// <summary>The joined entries, spelled rightly.</summary>
    public static IEnumerable<Entry> Of(Entry entry) => BeforeVowels(entry).Concat(WithParticles(entry));

    // A stem with the first syllable of an ending, which a liaison joins to it. The rest of the ending follows as it does a fused stem.
    private static Entry[] BeforeVowels(Entry stem)
    {
        if (stem is not { Parts: [{ Tag: Sejong.VV or Sejong.VA or Sejong.VX }], Gives: Adjacency.Stem } || Hangul.Coda(stem.Surface[^1]) == 0)
        {
            return [];
        }

        var forms = Conjugation.Of(stem).ToList();
        if (forms.Exists(form => form.Gives is Adjacency.BeforeVowel or Adjacency.Opened))
        {
            return [];
        }

        var isBright = Hangul.Letters(stem.Surface[^1]).Vowel is 'ㅏ' or 'ㅗ' or 'ㅑ';
        var vowel = isBright ? "아" : "어";
        var past = isBright ? "았" : "었";
        Entry Open(string syllable, Adjacency gives) => stem with { Surface = stem.Surface + syllable, Gives = gives };
        Entry Close(string ending, Sejong tag) => Open(ending, Entry.GivenBy(tag)) with { Parts = [stem.Parts[0], new Part(ending, tag, From: 1)] };
        Entry[] beforeVowel =
            [Open(vowel, isBright ? Adjacency.FusedA : Adjacency.FusedEo), Close(vowel, Sejong.EC), Close(vowel, Sejong.EF), Close(past, Sejong.EP)];
        return forms.Exists(form => form.Gives == Adjacency.LostL) ? beforeVowel :
        [
            .. beforeVowel,
            Open("으", Adjacency.Opened),
            Open("은", Adjacency.FusedN),
            Open("을", Adjacency.FusedL),
            Close("은", Sejong.ETM),
            Close("을", Sejong.ETM),
            Close("음", Sejong.ETN),
        ];
    }

    private static IEnumerable<Entry> WithParticles(Entry noun) =>
        from particle in noun is { Parts: [{ Tag: <= Sejong.NP }] } && Hangul.Coda(noun.Surface[^1]) != 0 ? VowelParticles : []
        let length = (byte)particle.Form.Length
        let joined = new Part(particle.Form, particle.Tag, From: length)
        select noun with { Surface = noun.Surface + particle.Form, Parts = [noun.Parts[0] with { To = length }, joined] };
}
