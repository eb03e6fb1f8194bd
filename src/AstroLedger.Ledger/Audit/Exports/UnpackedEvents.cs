using System.Text;
using AstroLedger.Ledger.Audit.Records;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Audit.Exports;

/// <summary>
/// An export's events, unpacked to a scratch file from which any stream can be read. In the archive they can only be
/// read from first to last.
/// </summary>
internal sealed class UnpackedEvents : IDisposable
{
    private readonly Dictionary<Guid, (long Start, int Count)> streams = [];
    private readonly FileStream scratch = ScratchFile.Create();

    public UnpackedEvents(IEnumerable<StoredEvent> events)
    {
        using var writer = new BinaryWriter(scratch, Encoding.UTF8, leaveOpen: true);
        foreach (var stored in events)
        {
            var (start, count) = streams.GetValueOrDefault(stored.Stream, (Start: scratch.Position, Count: 0));
            streams[stored.Stream] = (start, count + 1);
            writer.Write(stored.Type);
            writer.Write(stored.Data.Length);
            writer.Write(stored.Data.Span);
        }
    }

    public List<StoredEvent> Read(StreamVersion upTo)
    {
        var (start, count) = streams.GetValueOrDefault(upTo.Stream);
        var events = new List<StoredEvent>();
        lock (scratch)
        {
            scratch.Position = start;
            using var reader = new BinaryReader(scratch, Encoding.UTF8, leaveOpen: true);
            for (var version = 1; version <= Math.Min(count, upTo.Version); version++)
            {
                var type = reader.ReadString();
                var data = reader.ReadBytes(count: reader.ReadInt32());
                events.Add(new StoredEvent(upTo.Stream, version, Sequence: 0, type, data));
            }
        }

        return events;
    }

    public void Dispose() => scratch.Dispose();
}
