using Madi.Lexicons;
using Madi.Morphology;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Korean.Morphology;

/// <summary>
/// The readings of a user's verbs and adjectives. A form outscores the ways of cutting it, but competes as any
/// other verb would with a known word that holds all of it: 사람 is no form of 사라다.
/// </summary>
internal static class KoreanUserStems
{
    private const float Bonus = 3;
    private const float SyllableBonus = 4;
    private const int MaxBonusSyllables = 12;
    private const float MisspellingCost = 3.5f;
    private const float ChanceCost = 1;

    // What a stem's Hangul gains from the digits or letters before it.
    private const float MixedScriptBonus = 15;

    /// <summary>Appends a reading for each form that is spelled as the match is.</summary>
    public static void Propose(MorphologyModel model, ReadOnlySpan<char> sentence, NameMatch name, KoreanStem stem, List<MorphemeCandidate> readings)
    {
        // The reading covers the last run of Hangul. Where only the text has a space before that, it has two words.
        var text = sentence[name.Start..name.End];
        var tail = text[(text.LastIndexOfAnyExceptInRange('가', '힣') + 1)..];
        var isMixed = tail.Length < text.Length && !Hangul.IsSpace(text[^(tail.Length + 1)]);
        if (tail.Length < text.Length && !stem.Text.AsSpan().ContainsAnyExceptInRange('가', '힣'))
        {
            return;
        }

        var key = NameKey.Of(text);
        foreach (var form in UserStems.FormsOf(stem))
        {
            if (NameKey.Of(form.Surface) == key && StemShapes.Of(model).Read(stem, form, name.End - tail.Length, name.End) is { } reading)
            {
                var isMisspelled = form.EndingTag == Sejong.EP && Hangul.Letters(form.Surface[^1]).Coda != 'ㅆ';
                reading.Reading |= KoreanUserWords.Mark;
                reading.Entry = MorphemeCandidate.Given;
                reading.Score += (isMixed ? MixedScriptBonus : 0) - (isMisspelled ? MisspellingCost : 0);
                readings.Add(reading);
            }
        }
    }

    /// <summary>The final score of a form, given the candidates that start no later than it does.</summary>
    public static float Weigh(in MorphemeCandidate form, ReadOnlySpan<MorphemeCandidate> candidates, ReadOnlySpan<int> rivals)
    {
        var twin = float.NegativeInfinity;
        var isInKnownWord = false;
        foreach (var index in rivals)
        {
            ref readonly var rival = ref candidates[index];
            if (rival.Guessed || rival.End < form.End)
            {
                continue;
            }

            if (rival.Start == form.Start && rival.End == form.End && rival.Tag.IsStem())
            {
                // The dictionary has the verb too, and the user's takes its place.
                twin = rival.Gives == form.Gives && rival.Right == form.Right && rival.AfterGap == form.AfterGap ? Math.Max(twin, rival.Score) : twin;
            }
            else
            {
                isInKnownWord = true;
            }
        }

        var syllables = Math.Min(form.End - form.Start, MaxBonusSyllables);
        var startsWord = form.Start == 0 || form.AfterGap;
        var bonus = isInKnownWord ? -ChanceCost : (startsWord ? Bonus : 0) + (SyllableBonus * Math.Max(0, syllables - (startsWord ? 1 : 2)));
        return Math.Max(form.Score + bonus, twin + (isInKnownWord ? ChanceCost : Bonus));
    }

    /// <summary>Gives the verb that a match was read as the user's own stem and tag, which a borrowed shape may not. Returns whether it was so read.</summary>
    public static bool Restore(ReadOnlySpan<char> sentence, ReadOnlySpan<NameMatch> names, int index, KoreanStem stem, List<TaggedMorpheme> morphemes)
    {
        var name = names[index];
        var at = morphemes.FirstWhere(m => m.End >= name.End);
        if (at == morphemes.Count || morphemes[at] is not { Lemma: not null } verb || verb.End != name.End || (verb.Traits & MorphemeTraits.UserWord) == 0)
        {
            return false;
        }

        var form = stem.Text.Replace(" ", "", StringComparison.Ordinal);
        var before = sentence[name.Start..Math.Max(name.Start, verb.Start)];
        var first = at;
        if (before is [.., var last] && Hangul.IsSpace(last) && stem.Text.Contains(' '))
        {
            form = stem.Text[(stem.Text.LastIndexOf(' ') + 1)..];
        }
        else if (before is [.., var joined] && !Hangul.IsSyllable(joined) && !before.Contains(' '))
        {
            first = morphemes.FirstWhere(m => m.Start >= name.Start);
        }
        else if (verb.Start != name.Start || (!Is(sentence, verb, stem) && IsAnother(sentence, verb, names, index)))
        {
            return false;
        }

        morphemes[at] = verb with
        {
            Start = morphemes[first].Start,
            Tag = stem.Tag.ToTag(),
            Form = sentence[morphemes[first].Start..verb.End].SequenceEqual(form) ? null : form,
            Lemma = form + "다",
            Traits = (morphemes[first].Traits & MorphemeTraits.StartsToken) | MorphemeTraits.UserWord,
        };
        morphemes.RemoveRange(first, at - first);
        return true;
    }

    private static bool Is(ReadOnlySpan<char> sentence, TaggedMorpheme verb, KoreanStem stem) =>
        verb.Tag == stem.Tag.ToTag() && verb.FormIn(sentence).SequenceEqual(stem.Text);

    // Two stems may share a form, as 살 and 사 share 산. Matches of one span lie together.
    private static bool IsAnother(ReadOnlySpan<char> sentence, TaggedMorpheme verb, ReadOnlySpan<NameMatch> names, int index)
    {
        while (index > 0 && names[index - 1].Start == verb.Start)
        {
            index--;
        }

        for (; index < names.Length && names[index].Start == verb.Start; index++)
        {
            if (names[index].End == verb.End && UserStems.Of(names[index].Term) is { } other && Is(sentence, verb, other))
            {
                return true;
            }
        }

        return false;
    }
}
