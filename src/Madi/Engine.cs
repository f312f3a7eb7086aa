using Madi.Catalog;
using Madi.Detection;
using Madi.Entities;
using Madi.Layers;
using Madi.Lexicons;
using Madi.Models;
using Madi.Morphology;
using Madi.Recognition;
using Madi.Rewriting;
using Madi.Sentences;
using Madi.Tagging;
using Madi.Values;

namespace Madi;

/// <summary>
/// The four stages and the layers, with their models. Each is a pure function of its input and the models, so the result
/// is the same however the work is shared out. A <see cref="DocumentRun"/> takes a document through them. Safe to share between threads.
/// The stages are virtual so that tests can make them fail.
/// </summary>
internal class Engine
{
    private readonly LanguageDetector _detector;
    private readonly SplitStage _split;
    private readonly MorphStage _morph;
    private readonly TagStage _tag;
    private readonly RewriteStep _rewrite;
    private readonly EntityStage _entities;

    public Engine(ModelStore models, LayerCatalog? layers = null)
    {
        var analyzers = new PerLanguage<ILanguageAnalyzer>(language => language.Definition().LoadAnalyzer(models));
        Models = models;
        Layers = layers ?? BuiltInLayers.Catalog;
        Identity = new ModelIdentity(models);
        Harvester = new Harvester(this);
        _detector = new LanguageDetector(models);
        _split = new SplitStage(new ParagraphLanguages(models), language => SplitModel.Load(models, language, language.Definition().NewSplitStyle(models)));
        _morph = new MorphStage(analyzers);
        _tag = new TagStage(models, analyzers, language => language.Definition().LoadJudge(models));
        _rewrite = new RewriteStep(language => language.Definition().NewRewriter(models));
        Values = new ValueFinder(models, language => language.Definition().NewValueStyle());
        _entities = new EntityStage(models, Values);
    }

    public ModelStore Models { get; }

    public LayerCatalog Layers { get; }

    public ModelIdentity Identity { get; }

    public Harvester Harvester { get; }

    public ValueFinder Values { get; }

    /// <summary>Settles what the stages need to know about a document: its language and the names it brings.</summary>
    public AnalysisScope Prepare(Document document, AnalysisOptions options)
    {
        var (language, warnings) = document.DeclaresLanguage ? Checked(document) : Detected(document);

        // Split needs the user's names, which it must not cut, but no harvested ones.
        var harvested = options.Until == Stage.Split ? [] : Harvester.NamesFor(document, language, options.RelatedTexts);
        return new AnalysisScope(language, document.Date, Adaptation.For(document, options.Lexicons, harvested), options) { Warnings = warnings };
    }

    /// <summary>The declared language, or else the detected one.</summary>
    public Language LanguageOf(Document document) => document.DeclaresLanguage ? Languages.Parse(document.Language!) : Detected(document).Language;

    /// <summary>The passages, made as they are asked for.</summary>
    public virtual IEnumerable<Passage> Split(Document document, AnalysisScope scope) =>
        _split.Run(document, scope.Language, scope.Adaptation.IsEmpty ? null : scope.Adaptation, scope.Options.Explain);

    public virtual MorphedPassage Morph(Passage passage, AnalysisScope scope) => _morph.Run(passage, scope.Adaptation);

    public virtual TaggedPassage Tag(MorphedPassage morphed, AnalysisScope scope)
    {
        var options = scope.Options;
        var tagged = _tag.Run(morphed, scope.Adaptation, new TagOptions(options.Rules, options.Ambiguity, options.NBest, options.Explain, KeepPath: options.Correct));
        return options.Correct || options.Clauses ? _rewrite.Run(tagged, options.Correct, options.Clauses) : tagged;
    }

    /// <summary>Identifies the models behind a passage's graphs. Tag can read only graphs with its own fingerprint.</summary>
    public uint GraphFingerprint(Passage passage) => _morph.Fingerprint(passage);

    public virtual AnalyzedPassage Entities(TaggedPassage tagged, AnalysisScope scope) =>
        _entities.Run(tagged, scope.Adaptation, scope.ValueOptions);

    /// <summary>Runs the stages after Split, as far as the options ask, and no layer.</summary>
    public AnalyzedPassage RunStages(Passage passage, AnalysisScope scope) => scope.Options.Until switch
    {
        Stage.Split => new(passage, Array.ConvertAll(passage.Sentences, s => new TaggedSentence(s, [])), [], []),
        Stage.Morph => new(passage, _tag.ShowGraphs(Morph(passage, scope)), [], []),
        Stage.Tag => new(passage, Tag(Morph(passage, scope), scope).Sentences, [], []),
        _ => Entities(Tag(Morph(passage, scope), scope), scope),
    };

    private DetectedLanguage Checked(Document document)
    {
        var declared = Languages.Parse(document.Language!);
        return new DetectedLanguage(declared, _detector.Check(document.Text, declared));
    }

    // Attachments in an unsupported language do not cost the mail that brings them.
    private DetectedLanguage Detected(Document document)
    {
        try
        {
            return _detector.Detect(document.Text);
        }
        catch (MadiException) when (document.BodyLength > 0)
        {
            var body = _detector.Detect(document.Text[..document.BodyLength]);
            return body with { Warnings = [.. body.Warnings, "The attachments seem to be in a language that is not supported. What was found there is unreliable."] };
        }
    }
}
