namespace Madi.Training.Discovery;

/// <summary>How often and where a word occurs. Documents must come in order.</summary>
internal sealed class Occurrences
{
    private const int ExampleReach = 30;

    private long _lastDocument = -1;

    public int Count { get; private set; }

    public int Documents { get; private set; }

    /// <summary>The first occurrence that has enough text around it, or else the one that has most.</summary>
    public string Example { get; private set; } = "";

    public void Add(long document, ReadOnlySpan<char> sentence, int start, int end)
    {
        Count++;
        Documents += document == _lastDocument ? 0 : 1;
        _lastDocument = document;
        if (Example.Length < ExampleReach && sentence.Length > Example.Length)
        {
            Example = Excerpt(sentence, start, end);
        }
    }

    private static string Excerpt(ReadOnlySpan<char> sentence, int start, int end)
    {
        var from = Math.Max(0, start - ExampleReach);
        var to = Math.Min(sentence.Length, end + ExampleReach);
        from += from > 0 ? sentence[from..start].IndexOf(' ') + 1 : 0;
        to = to < sentence.Length && sentence[end..to].LastIndexOf(' ') is >= 0 and var space ? end + space : to;
        from += char.IsLowSurrogate(sentence[from]) ? 1 : 0;
        to -= char.IsHighSurrogate(sentence[to - 1]) ? 1 : 0;
        var letters = Array.ConvertAll(sentence[from..to].ToArray(), c => char.IsControl(c) ? ' ' : c);
        var words = new string(letters).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return (from > 0 ? "…" : "") + string.Join(' ', words) + (to < sentence.Length ? "…" : "");
    }
}
