using Madi.Korean.Morphology;
using Madi.Lexicons;

namespace Madi.Training.Korean;

/// <summary>Makes an entry of each spelling of a <see cref="KoreanStem"/>.</summary>
internal static class Conjugation
{
    /// <summary>The entries of a stem, given the one that spells it plainly. It may be the last part of a longer entry.</summary>
    public static IEnumerable<Entry> Of(Entry plain) => new KoreanStem(plain.Surface, plain.Parts[^1].Tag).Forms().Select(form => form.Change switch
    {
        StemChange.None => plain,
        StemChange.Closed => plain with
        {
            Surface = form.Surface,
            Parts = [.. plain.Parts, new Part(form.Ending, form.EndingTag, From: 1)],
            Gives = Entry.GivenBy(form.EndingTag),
        },
        _ => plain with { Surface = form.Surface, Gives = StemShapes.GivenBy(form.Change) },
    });
}
