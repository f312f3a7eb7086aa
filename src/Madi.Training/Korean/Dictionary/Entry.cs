using Madi.Korean.Morphology;
using Madi.TagSets;

namespace Madi.Training.Korean;

/// <summary>A morpheme of an entry, with its span as <see cref="ShapePart"/> counts it.</summary>
internal sealed record Part(string Form, Sejong Tag, byte From = ShapePart.NodeStart, byte To = 0)
{
    public Unit Unit { get; } = Unit.Of(Form, Tag);
}

/// <summary>One spelling of one or more morphemes, with the adjacency symbols by which it connects.</summary>
internal sealed record Entry(string Surface, Part[] Parts, Adjacency Accepts, Adjacency Gives)
{
    /// <summary>For a misspelling, the entry that was meant.</summary>
    public Entry? Meant { get; init; }

    /// <summary>For a misspelling, what it loses against the right spelling, in nats.</summary>
    public float Cost { get; init; }

    /// <summary>Whether it is a pattern for unknown words, whose surface is only their last syllable.</summary>
    public bool Guessed { get; init; }

    /// <summary>Whether it starts with a copula that is not written, as 다 in 정도다.</summary>
    public bool OmitsCopula { get; init; }

    /// <summary>A morpheme spelled as it is.</summary>
    public static Entry Plain(string form, Sejong tag) => new(form, [new Part(form, tag)], AcceptedBy(tag, form), GivenBy(tag));

    public static Adjacency GivenBy(Sejong tag) => tag switch
    {
        Sejong.EP => Adjacency.Prefinal,
        Sejong.EC or Sejong.EF => Adjacency.Ending,
        >= Sejong.SF => Adjacency.Complete,
        _ => tag.IsStem() ? Adjacency.Stem : Adjacency.Free,
    };

    public static Adjacency AcceptedBy(Sejong tag, string form)
    {
        if (!tag.IsEnding())
        {
            return tag >= Sejong.SF ? Adjacency.RunEdge : Adjacency.Complete;
        }

        const Adjacency Regular = Adjacency.Stem | Adjacency.Prefinal | Adjacency.Ending;
        return Text.Hangul.IsSyllable(form[0]) ? Text.Hangul.Letters(form[0]).Onset switch
        {
            'ㄴ' or 'ㅅ' => Regular | Adjacency.LostL | Adjacency.Opened,
            'ㅇ' when form[0] == '오' => Regular | Adjacency.LostL | Adjacency.Opened,
            'ㅇ' => Regular | Adjacency.BeforeVowel,
            'ㅁ' or 'ㄹ' => Regular | Adjacency.Opened,
            _ => Regular,
        } : Regular;
    }
}
