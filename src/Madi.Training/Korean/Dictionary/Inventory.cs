using Madi.Korean.Morphology;
using Madi.TagSets;

namespace Madi.Training.Korean;

/// <summary>Every entry that the dictionary could have, by spelling. The nouns, which are most of them, are made when asked for.</summary>
internal sealed class Inventory
{
    private const int MaxSurfaceLength = 14;

    // A last syllable is a pattern for unknown verbs once this many known ones end in it.
    private const int PatternStems = 40;

    private readonly Evidence _evidence;
    private readonly Dictionary<string, List<Entry>> _entries = new(StringComparer.Ordinal);

    public Inventory(Evidence evidence, TypoRates typos)
    {
        _evidence = evidence;
        var units = evidence.Forms.SelectMany(form => form.Value.Tags.Where(t => t.Tag > Sejong.NNP).Select(t => new Unit(form.Key, t.Tag))).Where(evidence.Admits).ToList();
        var entries = units.SelectMany(Spell).Concat(Contractions.All()).Where(entry => LexiconSources.IsHangul(entry.Surface)).ToList();
        Add(entries);
        Add(NounContractions.All(evidence, typos.Spellings).Where(IsUnlike).ToList());
        Add(entries.Where(entry => entry.Parts[0].Tag is not (Sejong.VV or Sejong.VA) || evidence[entry.Parts[0].Unit].Komoran >= 20).SelectMany(Misspellings.Of));
        Add(Misspellings.Listed(EntriesOf).ToList());
        Add(new TypoEntries(evidence, typos, EntriesOf).Of(entries).Where(IsNew).ToList());
        Add(Atoms.Keys.Select(atom => Entry.Plain($"{atom.Key}", atom.Tag)));
        StemPatterns = [.. units
            .Where(unit => unit is { Tag: Sejong.VV or Sejong.VA, Form: [_, .., not ('하' or '되')] } && LexiconSources.IsHangul(unit.Form))
            .CountBy(unit => new Unit(unit.Form[^1..], unit.Tag))
            .Where(pattern => pattern.Value >= PatternStems)
            .SelectMany(pattern => Conjugation.Of(Entry.Plain(pattern.Key.Form, pattern.Key.Tag) with { Guessed = true }))
            .Where(pattern => pattern.Surface.Length == 1)];
    }

    public Entry[] StemPatterns { get; }

    public IEnumerable<string> Surfaces => _entries.Keys.Concat(_evidence.Forms.Keys.Where(form => !_entries.ContainsKey(form) && LexiconSources.IsHangul(form)));

    public IEnumerable<Entry> EntriesOf(string surface)
    {
        var others = _entries.GetValueOrDefault(surface) ?? [];
        return surface.Length > MaxSurfaceLength ? [] : new[] { Sejong.NNG, Sejong.NNP }
            .Where(tag => _evidence.Admits(new Unit(surface, tag)) && LexiconSources.IsHangul(surface) && !others.Exists(other => other.Meant is not null && other.Parts[0].Tag <= Sejong.NNP))
            .Select(tag => Entry.Plain(surface, tag))
            .Concat(others);
    }

    /// <summary>The spellings that occur in some texts, spaces aside, and those of the atoms.</summary>
    public IEnumerable<string> SurfacesIn(IEnumerable<string> texts)
    {
        var found = Atoms.Keys.Select(atom => $"{atom.Key}").ToHashSet(StringComparer.Ordinal);
        var (entries, seen) = (_entries.GetAlternateLookup<ReadOnlySpan<char>>(), found.GetAlternateLookup<ReadOnlySpan<char>>());
        foreach (var text in texts.Select(text => text.Replace(" ", "", StringComparison.Ordinal)))
        {
            for (var start = 0; start < text.Length; start++)
            {
                for (var end = start + 1; end <= Math.Min(text.Length, start + MaxSurfaceLength) && Text.Hangul.IsSyllable(text[end - 1]); end++)
                {
                    if (entries.ContainsKey(text.AsSpan(start..end)) || _evidence.Find(text.AsSpan(start..end)) is not null)
                    {
                        seen.Add(text.AsSpan(start..end));
                    }
                }
            }
        }

        return found;
    }

    private IEnumerable<Entry> Spell(Unit unit) => unit.Tag.IsEnding() ? Endings.Of(unit, _evidence.TakeEu.Contains(unit.Form))
        : !LexiconSources.IsHangul(unit.Form) ? []
        : unit.Tag.IsStem() ? Conjugation.Of(Entry.Plain(unit.Form, unit.Tag)) : [Entry.Plain(unit.Form, unit.Tag)];

    private bool IsUnlike(Entry fused) => !_entries.TryGetValue(fused.Surface, out var listed)
        || (fused.Gives != Adjacency.Free && !listed.Exists(other => other.Parts.SequenceEqual(fused.Parts)));

    private bool IsNew(Entry typo) => !_entries.TryGetValue(typo.Surface, out var listed) || !listed.Exists(other => other.Meant == typo.Meant);

    private void Add(IEnumerable<Entry> entries)
    {
        foreach (var entry in entries)
        {
            _entries.TryAdd(entry.Surface, []);
            _entries[entry.Surface].Add(entry);
        }
    }
}
