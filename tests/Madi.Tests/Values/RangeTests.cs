namespace Madi.Tests.Values;

public class RangeTests
{
    [Theory]
    [InlineData("ko", "본 계약의 기간은 {2026년 4월 1일|Date 2026-04-01 start}부터 {2028년 3월 31일|Date 2028-03-31 end}까지 {2년|Duration P2Y}으로 한다.")]
    [InlineData("ko", "접수기간: {2026. 4. 6.(월)|Date 2026-04-06 start} {09:00|Time 09:00:00 start} ~ {4. 10.(금)|Date 2026-04-10 end} "
        + "{18:00|Time 18:00:00 end}")]
    [InlineData("ko", "교육은 {5. 11.|Date 2026-05-11 start}~{5. 15.|Date 2026-05-15 end} 진행하며 만 {19|Number 19 years of age start}~"
        + "{34세|Number 34 years of age end} 청년이 대상입니다.")]
    [InlineData("ko", "일시: {2026. 6. 3.(수)|Date 2026-06-03} {14:00|Time 14:00:00 start}~{16:00|Time 16:00:00 end}, 문의 "
        + "{02-2133-5678|PhoneNumber 0221335678}")]
    [InlineData("ko", "{지난주|Date 2026-W09}에 시켰는데 {2|Duration P2D start}~{3일|Duration P3D end} 걸린다더니 {열흘|Duration P10D}째 안 와요")]
    [InlineData("ko", "보증금 {5천|Number 50000000 start}~{1억|Number 100000000 end}, 월세 {50|Money 500000 KRW start}~{70만 원|Money 700000 KRW end}")]
    [InlineData("ko", "예산은 {1|Money 10000000 KRW start}~{2천만 원|Money 20000000 KRW end} 정도예요")]
    [InlineData("ko", "{내일|Date 2026-03-05} 아침 기온은 {영하 7도|Number -7 °C}, 낮 기온은 {3|Number 3 °C start}~{9도|Number 9 °C end}로 예상된다.")]
    [InlineData("ko", "행사는 오는 {12|Date 2026-03-12 start}~{14일|Date 2026-03-14 end} 서울에서 열린다.")]
    [InlineData("ko", "지난 {3|Date 2026-03-03 start}~{5일|Date 2026-03-05 end} 조사했다.")]
    [InlineData("ko", "{1월 5일|Date 2026-01-05 start}부터 {6월 30일|Date 2026-06-30 end}까지 진행된다.")]
    [InlineData("ko", "{오전 10시|Time 10:00:00 start}부터 {2시|Time 14:00:00 end}까지, {밤 11시|Time 23:00:00 start}~{1시|Time 01:00:00 end}")]
    [InlineData("ko", "신청은 {7. 21.|Date 2026-07-21 start} ~ {7. 25.|Date 2026-07-25 end} 가능하며 결과는 {2026. 8.|Date 2026-08} 중 통보")]
    [InlineData("ko", "기간은 {16일|Date 2026-03-16 start}~{17일|Date 2026-03-17 end}이다.")]
    [InlineData("ko", "배송은 {3일|Duration P3D start}~{5일|Duration P5D end} 걸립니다.")]
    [InlineData("ko", "보통 {3일|Duration P3D start}~{5일|Duration P5D end}이에요")]
    [InlineData("ko", "연 {3.5|Percentage 3.5 start}~{4.2%|Percentage 4.2 end} 금리")]
    [InlineData("ko", "{-5|Number -5 °C start}~{3도|Number 3 °C end}의 기온")]
    [InlineData("ko", "{오후 두 시 반|Time 14:30:00 start}부터 {네 시|Time 16:00:00 end}까지")]
    [InlineData("ko", "{다음 주 월요일|Date 2026-03-09 start}부터 {수요일|Date 2026-03-11 end}까지")]
    [InlineData("ko", "{12월 28일|Date 2025-12-28 start}부터 {1월 3일|Date 2026-01-03 end}까지 휴무")]
    [InlineData("ko", "{2025년 12월|Date 2025-12 start}~{2026년 2월|Date 2026-02 end}")]
    [InlineData("ko", "{2023|Date 2023 start}~{2025년|Date 2025 end} 평균")]
    [InlineData("ko", "{1|Date 2026-01 start}~{3월|Date 2026-03 end} 실적")]
    [InlineData("ko", "1. 접수: {3. 9.(월)|Date 2026-03-09 start} ~ {3. 20.(금)|Date 2026-03-20 end}\n2. 발표: {3. 27.(금)|Date 2026-03-27} 예정")]
    [InlineData("ko", "{초속 15|Number 15 m/s start}~{20m|Number 20 m/s end}의 바람")]
    [InlineData("en", "Revenue rose from {$3|Money 3000000 USD} to {$4.5 million|Money 4500000 USD} in {Q3 2025|Date 2025-Q3}, and should grow "
        + "{5|Percentage 5 start}-{7%|Percentage 7 end} {next year|Date 2027}.")]
    [InlineData("en", "We expect {2|Number 2000000 start} to {3 million|Number 3000000 end} visitors over the next {18 months|Duration P18M}.")]
    [InlineData("en", "Delivery takes {3|Duration P3D business day start}-{5 business days|Duration P5D business day end}; returns take "
        + "{a week|Duration P1W}.")]
    [InlineData("en", "Open {9am|Time 09:00:00 start}-{5pm|Time 17:00:00 end} {Monday|Date 2026-03-09 start} to {Friday|Date 2026-03-13 end}, and from "
        + "{10|Time 10:00:00 start} to {2pm|Time 14:00:00 end} on {Saturday|Date 2026-03-07}.")]
    [InlineData("en", "Lunch is {11:30|Time 11:30:00 start}-{1:00|Time 13:00:00 end} every {Friday|Date XXXX-WXX-5}.")]
    [InlineData("en", "She lived there from {1998|Date 1998 start} to {2004|Date 2004 end}, and in the {1980s|Date 198X} in Leeds ("
        + "{1981|Date 1981 start}-{84|Date 1984 end}).")]
    [InlineData("en", "Children aged {5|Number 5 years of age start} to {12|Number 12 years of age end} ran {3.5 km|Number 3.5 km} at {-4°C|Number -4 °C}.")]
    [InlineData("en", "The flat is {85 sq m|Number 85 m²} and {10|Duration PT10M start}-{15 minutes|Duration PT15M end} from the station.")]
    [InlineData("en", "Salary: {$85k|Money 85000 USD start}-{$110k|Money 110000 USD end}, {37.5 hours|Duration PT37H30M} a week, "
        + "{25 days|Duration P25D}' holiday.")]
    [InlineData("en", "Budget is {50|Number 50000 start}-{60k|Number 60000 end}.")]
    [InlineData("en", "Prices range from {£15|Money 15 GBP start} to {40|Money 40 GBP end}, or {€3.5|Money 3500000000 EUR start}-"
        + "{4bn|Money 4000000000 EUR end} in total.")]
    [InlineData("en", "Bake at {350°F|Number 350 °F} for {25|Duration PT25M start} to {30 minutes|Duration PT30M end}.")]
    [InlineData("en", "see u {tmrw|Date 2026-03-05} at {7|Time 07:00:00}, or {sat|Date 2026-03-07} {2|Time 14:00:00 start}-{4pm|Time 16:00:00 end}")]
    [InlineData("en", "Closed {Dec 24|Date 2025-12-24 start}-{Jan 2|Date 2026-01-02 end}.")]
    [InlineData("en", "The conference is {June 3|Date 2026-06-03 start}-{5|Date 2026-06-05 end}.")]
    [InlineData("en", "From {Monday, March 9|Date 2026-03-09 start} through {Friday, March 13|Date 2026-03-13 end}.")]
    [InlineData("en", "Between {2019|Date 2019 start} and {2021|Date 2021 end} sales doubled, and in {2019|Date 2019 start}-{20|Date 2020 end} they fell.")]
    [InlineData("en", "The price fell by {10|Percentage 10 start}-{15 percent|Percentage 15 end} to {$19⁹⁹|Money 19.99 USD}.")]
    [InlineData("en", "It costs between {1900|Money 1900 EUR start} and {2000 euros|Money 2000 EUR end}, at {8|Time 20:00:00} or {9 pm|Time 21:00:00}.")]
    [InlineData("fr", "Comptez {2|Duration PT2H start} à {3 heures|Duration PT3H end} de route, soit {150|Number 150 km start}-{200 km|Number 200 km end}.")]
    [InlineData("fr", "Ouvert de {9h|Time 09:00:00 start} à {18h|Time 18:00:00 end}, et entre {8|Time 20:00:00 start} et "
        + "{9 heures du soir|Time 21:00:00 end}.")]
    [InlineData("fr", "Ouvert de {9|Time 09:00:00 start} à {12 heures|Time 12:00:00 end} du {lundi|Date 2026-03-09 start} au "
        + "{vendredi|Date 2026-03-13 end}.")]
    [InlineData("fr", "Les jeunes de {18|Number 18 years of age start} à {25 ans|Number 25 years of age end} paient entre {10|Percentage 10 start} et "
        + "{15 %|Percentage 15 end}.")]
    [InlineData("fr", "Dans les {années 1990|Date 199X}, de {1992|Date 1992 start} à {1997|Date 1997 end}, il travaillait {35 heures|Duration PT35H} par "
        + "semaine.")]
    [InlineData("fr", "Salaire de {35|Money 35000 EUR start} à {42 k€|Money 42000 EUR end}, {25 jours|Duration P25D} de congés.")]
    [InlineData("fr", "Budget entre {2|Money 2000000 EUR start} et {3 M€|Money 3000000 EUR end}, soit {10|Percentage 10 start}-{12 %|Percentage 12 end} "
        + "du total.")]
    [InlineData("fr", "Fermé du {24 décembre|Date 2025-12-24 start} au {2 janvier|Date 2026-01-02 end}.")]
    [InlineData("fr", "Du {3|Date 2026-06-03 start} au {5 juin|Date 2026-06-05 end}, de {14h|Time 14:00:00 start} à {16h30|Time 16:30:00 end}.")]
    [InlineData("fr", "Entre {2019|Date 2019 start} et {2021|Date 2021 end}, les ventes ont doublé.")]
    [InlineData("fr", "Cuire à {180 °C|Number 180 °C} pendant {25|Duration PT25M start} à {30 minutes|Duration PT30M end}.")]
    [InlineData("fr", "Comptez entre {10|Duration PT10M start} et {20 minutes|Duration PT20M end}, voire {une heure|Duration PT1H}.")]
    [InlineData("fr", "Les {18|Number 18 years of age start}-{25 ans|Number 25 years of age end} paient {5 €|Money 5 EUR} ; d'ici "
        + "{10|Duration P10Y start} à {15 ans|Duration P15Y end}, ce sera {8 €|Money 8 EUR}.")]
    [InlineData("fr", "Ils étaient entre {40|Number 40000 start} et {50 000|Number 50000 end}.")]
    [InlineData("fr", "Cela coûte de {5|Money 5000 EUR start} à {10 milliers d'euros|Money 10000 EUR end}.")]
    public void Each_end_is_complete_and_marked(string language, string marked) => MarkedValues.Check(language, marked);

    [Fact]
    public void With_no_date_the_start_still_lends_its_month() =>
        MarkedValues.Check("ko", "{3월 5일|Date XXXX-03-05 start}부터 {7일|Date XXXX-03-07 end}까지", today: null);

    [Fact]
    public void An_end_that_a_users_type_takes_leaves_no_range()
    {
        var options = new AnalysisOptions { Grammars = [ValueGrammar.Parse("type Dose = 500 \"mg\"")] };

        var analysis = MarkedValues.Analyzer.Analyze(new Document("Take 250 to 500 mg.") { Language = "en" }, options);

        Assert.Equal("Take {250|Number 250 mg} to {500 mg|Dose 500 mg}.", MarkedValues.Of(analysis));
    }

    [Theory]
    [InlineData("ko", "3 5 12 2026 ~ ~ - 부터 까지 에서 만 억 천 원 일 월 년 시 분 오후 % 도 음력 전 후 이듬해 ( ) △ 했다 한다 . 분기 말 다음 주")]
    [InlineData("en", "3 5 12 2019 - - to and between from million $ % pm May Monday days years ago later next the year kg ( ) was will Q3 end of . :30")]
    [InlineData("fr", "3 5 12 2019 - à et entre de du au millions € % h heures mai lundi jours ans plus tard kg ( ) a fin l'année suivante .")]
    public void Any_run_of_such_words_gives_ordered_values_and_whole_ranges(string language, string words)
    {
        var random = new Random(1);
        DateOnly?[] dates = [null, BuiltIn.Today, DateOnly.MinValue, DateOnly.MaxValue];
        for (var round = 0; round < 1500; round++)
        {
            var text = string.Concat(random.GetItems(words.Split(' '), 14).Select(word => random.Next(3) == 0 ? word : word + " "));

            var analysis = MarkedValues.Analyzer.Analyze(new Document(text) { Language = language, Date = dates[round % dates.Length] });

            var values = analysis.Values;
            Assert.DoesNotContain(analysis.Warnings, warning => warning.Contains("fault"));
            Assert.True(values.Zip(values.Skip(1)).All(pair => pair.First.End <= pair.Second.Start), text);
            Assert.All(values.GroupBy(value => value.Type), type => Assert.Matches("^(-|startend)*$", string.Concat(type.Select(value => value.Range ?? "-"))));
        }
    }
}
