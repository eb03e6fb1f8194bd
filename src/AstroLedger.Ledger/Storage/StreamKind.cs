using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>The streams that add up to one kind of <see cref="StreamState"/>. Every such kind is found, and needs no listing.</summary>
internal abstract class StreamKind(Type state)
{
    private const int StreamsAtOnce = 100;

    public static IReadOnlyList<StreamKind> All { get; } =
    [
        .. typeof(StreamState).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(StreamState)) && !type.IsAbstract)
            .OrderBy(type => type.Name, StringComparer.Ordinal)
            .Select(type => (StreamKind)Activator.CreateInstance(typeof(Of<>).MakeGenericType(type))!),
    ];

    /// <summary>As a message calls it: <c>session attachments</c>.</summary>
    public string Name { get; } = JsonNamingPolicy.KebabCaseLower.ConvertName(state.Name).Replace('-', ' ');

    /// <summary>The stored names of its events.</summary>
    public string[] Events { get; } =
        [.. LedgerEvent.Types.Where(typeof(LedgerEvent<>).MakeGenericType(state).IsAssignableFrom).Select(LedgerEvent.StoredName)];

    public string TableIn(IDocumentStore store) => store.Options.Schema.For(state);

    /// <summary>The ids of all its streams, in batches whose events fit in memory.</summary>
    public async Task<IEnumerable<Guid[]>> BatchesAsync(IQuerySession db) =>
        (await db.QueryAsync<Guid>("select stream_id from ledger.mt_events where version = 1 and type = any(?)", [Events]))
            .Chunk(StreamsAtOnce);

    /// <summary>What each of these streams adds up to, from its events alone.</summary>
    public async Task<IReadOnlyList<StreamState>> FoldAsync(IQuerySession db, Guid[] streams) =>
    [
        .. (await StoredEvent.ReadAsync(db, "stream_id = any($1)", streams))
            .GroupBy(stored => stored.Stream, stored => stored.Event).Select(stream => Fold(stream.Key, stream)),
    ];

    protected abstract StreamState Fold(Guid id, IEnumerable<LedgerEvent> events);

    private sealed class Of<T>() : StreamKind(typeof(T))
        where T : StreamState, new()
    {
        protected override StreamState Fold(Guid id, IEnumerable<LedgerEvent> events) => StreamState.Fold<T>(id, null, events);
    }
}
