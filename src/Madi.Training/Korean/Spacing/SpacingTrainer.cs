using System.Runtime.Intrinsics;
using Madi.Korean;
using Madi.Models;
using Madi.Training.Learning;

namespace Madi.Training.Korean;

/// <summary>Learns ko/spacing.bin from raw text, by logistic regression.</summary>
internal sealed class SpacingTrainer
{
    private const int Rows = 1 << 19;
    private const float Rate = 0.12f;
    private const int Orders = SpacingModel.Orders;

    // A review or comment is learned from only if its writer seems to drop fewer spaces than this share.
    private const float CarefulDropRate = 0.06f;

    private readonly SpacingSymbols _symbols = new();
    private readonly AdaGrad _adaGrad = new(Rate, Damping: 0.1f);
    private readonly ulong[] _owners;
    private readonly Vector256<float>[] _weights = new Vector256<float>[Rows];
    private readonly Vector256<float>[] _squares = new Vector256<float>[Rows];

    private SpacingTrainer(IEnumerable<string> lines) => _owners = CommonestGrams(lines);

    public static ModelWriter Train(CorpusFolder corpus, Random random)
    {
        string[] encyclopedia = [.. RawText.Wikipedia(corpus)];
        string[] news = [.. RawText.News(corpus), .. RawText.Everyday(corpus)];
        string[] informal = [.. RawText.Informal(corpus)];
        var trainer = new SpacingTrainer([.. encyclopedia, .. news, .. news, .. informal]);
        trainer.Learn([.. encyclopedia, .. news], random);

        // The first model picks out the careful writers. Text like that of users comes last, as it then weighs most.
        var judge = new SpacingJudge(new SpacingModel(trainer.Write().ToModelFile()));
        var careful = Array.FindAll(informal, line => judge.Read(line, new float[line.Length]).Given(SpacingHabits.Usual).DropRate < CarefulDropRate);
        trainer.Learn([.. careful, .. news, .. news, .. random.GetItems(encyclopedia, encyclopedia.Length / 10)], random);
        return trainer.Write();
    }

    // Each bucket goes to the two commonest n-grams that fall in it. Counts are kept by hash alone, which is near enough.
    private ulong[] CommonestGrams(IEnumerable<string> lines)
    {
        const int CountBits = 26;
        const int LeastCount = 4;
        var counts = new ushort[1 << CountBits];
        var owners = new ulong[Rows];
        ref ushort CountOf(ulong hash) => ref counts[hash >> (64 - CountBits)];
        foreach (var line in lines)
        {
            foreach (var hash in GramsOf(line))
            {
                ref var count = ref CountOf(hash);
                count += (ushort)(count < ushort.MaxValue ? 1 : 0);
                if (count >= LeastCount && (count < 64 || count % 16 == 0) && Find(owners, hash) < 0)
                {
                    var bucket = SpacingModel.Bucket(hash, Rows);
                    var weaker = CountOf(owners[bucket]) <= CountOf(owners[bucket + 1]) ? bucket : bucket + 1;
                    owners[weaker] = count > CountOf(owners[weaker]) ? hash : owners[weaker];
                }
            }
        }

        return owners;
    }

    // By fingerprint, as the model will, so that the weights allow for the n-grams that are mistaken for one another.
    private static int Find(ulong[] owners, ulong hash)
    {
        var bucket = SpacingModel.Bucket(hash, Rows);
        var fingerprint = SpacingModel.Fingerprint(hash);
        return SpacingModel.Fingerprint(owners[bucket]) == fingerprint ? bucket : SpacingModel.Fingerprint(owners[bucket + 1]) == fingerprint ? bucket + 1 : -1;
    }

    private ulong[] GramsOf(string line)
    {
        _symbols.Read(line);
        var grams = new ulong[_symbols.Symbols.Length * Orders];
        var window = 0UL;
        var next = 0;
        foreach (var symbol in _symbols.Symbols)
        {
            window = (window << 16) | symbol;
            for (var order = 1; order <= Orders; order++)
            {
                grams[next++] = SpacingModel.Hash(window, order);
            }
        }

        return grams;
    }

    private void Learn(string[] lines, Random random)
    {
        random.Shuffle(lines);
        Array.ForEach(lines, Learn);
    }

    private void Learn(string line)
    {
        var rows = Array.ConvertAll(GramsOf(line), hash => Find(_owners, hash));

        // The gap before symbol i is at i + Reach, so that the rows of the n-grams that end in symbol i start at i.
        var errors = new float[_symbols.Symbols.Length + SpacingModel.Reach + Vector256<float>.Count];
        for (var gram = 0; gram < rows.Length; gram++)
        {
            if (rows[gram] >= 0)
            {
                (Vector256.Create(errors, gram / Orders) + _weights[rows[gram]]).CopyTo(errors, gram / Orders);
            }
        }

        for (var gap = 0; gap < errors.Length; gap++)
        {
            var symbol = gap - SpacingModel.Reach;
            errors[gap] = !_symbols.IsJudged(symbol) ? 0 : (line[_symbols.Offsets[symbol] - 1] == ' ' ? 1 : 0) - (1 / (1 + MathF.Exp(-errors[gap])));
        }

        var lanes = Vector256<float>.One.WithElement(SpacingModel.Lanes, 0);
        for (var gram = 0; gram < rows.Length; gram++)
        {
            if (rows[gram] >= 0)
            {
                _adaGrad.Step(ref _weights[rows[gram]], ref _squares[rows[gram]], Vector256.Create(errors, gram / Orders) * lanes);
            }
        }
    }

    private ModelWriter Write()
    {
        var rows = new ulong[Rows];
        for (var row = 0; row < Rows; row++)
        {
            rows[row] = (ulong)SpacingModel.Fingerprint(_owners[row]) << (8 * SpacingModel.Lanes);
            for (var lane = 0; lane < SpacingModel.Lanes; lane++)
            {
                var level = (sbyte)Math.Clamp(MathF.Round(_weights[row][lane] * SpacingModel.LevelsPerNat), sbyte.MinValue, sbyte.MaxValue);
                rows[row] |= (ulong)(byte)level << (8 * lane);
            }
        }

        return new ModelWriter(SpacingModel.Kind, SpacingModel.Version).Add<ulong>(SpacingModel.Section, rows);
    }
}
