namespace Madi.Tests.Korean.Morphology;

public sealed class EverydayKoreanTests
{
    private static readonly Analyzer Analyzer = new(Repository.Models);
    private static readonly AnalysisOptions Corrected = new() { Until = Stage.Tag, Correct = true };

    [Theory]
    [InlineData("정우야 학원 끝나면 전화해", "정우/NNP 야/JKV")]
    [InlineData("네 기사님 문 앞에 두세요", "네/IC")]
    [InlineData("낼 출근하기 싫다", "낼/NNG")]
    [InlineData("세금을 낼 때가 되었다.", "내/VV ㄹ/ETM")]
    [InlineData("넵 담주에 뵐게요", "넵/IC 담주/NNG")]
    [InlineData("디자인좋음 마감깔끔함", "디자인/NNG 좋/VA 음/ETN 마감/NNG 깔끔하/VA")]
    public void Reads_chat(string text, string expected) => Assert.Contains(expected, Tags(text));

    [Theory]
    [InlineData("을은 본 의무를 갑에게 넘길 수 없다.", "을/NNG 은/JX 본/MMD")]
    [InlineData("수급인은 14일 내 보증금을 납부한다.", "내/NNB")]
    [InlineData("명단을 게시하오니 확인하십시오.", "게시/NNG 하/XSV 오니/EC")]
    [InlineData("상법 제398조제2호를 적용한다.", "조/NNB 제/XPN 2/SN 호/NNB")]
    public void Reads_legal_style(string text, string expected) => Assert.Contains(expected, Tags(text));

    [Theory]
    [InlineData("부산 해운대구 센텀중앙로 97, 5층", "센텀중앙로/NNP 97/SN")]
    [InlineData("매장은 수원시 행복로 12-3에 있습니다.", "행복로/NNP 12/SN")]
    [InlineData("나래로29길 4", "나래로/NNP 29/SN")]
    [InlineData("양평군 미래로 7입니다.", "미래로/NNP")]
    [InlineData("농구 경기로 3시간을 보냈다.", "경기/NNG 로/JKB")]
    [InlineData("배구 점수로 3.5를 받았다.", "점수/NNG 로/JKB")]
    public void Tells_a_road_from_a_noun_and_its_particle(string text, string expected) => Assert.Contains(expected, Tags(text));

    [Theory]
    [InlineData("일을 재대로 못 했다.", "일을 제대로 못 했다.")]
    [InlineData("밥을 마니 머거서 졸려요.", "밥을 많이 먹어서 졸려요.")]
    [InlineData("그런 옷은 시러요.", "그런 옷은 싫어요.")]
    [InlineData("아기를 업어서 재웠다.", "아기를 업어서 재웠다.")]
    public void Reads_through_words_spelled_as_they_sound(string text, string expected) => Assert.Equal(expected, Analyze(text).Sentences[0].Corrected);

    [Theory]
    [InlineData("좋은 노랜데 가사가 아쉽다.", "노래/NNG 이/VCP ㄴ데/EC")]
    [InlineData("그 남잔 말이 없었다.", "남자/NNG ㄴ/JX")]
    public void Reads_a_noun_that_is_fused_with_what_follows(string text, string expected) => Assert.Contains(expected, Tags(text));

    [Fact]
    public void Other_mentions_show_where_a_new_name_ends()
    {
        var analysis = Analyze("봄다온이는 일찍 왔다. 선생님이 봄다온이를 불렀다. 모두 봄다온이와 놀았다. 봄다온이 웃는다.");

        Assert.All(analysis.Sentences, sentence => Assert.Contains(sentence.Morphemes, morpheme => morpheme.Form == "봄다온이"));
    }

    private static Analysis Analyze(string text) => Analyzer.Analyze(new Document(text) { Language = "ko" }, Corrected);

    private static string Tags(string text) => string.Join(' ', Analyze(text).Sentences.SelectMany(sentence => sentence.Morphemes));
}
