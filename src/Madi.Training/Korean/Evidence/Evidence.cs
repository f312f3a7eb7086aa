using System.Numerics;
using System.Runtime.InteropServices;
using Madi.TagSets;

namespace Madi.Training.Korean;

/// <summary>Everything known of every form, and the judgement of which morphemes the dictionary should have.</summary>
internal sealed class Evidence
{
    public Dictionary<string, FormEvidence> Forms { get; init; } = new(StringComparer.Ordinal);

    /// <summary>The endings, by unit form, that some source spells with a linking 으.</summary>
    public HashSet<string> TakeEu { get; init; } = new(StringComparer.Ordinal);

    public FormEvidence this[string form] => CollectionsMarshal.GetValueRefOrAddDefault(Forms, form, out _) ??= new FormEvidence();

    public TagEvidence this[Unit unit] => this[unit.Form].Under(unit.Tag);

    public FormEvidence? Find(ReadOnlySpan<char> form) => Forms.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(form, out var found) ? found : null;

    /// <summary>Adds a sentence's morphemes to the counts, or with -1 takes them out again.</summary>
    public void Count(GoldSentence sentence, int times)
    {
        foreach (var unit in sentence.Convention == Convention.Excerpt ? [] : sentence.Units)
        {
            var evidence = this[unit];
            evidence.Klue += sentence.Convention == Convention.Klue ? times : 0;
            evidence.Other += sentence.Convention == Convention.Klue ? 0 : times;
        }
    }

    /// <summary>Whether a form is mostly the bound root of an adjective, as 깨끗 is.</summary>
    public bool IsRoot(string form) => Find(form) is { } known && known.Find(Sejong.XR) is { } root && root.Komoran >= (known.Find(Sejong.NNG)?.Komoran ?? 0)
        && (root.Komoran > 0 || known.Find(Sejong.NNG) is null);

    /// <summary>Whether the dictionary should have a morpheme. A noun of two syllables or more is listed as both common and proper.</summary>
    public bool Admits(Unit unit)
    {
        if (Find(unit.Form) is not { } form)
        {
            return false;
        }

        if (IsMistagged(form, unit.Tag))
        {
            return false;
        }

        return unit.Tag > Sejong.NNP || unit.Form.Length == 1 ? IsAttested(form.Find(unit.Tag), unit.Form.Length)
            : IsAttested(form.Find(Sejong.NNG), unit.Form.Length) || IsAttested(form.Find(Sejong.NNP), unit.Form.Length) || IsUsedAsNoun(form);
    }

    // The noisier corpora tag a few common verbs as adjectives, and the reverse.
    private static bool IsMistagged(FormEvidence form, Sejong tag) => tag is Sejong.VV or Sejong.VA
        && form.Find(tag) is { Komoran: 0, Klue: 0, MecabCost: null }
        && form.Find(tag == Sejong.VV ? Sejong.VA : Sejong.VV) is { Komoran: >= 20 };

    private static bool IsUsedAsNoun(FormEvidence form) =>
        form.AsName + form.InName > 0 || BitOperations.PopCount((uint)form.Particles) >= 3 || ((form.Definition is not null || form.InTitle) && form.WithParticle >= 2);

    // Sources have stray tags. They matter most for short forms and function morphemes, which match everywhere.
    private static bool IsAttested(TagEvidence? evidence, int length) => evidence is not null && evidence.Tag switch
    {
        >= Sejong.XR => false,
        Sejong.NNG or Sejong.NNP when length == 1 => evidence.Klue > 0 || evidence.Komoran >= 10 || evidence.Other >= 5,
        Sejong.NNG or Sejong.NNP or Sejong.VV or Sejong.VA or Sejong.MAG when length > 1 =>
            evidence.MecabCost is not null || evidence.Komoran + evidence.Khaiii + evidence.Klue > 0 || evidence.Other >= 2,
        Sejong.VV or Sejong.VA or Sejong.MAG => evidence.Komoran >= 3 || evidence.Klue >= 2 || (evidence.MecabCost is not null && evidence.Komoran + evidence.Klue + evidence.Other > 0),
        Sejong.VCP or Sejong.VCN or Sejong.EP => evidence.Komoran >= 50,
        _ when length == 1 => evidence.Klue >= 2 || evidence.Komoran >= 40 || (evidence.Komoran >= 5 && evidence.Klue + evidence.Other > 1),
        _ => evidence.Klue >= 1 || evidence.Komoran >= 3 || evidence.Other >= 5 || (evidence.MecabCost is not null && (length > 2 || evidence.Komoran > 0 || !evidence.Tag.IsParticle())),
    };
}
