using Madi.Documents.Lexicons;
using Madi.Json;
using Madi.Training.Discovery;

namespace Madi.Cli.Lexicons;

/// <summary>Writes proposed words as a lexicon. The evidence is in fields that the readers of lexicons pass over.</summary>
internal static class NewWordWriter
{
    /// <summary>Returns how many words there were.</summary>
    public static int Write(Stream stream, IEnumerable<NewWord> words, bool asCsv)
    {
        using var output = new Utf8Buffer(overflow: () => stream);
        output.Write(asCsv ? "\uFEFFname,tag,type,count,documents,analysis,example\r\n"u8 : []);
        var count = 0;
        foreach (var word in words)
        {
            count++;
            if (asCsv)
            {
                string?[] cells = [word.Term.Name, word.Term.Tag, word.Term.Type, $"{word.Count}", $"{word.Documents}", word.Analysis, word.Example];
                output.Write($"{string.Join(',', cells.Select(LexiconWriter.Cell))}\r\n");
            }
            else
            {
                WriteJson(output, word);
            }
        }

        output.Drain();
        return count;
    }

    private static void WriteJson(Utf8Buffer output, NewWord word)
    {
        output.Write("{\"name\":"u8);
        output.WriteJsonString(word.Term.Name);
        output.WriteMember("tag"u8, word.Term.Tag);
        output.WriteMember("type"u8, word.Term.Type);
        output.Write($",\"count\":{word.Count},\"documents\":{word.Documents}");
        output.WriteMember("analysis"u8, word.Analysis);
        output.WriteMember("example"u8, word.Example);
        output.Write("}\n"u8);
    }
}
