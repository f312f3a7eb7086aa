using Madi.Sentences;

namespace Madi.Morphology;

/// <summary>
/// One way to read a stretch of a sentence, as one morpheme or as several that cannot be cut apart.
/// A node follows every node that ends where it starts, or just before the spaces that precede it.
/// </summary>
/// <param name="Start">The offset in the sentence.</param>
/// <param name="End">The end, exclusive.</param>
/// <param name="Reading">Which morphemes these are. Only the model that made the node can tell what the number means.</param>
/// <param name="Score">How good the reading is, context aside, in nats.</param>
/// <param name="Left">The class by which it connects to the node before. See <see cref="Connections.Contrary"/>.</param>
/// <param name="Right">The class by which it connects to the node after.</param>
internal readonly record struct GraphNode(ushort Start, ushort End, int Reading, float Score, ushort Left, ushort Right);

/// <summary>What Morph gives: for each sentence, the nodes of its morpheme graph in order of start.</summary>
internal sealed record MorphedPassage(Passage Passage, GraphNode[][] Graphs);
