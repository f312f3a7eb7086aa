using Madi.Models;

namespace Madi.Korean.Meaning;

/// <summary>A way in which two words go together. Models store their numbers.</summary>
internal enum Link : byte
{
    /// <summary>One is a predicate and the other its argument: 무덤을 파고 teaches what 판 무덤 means.</summary>
    Argument,

    /// <summary>The other is the word's object.</summary>
    Object,

    /// <summary>The other comes just before the word.</summary>
    Before,

    /// <summary>The other comes just after it.</summary>
    After,
}

internal static class Links
{
    public const int Count = (int)Link.After + 1;

    /// <summary>The most links that the clues to one word can make.</summary>
    public const int Most = Clues.Most * 2;

    private static readonly byte[] Table = Tabulate();

    /// <summary>The links that a clue makes, a bit for each.</summary>
    public static int Of(Role role, Stance stance) => Table[((int)stance * Clues.Roles) + (int)role];

    public static ulong KeyOf(int word, Link link, int other) => FeatureHash.Mix(FeatureHash.Mix((ulong)word, ((ulong)other << 8) | (byte)link), 0);

    private static byte[] Tabulate()
    {
        var table = new byte[Inflections.Stances * Clues.Roles];
        for (var i = 0; i < table.Length; i++)
        {
            var role = (Role)(i % Clues.Roles);
            var stance = (Stance)(i / Clues.Roles);
            table[i] = (byte)(stance.Conjugates() ? OfPredicate(role, stance) : OfNoun(role));
        }

        return table;
    }

    private static int OfPredicate(Role role, Stance stance) => role switch
    {
        Role.Object or Role.Object + 1 => Bit(Link.Argument) | Bit(Link.Object),
        Role.NounJustAfter when stance == Stance.Adnominal => Bit(Link.Argument) | Bit(Link.After),
        Role.HeadAfter when stance == Stance.Adnominal => Bit(Link.Argument),
        Role.Subject or Role.Topic or Role.Adverbial or Role.Bare => Bit(Link.Argument) | Bit(Link.Before),
        Role.Subject + 1 or Role.Topic + 1 or Role.Adverbial + 1 => Bit(Link.Argument),
        Role.Genitive or Role.Modifier or Role.PredicateJustBefore or Role.AdverbJustBefore => Bit(Link.Before),
        Role.NounJustAfter or Role.PredicateJustAfter or Role.OtherJustAfter => Bit(Link.After),
        _ => 0,
    };

    private static int OfNoun(Role role) => role switch
    {
        Role.Modifier => Bit(Link.Argument) | Bit(Link.Before),
        Role.PredicateJustAfter => Bit(Link.Argument) | Bit(Link.After),
        Role.Governor => Bit(Link.Argument),
        Role.Object or Role.Subject or Role.Topic or Role.Adverbial or Role.Genitive or Role.Bare => Bit(Link.Before),
        Role.PredicateJustBefore or Role.AdverbJustBefore => Bit(Link.Before),
        Role.NounJustAfter or Role.OtherJustAfter => Bit(Link.After),
        _ => 0,
    };

    private static int Bit(Link link) => 1 << (int)link;
}
