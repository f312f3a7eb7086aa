using Madi.Lexicons;

namespace Madi.Morphology;

/// <summary>A normalised sentence, with the places where the document's names are spelled in it.</summary>
internal readonly record struct SentenceText(ReadOnlyMemory<char> Text, NameMatch[] Names);
