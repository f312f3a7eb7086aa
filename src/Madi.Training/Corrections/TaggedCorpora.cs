namespace Madi.Training.Corrections;

/// <summary>The tagger's work on labelled text, from which correcting rules are learned.</summary>
/// <param name="HeldOut">The reference corpus, whose conventions win, tagged by taggers that had not seen it.</param>
internal sealed record TaggedCorpora(List<CorrectionExample> HeldOut)
{
    /// <summary>
    /// The reference as the final tagger tags it. Where its labels waver, each fold's tagger errs towards the other folds,
    /// and a rule that undoes this mends held-out text only. Here it does harm.
    /// </summary>
    public List<CorrectionExample> TrainedOn { get; init; } = [];

    /// <summary>Held-out text in other conventions, a list for each.</summary>
    public List<CorrectionExample>[] Others { get; init; } = [];
}
