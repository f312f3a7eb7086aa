namespace Madi.Tests.Values;

public class DateContextTests
{
    [Theory]
    [InlineData("ko", "차임은 월 {85만원|Money 850000 KRW}으로 하며 매월 {25일|Date XXXX-XX-25}에 지급한다.")]
    [InlineData("ko", "공고일: {'25. 12. 1|Date 2025-12-01}.")]
    [InlineData("ko", "{낼|Date 2026-03-05} {3시|Time 15:00:00}에 봐요")]
    [InlineData("ko", "{담달|Date 2026-04} 초에 연락드릴게요")]
    [InlineData("ko", "{담주 목욜|Date 2026-03-12} {저녁 7시|Time 19:00:00} 어때?")]
    [InlineData("ko", "{이번 달 말|Date 2026-03-31}까지 제출하세요.")]
    [InlineData("ko", "회사는 {2015년 3월|Date 2015-03} 설립됐고 {이듬해 5월|Date 2016-05} 상장했다. {2년 뒤|Date 2018} 해외에 진출했다.")]
    [InlineData("ko", "그는 {2020년 12월 30일|Date 2020-12-30} 입원했고 {이튿날|Date 2020-12-31} 수술을 받았다. {3일 후|Date 2021-01-03} 퇴원했다.")]
    [InlineData("ko", "정부는 {15일|Date 2026-02-15} 대책을 발표했다.")]
    [InlineData("ko", "{3일 전|Date 2026-03-01}에 주문했어요.")]
    [InlineData("ko", "{12월 1일|Date 2025-12-01} 개통했다.")]
    [InlineData("ko", "{9월 20일|Date 2026-09-20} 개통할 예정이다.")]
    [InlineData("ko", "{4월 20일|Date 2025-04-20} 사망했다.")]
    [InlineData("ko", "회의가 {3월 10일|Date 2026-03-10}에서 {12일|Date 2026-03-12}로 연기됐다.")]
    [InlineData("ko", "{12/5|Date 2026-12-05}에 만나요")]
    [InlineData("ko", "{15일|Date 2026-03-15}에 만나요. {20일|Date 2026-03-20}까지 보내주세요.")]
    [InlineData("ko", "지난 {3월|Date 2025-03}에는 비가 왔고 지난 {5월 말|Date 2025-05-31}에도 왔다.")]
    [InlineData("ko", "{98년|Date 1998}생이고 {2002년|Date 2002}에 입학")]
    [InlineData("ko", "{내년 상반기|Date 2027-H1}, {올 하반기|Date 2026-H2}, {지난해 말|Date 2025-12-31}, {올해|Date 2026} 초, {다음 주|Date 2026-W11} 중")]
    [InlineData("ko", "{3월 말|Date 2026-03-31}까지, {4월|Date 2026-04} 초, {5월|Date 2026-05} 중순")]
    [InlineData("ko", "{2026-03-02|Date 2026-03-02} {14:30:05|Time 14:30:05}에 결제")]
    [InlineData("ko", "{담주 월|Date 2026-03-09} 가능? 아님 {화욜|Date 2026-03-10} {오전 10시 반|Time 10:30:00}")]
    [InlineData("ko", "{낼모레|Date 2026-03-06} 보자")]
    [InlineData("ko", "{이번 주말|Date 2026-03-07}에 갈게")]
    [InlineData("ko", "{모레|Date 2026-03-06} 오후에 갈게요")]
    [InlineData("ko", "{지난달 25일|Date 2026-02-25}에 냈어요")]
    [InlineData("ko", "{익월 10일|Date 2026-04-10}까지 정산")]
    [InlineData("ko", "경찰은 {3일|Date 2026-03-03} 피의자를 송치한다고 밝혔다.")]
    [InlineData("ko", "{새벽 1시 10분|Time 01:10:00}과 {1시 50분|Time 01:50:00}에 울렸다.")]
    [InlineData("en", "Tenant shall pay {Five Thousand Dollars ($5,000.00)|Money 5000 USD} on {the first day|Date XXXX-XX-01} of each month.")]
    [InlineData("en", "Ref INV-2026-0042 is due by {the end of the month|Date 2026-03-31}.")]
    [InlineData("en", "I'll call you {in three days|Date 2026-03-07}.")]
    [InlineData("en", "The company was founded in {March 2011|Date 2011-03} and went public {the following year|Date 2012}. {Two years later|Date 2014} "
        + "it was sold.")]
    [InlineData("en", "She was admitted on {30 December 2020|Date 2020-12-30} and had surgery {the next day|Date 2020-12-31}.")]
    [InlineData("en", "He resigned on {April 20|Date 2025-04-20}.")]
    [InlineData("en", "The store opens on {December 1|Date 2026-12-01}.")]
    [InlineData("en", "The meeting was moved to {April 20|Date 2026-04-20}.")]
    [InlineData("en", "The {2008|Date 2008} election drew {2000|Number 2000} people.")]
    [InlineData("en", "BP {142|Number 142}/{91|Number 91}, pain {6|Number 6}/{10|Number 10}, follow-up on {4/10|Date 2026-04-10}.")]
    [InlineData("en", "See you {next week|Date 2026-W11}, or early {next month|Date 2026-04}, or in {May|Date 2026-05}.")]
    [InlineData("en", "Theresa May spoke {last March|Date 2025-03}.")]
    [InlineData("en", "{tmrw|Date 2026-03-05} {3ish|Time 15:00:00} works, or {nxt fri|Date 2026-03-13}")]
    [InlineData("en", "{next Easter|Date 2026-04-05}, {last Thanksgiving|Date 2025-11-27}, {next Christmas|Date 2026-12-25}")]
    [InlineData("en", "Tracking number 9400111899223197428490 shipped {3/2|Date 2026-03-02}.")]
    [InlineData("en", "{Three weeks ago|Date 2026-02-11} I ordered it; it arrived {two days later|Date 2026-02-13}.")]
    [InlineData("en", "We'll be done by {end of Q2|Date 2026-06-30}, maybe mid-{June|Date 2026-06}.")]
    [InlineData("en", "He is due back on {15 January|Date 2027-01-15}.")]
    [InlineData("en", "The contract expired on {1 November|Date 2025-11-01} and will be renewed on {1 October|Date 2026-10-01}.")]
    [InlineData("en", "They flew Apollo 13 in {1970|Date 1970}.[2]")]
    [InlineData("fr", "Le loyer de {mille deux cents euros (1 200 €)|Money 1200 EUR} est payable le {5|Date XXXX-XX-05} de chaque mois.")]
    [InlineData("fr", "Le prix passe de {3|Money 3000000 EUR} à {4 millions d'euros|Money 4000000 EUR} au {troisième trimestre 2025|Date 2025-Q3}.")]
    [InlineData("fr", "La société a été créée en {mars 2011|Date 2011-03} et vendue {l'année suivante|Date 2012}. {Deux ans plus tard|Date 2014}, elle a "
        + "fermé.")]
    [InlineData("fr", "Il est arrivé le {30 décembre 2020|Date 2020-12-30} et reparti le {lendemain|Date 2020-12-31}.")]
    [InlineData("fr", "Il a démissionné le {20 avril|Date 2025-04-20}.")]
    [InlineData("fr", "Le magasin ouvrira le {1er décembre|Date 2026-12-01}.")]
    [InlineData("fr", "À rendre avant la {fin du mois|Date 2026-03-31}, ou {la semaine prochaine|Date 2026-W11}, ou {fin juin|Date 2026-06-30}.")]
    [InlineData("fr", "on se voit {2main|Date 2026-03-05} vers {14h|Time 14:00:00} ?")]
    [InlineData("fr", "Les élections de {2008|Date 2008} ont attiré {2000|Number 2000} personnes.")]
    [InlineData("fr", "{Il y a trois semaines|Date 2026-02-11}, j'ai commandé ; c'est arrivé {deux jours plus tard|Date 2026-02-13}.")]
    [InlineData("fr", "Nous livrerons {fin mars 2027|Date 2027-03-31}, ou au {deuxième trimestre|Date 2027-Q2}.")]
    [InlineData("fr", "{Le trimestre prochain|Date 2026-Q2}, {l'année prochaine|Date 2027}, {ce week-end|Date 2026-03-07}, "
        + "{la semaine dernière|Date 2026-W09}.")]
    [InlineData("fr", "La réunion aura lieu le {15 janvier|Date 2027-01-15}.")]
    [InlineData("fr", "Le contrat a expiré le {1er novembre|Date 2025-11-01}.")]
    [InlineData("fr", "Il a été embauché en {mars 2019|Date 2019-03} et est parti en {juillet de la même année|Date 2019-07}.")]
    [InlineData("en", "We were hoping for {the 9th|Date 2026-03-09}, or {this April 2nd|Date 2026-04-02}.")]
    [InlineData("fr", "La piste du suspect, arrêté {lundi|Date 2026-03-02}, semble solide.")]
    [InlineData("en", "The vote is to be held on {December 1|Date 2026-12-01}.")]
    [InlineData("en", "He joined in {May 2015|Date 2015-05} and left {the following March|Date 2016-03}.")]
    public void A_date_is_completed_from_today_the_verb_and_the_date_before(string language, string marked) => MarkedValues.Check(language, marked);

    [Theory]
    [InlineData("ko", "{올해 추석|Date 2026-09-25 lunar 2026-08-15}은 연휴가 {5일|Duration P5D}이다.")]
    [InlineData("ko", "{내년 설날|Date 2027-02-07 lunar 2027-01-01}에는 고향에 간다.")]
    [InlineData("ko", "할머니 생신은 {음력 윤6월 3일|Date 2025-07-27 lunar 2025-06L-03}이다.")]
    [InlineData("ko", "{음력 1월 1일|Date 2026-02-17 lunar 2026-01-01 start}부터 {15일|Date 2026-03-03 lunar 2026-01-15 end}까지 쉰다.")]
    [InlineData("ko", "제 생일은 {음력 3월 5일|Date 2026-04-21 lunar 2026-03-05}이에요")]
    public void A_lunar_date_is_converted(string language, string marked) => MarkedValues.Check(language, marked);

    [Theory]
    [InlineData("ko", "{음력 8월 15일|Date XXXX-XX-XX lunar XXXX-08-15}, {음력 2060년 1월 1일|Date XXXX-XX-XX lunar 2060-01-01}")]
    [InlineData("ko", "{다음 달|Date XXXX-XX}, {다음 주|Date XXXX-WXX}, {내년|Date XXXX}, {3분기|Date XXXX-Q3}")]
    [InlineData("ko", "{2011년 2월|Date 2011-02} 문을 열었고 {같은 해 6월|Date 2011-06} 넓혔으며 {12월|Date 2011-12} 옮겼다.")]
    [InlineData("en", "It closed {the following year|Date XXXX}.")]
    public void With_no_date_only_the_text_completes_it(string language, string marked) => MarkedValues.Check(language, marked, today: null);

    [Fact]
    public void In_a_story_with_no_earlier_date_the_following_year_is_unknown() => MarkedValues.Check("en", "It closed {the following year|Date XXXX}.");

    [Fact]
    public void Any_lunar_date_gives_its_solar_day()
    {
        var calendar = new System.Globalization.KoreanLunisolarCalendar();
        var random = new Random(1);
        for (var round = 0; round < 300; round++)
        {
            var day = new DateTime(1950, 1, 1).AddDays(random.Next(36_000));
            var leapMonth = calendar.GetLeapMonth(calendar.GetYear(day));
            var month = calendar.GetMonth(day);
            var written = $"{(month == leapMonth ? "윤" : "")}{(leapMonth > 0 && month >= leapMonth ? month - 1 : month)}월";

            var found = BuiltIn.Readings("ko", $"음력 {calendar.GetYear(day)}년 {written} {calendar.GetDayOfMonth(day)}일", null);

            Assert.Equal($"{day:yyyy-MM-dd}", found);
        }
    }
}
