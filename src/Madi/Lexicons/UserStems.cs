using Madi.TagSets;
using Madi.Text;

namespace Madi.Lexicons;

/// <summary>The terms that are Korean verbs or adjectives, and are therefore matched by their conjugated forms.</summary>
internal static class UserStems
{
    // Verbs of one syllable that keep their own vowel at the end of a compound: 악써, not 악싸.
    private const string Heads = "쓰뜨끄크트푸";

    /// <summary>The stem of a term whose tag says that it conjugates; else null.</summary>
    public static KoreanStem? Of(Term term) => TagNameOf(term) is { } name && TagOf(name) is { } tag ? Parse(term.Name, tag, name) : null;

    /// <summary>For each name of such a term, one that has the stem as its name and the other spellings as aliases. It has no type, being no entity.</summary>
    public static IEnumerable<Term> Conjugate(Term term) =>
        from name in term.Aliases.Prepend(term.Name)
        let stem = Of(term with { Name = name })
        where stem is not null
        select new Term(stem.Text)
        {
            Aliases = [.. FormsOf(stem).Select(form => form.Surface).Distinct().Skip(1).Where(form => form.Length <= PackedTerms.MaxFieldLength)],
            Tag = TagNameOf(term),
            Parts = name == term.Name ? term.Parts : [],
            ValidFrom = term.ValidFrom,
            ValidTo = term.ValidTo,
        };

    /// <summary>The spellings of a user's stem: the standard ones, the plain one first, and the past with ㅅ for ㅆ.</summary>
    public static IEnumerable<StemForm> FormsOf(KoreanStem stem)
    {
        var start = Heads.Contains(stem.Text[^1]) ? stem.Text.Length - 1 : stem.Text.AsSpan().LastIndexOfAnyExceptInRange('가', '힣') + 1;
        foreach (var tail in (stem with { Text = stem.Text[start..] }).Forms())
        {
            var form = tail with { Surface = stem.Text[..start] + tail.Surface };
            yield return form;
            if (form.EndingTag == Sejong.EP && form.Surface.Length > 1)
            {
                yield return form with { Surface = form.Surface[..^1] + Hangul.WithCoda(form.Surface[^1], 'ㅅ') };
            }
        }
    }

    private static string? TagNameOf(Term term) =>
        term.Tag ?? (term.Parts is [.., { } last] && last.LastIndexOf('/') is > 0 and var slash ? last[(slash + 1)..] : null);

    private static Sejong? TagOf(string name)
    {
        // Most tags in a large lexicon are those of nouns, and need no parsing.
        if (name.StartsWith('N'))
        {
            return null;
        }

        return name.Trim().ToUpperInvariant().Split('-')[0] switch
        {
            "VERB" or "동사" => Sejong.VV,
            "ADJ" or "형용사" => Sejong.VA,
            var other => SejongTags.Parse(other) is { } tag && tag.IsStem() ? tag : null,
        };
    }

    // No stem ends in 다, so that is always the ending of the dictionary form. Grammars write a stem with a hyphen after it.
    private static KoreanStem? Parse(string name, Sejong tag, string tagName)
    {
        var text = NameKey.Normalize(name).Trim().TrimEnd('-');
        text = text is [.., not '다', '다'] ? text[..^1].TrimEnd('-') : text;
        var regularity = tagName.AsSpan().Trim() switch
        {
            [.., '-', 'R' or 'r'] => Regularity.Regular,
            [.., '-', 'I' or 'i'] => Regularity.Irregular,
            _ => Regularity.Unmarked,
        };
        return text is [.., var last] && Hangul.IsSyllable(last) ? new KoreanStem(text.ToString(), tag, regularity) : null;
    }
}
