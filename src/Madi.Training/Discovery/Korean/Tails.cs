using Madi.Lexicons;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Training.Discovery.Korean;

/// <summary>What a tail says of the word before it.</summary>
internal enum Sign : byte
{
    /// <summary>It follows nouns and verbs alike, as 는 does.</summary>
    Weak,
    Noun,

    /// <summary>A verb or an adjective.</summary>
    Predicate,
    Verb,
}

/// <summary>What may follow a word in its run of Hangul. Tails that differ only by the sound before them have one kind.</summary>
internal sealed record Tail(int Kind, Sign Sign);

/// <summary>The common particles and endings, by spelling alone, so that they are evidence whatever the analyser made of the word.</summary>
internal static class Tails
{
    /// <summary>The tail of a word that ends its run.</summary>
    public static readonly Tail None = new(0, Sign.Weak);

    // Each is written "after a coda/after a vowel" where the two differ. A star lets anything follow.
    private const string Particles = "이/가 을/를 의 과/와 과는/와는 과의/와의 에 에는 에도 에서* 에게* 한테* 으로*/로 으로*/로는 으로*/로서 까지* 부터* 처럼* 보다* 이랑/랑 들 들이* 들은 들을 들의 들도 들과 들에*";
    private const string Copulas = "입니* 이었*/였* 이라*/라는 이라*/라고 이에요/예요";
    private const string WeakParticles = "은/는 도 만 만큼* 이나/나 이다/다 이네*/네* 이고/고 이며/며 이지*/지 이야/야 인 인데* 인가* 인듯 인지 임 이냐/냐 아 님 씨 때";

    private const string VerbSuffixes = "하* 한 한다* 한데 할 함 합니* 해 해서 해요 했* 되* 된 된다* 됐* 스럽* 스러*";

    private const string WeakEndings = "고 다 지 네 네요 냐 기 게 면 며 자";
    private const string Endings = "지만 지도 지는 다가 다는 다고 면서 려고 려는 고는 기에 기를 기가 기엔 니까 세요 더라* 던 겠* 구나 거나 도록 기도 기는 기만 습니* 잖아* 으면 은 을 음";
    private const string VerbEndings = "는 는데* 는지 는다* 는게 는거* 는줄";

    private static readonly List<Written> OfNouns = [];
    private static readonly List<Written> OfStems = [];

    private static readonly Tail Present = new(1, Sign.Verb);
    private static readonly Tail Polite = new(2, Sign.Predicate);
    private static readonly Tail Past = new(3, Sign.Predicate);
    private static readonly Tail Infinitive = new(4, Sign.Predicate);
    private static readonly Tail Modifier = new(5, Sign.Weak);
    private static readonly Tail BareInfinitive = new(6, Sign.Weak);

    static Tails()
    {
        Add(OfNouns, $"{Particles} {Copulas}", Sign.Noun);
        Add(OfNouns, WeakParticles, Sign.Weak);
        Add(OfNouns, VerbSuffixes, Sign.Verb);
        Add(OfStems, WeakEndings, Sign.Weak);
        Add(OfStems, Endings, Sign.Predicate);
        Add(OfStems, VerbEndings, Sign.Verb);
    }

    /// <summary>The tail that the rest of a run is to a noun with this last syllable; null if it is none.</summary>
    public static Tail? OfNoun(char last, ReadOnlySpan<char> rest) => rest.IsEmpty ? None
        : Find(OfNouns, Hangul.Coda(last) != 0, rest) ?? (rest[0] == '로' && Hangul.Letters(last).Coda == 'ㄹ' ? Find(OfNouns, hasCoda: false, rest) : null);

    /// <summary>The tail that the rest of a run is to a form of a stem; null if it is none.</summary>
    public static Tail? OfStem(StemForm form, ReadOnlySpan<char> rest) => form.Change switch
    {
        StemChange.None when Hangul.Coda(form.Surface[^1]) != 0 && rest is ['었' or '았', _, ..] => Past,
        StemChange.None when Hangul.Coda(form.Surface[^1]) != 0 && rest is ['어' or '아', .. var after] =>
            IsAfterInfinitive(after) ? Infinitive : after.IsEmpty ? BareInfinitive : null,
        StemChange.None when rest is ['은' or '을' or '음' or '으' or '습', ..] && Hangul.Coda(form.Surface[^1]) == 0 => null,
        StemChange.None => Find(OfStems, hasCoda: false, rest),
        StemChange.LostL when rest is ['는' or '네', ..] => Find(OfStems, hasCoda: false, rest),
        StemChange.Opened when rest is "면" or "면서" or "니까" or "나" or "며" => Infinitive,
        StemChange.FusedN when rest is ['다', ..] => Present,
        StemChange.FusedN or StemChange.FusedL when rest is ['데' or '듯' or '거' or '것' or '까' or '수' or '때', ..] or ['지' or '게'] => Modifier,
        StemChange.FusedB when rest is ['니', '다' or '까'] => Polite,
        StemChange.FusedA or StemChange.FusedEo or StemChange.FusedYeo when IsAfterInfinitive(rest) => Infinitive,
        StemChange.Closed when form.EndingTag == Sejong.EP =>
            rest is ['다' or '어' or '는' or '던' or '네' or '음' or '지' or '고' or '습' or '으' or '을' or '나' or '기', ..] ? Past : null,
        StemChange.Closed when rest.IsEmpty && form.EndingTag is Sejong.ETM or Sejong.ETN => Modifier,
        StemChange.Closed when rest.IsEmpty && form.EndingTag == Sejong.EF => BareInfinitive,
        _ => null,
    };

    private static bool IsAfterInfinitive(ReadOnlySpan<char> rest) =>
        rest is ['서' or '요' or '도' or '야'] or ['주' or '줘' or '준' or '봐' or '봤' or '버' or '있' or '졌' or '진', _, ..];

    private static void Add(List<Written> tails, string list, Sign sign)
    {
        var kind = BareInfinitive.Kind;
        foreach (var spellings in list.Split(' ').Select(item => item.Split('/')))
        {
            var tail = new Tail(++kind, sign);
            tails.AddRange(spellings.Select((text, i) => new Written(text.TrimEnd('*'), text.EndsWith('*'), spellings.Length == 1 ? null : i == 0, tail)));
        }
    }

    private static Tail? Find(List<Written> tails, bool hasCoda, ReadOnlySpan<char> rest)
    {
        if (rest.IsEmpty)
        {
            return null;
        }

        foreach (var (text, isOpen, afterCoda, tail) in tails)
        {
            if (text[0] == rest[0] && afterCoda != !hasCoda && (isOpen ? rest.StartsWith(text) : rest.SequenceEqual(text)))
            {
                return tail;
            }
        }

        return null;
    }

    private sealed record Written(string Text, bool IsOpen, bool? AfterCoda, Tail Tail);
}
