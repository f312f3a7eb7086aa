using Madi.Entities;
using Madi.Morphology;
using Madi.Sentences;

namespace Madi.Training.Discovery;

/// <summary>A sentence as the analyser read it, with offsets in the text of its passage.</summary>
internal sealed record ReadSentence(long Document, string Text, SentenceSpan Span, TaggedMorpheme[] Morphemes, EntitySpan[] Entities)
{
    public ReadOnlySpan<char> Own => Text.AsSpan(Span.Start..Span.End);
}
