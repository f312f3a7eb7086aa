using Madi.Korean.Morphology;
using Madi.Models;

namespace Madi.Training.Korean;

/// <summary>Learns the weights of the morpheme graph: first from the large corpora, then from KLUE with the others mixed in.</summary>
internal sealed class MorphologyLearner
{
    private const int OtherEpochs = 2;
    private const int KlueEpochs = 8;

    // KLUE is small and its labels waver, so its steps are short, and the weights of all epochs but the first two are averaged.
    private const float OtherRate = 0.06f;
    private const float KlueRate = 0.03f;
    private const int EpochsNotAveraged = 2;

    private readonly KoreanResources _resources;
    private readonly ConnectionClasses _classes;
    private readonly EdgeCounts _meetings = new();

    private MorphologyLearner(KoreanResources resources, GoldSentence[] klue, GoldSentence[] others)
    {
        _resources = resources;
        Klue = klue;
        Others = others;
        Inventory = new Inventory(resources.Evidence);
        _classes = new ConnectionClasses(resources.Evidence);
        Crf = new GraphCrf(resources, Inventory, _classes, klue.Concat(others));
    }

    /// <summary>The sentences in KLUE's conventions.</summary>
    public GoldSentence[] Klue { get; }

    /// <summary>The sentences of the large corpora, in their own conventions.</summary>
    public GoldSentence[] Others { get; }

    public Inventory Inventory { get; }

    public GraphCrf Crf { get; }

    /// <summary>Reads the tagged corpora, and adds their counts to the resources' evidence.</summary>
    public static MorphologyLearner Open(CorpusFolder corpus, KoreanResources resources)
    {
        GoldSentence[] klue = [.. MorphemeCorpora.Klue(corpus), .. InformalCorpus.Training()], others = MorphemeCorpora.Others(corpus, resources.Evidence.IsRoot);
        foreach (var sentence in klue.Concat(others))
        {
            resources.Evidence.Count(sentence, 1);
        }

        return new MorphologyLearner(resources, klue, others);
    }

    public MorphologyLearner With(TrigramTables trigrams) => new(_resources with { Trigrams = trigrams }, Klue, Others);

    public CrfWeights LearnLanguage(Random random, Action<TrainingProgress> progress) => LearnLanguage(Others, random, progress);

    public CrfWeights LearnLanguage(GoldSentence[] others, Random random, Action<TrainingProgress> progress)
    {
        var weights = new CrfWeights(OtherRate);
        Crf.Recount();
        for (var epoch = 0; epoch < OtherEpochs; epoch++)
        {
            progress(new TrainingProgress("Learning from the large corpora", epoch, OtherEpochs));
            Epoch([.. others], weights, random, null);
        }

        return weights;
    }

    public CrfWeights LearnConventions(CrfWeights language, GoldSentence[] klue, Random random, Action<TrainingProgress> progress) =>
        LearnConventions(language, klue, Others, random, progress);

    public CrfWeights LearnConventions(CrfWeights language, GoldSentence[] klue, GoldSentence[] others, Random random, Action<TrainingProgress> progress)
    {
        var (weights, mean) = (language.Copy(KlueRate), language.Copy(KlueRate));
        for (var epoch = 0; epoch < KlueEpochs; epoch++)
        {
            progress(new TrainingProgress("Learning from KLUE", epoch, KlueEpochs));
            Epoch([.. klue, .. random.GetItems(others, klue.Length / 2)], weights, random, epoch == KlueEpochs - 1 && klue == Klue ? _meetings : null);
            mean.MoveTowards(weights, 1f / Math.Max(1, epoch + 1 - EpochsNotAveraged));
        }

        return mean;
    }

    /// <summary>Runs some work with sentences taken out of the counts, as if they had never been read.</summary>
    public T Without<T>(GoldSentence[] sentences, Func<T> work)
    {
        Recount(sentences, -1);
        var result = work();
        Recount(sentences, 1);
        return result;
    }

    public IMorphologyScores ScoresOf(CrfWeights weights) => new CrfScores(weights, Crf.Features);

    public ModelWriter Assemble(IMorphologyScores scores, IEnumerable<string> surfaces) => new ModelAssembler(_resources, Inventory, _classes).Assemble(surfaces, scores, _meetings);

    /// <summary>An analyser whose dictionary has only what some texts need, which is far quicker to make.</summary>
    public KoreanAnalyzer AnalyzerFor(IMorphologyScores scores, IEnumerable<string> texts) => new(new MorphologyModel(Assemble(scores, Inventory.SurfacesIn(texts)).ToModelFile()));

    private void Recount(GoldSentence[] sentences, int times)
    {
        Array.ForEach(sentences, sentence => _resources.Evidence.Count(sentence, times));
        Crf.Recount();
    }

    private void Epoch(GoldSentence[] sentences, CrfWeights weights, Random random, EdgeCounts? meetings)
    {
        random.Shuffle(sentences);
        foreach (var sentence in sentences)
        {
            Crf.Learn(Noise.Roughen(sentence, random), weights, sentence.Convention == Convention.Klue ? meetings : null);
        }
    }
}
