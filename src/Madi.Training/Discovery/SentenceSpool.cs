using System.Text;

namespace Madi.Training.Discovery;

/// <summary>Sentences kept in a temporary file for a second reading, since their source may be a pipe or slow to parse.</summary>
internal sealed class SentenceSpool : IDisposable
{
    private readonly FileStream _file;
    private readonly BinaryWriter _writer;
    private long _count;

    public SentenceSpool()
    {
        // Only its owner may read the file, and it loses its name at once, so that no user's text outlives a killed process.
        var path = Path.GetTempFileName();
        _file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 1 << 16);
        File.Delete(path);
        _writer = new BinaryWriter(_file, Encoding.UTF8);
    }

    public void Add(long document, string sentence)
    {
        _writer.Write7BitEncodedInt64(document);
        _writer.Write(sentence);
        _count++;
    }

    /// <summary>The sentences in order. The progress is told how many have been read, and of how many.</summary>
    public IEnumerable<(long Document, string Text)> Read(Action<long, long>? progress)
    {
        _file.Position = 0;
        using var reader = new BinaryReader(_file, Encoding.UTF8, leaveOpen: true);
        for (var done = 0L; done < _count; done++)
        {
            progress?.Invoke(done, _count);
            yield return (reader.Read7BitEncodedInt64(), reader.ReadString());
        }
    }

    public void Dispose()
    {
        _writer.Dispose();
        _file.Dispose();
    }
}
