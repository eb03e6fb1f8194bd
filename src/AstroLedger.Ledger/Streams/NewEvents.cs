using AstroLedger.Ledger.Storage;
using Wolverine;

namespace AstroLedger.Ledger.Streams;

/// <summary>
/// What a handler has decided to record: events for one or more streams, and the files that those events name.
/// A handler only returns it, and so needs no database. Wolverine then calls <see cref="Execute"/>.
/// </summary>
public sealed class NewEvents : ISideEffect
{
    private readonly List<(Aggregate Before, LedgerEvent[] Events)> streams = [];
    private readonly Dictionary<Guid, int> indexesOfStreams = [];
    private readonly HashSet<byte[]> files = [];

    /// <summary>Nothing to record, as for a command that repeats an earlier one.</summary>
    public static NewEvents None => new();

    public IEnumerable<LedgerEvent> Events => streams.SelectMany(stream => stream.Events);

    public IReadOnlyCollection<byte[]> Files => files;

    /// <inheritdoc cref="Add"/>
    public static NewEvents For<T>(T state, params IEnumerable<LedgerEvent<T>> events)
        where T : Aggregate => new NewEvents().Add(state, events);

    /// <summary>
    /// Appends events at the version of the state that they were decided on, so that the commit fails if another
    /// writer came first. A state of version 0 starts its stream. Further events for a stream follow its first.
    /// </summary>
    public NewEvents Add<T>(T state, params IEnumerable<LedgerEvent<T>> events)
        where T : Aggregate
    {
        LedgerEvent[] added = [.. events];
        if (indexesOfStreams.TryGetValue(state.Id, out var index))
        {
            streams[index] = (streams[index].Before, [.. streams[index].Events, .. added]);
        }
        else if (added.Length > 0)
        {
            indexesOfStreams[state.Id] = streams.Count;
            streams.Add((state, added));
        }

        return this;
    }

    /// <summary>Keeps a file that one of the events names by its hash.</summary>
    public NewEvents Keep(byte[] file)
    {
        files.Add(file);
        return this;
    }

    public void Execute(IDocumentSession db)
    {
        foreach (var (before, events) in streams)
        {
            if (before.Version == 0)
            {
                db.Events.StartStream(before.GetType(), before.Id, events.AsEnumerable());
            }
            else
            {
                db.Events.Append(before.Id, expectedVersion: before.Version + events.Length, events.AsEnumerable());
            }
        }

        foreach (var file in files)
        {
            Blobs.Keep(db, file);
        }
    }
}
