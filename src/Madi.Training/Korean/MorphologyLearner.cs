using Madi.Korean;
using Madi.Korean.Morphology;
using Madi.Models;
using Madi.TagSets;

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

    // The dictionary knows nearly every word of the corpora, so some are hidden from it for the guesser to learn from.
    private const double HiddenNames = 0.7;
    private const double HiddenNouns = 0.25;
    private const int RareNoun = 5;

    // How many excerpts of raw text are mixed in for each sentence of KLUE.
    private const int ExcerptsPerSentence = 2;

    private readonly KoreanResources _resources;
    private readonly ConnectionClasses _classes;
    private readonly GoldSentence[] _excerpts;
    private readonly EdgeCounts _meetings = new();

    private MorphologyLearner(KoreanResources resources, GoldSentence[] klue, GoldSentence[] others, GoldSentence[] excerpts)
    {
        _resources = resources;
        _excerpts = excerpts;
        Klue = klue;
        Others = others;
        Inventory = new Inventory(resources.Evidence, resources.Typos);
        _classes = new ConnectionClasses(resources.Evidence);
        Crf = new GraphCrf(resources, Inventory, _classes, [.. klue, .. others, .. excerpts]);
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
        GoldSentence[] klue = [.. MorphemeCorpora.Klue(corpus), .. InformalCorpus.Training()];
        var others = MorphemeCorpora.Others(corpus, resources.Evidence.IsRoot);
        foreach (var sentence in klue.Concat(others))
        {
            resources.Evidence.Count(sentence, 1);
        }

        GoldSentence[] excerpts = [.. NameCorpus.Training(corpus, resources.Evidence), .. resources.Phrases];
        return new MorphologyLearner(resources, klue, others, excerpts);
    }

    public MorphologyLearner With(TrigramTables trigrams) => new(_resources with { Trigrams = trigrams }, Klue, Others, _excerpts);

    public CrfWeights LearnLanguage(Random random, Action<TrainingProgress> progress) => LearnLanguage(Others, random, progress);

    public CrfWeights LearnLanguage(GoldSentence[] others, Random random, Action<TrainingProgress> progress)
    {
        var weights = new CrfWeights(OtherRate);
        Crf.Recount();
        for (var epoch = 0; epoch < OtherEpochs; epoch++)
        {
            progress(new TrainingProgress("Learning from the large corpora", epoch, OtherEpochs));
            Epoch([.. others.Concat(_excerpts).Select(sentence => Forget(sentence, random))], weights, random, null);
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
            GoldSentence[] mixed = [.. random.GetItems(others, klue.Length / 2), .. random.GetItems(_excerpts, klue.Length * ExcerptsPerSentence)];
            var meetings = epoch == KlueEpochs - 1 && klue == Klue ? _meetings : null;
            Epoch([.. klue, .. mixed.Select(sentence => Forget(sentence, random))], weights, random, meetings);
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

    public ModelWriter Assemble(IMorphologyScores scores, IEnumerable<string> surfaces) =>
        new ModelAssembler(_resources, Inventory, _classes).Assemble(surfaces, scores, _meetings);

    /// <summary>An analyser whose dictionary has only what some texts need, which is far quicker to make.</summary>
    public KoreanAnalyzer AnalyzerFor(IMorphologyScores scores, IEnumerable<string> texts) =>
        new(new MorphologyModel(Assemble(scores, Inventory.SurfacesIn(texts)).ToModelFile(), _resources.Spacing));

    private GoldSentence Forget(GoldSentence sentence, Random random)
    {
        var share = sentence.Convention == Convention.Excerpt ? HiddenNames : HiddenNouns;
        var rare = sentence.Units.Where(unit => unit is { Tag: <= Sejong.NNP, Form.Length: > 1 }
            && (sentence.Convention == Convention.Excerpt || _resources.Evidence[unit].Other < RareNoun));
        return sentence with { Unknown = [.. rare.Where(_ => random.NextDouble() < share).Select(unit => unit.Form)] };
    }

    private void Recount(GoldSentence[] sentences, int times)
    {
        Array.ForEach(sentences, sentence => _resources.Evidence.Count(sentence, times));
        Crf.Recount();
    }

    private void Epoch(GoldSentence[] sentences, CrfWeights weights, Random random, EdgeCounts? meetings)
    {
        var judge = new SpacingJudge(_resources.Spacing);
        random.Shuffle(sentences);
        foreach (var sentence in sentences)
        {
            Crf.Learn(Noise.Roughen(sentence, judge, random), weights, sentence.Convention == Convention.Klue ? meetings : null);
        }
    }
}
