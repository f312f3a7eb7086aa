using Madi.Documents.Json;
using Madi.Json;

namespace Madi.Documents.Lexicons;

/// <summary>Writes names, types, ids and aliases as <see cref="LexiconFile"/> reads them.</summary>
internal static class LexiconWriter
{
    /// <summary>Writes each term as it comes, and returns how many there were.</summary>
    public static int Write(Stream stream, IEnumerable<Term> terms, bool asCsv)
    {
        using var output = new Utf8Buffer(overflow: () => stream);
        output.Write(asCsv ? "\uFEFFname,type,id,aliases\r\n"u8 : []);
        var count = 0;
        foreach (var term in terms)
        {
            count++;
            if (asCsv)
            {
                // A bar tells the reader that commas do not part the aliases.
                var aliases = term.Aliases is [var only] && only.Contains(',') ? only + "|" : string.Join('|', term.Aliases);
                output.Write($"{Cell(term.Name)},{Cell(term.Type)},{Cell(term.Id)},{Cell(aliases)}\r\n");
            }
            else
            {
                TermJson.Write(output, term);
                output.Write('\n');
            }
        }

        output.Drain();
        return count;
    }

    /// <summary>A cell of CSV that no spreadsheet takes for a formula.</summary>
    public static string Cell(string? text)
    {
        text = text is [var first, ..] && TermTable.FormulaStarts.Contains(first) ? "'" + text : text ?? "";
        return text.AsSpan().ContainsAny(",;\"\r\n") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
