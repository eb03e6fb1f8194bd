using AstroLedger.Ledger.Streams;
using JasperFx.Events;
using JasperFx.Events.Projections;
using Marten.Events.Aggregation;

namespace AstroLedger.Ledger.Projections;

/// <summary>The streams that add up to one kind of <see cref="Aggregate"/>.</summary>
/// <param name="name">What a message calls it, such as <c>session attachments</c>.</param>
/// <param name="alias">The stored name of its projection, whose table is <c>mt_doc_</c> and this.</param>
internal abstract class StreamKind(string name, string alias, Type[] eventTypes)
{
    private const int StreamsInBatch = 100;

    public string Name => name;

    public string Alias => alias;

    public string TableName => $"mt_doc_{alias}";

    public IReadOnlyList<Type> EventTypes => eventTypes;

    public string[] EventNames { get; } = Array.ConvertAll(eventTypes, LedgerEvent.StoredName);

    /// <summary>Tells Marten the names of the events, and adds the projection.</summary>
    public abstract void Configure(StoreOptions options);

    /// <summary>The ids of all its streams, in batches whose events fit in memory.</summary>
    public async Task<IEnumerable<Guid[]>> BatchesAsync(IQuerySession db)
    {
        var streams = await db.QueryAsync<Guid>(
            "select stream_id from ledger.mt_events where version = 1 and type = any(?)", [EventNames]);
        return streams.Chunk(StreamsInBatch);
    }

    /// <summary>What each of these streams adds up to, from its events alone.</summary>
    public async Task<IReadOnlyList<Aggregate>> ReplayAsync(IQuerySession db, Guid[] streams)
    {
        var rows = await StreamKinds.EventReader.QueryAsync(db, "stream_id = any($1)", streams);
        return [.. rows.GroupBy(row => row.Stream, row => row.Event).Select(events => Fold(events.Key, events))];
    }

    protected abstract Aggregate Fold(Guid id, IEnumerable<LedgerEvent> events);
}

internal sealed class StreamKind<T>(string name, string alias, Type[] eventTypes) : StreamKind(name, alias, eventTypes)
    where T : Aggregate, new()
{
    public override void Configure(StoreOptions options)
    {
        foreach (var type in EventTypes)
        {
            options.Events.MapEventType(type, LedgerEvent.StoredName(type));
        }

        // Every projection is inline. A command that lives for a second runs no daemon, and no result may wait for one.
        options.Projections.Add(new StateProjection<T>(this), ProjectionLifecycle.Inline);
        options.Schema.For<T>().DocumentAlias(Alias);
    }

    protected override Aggregate Fold(Guid id, IEnumerable<LedgerEvent> events) =>
        Aggregate.Fold<T>(id, null, events);
}

/// <summary>Keeps a <typeparamref name="T"/> up to date in the transaction that appends its events.</summary>
internal sealed class StateProjection<T> : SingleStreamProjection<T, Guid>
    where T : Aggregate, new()
{
    public StateProjection(StreamKind kind)
    {
        Name = kind.Alias;
        foreach (var type in kind.EventTypes)
        {
            IncludeType(type);
        }
    }

    public override T Evolve(T? snapshot, Guid id, IEvent e) => Aggregate.Fold(id, snapshot, [e.Data]);
}
