using System.Runtime.CompilerServices;
using Madi.Models;
using Madi.TagSets;

namespace Madi.Korean.Meaning;

/// <summary>Tags as far as meaning tells them apart. Models store their numbers.</summary>
internal enum WordClass : byte
{
    Noun,
    Verb,
    Adjective,
    Adverb,
    Determiner,
    Pronoun,
    BoundNoun,
    Numeral,
    Auxiliary,
    Foreign,

    /// <summary>Particles, endings, affixes and symbols.</summary>
    Grammar,
}

/// <summary>Identifies a morpheme by its form and class alone, so that the meanings serve any morphology model.</summary>
internal static class Lexemes
{
    // The fewest slots among which no two tags' hashes collide.
    private const int TagSlots = 274;

    private static readonly WordClass[] Classes = ClassifyTags();
    private static readonly Sejong[] Tags = IndexTags();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WordClass Class(this Sejong tag) => Classes[(int)tag];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Sejong SejongOf(Tag tag) => Tags[tag.Hash % TagSlots];

    public static ulong KeyOf(ReadOnlySpan<char> form, Sejong tag) => tag switch
    {
        Sejong.SN or Sejong.SL or Sejong.SH => FeatureHash.Mix(FeatureHash.Of([]), (ulong)tag),

        // Whether 있다 is a verb or an adjective is a matter of convention.
        Sejong.VV when form is "있" => KeyOf(form, Sejong.VA),
        _ => FeatureHash.Mix(FeatureHash.Of(form), (ulong)tag.Class()),
    };

    private static WordClass Classify(Sejong tag) => tag switch
    {
        Sejong.NNG or Sejong.NNP or Sejong.XR => WordClass.Noun,
        Sejong.VV => WordClass.Verb,
        Sejong.VA or Sejong.VCN => WordClass.Adjective,
        Sejong.MAG or Sejong.MAJ => WordClass.Adverb,
        Sejong.MMA or Sejong.MMD or Sejong.MMN => WordClass.Determiner,
        Sejong.NP => WordClass.Pronoun,
        Sejong.NNB => WordClass.BoundNoun,
        Sejong.NR or Sejong.SN => WordClass.Numeral,
        Sejong.VX => WordClass.Auxiliary,
        Sejong.SL or Sejong.SH => WordClass.Foreign,
        _ => WordClass.Grammar,
    };

    private static WordClass[] ClassifyTags()
    {
        var classes = new WordClass[SejongTags.Count];
        for (var i = 0; i < classes.Length; i++)
        {
            classes[i] = Classify((Sejong)i);
        }

        return classes;
    }

    private static Sejong[] IndexTags()
    {
        var tags = new Sejong[TagSlots];
        for (var i = 0; i < SejongTags.Count; i++)
        {
            tags[((Sejong)i).ToTag().Hash % TagSlots] = (Sejong)i;
        }

        return tags;
    }
}
