using System.Runtime.CompilerServices;
using Madi.Lexicons;
using Madi.Models;
using Madi.Morphology;
using Madi.Sentences;

namespace Madi.Tagging;

/// <summary>The third stage: the best path through each sentence's graph, then the correcting rules.</summary>
internal sealed class TagStage(ModelStore models, PerLanguage<ILanguageAnalyzer> analyzers, Func<Language, IReadingJudge?> loadJudge)
{
    /// <summary>The file of a language's learned rules. A language may have none.</summary>
    public const string RulesFile = "corrections.rules";

    [ThreadStatic]
    private static SentenceTagger? _tagger;

    private readonly PerLanguage<CorrectionRules> _learned = new(language => LoadRules(models, $"{language.Code}/{RulesFile}"));

    private readonly PerLanguage<StrongBox<IReadingJudge?>> _judges = new(language => new(loadJudge(language)));

    public TaggedPassage Run(MorphedPassage morphed, Adaptation adaptation, TagOptions options)
    {
        var passage = morphed.Passage;
        var sentences = new TaggedSentence[passage.Sentences.Length];
        for (var i = 0; i < sentences.Length; i++)
        {
            Interruption.Check();
            sentences[i] = Tag(passage, passage.Sentences[i], morphed.Graphs[i], adaptation, options);
        }

        return new TaggedPassage(passage, sentences);
    }

    /// <summary>The graphs as a result shows them, with no path chosen.</summary>
    public TaggedSentence[] ShowGraphs(MorphedPassage morphed) => [.. morphed.Passage.Sentences.Select((span, i) =>
    {
        var text = morphed.Passage.TextOf(span).ToString();
        var tagger = _tagger ??= new SentenceTagger();
        tagger.Tag(analyzers[span.Language], text, morphed.Graphs[i]);
        var graph = Array.ConvertAll(tagger.Nodes(text), node => node with { Chosen = false });
        return new TaggedSentence(span, []) { Detail = new SentenceDetail { Graph = Shift(graph, span.Start) } };
    })];

    private static TaggedMorpheme[] Shift(TaggedMorpheme[] morphemes, int offset)
    {
        foreach (ref var m in morphemes.AsSpan())
        {
            m.Start += offset;
            m.End += offset;
        }

        return morphemes;
    }

    private static Reading[] Shift(Reading[] readings, int offset) => Array.ConvertAll(readings, r => r with { Morphemes = Shift(r.Morphemes, offset) });

    private static CorrectionRules LoadRules(ModelStore models, string name) =>
        models.Find(name) is null ? CorrectionRules.None : models.Get(name, CorrectionRuleFile.LoadModel);

    private static SentenceDetail Describe(string text, int offset, SentenceTagger tagger, List<string>? fired, TagOptions options) => new()
    {
        Rivals = options.Ambiguity is { } threshold ? Array.ConvertAll(tagger.Rivals(text, threshold), rivals => Shift(rivals, offset)) : null,
        NBest = options.NBest > 0 ? Shift(tagger.Best(text, options.NBest), offset) : null,
        Graph = options.Explain ? Shift(tagger.Nodes(text), offset) : null,
        Rules = fired?.ToArray(),
        Path = options.KeepPath ? tagger.PathNodes() : null,
    };

    private TaggedSentence Tag(Passage passage, SentenceSpan span, GraphNode[] graph, Adaptation adaptation, TagOptions options)
    {
        var text = passage.TextOf(span);
        var analyzer = analyzers[span.Language];
        var tagger = _tagger ??= new SentenceTagger();
        tagger.Tag(analyzer, text, graph, _judges[span.Language].Value);
        if (!adaptation.IsEmpty)
        {
            analyzer.CutUserWords(text, adaptation, tagger.Morphemes);
        }

        var fired = options.Explain ? new List<string>() : null;
        _learned[span.Language].Apply(text, tagger.Morphemes, fired, spareUserWords: true);
        options.Rules?.Apply(text, tagger.Morphemes, fired, spareUserWords: false);
        return new TaggedSentence(span, Shift(tagger.Morphemes.ToArray(), span.Start))
        {
            Detail = options.WantsDetail ? Describe(text.ToString(), span.Start, tagger, fired, options) : null,
        };
    }
}
