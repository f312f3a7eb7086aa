using System.Runtime.CompilerServices;
using Madi.Korean.Morphology;
using Madi.Morphology;
using Madi.Tagging;

namespace Madi.Korean.Meaning;

/// <summary>Where the tagger hesitates between words, moves its odds towards the one that the rest of the sentence speaks for.</summary>
[SkipLocalsInit]
internal sealed class MeaningJudge(KoreanAnalyzer analyzer, MeaningModel model) : IReadingJudge
{
    // A word that the tagger finds less probable than these is no rival.
    private const float LeastAlike = 0.004f;
    private const float LeastUnlike = 0.1f;

    // The dictionary lists many verbs as adjectives too, and no plain form can show that such an adjective is unreal.
    private const float LeastAdjective = 0.05f;

    // Clues seldom make up a lead of more nats than this.
    private const float Hopeless = 2.2f;

    // A smaller change in the probability of the tagger's choice is not worth decoding the sentence again.
    private const float Slight = 0.2f;

    private const int MostOnStack = 512;

    [ThreadStatic]
    private static Contest? _contest;

    public int Rescore(in Decoding decoding, Span<float> scores)
    {
        // Whether the tagger hesitates is hard to foretell, so the steps are sifted without a branch.
        var trellis = decoding.Trellis;
        var path = trellis.Path;
        var doubtful = path.Length < MostOnStack ? stackalloc int[path.Length + 1] : new int[path.Length + 1];
        var count = 0;
        for (var step = 0; step < path.Length; step++)
        {
            var isContent = RivalScreen.Admits(RivalScreen.ShapeOf(analyzer, decoding.Graph[path[step]]).Tag);
            doubtful[count] = step;
            count += isContent & (trellis.Probability(path[step]) <= 1 - LeastAlike) ? 1 : 0;
        }

        var contest = _contest ??= new Contest();
        var firstChanged = -1;
        foreach (var step in doubtful[..count])
        {
            var hasChanged = contest.Find(analyzer, decoding, step, new Doubt(LeastAlike, LeastUnlike))
                && Settle(contest, decoding, decoding.FirstMorphemes[step], scores);
            if (hasChanged && firstChanged < 0)
            {
                firstChanged = RivalScreen.FirstSibling(decoding.Graph, path[step]);
            }
        }

        return firstChanged;
    }

    // Returns whether it changed any score.
    private bool Settle(Contest contest, in Decoding decoding, int stem, Span<float> scores)
    {
        Span<Alternative> alternatives = stackalloc Alternative[Contest.MostRivals];
        Span<int> rivals = stackalloc int[Contest.MostRivals];
        var count = Shortlist(contest, alternatives, rivals);
        if (count < 2)
        {
            return false;
        }

        alternatives = alternatives[..count];
        Span<float> shares = stackalloc float[Contest.MostRivals];
        Odds.Weigh(model, CluesTo(decoding.Sentence, decoding.Morphemes, stem, stackalloc Clue[Clues.Most]), alternatives, shares);

        // Together they stay as likely as they were, so that readings outside the contest neither gain nor lose.
        var total = 0f;
        foreach (var alternative in alternatives)
        {
            total += alternative.Probability;
        }

        if (Math.Abs((shares[0] * total) - alternatives[0].Probability) < Slight)
        {
            return false;
        }

        foreach (var (node, rival) in contest.Nodes)
        {
            var i = rivals[..count].IndexOf(rival);
            scores[node] += i < 0 ? 0 : MathF.Log(shares[i] * total / alternatives[i].Probability);
        }

        return true;
    }

    // The rivals that the model knows and that have a chance, with their places in the contest. Returns how many there are.
    private int Shortlist(Contest contest, Span<Alternative> alternatives, Span<int> rivals)
    {
        var count = 0;
        for (var i = 0; i < contest.Rivals.Length; i++)
        {
            var alternative = contest.ToAlternative(i, WordOf(model.Vocabulary.Find(contest.Rivals[i].Key)));
            if (alternative is { Word: not MeaningModel.Unknown, Probability: > 0 } && (i == 0 || HasChance(alternative)))
            {
                model.TargetVectors.Prefetch(Inflections.Count + alternative.Word);
                model.Baselines.Prefetch(alternative.Word * Links.Count);
                alternatives[count] = alternative;
                rivals[count++] = i;
            }
        }

        return count;
    }

    private bool HasChance(in Alternative rival) =>
        !(rival.IsAlike && rival.Inflection.IsAdjective() && rival.Probability < LeastAdjective) && Odds.Prior(model, rival) > -Hopeless;

    private Span<Clue> CluesTo(ReadOnlySpan<char> sentence, ReadOnlySpan<TaggedMorpheme> morphemes, int stem, Span<Clue> buffer)
    {
        var from = Math.Max(0, stem - Clues.Reach);
        morphemes = morphemes[from..];
        var end = Math.Min(Contest.EndOfInflection(morphemes, stem - from), 2 * Clues.Reach);
        Span<Piece> pieces = stackalloc Piece[Math.Min(morphemes.Length, end + Clues.Reach)];
        for (var i = 0; i < pieces.Length; i++)
        {
            pieces[i] = new Piece(Lexemes.SejongOf(morphemes[i].Tag), morphemes[i].StartsWord);
        }

        var clues = Clues.Find(pieces, stem - from, end, buffer);
        Span<ulong> keys = stackalloc ulong[clues.Length];
        Span<int> words = stackalloc int[clues.Length];
        for (var i = 0; i < clues.Length; i++)
        {
            keys[i] = Lexemes.KeyOf(morphemes[clues[i].Word].FormIn(sentence), pieces[clues[i].Word].Tag);
        }

        model.Vocabulary.Find(keys, words);
        var count = 0;
        for (var i = 0; i < clues.Length; i++)
        {
            if (WordOf(words[i]) != MeaningModel.Unknown)
            {
                model.ClueVectors.Prefetch(words[i]);
                clues[count++] = clues[i] with { Word = words[i] };
            }
        }

        return buffer[..count];
    }

    // The table takes an absent key for another now and then, and can then give a number that is no word's.
    private int WordOf(int found) => found < model.ClueVectors.Length ? found : MeaningModel.Unknown;
}
