using Madi.Cli.Analyzing;
using Madi.Cli.Terminal;
using Madi.Documents;
using Madi.Entities;
using Madi.Models;
using Madi.Sentences;

namespace Madi.Cli.Lexicons;

/// <summary>
/// Analyses sources on several threads, and hands on each passage in order, with the number of its document.
/// A file or document that cannot be read is reported, and the others are still done.
/// </summary>
internal sealed class PassageFeed(Engine engine, AnalysisOptions options, ReadOptions reading, ProgressBar bar, Action<long, AnalyzedPassage> take)
{
    private const int WindowPerThread = 4 * Passage.TargetLength;
    private const int Overhead = 200;

    public long Documents { get; private set; }

    public bool Failed { get; private set; }

    public void Run(List<Source> sources, int threads) => OrderedWork.Run(Pieces(sources), threads, (long)threads * WindowPerThread);

    private IEnumerable<WorkItem> Pieces(List<Source> sources)
    {
        var total = sources.Exists(source => source.Path == Source.StandardInput) ? 0 : sources.Sum(source => source.Length);
        var before = 0L;
        foreach (var source in sources)
        {
            foreach (var piece in Guarded(source.Path, PiecesOf(source, before, total)))
            {
                yield return piece;
            }

            before += source.Length;
        }
    }

    private IEnumerable<WorkItem> PiecesOf(Source source, long before, long total)
    {
        using var stream = source.Fault is null ? source.Open() : throw new MadiException(source.Fault);
        var reader = DocumentReader.Open(stream, source.Name, reading);
        var length = source.Length;
        foreach (var item in reader.Read())
        {
            foreach (var piece in Guarded(item.PlaceIn(source.Path), PiecesOf(item)))
            {
                var done = reader.IsBatch && stream.CanSeek ? stream.Position : length * piece.Offset / item.Document!.Text.Length;
                bar.Report("Reading", total == 0 ? Documents : before + done, total);
                yield return piece;
            }
        }
    }

    private IEnumerable<Piece> PiecesOf(DocumentItem item)
    {
        // Names harvested from a title would be read as known words, which is what they are being tried for.
        var document = item.Failed ? throw new MadiException(item.Error) : item.Document with { Title = null, Context = null, With = [] };
        var run = DocumentRun.Start(engine, document, options);
        Documents++;
        foreach (var passage in run.Split())
        {
            yield return new Piece(run, Documents, passage, take);
        }
    }

    // Faulty models would fail every document, and so end the run.
    private IEnumerable<T> Guarded<T>(string place, IEnumerable<T> pieces)
    {
        using var enumerator = pieces.GetEnumerator();
        while (true)
        {
            try
            {
                if (!enumerator.MoveNext())
                {
                    yield break;
                }
            }
            catch (Exception e) when (e is not ModelException)
            {
                Failed = true;
                var reason = e is MadiException or IOException or UnauthorizedAccessException ? e.Message : $"This is a fault in Madi. {e}";
                bar.WriteLine($"madi: {place}: {reason}");
                yield break;
            }

            yield return enumerator.Current;
        }
    }

    private sealed class Piece(DocumentRun run, long document, Passage passage, Action<long, AnalyzedPassage> take) : WorkItem
    {
        private AnalyzedPassage? _analyzed;

        public int Offset => passage.Offset;

        public override int Weight => passage.Text.Value.Length + Overhead;

        public override void Process() => _analyzed = run.Analyze(passage);

        public override void Deliver() => take(document, _analyzed!);
    }
}
