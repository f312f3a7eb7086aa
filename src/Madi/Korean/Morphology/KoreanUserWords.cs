using System.Runtime.InteropServices;
using Madi.Lexicons;
using Madi.Morphology;
using Madi.Tagging;
using Madi.TagSets;

namespace Madi.Korean.Morphology;

/// <summary>
/// Turns the names that a document brings into readings. A user's word replaces the built-in nouns with its
/// spelling and outscores the ways of cutting it, the more so the longer it is; it gains little against a verb
/// that happens to be spelled alike.
/// </summary>
internal static class KoreanUserWords
{
    /// <summary>Set in the reading of a word from the user's terms or lexicons.</summary>
    public const int Mark = 1 << 30;

    /// <summary>What a name with digits or Latin letters in it scores: such a spelling is never a coincidence.</summary>
    public const float MixedScriptScore = 20;

    // About what a well-attested name scores, and what each syllable past the second adds.
    private const float NameScore = 2;
    private const float SyllableBonus = 3;
    private const int MaxBonusSyllables = 12;
    private const float UserBonus = 2;

    /// <summary>Appends a reading for each space-delimited piece of each name, with offsets in the sentence, in order of start.</summary>
    public static void Propose(MorphologyModel model, ReadOnlySpan<char> sentence, ReadOnlySpan<NameMatch> names, List<MorphemeCandidate> readings)
    {
        foreach (var name in names)
        {
            if (UserStems.Of(name.Term) is { } stem)
            {
                KoreanUserStems.Propose(model, sentence, name, stem, readings);
                continue;
            }

            var own = name.Source != NameSource.Context;
            var last = TagOf(name.Term.Tag) ?? Sejong.NNP;
            var first = name.Term.Parts.Count > 0 ? TagOfPart(name.Term.Parts[0]) ?? last : last;
            var syllables = Math.Min(name.End - name.Start, MaxBonusSyllables);
            foreach (var piece in sentence[name.Start..name.End].SplitAny(ReadOnlySpan<char>.Empty))
            {
                var (start, end) = (name.Start + piece.Start.Value, name.Start + piece.End.Value);
                if (start == end || (!own && sentence[start..end].ContainsAnyExceptInRange('가', '힣')))
                {
                    continue;
                }

                var shape = model.OpenShape(last, guessed: false, sentence[start..end]);
                var opening = model.Shapes[model.OpenShape(first, guessed: false, sentence[start..end])];
                var reading = MorphemeCandidate.Of(start, end, own ? shape | Mark : shape, model.Shapes[shape]);
                (reading.Left, reading.Accepts) = (opening.Left, opening.Accepts);
                reading.Entry = MorphemeCandidate.Given;
                reading.Score = own ? UserBonus + (SyllableBonus * Math.Max(0, syllables - 2)) : 0;
                readings.Add(reading);
            }
        }

        readings.Sort((a, b) => (a.Start, a.End, a.Reading, a.Score).CompareTo((b.Start, b.End, b.Reading, b.Score)));
        KeepBestOfAlike(readings);
    }

    /// <summary>
    /// Raises each given reading to the best noun with its span, which a user's word then replaces. A short or
    /// harvested name that may be there by chance only takes that noun's place, and so changes no cut.
    /// </summary>
    public static void Weigh(Span<MorphemeCandidate> candidates, int runLength)
    {
        const float Replaced = -100;
        var rivals = new List<int>();
        var longest = 0;
        for (var i = 0; i < candidates.Length; i++)
        {
            if (candidates[i].Entry != MorphemeCandidate.Given)
            {
                rivals.Add(i);
                longest = Math.Max(longest, candidates[i].End - candidates[i].Start);
            }
        }

        var started = 0;
        foreach (ref var word in candidates)
        {
            if (word.Entry != MorphemeCandidate.Given)
            {
                continue;
            }

            while (started < rivals.Count && candidates[rivals[started]].Start <= word.Start)
            {
                started++;
            }

            // Only a rival that starts nearby can reach over the word.
            var first = started;
            while (first > 0 && candidates[rivals[first - 1]].Start >= word.End - longest)
            {
                first--;
            }

            if (word.Tag.IsStem())
            {
                word.Score = KoreanUserStems.Weigh(word, candidates, CollectionsMarshal.AsSpan(rivals)[first..started]);
                continue;
            }

            var noun = word with { Score = Replaced };
            var byChance = word.Start > 0 && !word.AfterGap;
            for (var r = first; r < started; r++)
            {
                ref var rival = ref candidates[rivals[r]];
                if (rival.End < word.End)
                {
                    continue;
                }

                var sameSpan = rival.Start == word.Start && rival.End == word.End;
                if (sameSpan && rival is { Tag: <= Sejong.NNP, Gives: Adjacency.Free })
                {
                    if (rival.AfterGap == word.AfterGap)
                    {
                        noun = rival.Score > noun.Score ? rival : noun;
                        rival.Score += (word.Reading & Mark) != 0 ? Replaced : 0;
                    }
                }
                else
                {
                    // Inside a longer word, or spelled like a whole verb form.
                    byChance |= !rival.Guessed && (!sameSpan || word.End == runLength);
                }
            }

            var isWeak = byChance && word.Score <= UserBonus;
            word = isWeak ? word with { Score = noun.Score, Left = noun.Left, Right = noun.Right }
                : word with { Score = word.Score + Math.Max(noun.Score, word.End - word.Start > 1 ? NameScore : -UserBonus) };
        }
    }

    /// <summary>Restores each user's verb to its stem, and cuts each user's word whose entry lists its parts.</summary>
    public static void CutIntoParts(ReadOnlySpan<char> sentence, ReadOnlySpan<NameMatch> names, List<TaggedMorpheme> morphemes)
    {
        for (var index = 0; index < names.Length; index++)
        {
            var name = names[index];
            if (UserStems.Of(name.Term) is { } stem && !KoreanUserStems.Restore(sentence, names, index, stem, morphemes))
            {
                continue;
            }

            var at = name.Term.Parts.Count == 0 ? morphemes.Count : morphemes.FirstWhere(m => m.Start >= name.Start);
            if (at < morphemes.Count && morphemes[at].Start == name.Start && morphemes[at].End == name.End
                && (morphemes[at].Traits & MorphemeTraits.UserWord) != 0)
            {
                var whole = morphemes[at];
                var parts = name.Term.Parts.Select(part => TagOfPart(part) is { } tag ? new RuleMorpheme(part[..part.LastIndexOf('/')], tag.ToTag()) : new RuleMorpheme(part, whole.Tag));
                morphemes.RemoveAt(at);
                morphemes.InsertRange(at, AsUserWords(sentence, MorphemeRewriter.Rewrite(sentence, [whole], [.. parts])));
            }
        }
    }

    private static TaggedMorpheme[] AsUserWords(ReadOnlySpan<char> sentence, TaggedMorpheme[] parts)
    {
        foreach (ref var part in parts.AsSpan())
        {
            var lemma = TagOf(part.Tag.Name)?.IsStem() == true ? string.Concat(part.FormIn(sentence), "다") : null;
            part = part with { Lemma = lemma, Traits = part.Traits | MorphemeTraits.UserWord };
        }

        return parts;
    }

    // Names that hold one another give the same piece many times. The readings are in order, so the best of a kind is the last.
    private static void KeepBestOfAlike(List<MorphemeCandidate> readings)
    {
        var kept = 0;
        for (var i = 0; i < readings.Count; i++)
        {
            var reading = readings[i];
            var isAlike = kept > 0 && readings[kept - 1] is var last
                && last.Start == reading.Start && last.End == reading.End && last.Reading == reading.Reading && last.Left == reading.Left;
            readings[isAlike ? kept - 1 : kept++] = reading;
        }

        readings.RemoveRange(kept, readings.Count - kept);
    }

    private static Sejong? TagOf(string? name) => name is null ? null : SejongTags.Parse(name);

    private static Sejong? TagOfPart(string part) => part.LastIndexOf('/') is > 0 and var slash ? TagOf(part[(slash + 1)..]) : null;
}
