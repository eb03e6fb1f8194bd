using System.Text;

namespace AstroLedger.Ledger;

/// <summary>Gives any stream of an exported file. Packed events can only be read in order, so they are unpacked once, to disk.</summary>
internal sealed class ExportedHistory(ExportFile file, Dictionary<string, byte[]> supplied) : IHistory, IDisposable
{
    private readonly Lazy<Spool> spool = new(() => new Spool(file.Events()));

    public Task<IReadOnlyList<LedgerEvent>> EventsAsync(StreamVersion upTo) =>
        Task.FromResult<IReadOnlyList<LedgerEvent>>([.. spool.Value.Read(upTo).Select(stored => stored.Read())]);

    public Task<byte[]> FileAsync(string sha256) => Task.FromResult(
        file.FileEntries.FirstOrDefault(one => one.Sha256 == sha256).Entry is { } entry ? file.Read(entry)
        : supplied.GetValueOrDefault(sha256) ?? throw new NotFoundException(
            file.Contents.Statement.ByHash.FirstOrDefault(one => one.Sha256 == sha256) is { } published
                ? $"It needs the published file {published.Name}, whose SHA-256 is {sha256}. Give that with --with."
                : $"The file {sha256} is missing."));

    public void Dispose()
    {
        if (spool.IsValueCreated)
        {
            spool.Value.Dispose();
        }
    }

    private sealed class Spool : IDisposable
    {
        private readonly Dictionary<Guid, (long Start, int Count)> streams = [];
        private readonly FileStream disk = ScratchFile.Create();

        public Spool(IEnumerable<StoredEvent> events)
        {
            using var writer = new BinaryWriter(disk, Encoding.UTF8, leaveOpen: true);
            foreach (var stored in events)
            {
                var (start, count) = streams.GetValueOrDefault(stored.Stream, (disk.Position, 0));
                streams[stored.Stream] = (start, count + 1);
                writer.Write(stored.Type);
                writer.Write(stored.Data.Length);
                writer.Write(stored.Data.Span);
            }
        }

        public List<StoredEvent> Read(StreamVersion upTo)
        {
            lock (streams)
            {
                (disk.Position, var count) = streams.GetValueOrDefault(upTo.Stream);
                using var reader = new BinaryReader(disk, Encoding.UTF8, leaveOpen: true);
                StoredEvent Next(int version) => new(upTo.Stream, version, 0, reader.ReadString(), reader.ReadBytes(reader.ReadInt32()));
                return [.. Enumerable.Range(1, (int)Math.Clamp(upTo.Version, 0, count)).Select(Next)];
            }
        }

        public void Dispose() => disk.Dispose();
    }
}
