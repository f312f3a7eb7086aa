using System.Runtime.CompilerServices;
using Madi.Models;

namespace Madi.Tagging;

/// <summary>
/// Something that a correcting rule can look at: a place, and what is read there, as in <c>next-predicate.tag</c>.
/// The short names are those of Lee, Cha and Lee (2002): P1LT is the tag (T) of the last morpheme (L) of the previous
/// word (P1), N2FM the form (M) of the first morpheme (F) of the word after next (N2). P0L and N0F are the morphemes
/// beside the match within its own word.
/// </summary>
internal sealed class ContextSchema
{
    /// <summary>What a schema reads where there is no such morpheme.</summary>
    public const string Nothing = "#";

    private static readonly ulong NothingHash = FeatureHash.Of(Nothing);

    private readonly ContextPlace _place;
    private readonly Aspect _aspect;

    private ContextSchema(string name, ContextPlace place, Aspect aspect)
    {
        Name = name;
        _place = place;
        _aspect = aspect;
    }

    private enum Aspect
    {
        Form,
        Tag,
        Word,
        Pos,
        LastLetter,
    }

    public string Name { get; }

    public bool ReadsTags => _aspect is Aspect.Tag or Aspect.Pos;

    public static ContextSchema? Parse(string name)
    {
        if (name is [('P' or 'N') and var side, >= '0' and <= '3' and var distance, ('F' or 'L') and var end, ('T' or 'M') and var part])
        {
            var place = ContextPlace.InWord(side == 'N', distance - '0', end == 'L');
            return distance != '0' || (side == 'P') == (end == 'L') ? new ContextSchema(name, place, part == 'T' ? Aspect.Tag : Aspect.Form) : null;
        }

        var parts = name.Split('.', 2);
        Aspect? aspect = parts switch
        {
            [_] => Aspect.Word,
            [_, "form"] => Aspect.Form,
            [_, "tag"] => Aspect.Tag,
            [_, "pos"] => Aspect.Pos,
            [_, "last-letter"] => Aspect.LastLetter,
            _ => null,
        };
        return aspect is not null && ContextPlace.Parse(parts[0]) is { } named ? new ContextSchema(name, named, aspect.Value) : null;
    }

    /// <summary>What stands at this place: one value, or for some places several.</summary>
    public string[] Read(in RuleSite site)
    {
        Span<int> found = stackalloc int[ContextPlace.Reach];
        var values = new string[_place.Locate(site, found)];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = string.Concat(Noun(site, found[i]), Own(site, found[i]));
        }

        return values.Length == 0 ? [Nothing] : values;
    }

    /// <summary>Whether <see cref="Read"/> would give a value whose hash is among some sorted ones.</summary>
    [SkipLocalsInit]
    public bool ReadsAny(in RuleSite site, ReadOnlySpan<ulong> hashes)
    {
        Span<int> found = stackalloc int[ContextPlace.Reach];
        var count = _place.Locate(site, found);
        foreach (var at in found[..count])
        {
            if (hashes.BinarySearch(Hash(site, at)) >= 0)
            {
                return true;
            }
        }

        return count == 0 && hashes.BinarySearch(NothingHash) >= 0;
    }

    public override string ToString() => Name;

    private ulong Hash(in RuleSite site, int at) => _aspect == Aspect.Tag ? site.Morphemes[at].Tag.Hash
        : FeatureHash.Of(Noun(site, at) is { IsEmpty: false } noun ? string.Concat(noun, Own(site, at)) : Own(site, at));

    private ReadOnlySpan<char> Own(in RuleSite site, int at)
    {
        ref readonly var morpheme = ref site.Morphemes[at];
        return _aspect switch
        {
            Aspect.Form => morpheme.FormIn(site.Sentence),
            Aspect.Tag => morpheme.Tag.Name,
            Aspect.Word => morpheme.LemmaIn(site.Sentence),
            Aspect.Pos => morpheme.Tag.Pos,
            _ => morpheme.FormIn(site.Sentence)[^1..],
        };
    }

    // The 하다 of 결혼하다 says little without its noun.
    private ReadOnlySpan<char> Noun(in RuleSite site, int at) =>
        _aspect == Aspect.Word && site.Morphemes[at].Tag.Name is "XSV" or "XSA" && !site.IsWordEdge(at) ? site.Morphemes[at - 1].FormIn(site.Sentence) : [];
}
