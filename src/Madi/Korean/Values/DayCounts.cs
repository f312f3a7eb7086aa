using Madi.Values;
using Madi.Values.Context;
using Madi.Values.Formulas;

namespace Madi.Korean;

/// <summary>Tells a count of days from a day of the month, which Korean writes alike: 3일 걸린다, 3일 열린다.</summary>
internal sealed class DayCounts
{
    // How many morphemes back the noun that a figure is said of may stand.
    private const int SubjectReach = 10;

    // "2~3일" is nearly always a count, and "21~23일" a date.
    private const int LongestVagueRange = 7;

    // What takes a length of time as its subject or object.
    private readonly Cues _lengthVerbs = new("""
        걸리, 소요, 남, 지나, 넘, 쉬, 흐르, 경과, 기다리, 굶, 머물, 머무르, 묵, 버티, 늦, 늦어지, 빠르, 빨라지, 길, 짧, 늘, 늘어나, 줄,
        줄어들, 앞두, 앞당기, 앞서, 앞당겨지, 단축, 지연, 연체, 초과, 유효, 충분, 부족, 모자라, 필요, 밀리, 밤새, 밤새우
        """);

    // These do so only with a particle, or else after such a noun as below: "3일 연장했다" may be on the third.
    private readonly Cues _weakVerbs = new("연장, 부여, 주, 주어지, 쓰, 사용, 받, 내, 추가, 근무, 체류, 입원, 보관, 되, 늘리, 줄이, 미루, 늦추");

    // What is measured in days.
    private readonly Cues _lengthNouns = new("""
        기간, 연차, 휴가, 병가, 월차, 연휴, 일수, 휴무, 휴직, 공가, 유예, 잠복기, 주기, 간격, 수명, 소요, 납기, 리드타임, 공기, 정지, 정직,
        정학, 구류, 구금, 금식, 격리, 시효, 유통기한, 소비기한, 보증, 체험, 대여, 숙성, 보관, 냉장, 냉동, 실온
        """);

    private readonly Cues _lengthAdverbs = new("""
        평균, 최대, 최소, 최장, 최단, 보통, 통상, 대략, 꼬박, 무려, 불과, 겨우, 고작, 딱, 단, 길면, 길어야, 적어도, 향후, 앞으로, 최근
        """);
    private readonly Cues _dateLeads = new("지난, 오는, 월, 달, 일부터");
    private readonly Cues _events = new("열리, 열린, 열렸, 열릴, 개최, 방문, 실시, 진행, 양일, 이틀, 사흘");

    private readonly Cues _timeAdverbs = new("약, 불과, 지금, 바로, 정확히, 딱, 사실, 한편, 당시, 대략, 이후");

    /// <summary>A bare "N일" as a duration if its sentence says so, and otherwise as it is.</summary>
    public ValueSpan Reconsider(ValueSpan day, ValueSentence sentence) =>
        IsCounted(day, sentence) ? day.ReadAs(ValueTypes.Duration, Durations.Of(day.Written.Day, "day")) : day;

    /// <summary>"30일 전" counts from today, from the event named before it, or in a story from the date before it.</summary>
    public ValueSpan ReconsiderOffset(ValueSpan date, ValueSpan length, ValueSentence sentence, Tense tense)
    {
        var before = sentence.IndexBefore(date);
        var isBack = sentence.TextOf(date).EndsWith('전');
        var followsEvent = (sentence.TagAt(before) is "NNG" or "ETN" && !_timeAdverbs.Have(sentence.FormAt(before)))
            || sentence.FormAt(before) is "부터" or "로부터" or "으로부터" or "보다" && sentence.FormAt(before - 1) is not ("지금" or "이제")
            || sentence.FormAt(before) is "지" or "그" or "최소" or "늦어도" or "적어도";
        var isNotice = isBack && tense != Tense.Past
            && (sentence.FormAt(sentence.IndexAfter(date)) is "까지" || (tense != Tense.Unknown && sentence.After(date) is ['에', ..]));
        if (followsEvent || isNotice)
        {
            return length;
        }

        var isDeadline = date.End == length.End;
        return isBack || tense != Tense.Past ? date : isDeadline ? length : date with { Lean = new Lean(Grain.Day, IsBackward: false) };
    }

    private bool IsCounted(ValueSpan day, ValueSentence sentence)
    {
        // The words before a range speak for both its ends.
        var lead = sentence.Before(day);
        var endsRange = lead.TrimEnd() is [.., '~' or '∼' or '-'] && lead.TrimEnd(" ~∼-") is [.., >= '0' and <= '9'] or [.., >= '0' and <= '9', '일'];
        lead = endsRange ? lead.TrimEnd(" ~∼-").TrimEnd('일').TrimEnd("0123456789") : lead;
        if (_dateLeads.Close(lead))
        {
            return false;
        }

        var next = sentence.IndexAfter(day);
        var particle = sentence.TagAt(next) is ['J', ..] ? sentence.FormAt(next) : [];
        if (particle is "에" or "부터" or "자" or "께" || sentence.FormAt(next) is "오전" or "오후" or "밤" or "새벽" or "아침" or "저녁" or "현재" or "기준")
        {
            return false;
        }

        var verb = particle.IsEmpty ? next : next + 1;
        verb += sentence.TagAt(verb) == "MAG" ? 1 : 0;
        var isArgument = particle is "을" or "이" or "이나" or "씩";
        if (particle is not "까지" && (_lengthVerbs.Have(sentence.FormAt(verb)) || (isArgument && _weakVerbs.Have(sentence.FormAt(verb)))))
        {
            return sentence.FormAt(verb) is not ("남" or "길" or "줄" or "앞서") || sentence.TagAt(verb) is not ("NNG" or "NNB" or "MAG");
        }

        // "연차는 15일이다" says what the noun is; "연차 제도를 15일 발표했다" does not.
        var before = sentence.IndexBefore(day);
        if (_lengthNouns.Close(lead.TrimEnd(" :(")) || _lengthAdverbs.Have(lead[(lead.TrimEnd().LastIndexOf(' ') + 1)..]))
        {
            return true;
        }

        if (endsRange)
        {
            return day.Written.Day <= LongestVagueRange && !_events.OccurIn(sentence.After(day));
        }

        var isPredicate = sentence.TagAt(next) is "VCP" or "SF" or "SP" or "" || particle is "로" or "에서" or "까지" || _weakVerbs.Have(sentence.FormAt(verb));
        return isPredicate && HasLengthSubject(sentence, before, particle is "까지");
    }

    private bool HasLengthSubject(ValueSentence sentence, int from, bool mayBeDeadline)
    {
        for (var at = from; at > 0 && at > from - SubjectReach; at--)
        {
            if (sentence.TagAt(at) is "JX" or "JKS" or "JKO" && sentence.FormAt(at) is not "부터")
            {
                // "기간은 15일까지" gives the day that it ends on.
                return !mayBeDeadline && _lengthNouns.Close(sentence.FormAt(at - 1));
            }
        }

        return false;
    }
}
