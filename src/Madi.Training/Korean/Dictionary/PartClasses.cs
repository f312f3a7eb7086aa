using Madi.Korean.Morphology;
using Madi.TagSets;

namespace Madi.Training.Korean;

/// <summary>Says what a spelling most likely is when a guess begins or ends with it.</summary>
internal static class PartClasses
{
    private const int Attested = 5;
    private const int Frequent = 200;

    public static PartClass Of(IEnumerable<Entry> entries, Evidence evidence, ConnectionClasses classes)
    {
        int Count(Entry entry) => entry.Parts.Min(part => evidence.Find(part.Unit.Form)?.Find(part.Tag)?.Komoran ?? 0);
        if (entries.Where(entry => entry.Meant is null).MaxBy(Count) is not { } commonest)
        {
            return PartClass.None;
        }

        var unit = commonest.Parts[0].Unit;
        var count = Count(commonest);
        return unit.Tag switch
        {
            <= Sejong.NNP when classes.UseOf(unit) == NounUse.Action => PartClass.Action,
            <= Sejong.NNP when unit.Tag == Sejong.NNP || count == 0 => NameClass(evidence[unit.Form], count),
            <= Sejong.NR or Sejong.XPN or Sejong.XSN => count >= Frequent ? PartClass.FrequentNoun : count >= Attested ? PartClass.Noun : PartClass.RareNoun,
            _ when unit.Tag.IsParticle() => PartClass.Particle,
            _ when unit.Tag.IsEnding() => PartClass.Ending,
            _ => count < Attested ? PartClass.RareNoun : unit.Tag.IsStem() ? PartClass.Predicate : PartClass.Adverb,
        };
    }

    private static PartClass NameClass(FormEvidence form, int count) =>
        form.IsPlace ? PartClass.Place : form.IsPerson ? PartClass.Person : count > 0 || form.AsName > 0 ? PartClass.Name : PartClass.RareNoun;
}
