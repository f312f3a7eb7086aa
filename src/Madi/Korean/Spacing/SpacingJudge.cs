using Madi.Lexicons;
using Madi.Morphology;
using Madi.Text;

namespace Madi.Korean;

/// <summary>
/// Weighs what the letters say of each gap against what the writer typed there. One instance serves one thread and reuses its buffers.
/// </summary>
internal sealed class SpacingJudge(SpacingModel model)
{
    /// <summary>The size of the log-odds of a gap that is not in question.</summary>
    public const float Certain = 100;

    // The usual habits weigh as much as this many sentences of the text itself.
    private const float UsualWeight = 2;

    // The model's log-odds are whole numbers of levels, and beyond this many they change nothing.
    private const int MostLevels = 256;

    private static readonly SpacingHabits[] Likelihoods = TabulateLikelihoods();

    private readonly SpacingSymbols _symbols = new();
    private float[] _scores = [];

    /// <summary>For each sentence and each offset in it that has no space, the log-odds that a space belongs before it.</summary>
    public float[][] Judge(ReadOnlySpan<SentenceText> sentences)
    {
        var odds = new float[sentences.Length][];
        var observed = new SpacingHabits[sentences.Length];
        var all = default(SpacingHabits);
        for (var i = 0; i < sentences.Length; i++)
        {
            odds[i] = new float[sentences[i].Text.Length];
            observed[i] = Read(sentences[i].Text.Span, odds[i]);
            all += observed[i].Given(SpacingHabits.Usual);
        }

        // A passage may have many writers, so the other sentences only set what is expected of each.
        for (var i = 0; i < sentences.Length; i++)
        {
            var others = all - observed[i].Given(SpacingHabits.Usual);
            var expected = others + (SpacingHabits.Usual * UsualWeight);
            AddWriter(sentences[i].Text.Span, observed[i].Given(expected), odds[i]);
            SpareNames(sentences[i].Text.Span, sentences[i].Names, odds[i]);
        }

        return odds;
    }

    public float[] Judge(string sentence) => Judge([new SentenceText(sentence.AsMemory(), [])])[0];

    /// <summary>Gives the log-odds by the letters alone, and returns what the sentence shows of its writer.</summary>
    public SpacingHabits Read(ReadOnlySpan<char> sentence, Span<float> odds)
    {
        const int GapsBeforeUnderflow = 4;
        _symbols.Read(sentence);
        var offsets = _symbols.Offsets;
        _scores = _scores.Length < offsets.Length ? new float[offsets.Length * 2] : _scores;
        model.Score(_symbols.Symbols, _scores);
        odds.Fill(-Certain);
        var likelihoods = Likelihoods;
        var habits = SpacingHabits.Even;
        for (var i = 2; i < offsets.Length - 1; i++)
        {
            var at = offsets[i];
            var isWritten = Hangul.IsSpace(sentence[at - 1]);

            // A tab or a row of spaces is layout, not spelling.
            if (!_symbols.IsJudged(i) || sentence[at - 1] == '\t' || (isWritten & Hangul.IsSpace(sentence[Math.Max(at - 2, 0)])))
            {
                odds[at] = isWritten ? Certain : -Certain;
            }
            else
            {
                odds[at] = _scores[i];
                habits *= likelihoods[(2 * Level(_scores[i])) + (isWritten ? 1 : 0)];
            }

            habits = i % GapsBeforeUnderflow == 0 ? habits.Normalized() : habits;
        }

        return habits.Normalized();
    }

    private static void AddWriter(ReadOnlySpan<char> sentence, SpacingHabits habits, Span<float> odds)
    {
        var written = MathF.Log((1 - habits.DropRate) / habits.StrayRate);
        var omitted = MathF.Log(habits.DropRate / (1 - habits.StrayRate));
        ReadOnlySpan<float> evidence = [omitted, written];
        for (var at = 1; at < sentence.Length; at++)
        {
            odds[at] += evidence[Hangul.IsSpace(sentence[at - 1]) ? 1 : 0];
        }
    }

    // The user's own names keep the spacing that they were found with.
    private static void SpareNames(ReadOnlySpan<char> sentence, ReadOnlySpan<NameMatch> names, Span<float> odds)
    {
        foreach (var name in names)
        {
            if (name.Source == NameSource.Context)
            {
                continue;
            }

            // A name is read piece by piece, but a verb only whole, so a space that its entry lacks stays in question.
            var keepsSpaces = UserStems.Of(name.Term) is not { } stem || stem.Text.Contains(' ');
            for (var at = Math.Max(name.Start, 1); at < name.End; at++)
            {
                var isInside = at > name.Start;
                if (Hangul.IsSpace(sentence[at - 1]) && (keepsSpaces || !isInside))
                {
                    odds[at] = Certain;
                }
                else if (isInside)
                {
                    odds[at] = Math.Min(odds[at], 0);
                }
            }
        }
    }

    private static int Level(float odds) =>
        Math.Clamp(float.ConvertToIntegerNative<int>(odds * SpacingModel.LevelsPerNat), -MostLevels, MostLevels) + MostLevels;

    // For each level, that of no space and that of a written one.
    private static SpacingHabits[] TabulateLikelihoods()
    {
        var table = new SpacingHabits[2 * ((2 * MostLevels) + 1)];
        for (var i = 0; i < table.Length; i++)
        {
            var odds = ((i / 2) - MostLevels) / SpacingModel.LevelsPerNat;
            table[i] = SpacingHabits.Likelihood(1 / (1 + MathF.Exp(-odds)), isWritten: i % 2 == 1);
        }

        return table;
    }
}
