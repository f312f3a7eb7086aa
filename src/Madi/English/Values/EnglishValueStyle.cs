using Madi.Values;
using Madi.Values.Context;
using Madi.Values.Formulas;

namespace Madi.English;

internal sealed class EnglishValueStyle : SpacedValueStyle
{
    // "The worst storm in ten years"
    private readonly Cues _firsts = new("""
        first, most, least, worst, best, highest, lowest, biggest, largest, strongest, weakest, fastest, once, twice, times
        """);
    private readonly Cues _weighing = new("weigh, weighs, weighed, weighing, weight, lost, lose, gained, gain, lift, lifted, shed, carry, carried");
    private readonly Cues _streets = new("""
        Street, St, St., Avenue, Ave, Ave., Road, Rd, Rd., Boulevard, Blvd, Blvd., Drive, Lane, Way, Highway, Parkway, Broadway
        """);
    private readonly Cues _wishes = new("think, hope, wonder, want, plan, look, mean, prefer, need");
    private readonly Cues _heavy = new("heavier, lighter, overweight, underweight, in weight, at birth");

    public override RangeWords Ranges { get; } = new()
    {
        To = new("to, to the, through, through the, thru, until, until the, till, up to"),
        And = new("and, and the"),
        Or = new("or, or the"),
        From = new("from, from the, from about, from around"),
        Between = new("between, between the, between about, between around"),
        Changes = new("""
            rose, risen, rise, rises, grew, grown, increased, increases, jumped, climbed, surged, soared, gained, doubled, raised, lifted,
            widened, improved, fell, fallen, falls, dropped, declined, decreased, slipped, slid, plunged, lost, cut, reduced, lowered, narrowed,
            shrank, halved, up, down, moved, changed, postponed, rescheduled, delayed, pushed, brought forward, extended, shortened, revised,
            went
            """),
    };

    public override Cues Identifiers { get; } = new("""
        order, PO, P.O., invoice, receipt, account, acct, a/c, reference, ref, tracking, serial, s/n, ticket, case, claim, policy, booking,
        confirmation, reservation, transaction, shipment, waybill, contract, customer number, customer no, member number, membership,
        company number, company no, registration, registered, licence, license, passport, VAT, EIN, tax, DUNS, ID, ISBN, SKU, UPC, barcode,
        part number, part no, model, patent, routing, sort code, IBAN, SSN, social security, NHS, card, zip, postcode, code, passcode, PIN
        """);

    public override Cues Phones { get; } = new("""
        phone, telephone, tel, fax, cell, mobile, call, calling, dial, ring, text, contact, reach, hotline, helpline, line, desk, at, on
        """);

    public override Cues Scores { get; } = new("""
        pain, score, scores, scored, scoring, rated, rate it, rating, grade, graded, mark, marks, give it, gave it, give this, gave this,
        solid, quiz, test, exam, BP, blood pressure, pressure, vision, acuity, strength, power, GCS, Apgar, MMSE, severity, odds, split
        """);

    public override Cues ScoreEndings { get; } = new("stars, star, points, marks, rating, score, mmHg, mm Hg, vision, pain, split, would, correct");

    public override Cues DateLeads { get; } = new("on, by, since, until, till, due, dated, date, date:, deadline, deadline:, from, to, for, before, after, through, back, -");

    public override Cues DateEndings { get; } = new("at 1, at 2, at 3, at 4, at 5, at 6, at 7, at 8, at 9, at noon, @, -, to, through");

    public override Cues AmountLeads { get; } = new("""
        of, was, were, is, are, to, from, totaled, totalled, totaling, totalling, versus, vs, vs., with, loss, losses, (loss), income,
        profit, earnings, EBITDA, EPS, cash flow, balance, deficit, variance, depreciation, adjustment, adjustments
        """);

    protected override Cues Goals { get; } = new("""
        to, until, till, through, by, for, before, due, due on, due back on, expected on, scheduled on, no later than
        """);

    protected override Cues Origins { get; } = new("since, dated, as of, as at");

    protected override Cues Attributes { get; } = new("the, a, an, its, their, his, her, our, your, 's");

    protected override Cues YearLeads { get; } = new("the, in, since, its, their, his, her, our, 's, during, for, fiscal");

    protected override Cues NumberLeads { get; } = new("""
        number, no., room, suite, unit, flight, route, page, pages, box, model, port, code, PIN, ext, ext., extension, order, invoice,
        section, resolution, bill, about, approximately, nearly, almost, some, over, than, least, plus, minus, times, equals, =, x, +, *, /,
        total, is, was
        """);

    protected override Cues Labels { get; } = new("""
        chapter, article, clause, paragraph, part, volume, vol, figure, fig, table, exhibit, schedule, annex, appendix, rule, item, line,
        step, phase, stage, level, grade, category, class, round, day, week, year, floor, gate, platform, terminal, building, net, qty,
        January, February, March, April, May, June, July, August, September, October, November, December
        """);

    public override ValueSpan? Reconsider(ValueSpan value, ValueSentence sentence) => value switch
    {
        // "We finished in three days" counts from no date.
        { Length: { } length, Lean: null } when sentence.TextOf(value) is ['i' or 'I', 'n', ' ', ..] && !IsAhead(value, sentence) => length,
        { Type: ValueTypes.Money, Written.Text: "GBP" } when IsWeight(value, sentence) =>
            value.ReadAs(ValueTypes.Number, Amounts.In(DatumKind.Measure, Datum.Of(value.Written.Number), "lb")),
        { Type: ValueTypes.Number or ValueTypes.Ordinal } when IsOtherWord(value, sentence) => null,
        { Type: ValueTypes.Number } when IsZipCode(value, sentence) => null,
        { Type: ValueTypes.Number } when IsHouseNumber(value, sentence) => value,
        _ => base.Reconsider(value, sentence),
    };

    protected override Tense? TenseOfVerb(ValueSentence sentence, int index) => sentence.TagAt(index) switch
    {
        // "I was thinking of the 7th" and "we wanted the 7th" are polite, not past.
        "VBD" when _wishes.Have(sentence.LemmaAt(sentence.TagAt(index + 1) == "VBG" ? index + 1 : index)) => Tense.Unknown,
        "VBD" => Tense.Past,
        "MD" => sentence.LemmaAt(index) is "will" or "shall" ? Tense.Future : Tense.Unknown,
        "VB" when sentence.TagAt(index - 1) == "MD" => TenseOfVerb(sentence, index - 1) == Tense.Future ? Tense.Future : Tense.Present,
        "VB" when sentence.TagAt(index - 1) is "" or "UH" or "," or ":" => Tense.Present,
        "VB" when sentence.TagAt(index - 1) == "TO" => sentence.FormAt(index - 2) is "is" or "are" or "going" or "due" or "set" ? Tense.Future : Tense.Unknown,
        "VBP" or "VBZ" when sentence.LemmaAt(index) is "have" && sentence.TagAt(index + 1) == "VBN" => Tense.Past,
        "VBP" or "VBZ" => sentence.LemmaAt(index) is "be" or "have" or "say" ? Tense.Unknown : Tense.Present,

        // A participle or a bare infinitive leaves it to its auxiliary.
        _ => null,
    };

    protected override bool LooksLikeAge(ValueSpan value, ValueSentence sentence) =>
        value is { Type: ValueTypes.Number, Written.Kind: DatumKind.Number } && value.End - value.Start == 2 && sentence.After(value) is [',', ..];

    // "How does one know?", "when we first met"
    private static bool IsOtherWord(ValueSpan value, ValueSentence sentence)
    {
        var index = sentence.IndexBefore(value) + 1;
        return sentence.TextOf(value) switch
        {
            "one" => sentence.PosAt(index) is "PRON" or "NOUN" && index > 0,
            "first" => sentence.PosAt(index) == "ADV" && sentence.PosAt(index + 1) == "VERB",
            "FIRST" or "ONE" => sentence.Whole.ContainsAnyInRange('a', 'z') && sentence.FormAt(index + 1) is [>= 'A' and <= 'Z', ..],
            _ => false,
        };
    }

    // "Dayton, Ohio 45402"
    private static bool IsZipCode(ValueSpan value, ValueSentence sentence)
    {
        var state = sentence.IndexBefore(value);
        return value.End - value.Start == 5 && !sentence.TextOf(value).ContainsAnyExceptInRange('0', '9')
            && sentence.FormAt(state) is [>= 'A' and <= 'Z', ..] && sentence.FormAt(state - 1) is "," && sentence.FormAt(state - 2) is [>= 'A' and <= 'Z', ..];
    }

    // It would pass for a year: 1908 Elm Street.
    private bool IsHouseNumber(ValueSpan value, ValueSentence sentence)
    {
        var next = sentence.IndexAfter(value);
        while (sentence.FormAt(next) is [>= 'A' and <= 'Z', ..] && !_streets.Have(sentence.FormAt(next)))
        {
            next++;
        }

        return _streets.Have(sentence.FormAt(next));
    }

    private bool IsAhead(ValueSpan date, ValueSentence sentence) =>
        TenseOf(date, sentence) != Tense.Past && !_firsts.OccurIn(sentence.Before(date));

    private bool IsWeight(ValueSpan value, ValueSentence sentence) =>
        sentence.TextOf(value) is [.., 'n', 'd'] or [.., 'n', 'd', 's'] && value.Written.Number < 100_000
        && (_weighing.OccurIn(sentence.Before(value)) || _heavy.Open(sentence.After(value)) || sentence.TextOf(value).EndsWith("-pound"));
}
