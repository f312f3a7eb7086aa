using Madi.TagSets;
using Madi.Text;

namespace Madi.Lexicons;

/// <summary>Whether a stem changes before a vowel, where its spelling leaves that open.</summary>
internal enum Regularity : byte
{
    /// <summary>It does as the known stems that end alike.</summary>
    Unmarked,
    Regular,
    Irregular,
}

/// <summary>What an ending has done to a stem.</summary>
internal enum StemChange : byte
{
    None,
    LostL,
    BeforeVowel,
    Opened,
    FusedN,
    FusedL,
    FusedB,
    FusedA,
    FusedEo,
    FusedYeo,

    /// <summary>Its last syllable holds a whole ending.</summary>
    Closed,
}

/// <summary>One spelling of a stem, with the ending that closes it, if one does.</summary>
internal sealed record StemForm(string Surface, StemChange Change, string Ending = "", Sejong EndingTag = Sejong.NA);

/// <summary>The stem of a Korean verb or adjective, which spells itself in every way that an ending can change it.</summary>
internal sealed record KoreanStem(string Text, Sejong Tag, Regularity Regularity = Regularity.Unmarked)
{
    private static readonly string[] RegularB = ["입", "잡", "씹", "좁", "접", "뽑", "업", "집", "꼽", "수줍"];
    private static readonly string[] IrregularD = ["듣", "걷", "묻", "싣", "닫", "컫", "붇", "긷", "눋"];
    private static readonly string[] IrregularS = ["짓", "잇", "낫", "붓", "젓", "긋", "잣"];
    private static readonly string[] RegularReu = ["따르", "치르", "들르", "다다르", "우러르"];

    private char Coda => Hangul.Letters(Text[^1]).Coda;

    private bool DropsH => Coda == 'ㅎ' && IsIrregular(usually: Tag != Sejong.VV && Text[^1] is not ('좋' or '놓' or '넣'));

    /// <summary>The spellings, the plain one first.</summary>
    public IEnumerable<StemForm> Forms()
    {
        yield return new StemForm(Text, StemChange.None);
        var opened = OpenForm();
        if (opened is not null && opened != Text)
        {
            yield return new StemForm(opened, Coda == 'ㄹ' ? StemChange.LostL : StemChange.Opened);
        }

        if (BeforeVowel() is { } softened)
        {
            yield return new StemForm(softened, StemChange.BeforeVowel);
        }

        if (opened is not null)
        {
            yield return new StemForm(WithCoda(opened, 'ㄴ'), StemChange.FusedN);
            yield return new StemForm(WithCoda(opened, 'ㄹ'), StemChange.FusedL);
            yield return new StemForm(WithCoda(opened, 'ㅂ'), StemChange.FusedB);
            yield return Closed(WithCoda(opened, 'ㄴ'), 'ㄴ', Sejong.ETM);
            yield return Closed(WithCoda(opened, 'ㄹ'), 'ㄹ', Sejong.ETM);
            yield return Closed(WithCoda(opened, Coda == 'ㄹ' ? 'ㄻ' : 'ㅁ'), 'ㅁ', Sejong.ETN);
        }

        // 하 shrinks to its ㅎ before these: 만만치, 흔케.
        if (Text is [_, .., '하'])
        {
            yield return Closed(Text[..^1] + '치', '지', Sejong.EC);
            yield return Closed(Text[..^1] + '케', '게', Sejong.EC);
        }

        var vowel = Harmony();
        foreach (var fused in Infinitives())
        {
            yield return new StemForm(fused, vowel switch { '아' => StemChange.FusedA, '어' => StemChange.FusedEo, _ => StemChange.FusedYeo });
            yield return Closed(fused, vowel, Sejong.EC);
            yield return Closed(fused, vowel, Sejong.EF);
            yield return Closed(WithCoda(fused, 'ㅆ'), Hangul.WithCoda(vowel, 'ㅆ'), Sejong.EP);
        }
    }

    private static StemForm Closed(string surface, char ending, Sejong tag) => new(surface, StemChange.Closed, ending.ToString(), tag);

    private static string WithCoda(string text, char coda) => text[..^1] + Hangul.WithCoda(text[^1], coda);

    private static string WithVowel(string text, char vowel) => text[..^1] + Hangul.WithVowel(text[^1], vowel);

    private bool IsIrregular(bool usually) => Regularity == Regularity.Unmarked ? usually : Regularity == Regularity.Irregular;

    private bool EndsWithAny(string[] ends) => Array.Exists(ends, end => Text.EndsWith(end, StringComparison.Ordinal));

    // The stem as it ends in a vowel before ㄴ, ㄹ and ㅁ; null if it keeps a coda and takes 으.
    private string? OpenForm() => Coda switch
    {
        ' ' => Text,
        'ㄹ' => WithCoda(Text, ' '),
        'ㅂ' when IsIrregular(usually: !EndsWithAny(RegularB)) => WithCoda(Text, ' ') + "우",
        _ => DropsH ? WithCoda(Text, ' ') : null,
    };

    private string? BeforeVowel() => Coda switch
    {
        'ㄷ' when IsIrregular(usually: EndsWithAny(IrregularD) && Text is not ("닫" or "여닫")) => WithCoda(Text, 'ㄹ'),
        'ㅅ' when IsIrregular(usually: EndsWithAny(IrregularS)) => WithCoda(Text, ' '),
        _ => null,
    };

    private char Harmony()
    {
        var vowel = Hangul.Letters(Text[^1]).Vowel;
        var deciding = vowel == 'ㅡ' && Coda == ' ' && Text.Length > 1 ? Hangul.Letters(Text[^2]).Vowel : vowel;
        var bright = deciding is 'ㅏ' or 'ㅗ' or 'ㅑ' && (Coda != 'ㅂ' || Text[^1] is '돕' or '곱');
        return Text[^1] == '하' ? '여' : bright ? '아' : '어';
    }

    // The stem with 아 or 어 drawn into its last syllable.
    private string[] Infinitives()
    {
        var vowel = Hangul.Letters(Text[^1]).Vowel;
        var bright = Harmony() == '아';
        if (Coda != ' ')
        {
            return Coda == 'ㅂ' && OpenForm() is { } opened ? [opened[..^1] + (bright ? '와' : '워')]
                : DropsH ? [WithVowel(WithCoda(Text, ' '), vowel switch { 'ㅑ' => 'ㅒ', 'ㅕ' => 'ㅖ', _ => 'ㅐ' })]
                : Text[^1] == '놓' ? [Text[..^1] + '놔'] : [];
        }

        if (Text is [.., var before, '르'] && IsIrregular(usually: !EndsWithAny(RegularReu)))
        {
            var doubled = (Hangul.Coda(before) == 0 ? WithCoda(Text[..^1], 'ㄹ') : Text[..^1]) + (bright ? '라' : '러');
            return before is '이' or '푸' or '누' ? [doubled, Text + '러'] : [doubled];
        }

        return vowel switch
        {
            _ when Text[^1] == '하' || Text is "그러" or "이러" or "저러" or "어쩌" => [WithVowel(Text, 'ㅐ')],
            _ when Text == "푸" && IsIrregular(usually: true) => ["퍼"],
            'ㅏ' or 'ㅓ' or 'ㅐ' or 'ㅔ' or 'ㅕ' => [Text],
            'ㅡ' => [WithVowel(Text, bright ? 'ㅏ' : 'ㅓ')],
            'ㅣ' => [WithVowel(Text, 'ㅕ')],
            'ㅗ' => [WithVowel(Text, 'ㅘ')],
            'ㅜ' => [WithVowel(Text, 'ㅝ')],
            'ㅚ' => [WithVowel(Text, 'ㅙ')],
            _ => [],
        };
    }
}
