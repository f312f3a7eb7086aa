using Madi.Morphology;
using Madi.TagSets;

namespace Madi.Korean.Meaning;

/// <summary>A word's part of speech together with what follows its stem. Models store their numbers.</summary>
internal enum Inflection : byte
{
    BareNoun,
    CompoundNoun,
    GenitiveNoun,
    JoinedNoun,
    SubjectNoun,
    ObjectNoun,
    TopicNoun,
    FocusNoun,
    AdverbialNoun,
    PredicateNoun,
    AdnominalVerb,
    AdnominalAdjective,
    ConnectiveVerb,
    ConnectiveAdjective,
    FinalVerb,
    FinalAdjective,
}

/// <summary>How a word takes part in its sentence, which decides the neighbours that bear on it. Models store their numbers.</summary>
internal enum Stance : byte
{
    /// <summary>A noun that leans on the next one.</summary>
    Attribute,

    /// <summary>A noun with a case.</summary>
    Argument,

    /// <summary>A verb or adjective that modifies the next noun.</summary>
    Adnominal,

    Predicate,

    /// <summary>For foretelling the inflection itself.</summary>
    Unknown,
}

internal static class Inflections
{
    public const int Count = (int)Inflection.FinalAdjective + 1;
    public const int Stances = (int)Stance.Unknown + 1;

    /// <summary>The inflection of the first of some morphemes.</summary>
    public static Inflection Of(ReadOnlySpan<char> sentence, ReadOnlySpan<TaggedMorpheme> morphemes)
    {
        var next = morphemes.Length > 1 && !morphemes[1].StartsWord ? Lexemes.SejongOf(morphemes[1].Tag) : Sejong.NA;
        return Lexemes.SejongOf(morphemes[0].Tag).Class() switch
        {
            WordClass.Verb => OfVerb(next),
            WordClass.Adjective => OfAdjective(next),
            _ when next == Sejong.JX && morphemes[1].FormIn(sentence) is "은" or "는" or "ㄴ" => Inflection.TopicNoun,
            _ => OfNoun(next),
        };
    }

    public static Stance ToStance(this Inflection inflection) => inflection switch
    {
        <= Inflection.JoinedNoun => Stance.Attribute,
        <= Inflection.PredicateNoun => Stance.Argument,
        <= Inflection.AdnominalAdjective => Stance.Adnominal,
        _ => Stance.Predicate,
    };

    public static bool Conjugates(this Stance stance) => stance is Stance.Adnominal or Stance.Predicate;

    public static bool IsAdjective(this Inflection inflection) =>
        inflection is Inflection.AdnominalAdjective or Inflection.ConnectiveAdjective or Inflection.FinalAdjective;

    private static Inflection OfVerb(Sejong next) => next switch
    {
        Sejong.ETM => Inflection.AdnominalVerb,
        Sejong.EP or Sejong.EF => Inflection.FinalVerb,
        _ => Inflection.ConnectiveVerb,
    };

    private static Inflection OfAdjective(Sejong next) => next switch
    {
        Sejong.ETM => Inflection.AdnominalAdjective,
        Sejong.EP or Sejong.EF => Inflection.FinalAdjective,
        _ => Inflection.ConnectiveAdjective,
    };

    private static Inflection OfNoun(Sejong next) => next switch
    {
        Sejong.JKG => Inflection.GenitiveNoun,
        Sejong.JC => Inflection.JoinedNoun,
        Sejong.JKS or Sejong.JKC => Inflection.SubjectNoun,
        Sejong.JKO => Inflection.ObjectNoun,
        Sejong.JX => Inflection.FocusNoun,
        Sejong.JKB or Sejong.JKV or Sejong.JKQ => Inflection.AdverbialNoun,
        Sejong.VCP or Sejong.XSV or Sejong.XSA => Inflection.PredicateNoun,
        >= Sejong.SF => Inflection.BareNoun,
        _ => Inflection.CompoundNoun,
    };
}
