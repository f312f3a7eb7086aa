namespace Madi.Tagging;

/// <summary>A second opinion on a sentence, from evidence that needs a first reading of it. Implementations are safe to share between threads.</summary>
internal interface IReadingJudge
{
    /// <summary>Adds to the scores of the nodes between which the tagger hesitates. Returns a node before which none changed, or -1 if none did.</summary>
    int Rescore(in Decoding decoding, Span<float> scores);
}
