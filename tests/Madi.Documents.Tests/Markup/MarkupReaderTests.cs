namespace Madi.Documents.Tests.Markup;

public class MarkupReaderTests
{
    public const string Page = """
        <!DOCTYPE html><html><head><title> 소식 </title><style>p { color: red }</style><script src="a.js"/></head><body>
        <header><a href="/">처음</a> <a href="/news">뉴스</a></header><nav>메뉴</nav>
        <div class="has-sidebar"><h1>제목</h1>
        <p><b>부산</b>에
           갔다.<sup><a href="#n1">[1]</a></sup> R&amp;D&#xB3C4; <a href="/x">했다</a>.<script>alert("x")</script>
        <ul class="gnb"><li><a href="/a">하나</a><li><a href="/b">둘</a></ul>
        <ul class="menu"><li>비빔밥<li><a href="/n">국수</a></ul><p hidden>숨김<p style="DISPLAY: none">숨김</p><!-- 주석 -->
        <table><tr><th>이름<td>첫 줄<br>둘째 줄<br><br>다음</table><pre>a  b
        c</pre></div>
        <p><a href="/top">맨 위로</a></p><footer>© 회사</footer>
        """;

    public const string Markdown = """
        ---
        title: "소식"
        date: 2026-03-02
        layout: post
        ---
        # 제목
        **"부산"**에 [갔다](https://example.org).[^1] 줄이
        이어진다. ![그림](a.png)

        - [x] 하나
        - `둘`<!-- 주석 -->

        | 이름 | 소속 |
        |---|---|
        | 갑 &amp; 을 | <b>병</b> |

        [^1]: 각주
        """;

    [Theory]
    [InlineData("a.html")]
    [InlineData("a.txt")]
    [InlineData("a.csv")]
    [InlineData("a.doc")]
    public void A_page_gives_its_own_text(string name)
    {
        var document = One(Page, name);

        Assert.Equal(["제목", "부산에 갔다. R&D도 했다.", "비빔밥", "국수", "이름", "첫 줄\n둘째 줄", "다음", "a b\nc"], document.Blocks());
        Assert.Equal("소식", document.Title);
    }

    [Theory]
    [InlineData("euc-kr", "ks_c_5601-1987", "똠얌꿍을 먹었다")]
    [InlineData("euc-kr", "utf-8", "다시 저장했다")]
    [InlineData("euc-kr", "utf-16", "다시 저장했다")]
    [InlineData("utf-8", "euc-kr", "다시 저장했다")]
    [InlineData("iso-8859-1", "euc-kr", "편집기의 기본값")]
    [InlineData("iso-8859-1", "windows-1252", "l’œuvre")]
    [InlineData("koi8-r", "koi8-r", "Москва является столицей России")]
    public void A_label_is_believed_unless_the_bytes_belie_it(string label, string charset, string text) =>
        Assert.Equal(text, One(Encode($"<meta http-equiv=Content-Type content='text/html; charset={label}'><p>{text}", charset)).Text);

    [Fact]
    public void A_page_that_never_closes_its_tags_is_still_read() => Assert.Equal(600, One("<html>" + Repeat("<div><font>가", 600)).Text.Count('가'));

    [Fact]
    public void A_page_of_links_alone_is_still_read() => Assert.Equal(["가", "나"], One("<html><nav><p><a href=a>가</a><p><a href=b>나</a></nav>").Blocks());

    [Fact]
    public void A_page_that_scripts_fill_in_is_refused() => Assert.Contains("scripts", Refusal("<html><div id=app></div><script>run()</script>"u8.ToArray()));

    [Theory]
    [InlineData("<속보> 부산에 눈이 왔다.", "a.txt")]
    [InlineData("첫 문단이다.\n\n둘째 문단이다.", "a.html")]
    [InlineData("# 1위\n- 서울 **최고**", "a.txt")]
    public void Plain_text_stays_unchanged(string text, string name) => Assert.Equal(text, One(text, name).Text);

    [Theory]
    [InlineData("a.md", "\n")]
    [InlineData("README", "\r\n")]
    public void Markdown_gives_its_text_without_marks(string name, string lineEnd)
    {
        var document = One(Markdown.ReplaceLineEndings(lineEnd), name);

        Assert.Equal(["제목", "\"부산\"에 갔다. 줄이 이어진다.", "하나", "둘", "이름", "소속", "갑 & 을", "병", "각주"], document.Blocks());
        Assert.Equal(("소식", new DateOnly(2026, 3, 2)), (document.Title, document.Date));
    }

    [Fact]
    public void A_no_break_space_may_follow_a_mark() => Assert.Equal(["Titre", "un", "deux"], One("#\u00A0Titre\n-\u00A0un\n-\u00A0deux", "a.md").Blocks());

    [Fact]
    public void A_long_markdown_table_is_a_table() => Assert.Equal(2002, One("|a|b|\n|-|-|\n" + Repeat("|c|d|\n", 1000), "a.md").Blocks().Length);

    [Theory]
    [InlineData("€24<sup>50</sup>, 10<sup><b>-</b>9</sup> g, the 3<sup>rd</sup> H<sub>2</sub>O", "€24⁵⁰, 10⁻⁹ g, the 3rd H₂O")]
    [InlineData("<sup>1</sup> 40<span style='Vertical-Align: super'>2</span> 7<span class='c4 c1'>3</span>", "¹ 40² 7³")]
    [InlineData("8 <font face=Symbol>m</font>m <span style='font-family:\"Wingdings\",serif'>J</span> <span class=greek>W</span>", "8 μm ☺ Ω")]
    [InlineData("in 1848<sup><a href='#n'>4</a></sup>12 and 60<a href='#_ftn1'><span>[1]</span></a>", "in 1848 12 and 60")]
    [InlineData("<del>9000</del>7500 <span class=day>03.04</span><span class=views>52</span> <b>1</b>5", "9000 7500 03.04 52 15")]
    [InlineData("<span><span><math><mfrac><mn>1</mn><mn>8</mn></mfrac></math></span><span aria-hidden=true>81</span></span>", "1/8")]
    [InlineData("<span style='display: none'><math><msqrt><mn>5</mn></msqrt></math></span><img class=math alt=x>", "√5")]
    [InlineData("<img class=latex alt='1/6'> <img class=emoji alt=🙂><img alt=photo> <script type=math/tex>2^5</script>", "1/6 🙂 2^5")]
    public void A_page_keeps_what_changes_a_number(string html, string expected) =>
        Assert.Equal(expected, One("<html><style>@media all { .c4, b { vertical-align:super } } span.greek{font-family:Symbol}</style><p>" + html).Text);

    [Theory]
    [InlineData("10<sup>4</sup> and 30[^a]5\n\n[^a]: note", "10⁴ and 30 5\n\nnote")]
    [InlineData("20*30*45 cm, *very* ~~80~~60, 3~5명 6~7명", "20*30*45 cm, very 80 60, 3~5명 6~7명")]
    [InlineData("2026. 3. 9. 회의\n\n1. 안건", "2026. 3. 9. 회의\n\n안건")]
    public void Markdown_keeps_what_changes_a_number(string markdown, string expected) => Assert.Equal(expected, One(markdown, "a.md").Text);

    [Theory]
    [InlineData("<meta property=article:published_time content='2025-11-30T23:30:00-05:00'><meta name=date content=2026-01-01>", "2025-11-30")]
    [InlineData("""<script type=application/ld+json>{"@graph":[{"@type":"NewsArticle","datePublished":"2025-06-07"},]}</script>""", "2025-06-07")]
    [InlineData("<script type=application/ld+json>{broken</script><meta name=DC.date content='7 juin 2025'>", "2025-06-07")]
    [InlineData("<meta property=og:regDate content=20250607153000>", "2025-06-07")]
    [InlineData("<time itemprop=datePublished datetime=2025-06-07>June</time>", "2025-06-07")]
    [InlineData("<time pubdate datetime=2025-06-07></time><time pubdate datetime=2025-06-08></time>", null)]
    [InlineData("""<script type=application/ld+json>{"@type":"Movie","datePublished":"1999-06-07"}</script>""", null)]
    [InlineData("<meta property=article:modified_time content=2025-06-07><meta name=date content=06/07/2025>", null)]
    public void A_page_has_the_date_that_it_plainly_gives(string head, string? expected) =>
        Assert.Equal(expected, One($"<html>{head}<p>Text").Date?.ToString("O"));

    [Theory]
    [InlineData("<rss><channel><title>N</title><item><title>R&amp;amp;D</title>"
        + "<link>http://a</link><description>&lt;p&gt;a&lt;sup&gt;2&lt;/sup&gt;</description></item></channel></rss>")]
    [InlineData("<rss xmlns:c='urn:c'><channel><item><title>R&amp;D</title>"
        + "<description>a…</description><c:encoded><![CDATA[<p>a²</p>]]></c:encoded></item></channel></rss>")]
    [InlineData("<feed xmlns='http://www.w3.org/2005/Atom'><entry><title>R&amp;D</title>"
        + "<id>7</id><content type='xhtml'><div>a<sup>2</sup></div></content></entry></feed>")]
    [InlineData("<r:RDF xmlns:r='urn:r' xmlns='http://purl.org/rss/1.0/'><item><title>R&amp;D</title>"
        + "<description>&amp;lt;p&amp;gt;a²&amp;lt;/p&amp;gt;</description></item></r:RDF>")]
    public void A_feed_gives_its_entries_without_markup(string feed) => Assert.Equal(["R&D", "a²"], One(feed, "a.xml").Blocks());

    [Fact]
    public void A_box_named_for_cookies_beside_the_article_is_dropped_however_it_is_worded() => Assert.Equal(
        ["Harbour", "The ferry runs again."],
        One("<html><div class=cookie>Cookies help us. OK</div><article><h1>Harbour</h1><p>The ferry runs again.</article>").Blocks());

    [Fact]
    public void A_feed_needs_neither_a_name_nor_a_declaration() =>
        Assert.Equal(["News"], One("<rss version='2.0'><channel><item><title>News</title></item></channel></rss>", "download").Blocks());

    [Fact]
    public void A_feed_keeps_angle_brackets_that_are_no_tags_and_has_the_date_of_its_entries()
    {
        var document = One("""
            <?xml version='1.0'?><rss><channel><title>문화</title><item><title><![CDATA[<Blue Night> 개봉 <속보>]]></title>
            <description><![CDATA[<b>3</b> < 4]]></description><pubDate>Tue, 10 Mar 2026 09:00:00 +0900</pubDate></item></channel></rss>
            """);

        Assert.Equal(["<Blue Night> 개봉 <속보>", "3 < 4"], document.Blocks());
        Assert.Equal(("문화", new DateOnly(2026, 3, 10)), (document.Title, document.Date));
    }
}
