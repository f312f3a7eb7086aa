namespace Madi.Tests.Values;

public class DurationTests
{
    [Theory]
    [InlineData("ko", "임차인은 보증금 {금 일억이천만원정(₩120,000,000)|Money 120000000 KRW}을 계약일로부터 {삼십(30)일|Duration P30D} 이내에 지급한다.")]
    [InlineData("ko", "연체 시 연 {12%|Percentage 12}의 이자를 가산하고, {3개월|Duration P3M} 이상 연체하면 해지할 수 있다.")]
    [InlineData("ko", "해지하려는 자는 해지 {60일|Duration P60D} 전까지 서면으로 알려야 한다.")]
    [InlineData("ko", "{제12|Ordinal 12}조 {제3|Ordinal 3}항에 따라 {7영업일|Duration P7D business day} 안에 환불합니다.")]
    [InlineData("ko", "{1990년대|Date 199X}에는 주 {6일|Duration P6D} 근무했다.")]
    [InlineData("ko", "{2박 3일|Duration P3D} 일정으로 {1시간 30분|Duration PT1H30M} 거리다.")]
    [InlineData("ko", "법원은 징역 {1년 6월|Duration P1Y6M}에 집행유예 {2년|Duration P2Y}을 선고했다.")]
    [InlineData("ko", "처리 기간은 접수일로부터 {14일|Duration P14D}입니다.")]
    [InlineData("ko", "유통기한은 제조일로부터 {180일|Duration P180D}")]
    [InlineData("ko", "출발 {3일|Duration P3D} 전에 연락드립니다.")]
    [InlineData("ko", "{한 달 반|Duration P1.5M} 동안 하루 {8시간|Duration PT8H}씩 일했다.")]
    [InlineData("ko", "{918년|Date 0918}에 건국되었고 {500년|Duration P500Y} 동안 이어졌다.")]
    [InlineData("ko", "지난 {10년|Duration P10Y}간 {3|Number 3}배 늘었다.")]
    [InlineData("ko", "{3일|Duration P3D} 쉬었다. {5일|Duration P5D} 남았다. {이틀 전|Date 2026-03-02}에 왔다.")]
    [InlineData("ko", "{일주일 뒤|Date 2026-03-11}에 봐요. {한 시간|Duration PT1H}만 기다려. {30분|Duration PT30M} 후 도착")]
    [InlineData("ko", "계약기간 만료 {6개월|Duration P6M} 전부터 {2개월|Duration P2M} 전까지")]
    [InlineData("ko", "시급 {1만 320원|Money 10320 KRW}, 주 {40시간|Duration PT40H}")]
    [InlineData("ko", "{24시간|Duration PT24H} 운영, {365일|Duration P365D} 연중무휴")]
    [InlineData("ko", "{100일|Duration P100D} 잔치, {10|Number 10}주년, {3주|Duration P3W} 차")]
    [InlineData("ko", "{5분|Duration PT5M} 거리, {3분의 1|Number 0.333333333333333}, {세|Number 3} 분이 오셨다")]
    [InlineData("en", "The Term shall be {two (2) years|Duration P2Y} commencing on {April 1, 2026|Date 2026-04-01} and ending on "
        + "{March 31, 2028|Date 2028-03-31}.")]
    [InlineData("en", "Either party may terminate on {sixty (60) days|Duration P60D}' written notice, or within "
        + "{ten (10) business days|Duration P10D business day} of a breach.")]
    [InlineData("en", "We finished in {three days|Duration P3D}.")]
    [InlineData("en", "It was the worst storm in {ten years|Duration P10Y}.")]
    [InlineData("en", "The flight lasts {2 hours and 45 minutes|Duration PT2H45M}, or {an hour and a half|Duration PT1H30M} by train.")]
    [InlineData("en", "Sales fell over the past {year|Duration P1Y}.")]
    [InlineData("en", "The warranty runs for {18 months|Duration P18M} from delivery, or until {12/31/2027|Date 2027-12-31}, whichever is earlier.")]
    [InlineData("en", "Rent of {$1,850|Money 1850 USD} is due on {the 1st|Date XXXX-XX-01} of every month; a late fee of {5%|Percentage 5} applies after "
        + "{five (5) days|Duration P5D}.")]
    [InlineData("en", "a {30-day|Duration P30D} notice period and a {2-year|Duration P2Y} lease")]
    [InlineData("fr", "Le présent contrat est conclu pour une durée de {douze (12) mois|Duration P12M} à compter du {1er avril 2026|Date 2026-04-01}.")]
    [InlineData("fr", "Le préavis est de {trois mois|Duration P3M}, sous {15 jours ouvrés|Duration P15D business day}.")]
    [InlineData("fr", "Le film dure {2h30|Duration PT2H30M} et commence à {20h45|Time 20:45:00}.")]
    [InlineData("fr", "Livraison en {48h|Duration PT48H}, retour sous {30 jours|Duration P30D}.")]
    [InlineData("fr", "Léa Marchal, {45 ans|Number 45 years of age}, et un enfant de {7 ans|Number 7 years of age} habitent un {85 m²|Number 85 m²} "
        + "depuis {10 ans|Duration P10Y}.")]
    [InlineData("fr", "Il reste {une demi-heure|Duration PT30M}, ou {un an et demi|Duration P1Y6M}.")]
    [InlineData("fr", "La garantie est de {24 mois|Duration P24M}, soit jusqu'au {31/12/2027|Date 2027-12-31}.")]
    [InlineData("fr", "Un préavis d'{un mois|Duration P1M} et un délai de {quinze (15) jours|Duration P15D}.")]
    [InlineData("fr", "Un cycliste de {29 ans|Number 29 years of age} a signé un bail de {9 ans|Duration P9Y}.")]
    [InlineData("en", "Spring now comes {two weeks|Duration P2W} earlier.")]
    [InlineData("ko", "{삼년|Duration P3Y} 사귀고 수십 년을 잊었다.")]
    [InlineData("ko", "심사에는 {20일|Duration P20D}이 필요하다.")]
    public void A_length_of_time_is_told_from_a_date(string language, string marked) => MarkedValues.Check(language, marked);

    [Fact]
    public void A_duration_in_whole_units_reads_back_as_what_was_written()
    {
        var random = new Random(1);
        for (var round = 0; round < 200; round++)
        {
            var length = new TimeSpan(random.Next(1, 400), random.Next(1, 24), random.Next(1, 60), 0);

            var found = BuiltIn.Readings("en", $"{length.Days} days, {length.Hours} hours and {length.Minutes} minutes", null);

            Assert.Equal(length, System.Xml.XmlConvert.ToTimeSpan(found));
        }
    }
}
