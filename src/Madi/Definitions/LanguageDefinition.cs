using Madi.Models;
using Madi.Morphology;
using Madi.Rewriting;
using Madi.Sentences;
using Madi.Tagging;
using Madi.Values.Context;

namespace Madi.Definitions;

/// <summary>All that the stages ask of a language. Each method is called on first use, so a language that is not met costs nothing.</summary>
internal abstract class LanguageDefinition(byte number, string code, params string[] otherNames) : Language(number, code, otherNames)
{
    /// <summary>The model files that it loads, such as "ko/morphology.bin", beyond those that the stages load for any language.</summary>
    public abstract IReadOnlyList<string> ModelFiles { get; }

    /// <summary>A word of the language, with which a health check runs its models.</summary>
    public virtual string SampleWord => "Madi";

    public abstract SplitStyle NewSplitStyle(ModelStore models);

    public abstract ILanguageAnalyzer LoadAnalyzer(ModelStore models);

    /// <summary>Null if the tagger's first reading stands.</summary>
    public virtual IReadingJudge? LoadJudge(ModelStore models) => null;

    public abstract ValueStyle NewValueStyle();

    /// <summary>Null if the language can neither correct a sentence nor split it into clauses.</summary>
    public virtual ISentenceRewriter? NewRewriter(ModelStore models) => null;
}
