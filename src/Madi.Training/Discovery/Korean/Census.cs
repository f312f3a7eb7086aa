using Madi.Lexicons;
using Madi.Models;
using Madi.Text;

namespace Madi.Training.Discovery.Korean;

/// <summary>The second reading: finds every spelling of every candidate, with or without spaces in it, and notes what stands around it.</summary>
internal sealed class Census
{
    // Every start of a spelling is a key, so a search ends at the first miss.
    private readonly Dictionary<string, List<Spelling>?> _starts = new(StringComparer.Ordinal);

    // The hashes of recent sentences. A footer or a pasted comment is one use of its words, however often it is repeated.
    private readonly ulong[] _recent = new ulong[1 << 20];

    public Census(IEnumerable<Candidate> candidates)
    {
        foreach (var candidate in candidates)
        {
            if (!candidate.IsStem)
            {
                Add(candidate.Text, new Spelling(candidate, 0, []));
                continue;
            }

            foreach (var (number, forms) in candidate.Forms().GroupBy(form => form.Surface).Index())
            {
                Add(forms.Key, new Spelling(candidate, number, [.. forms]));
            }
        }
    }

    public void Read(long document, string sentence)
    {
        var hash = FeatureHash.Of(sentence);
        ref var slot = ref _recent[hash % (ulong)_recent.Length];
        var isFresh = slot != hash;
        slot = hash;

        var starts = _starts.GetAlternateLookup<ReadOnlySpan<char>>();
        Span<char> letters = stackalloc char[Nominator.LongestWord];
        for (var start = 0; start < sentence.Length; start++)
        {
            var length = 0;
            for (var at = start; at < sentence.Length && length < letters.Length && Hangul.IsSyllable(sentence[at]); at++)
            {
                letters[length++] = sentence[at];
                if (!starts.TryGetValue(letters[..length], out var spellings))
                {
                    break;
                }

                for (var i = 0; i < spellings?.Count; i++)
                {
                    Note(spellings[i], new Place(document, sentence, start, at + 1, IsSolid: at + 1 - start == length, isFresh));
                }

                at += at + 1 < sentence.Length && sentence[at + 1] == ' ' ? 1 : 0;
            }
        }
    }

    private static void Note(Spelling spelling, Place place)
    {
        var (candidate, number, forms) = spelling;
        var (document, sentence, start, end, isSolid, isFresh) = place;
        var rest = sentence.AsSpan(end);
        rest = rest.IndexOfAnyExceptInRange('가', '힣') is >= 0 and var length ? rest[..length] : rest;
        var tail = candidate.IsStem ? null : Tails.OfNoun(sentence[end - 1], rest);
        for (var i = 0; i < forms.Length && tail is null; i++)
        {
            tail = Tails.OfStem(forms[i], rest);
        }

        if (start > 0 && char.IsLetterOrDigit(sentence[start - 1]) && !Hangul.IsJamo(sentence[start - 1]))
        {
            if (isSolid && tail is not null)
            {
                candidate.Before.Add(char.IsDigit(sentence[start - 1]) ? '0' : sentence[start - 1]);
            }
        }
        else if (!isSolid)
        {
            candidate.Spaced += tail is not null && isFresh ? 1 : 0;
        }
        else if (tail is not null)
        {
            candidate.Occurrences.Add(document, sentence, start, end);
            candidate.Fresh += isFresh ? 1 : 0;
            candidate.WithPlainDa += number == 0 && rest is "다" ? 1 : 0;
            candidate.Add(number, tail);
        }
        else if (!candidate.IsStem)
        {
            candidate.After.Add(rest[0]);
        }
        else if (forms[0].Change == StemChange.None && Tails.OfNoun(sentence[end - 1], rest) is { Sign: Sign.Noun } or { Kind: 0 })
        {
            candidate.AsNoun++;
        }
    }

    private void Add(string surface, Spelling spelling)
    {
        for (var length = 1; length < surface.Length; length++)
        {
            _starts.TryAdd(surface[..length], null);
        }

        (_starts[surface] = _starts.GetValueOrDefault(surface) ?? []).Add(spelling);
    }

    private sealed record Spelling(Candidate Candidate, int Number, StemForm[] Forms);

    private readonly record struct Place(long Document, string Sentence, int Start, int End, bool IsSolid, bool IsFresh);
}
