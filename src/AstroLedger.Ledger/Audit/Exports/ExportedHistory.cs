using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Audit.Exports;

/// <summary>The history that is in an exported file.</summary>
/// <param name="supplied">By hash, the files that the user gave beside a dossier.</param>
/// <param name="origin">The ledger that the file is of, if that is at hand. It then gives all the files.</param>
internal sealed class ExportedHistory(ExportFile file, Dictionary<string, byte[]> supplied, IHistory? origin)
    : IHistory, IDisposable
{
    private readonly Lazy<UnpackedEvents> events = new(() => new UnpackedEvents(file.Events()));

    public Task<IReadOnlyList<LedgerEvent>> EventsAsync(StreamVersion upTo) =>
        Task.FromResult<IReadOnlyList<LedgerEvent>>(events.Value.Read(upTo).ConvertAll(stored => stored.Read()));

    public Task<byte[]> FileAsync(string sha256) => origin?.FileAsync(sha256) ?? Task.FromResult(ReadFile(sha256));

    public void Dispose()
    {
        if (events.IsValueCreated)
        {
            events.Value.Dispose();
        }
    }

    private byte[] ReadFile(string sha256)
    {
        if (file.FileEntries.FirstOrDefault(kept => kept.Sha256 == sha256).Entry is { } entry)
        {
            return file.ReadFile(entry);
        }

        if (supplied.TryGetValue(sha256, out var content))
        {
            return content;
        }

        var published = file.SignedManifest.Statement.ByHash.FirstOrDefault(named => named.Sha256 == sha256);
        throw new NotFoundException(published is null
            ? $"The file {sha256} is missing."
            : $"It needs the published file {published.Name}, whose SHA-256 is {sha256}. Give that with --with.");
    }
}
