using Madi.TagSets;

namespace Madi.Tagging;

/// <summary>The kinds of morpheme that a rule can look for, in any language.</summary>
[Flags]
internal enum MorphemeRole
{
    Other = 1,
    Noun = 2,
    Predicate = 4,
    Particle = 8,
    Ending = 16,
    Any = Other | Noun | Predicate | Particle | Ending,
}

internal static class MorphemeRoles
{
    // Tags are few and rules ask often, so each one's role is kept. A slot is replaced whole, which is safe across threads.
    private static readonly Known?[] Cache = new Known?[1024];

    public static MorphemeRole Of(Tag tag)
    {
        ref var slot = ref Cache[tag.Hash % (ulong)Cache.Length];
        var known = slot;
        if (known is null || known.Tag != tag)
        {
            slot = known = new Known(tag, Find(tag));
        }

        return known.Role;
    }

    private static MorphemeRole Find(Tag tag) => tag switch
    {
        { Pos: "VERB" or "AUX" } or { Name: "VA" or "VCN" or "XSV" or "XSA" } => MorphemeRole.Predicate,
        { Pos: "ADP" } or { Name: "JC" } => MorphemeRole.Particle,
        { Pos: "NOUN" or "PROPN" or "PRON" } => MorphemeRole.Noun,
        { Name: "EC" or "EF" or "ETM" or "ETN" } => MorphemeRole.Ending,
        _ => MorphemeRole.Other,
    };

    private sealed record Known(Tag Tag, MorphemeRole Role);
}
