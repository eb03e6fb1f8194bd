using System.Security.Cryptography;
using System.Text;
using JasperFx.Events;
using Marten.Events.Aggregation;

namespace AstroLedger.Ledger;

/// <summary>What the events of one stream add up to. It can always be made again from them.</summary>
public abstract record StreamState
{
    public Guid Id { get; init; }

    public long Version { get; init; }

    internal StreamVersion AsInput() => new(Id, Version);

    /// <summary>The id of a stream that is known by a name which never changes.</summary>
    internal static Guid IdOf(string kind, string name) =>
        new(SHA256.HashData(Encoding.UTF8.GetBytes($"{kind} {Names.Key(name)}")).AsSpan(0, 16));

    internal static T Fold<T>(Guid id, T? before, IEnumerable<object> events)
        where T : StreamState, new() =>
        events.Cast<LedgerEvent<T>>()
            .Aggregate(before ?? new T { Id = id }, (state, next) => next.ApplyTo(state) with { Version = state.Version + 1 });

    /// <summary>The stream as it stood at a version, from its events alone.</summary>
    internal static async Task<T> AtAsync<T>(IHistory history, StreamVersion at)
        where T : StreamState, new() => Fold<T>(at.Stream, null, await history.EventsAsync(at));
}

public sealed record StreamVersion(Guid Stream, long Version);

/// <summary>Keeps a <typeparamref name="T"/> up to date in the transaction that appends its events.</summary>
internal sealed class StateProjection<T> : SingleStreamProjection<T, Guid>
    where T : StreamState, new()
{
    public StateProjection()
    {
        Name = typeof(T).Name;
        foreach (var type in LedgerEvent.Types.Where(type => type.IsSubclassOf(typeof(LedgerEvent<T>))))
        {
            IncludeType(type);
        }
    }

    public override T Evolve(T? snapshot, Guid id, IEvent e) => StreamState.Fold(id, snapshot, [e.Data]);
}
