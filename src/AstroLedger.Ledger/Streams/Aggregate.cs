using System.Security.Cryptography;
using System.Text;
using AstroLedger.Reduction;

namespace AstroLedger.Ledger.Streams;

/// <summary>What the events of one stream add up to. It can always be made again from them.</summary>
public abstract record Aggregate
{
    private const int GuidBytes = 16;

    public Guid Id { get; init; }

    public long Version { get; init; }

    internal StreamVersion ToStreamVersion() => new(Id, Version);

    /// <summary>The id of a stream that is known by a name which never changes.</summary>
    internal static Guid IdOf(string kind, string name)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{kind} {Names.Key(name)}"));
        return new Guid(hash.AsSpan(0, GuidBytes));
    }

    /// <summary>Applies events in order.</summary>
    /// <param name="before">Null where the events begin the stream.</param>
    internal static T Fold<T>(Guid id, T? before, IEnumerable<object> events)
        where T : Aggregate, new()
    {
        var state = before ?? new T { Id = id };
        foreach (var next in events.Cast<LedgerEvent<T>>())
        {
            state = next.ApplyTo(state) with { Version = state.Version + 1 };
        }

        return state;
    }

    /// <summary>A stream's state as it stood at a version, from its events alone.</summary>
    internal static async Task<T> ReplayAsync<T>(IHistory history, StreamVersion upTo)
        where T : Aggregate, new() => Fold<T>(upTo.Stream, null, await history.EventsAsync(upTo));
}

/// <summary>A stream's events from its first up to a version.</summary>
public sealed record StreamVersion(Guid Stream, long Version);
