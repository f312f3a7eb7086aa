namespace Madi.Training.Discovery;

/// <summary>A word that a corpus uses and the models lack, with the evidence for it.</summary>
/// <param name="Term">The entry to put in a lexicon.</param>
/// <param name="Count">How often it occurs, in any form.</param>
/// <param name="Documents">In how many documents.</param>
/// <param name="Analysis">For Korean, how it is mostly read without the entry.</param>
/// <param name="Example">A piece of a sentence that has it.</param>
/// <param name="Score">What the words are ranked by.</param>
internal sealed record NewWord(Term Term, int Count, int Documents, string? Analysis, string Example, double Score);
