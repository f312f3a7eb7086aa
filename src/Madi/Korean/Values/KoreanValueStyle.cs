using Madi.Text;
using Madi.Values;
using Madi.Values.Context;
using Madi.Values.Formulas;

namespace Madi.Korean;

internal sealed class KoreanValueStyle : ValueStyle
{
    private const int OldestAge = 115;

    private readonly DayCounts _days = new();

    // What a figure with 프로 touches when it is a percentage, though no space was typed.
    private readonly Cues _rates = new("""
        율, 률, 할인, 세일, 수수료, 금리, 이자, 배터리, 부가세, 세금, 수익, 손실, 적립, 지분, 습도, 최대, 최소, 약, 거의, 무조건, 공감,
        싱크로
        """);
    private readonly Cues _devices = new("""
        아이폰, 아이패드, 에어팟, 맥북, 맥, 워치, 버즈, 갤럭시, 탭, 북, 픽셀, 서피스, 노트, 플스, 플레이스테이션, 스위치, 윈도우, 윈도,
        미밴드, 홍미, 샤오미, 메이트, 고프로
        """);
    private readonly Cues _likenesses = new("오늘, 어제, 요즘, 올해, 작년, 주말, 이번");
    private readonly Cues _angles = new("각도, 위도, 경도, 북위, 남위, 동경, 서경, 기울, 경사, 회전, 방향, 꺾");
    private readonly Cues _heat = new("""
        기온, 온도, 체온, 수온, 날씨, 섭씨, 영하, 영상, 고열, 발열, 열이, 더위, 추위, 폭염, 한파, 예열, 오븐, 냉장, 냉동, 보관, 최고, 최저
        """);

    public override RangeWords Ranges { get; } = new()
    {
        To = new("부터, 에서, 에서부터, 로부터, 내지, 경부터, 께부터"),
        And = new("과, 와"),
        Or = new("또는, 혹은, 이나, 나, ·, ㆍ, ‧"),
        Between = new("사이, 까지"),
        ChangeEndings = new("로, 으로"),
    };

    public override Cues Identifiers { get; } = new("""
        주문, 발주, 송장, 운송장, 등기, 계좌, 입금, 은행, 농협, 신협, 뱅크, 우체국, 금고, 사업자, 법인, 등록번호, 주민번호, 접수, 예약, 예매,
        승인, 인증, 거래번호, 결제번호, 계약번호, 증권번호, 고객번호, 회원번호, 관리번호, 문서번호, 사건번호, 일련번호, 시리얼, 제품번호,
        상품번호, 품번, 모델, 학번, 사번, 군번, 수험번호, 카드, 여권, 면허, 특허, 우편번호, 비밀번호, 코드, ISBN
        """);

    public override Cues Phones { get; } = new("전화, 연락, 문의, 팩스, 휴대폰, 핸드폰, 센터, 상담, 대표번호, 안내, 콜, 문자, tel, fax, ☎");

    public override Cues Scores { get; } = new("""
        통증, 점수, 평점, 별점, 총점, 성적, 학점, 만족도, 난이도, 강도, 맵기, 추천도, 혈압, 시력, 근력, 정답, 스코어, 비율, BP, NRS, VAS
        """);

    public override Cues ScoreEndings { get; } = new("점, mmHg");

    public override Cues DateEndings { get; } = new("부터, 까지, 에, (, 자, ~, 오전, 오후, 마감, 출발, 도착, 발송, 예정");

    public override Cues DateLeads { get; } = new("~, 날짜, 날짜는, 날짜:, 일시, 일시:, 일자, 일자:, 마감, 마감은, 마감:, 기한, 기한은, 기한:, 일은, 일:");

    public override Cues AmountLeads { get; } = new("""
        손실, 손실은, 손실이, 손익, 손익은, 이익, 이익은, 이익이, 잔액, 잔액은, 적자, 증감, 증감은, 률, 률은, 현금흐름, 현금흐름은, 금액은
        """);

    public override Tense TenseOf(ValueSpan date, ValueSentence sentence) => KoreanTense.Of(date, sentence, VerbReach);

    public override ValueSpan? Reconsider(ValueSpan value, ValueSentence sentence) => value switch
    {
        { Length: { } length, Lean: null } when char.IsLetterOrDigit(sentence.Text[value.Start]) && length.Start == value.Start =>
            _days.ReconsiderOffset(value, length, sentence, TenseOf(value, sentence)),
        { Written: { Kind: DatumKind.Date, Year: 0, Month: 0, Day: > 0, Weekday: 0, Traits: DateTraits.None } } when sentence.TextOf(value).Length <= 3 =>
            _days.Reconsider(value, sentence),
        { Type: ValueTypes.Date } when sentence.TextOf(value) is "낼" && IsVerb(value, sentence) => null,

        // "오늘 같은 날" is a day like today.
        { Lean: not null } when sentence.TextOf(value).StartsWith("같은") && _likenesses.Close(sentence.Before(value)) => null,
        { Type: ValueTypes.Percentage } when sentence.TextOf(value).EndsWith("프로") && IsModelName(value, sentence) => null,
        { Written: { Kind: DatumKind.Measure, Text: Units.Degrees } } when sentence.TextOf(value).EndsWith('도') => InDegrees(value, sentence),
        { Type: ValueTypes.Number, Written.Kind: DatumKind.Number } when IsInName(value, sentence) => null,
        { Type: ValueTypes.Number, Written: { Kind: DatumKind.Number, Number: >= 1950 and < 2050 } } when NamesEdition(value, sentence) =>
            value.ReadAs(ValueTypes.Date, DateFunctions.Of(Datum.Of(value.Written.Number), 0, 0)),
        { Type: ValueTypes.Number, Written: { Kind: DatumKind.Number, Number: >= 1 and <= OldestAge } } when IsAge(value, sentence) =>
            value.ReadAs(value.Type, Amounts.In(DatumKind.Measure, value.Written, Units.YearsOfAge)),
        _ => value,
    };

    private static bool TouchesNoun(ValueSpan value, ValueSentence sentence) =>
        sentence.Before(value) is [.., var last] && Hangul.IsSyllable(last) && sentence.TagAt(sentence.IndexBefore(value)) is "NNG" or "NNP";

    // 2026 서울 도서전
    private static bool NamesEdition(ValueSpan value, ValueSentence sentence) =>
        value.End - value.Start == 4 && char.IsAsciiDigit(sentence.Text[value.End - 1])
        && (sentence.After(value).StartsWith("학년도") || (sentence.After(value) is [' ', ..] && sentence.TagAt(sentence.IndexAfter(value)) is "NNP" or "SL"));

    // 돈을 낼, 이겨 낼
    private static bool IsVerb(ValueSpan value, ValueSentence sentence) =>
        sentence.TagAt(sentence.IndexBefore(value)) is "JKO" or "EC" or "JKS" or "JKB" or "NNG"
            && sentence.TagAt(sentence.IndexBefore(value) + 1) is "VV" or "VX";

    // 김모(35)씨, 박서준(35·회사원)
    private static bool IsAge(ValueSpan value, ValueSentence sentence)
    {
        if (sentence.Before(value) is not [.., not ' ', '('] || sentence.After(value) is not [')' or '·' or ',', ..] || value.Written.Number % 1 != 0)
        {
            return false;
        }

        var name = sentence.IndexBefore(value) - 1;
        var isTitled = sentence.FormAt(name) is "씨" or "군" or "양" or "모" || sentence.After(value)[1..].TrimStart() is ['씨' or '군' or '양', ..];
        return isTitled || (sentence.TagAt(name) == "NNP" && value.Written.Number >= 10);
    }

    // 도 also counts islands, burns and the strength of a drink.
    private ValueSpan InDegrees(ValueSpan value, ValueSentence sentence) =>
        _angles.OccurIn(sentence.Before(value)) || _angles.OccurIn(sentence.After(value)) ? value
        : _heat.OccurIn(sentence.Whole) ? value.ReadAs(value.Type, value.Written with { Text = Units.Celsius })
        : ValueSpan.Of(value.Start, value.End - 1, value.Type, Datum.Of(value.Written.Number));

    // 갤럭시24, 감염증-19: the figure ends a name, and counts nothing.
    private bool IsInName(ValueSpan value, ValueSentence sentence)
    {
        if (sentence.TextOf(value).ContainsAnyExceptInRange('0', '9') || sentence.TagAt(sentence.IndexAfter(value)) is "NNB" or "NR")
        {
            return false;
        }

        var before = sentence.Before(value);
        var isJoined = before is [.., var last, '-'] && Hangul.IsSyllable(last);
        var followsName = TouchesNoun(value, sentence) && (sentence.TagAt(sentence.IndexBefore(value)) == "NNP" || _devices.Close(before));

        // A figure among Latin letters belongs to a foreign name or formula: Cas 9, 5'-NGG.
        var isForeign = (before is [.., >= 'a' and <= 'z', ' '] && sentence.After(value) is [')', ..]) || sentence.After(value) is ['\'', '-', ..];
        return isForeign || isJoined || followsName || _devices.Have(sentence.FormAt(sentence.IndexBefore(value)));
    }

    private bool IsModelName(ValueSpan value, ValueSentence sentence)
    {
        var before = sentence.Before(value);
        return _devices.Close(before) || sentence.After(value).TrimStart().StartsWith("맥스")
            || (TouchesNoun(value, sentence) && !_rates.Close(before) && value.Written.Number <= 20);
    }
}
