using Madi.Lexicons;
using Madi.Morphology;
using Madi.TagSets;
using Madi.Text;

namespace Madi.Training.Discovery.Korean;

/// <summary>
/// The first reading: notes each start of a run of Hangul that particles or endings could follow, unless the analyser
/// knows it as one word. It also counts the words that the analyser does know.
/// </summary>
internal sealed class Nominator
{
    public const int LongestWord = 12;

    private const int Capacity = 300_000;
    private const float Sure = 0.9f;

    public BoundedTable<Nominee> Nouns { get; } = new(Capacity);

    public BoundedTable<Nominee> Stems { get; } = new(Capacity / 3);

    /// <summary>Known morphemes, and known words as far as each of their particles and endings.</summary>
    public BoundedTable<Tally> Known { get; } = new(Capacity);

    public void Add(ReadSentence sentence)
    {
        var text = sentence.Text;
        var morphemes = sentence.Morphemes;
        for (int first = 0, next; first < morphemes.Length; first = next)
        {
            var start = morphemes[first].Start;
            var length = text.AsSpan(start..sentence.Span.End).IndexOfAnyExceptInRange('가', '힣');
            var end = length < 0 ? sentence.Span.End : start + length;
            for (next = first + 1; next < morphemes.Length && morphemes[next].Start < end;)
            {
                next++;
            }

            if (end > start && (start == sentence.Span.Start || !char.IsLetterOrDigit(text[start - 1]) || Hangul.IsJamo(text[start - 1])))
            {
                AddRun(sentence, morphemes.AsSpan(first..next), end);
            }
        }
    }

    private static bool IsContent(Sejong tag) => tag.CanStartWord() && tag != Sejong.XPN || tag == Sejong.XR;

    private static bool IsNominal(Sejong tag) => tag is <= Sejong.NNP or Sejong.NR or Sejong.XPN or Sejong.XSN or Sejong.XR;

    private static ReadOnlySpan<TaggedMorpheme> Before(ReadOnlySpan<TaggedMorpheme> morphemes, int end)
    {
        var count = 0;
        while (count < morphemes.Length && morphemes[count].Start < end)
        {
            count++;
        }

        return morphemes[..count];
    }

    private static Cut CutOf(ReadOnlySpan<TaggedMorpheme> morphemes, bool isStem)
    {
        var content = 0;
        var isCompound = true;
        for (var i = 0; i < morphemes.Length; i++)
        {
            if (morphemes[i].IsGuess())
            {
                return morphemes.Length == 1 ? Cut.Guess : Cut.PartGuess;
            }

            var tag = morphemes[i].Sejong();
            content += IsContent(tag) ? 1 : 0;
            isCompound &= isStem && i == morphemes.Length - 1 ? tag.IsStem() && tag != Sejong.VCP : IsNominal(tag);
        }

        var isDerived = content == 1 && morphemes[^1].Sejong() == Sejong.XSN;
        return isCompound && morphemes.Length > 1 && !isDerived ? Cut.Compound : content > 1 ? Cut.Phrase : Cut.Inflected;
    }

    // The stems of which a surface would be a common form.
    private static IEnumerable<string> StemsBehind(string surface)
    {
        if (surface[^1] != '다' && Hangul.Letters(surface[^1]).Coda != 'ㅆ')
        {
            yield return surface;
        }

        var open = Hangul.WithCoda(surface[^1], ' ');
        if (Hangul.Letters(surface[^1]).Coda is not (' ' or 'ㄴ' or 'ㄹ' or 'ㅁ' or 'ㅂ' or 'ㅆ'))
        {
            yield break;
        }

        if (open is '우' or '워' && surface[^2] is '러' or '로')
        {
            yield return surface[..^2] + Hangul.WithCoda(surface[^2], 'ㅂ');
            yield break;
        }

        var last = open == '해' ? '하' : Hangul.Letters(open).Vowel switch
        {
            'ㅕ' => Hangul.WithVowel(open, 'ㅣ'),
            'ㅝ' => Hangul.WithVowel(open, 'ㅜ'),
            _ => open,
        };
        if (last != surface[^1] && last != '다')
        {
            yield return surface[..^1] + last;
        }
    }

    private void AddRun(ReadSentence sentence, ReadOnlySpan<TaggedMorpheme> morphemes, int runEnd)
    {
        var text = sentence.Text;
        var start = morphemes[0].Start;
        CountKnown(text, morphemes);
        for (var end = start + 2; end <= Math.Min(runEnd, start + LongestWord); end++)
        {
            var covering = Before(morphemes, end);
            var isOneKnownWord = !morphemes[0].IsGuess() && morphemes[0].End >= end;
            var tail = Tails.OfNoun(text[end - 1], text.AsSpan(end..runEnd));
            if (!isOneKnownWord && (tail is not null || (covering is [var only] && only.End == end && !only.Sejong().IsStem())))
            {
                AddNoun(sentence, covering, end, isMarked: tail?.Sign == Sign.Noun);
            }

            if (!isOneKnownWord && runEnd - end <= 4 && end - start <= 6)
            {
                AddStems(text, covering, end, runEnd);
            }
        }

        // Where spaces are missing, only the analyser can tell where a word starts.
        foreach (ref readonly var morpheme in morphemes[1..])
        {
            if (morpheme.IsGuess() && morpheme.Form is null && morpheme.End - morpheme.Start > 1 && !morpheme.Sejong().IsStem())
            {
                AddNoun(sentence, new ReadOnlySpan<TaggedMorpheme>(in morpheme), morpheme.End, isMarked: false);
            }
        }
    }

    private void CountKnown(string text, ReadOnlySpan<TaggedMorpheme> morphemes)
    {
        var isOneWord = true;
        for (var i = 0; i < morphemes.Length; i++)
        {
            var morpheme = morphemes[i];
            isOneWord &= !morpheme.IsGuess() && (i == 0 || !IsContent(morpheme.Sejong()));
            if (!morpheme.IsGuess() && (IsContent(morpheme.Sejong()) || morpheme.Sejong() >= Sejong.XPN))
            {
                Known.Add(morpheme.FormIn(text));
            }

            if (isOneWord && i > 0 && morpheme.End - morphemes[0].Start <= LongestWord && (i + 1 == morphemes.Length || morphemes[i + 1].End > morpheme.End))
            {
                Known.Add(text.AsSpan(morphemes[0].Start..morpheme.End));
            }
        }
    }

    private void AddNoun(ReadSentence sentence, ReadOnlySpan<TaggedMorpheme> morphemes, int end, bool isMarked)
    {
        var start = morphemes[0].Start;
        var word = sentence.Text.AsSpan(start..end);
        var cut = CutOf(morphemes, isStem: false);
        var isName = Array.Exists(sentence.Entities, entity => entity.Start == start && entity.End == end && entity.IsName);
        if (cut != Cut.Inflected || isMarked || isName || Nouns.Find(word) is not null)
        {
            Nouns.Add(word).Add(sentence.Text, morphemes, cut, isName);
        }
    }

    private void AddStems(string text, ReadOnlySpan<TaggedMorpheme> morphemes, int end, int runEnd)
    {
        while (morphemes.Length > 1 && morphemes[^1].Sejong().IsEnding() && morphemes[^1].Start < morphemes[^2].End)
        {
            morphemes = morphemes[..^1];
        }

        var cut = CutOf(morphemes, isStem: true);
        var isDerived = morphemes is [var root, var suffix] && !root.IsGuess() && suffix.Sejong() is Sejong.XSV or Sejong.XSA or Sejong.VCP;
        if ((isDerived || cut == Cut.Inflected) && morphemes[0].Confidence > Sure)
        {
            return;
        }

        var surface = text[morphemes[0].Start..end];
        foreach (var stem in StemsBehind(surface))
        {
            foreach (var form in new KoreanStem(stem, Sejong.VA).Forms())
            {
                if (form.Surface == surface && Tails.OfStem(form, text.AsSpan(end..runEnd)) is not null)
                {
                    Stems.Add(stem).Add(text, morphemes, cut, isName: false);
                    break;
                }
            }
        }
    }
}
