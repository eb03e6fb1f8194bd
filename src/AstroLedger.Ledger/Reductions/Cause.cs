using JasperFx.Events;

namespace AstroLedger.Ledger;

/// <summary>An event that a new result follows from.</summary>
public sealed record Cause(string What, string? Reason, string Author, DateTimeOffset At, Guid Stream, long Version)
{
    public override string ToString() => Reason is null ? What : $"{What} ({Reason})";

    internal static Cause Of(IEvent stored, string prefix = "")
    {
        var data = (LedgerEvent)stored.Data;
        var whose = data is LedgerEvent<Session> ? $"session {Session.Short(stored.StreamId)} " : "";
        var (reason, stamp) = ((data as IHasReason)?.Reason, data.Stamp);
        return new(prefix + whose + data.Describe(), reason, stamp.Author, stamp.At, stored.StreamId, stored.Version);
    }
}

/// <summary>
/// Finds the events that lie between the inputs of two results. They are read from the streams and not carried by messages,
/// so none is lost when changes are coalesced or a process is killed.
/// </summary>
internal sealed class CauseFinder(IQuerySession db)
{
    private IReadOnlyList<IEvent>? ofLedger;

    /// <param name="isAdopted">Whether the constants in force bear on the result. Those that passed it by are no cause.</param>
    public async Task<IReadOnlyList<Cause>> BetweenAsync(ReductionInputs? last, ReductionInputs now, bool isAdopted)
    {
        var causes = (await OwnEventsAsync(last, now)).Select(stored => Cause.Of(stored)).ToList();
        if (isAdopted)
        {
            ofLedger ??= await db.Events.FetchStreamAsync(LedgerConstants.Stream);
            causes.Add(Cause.Of(ofLedger.Last(stored => stored.Version <= now.LedgerVersion && stored.Data is ConstantsAdopted)));
        }

        foreach (var (stream, from, to) in last is null ? [] : Moved(last.Journal, now.Journal))
        {
            if (causes.All(cause => cause.Stream != stream)
                && (await db.Events.FetchStreamAsync(stream, to, fromVersion: from + 1)).LastOrDefault(IsTelling) is { } latest)
            {
                causes.Add(Cause.Of(latest, "journal: "));
            }
        }

        return [.. causes.OrderBy(cause => cause.At)];
    }

    /// <summary>Those of the station and its sessions, in order of time, without the readings themselves.</summary>
    public async Task<IEnumerable<IEvent>> OwnEventsAsync(ReductionInputs? last, ReductionInputs now)
    {
        var events = new List<IEvent>();
        foreach (var (stream, from, to) in Moved([last?.Station, .. last?.Sessions ?? []], [now.Station, .. now.Sessions]))
        {
            var end = to == 0 ? long.MaxValue : to;
            var between = (await db.Events.QueryAllRawEvents()
                .Where(stored => stored.StreamId == stream && stored.Version > from && stored.Version <= end
                    && !stored.EventTypeName.IsOneOf(NoCauses))
                .OrderBy(stored => stored.Version).ToListAsync()).ToList();
            events.AddRange(between.Skip(from > 0 ? 0 : Math.Max(0, between.FindLastIndex(stored => stored.Data is SessionMoved))));
        }

        return events.OrderBy(stored => ((LedgerEvent)stored.Data).Stamp.At);
    }

    private static string[] NoCauses { get; } =
    [
        .. LedgerEvent.Types.Where(type => type.IsSubclassOf(typeof(Observation)))
            .Append(typeof(SessionClosed)).Append(typeof(StationEstablished)).Select(LedgerEvent.StoredName),
    ];

    private static bool IsTelling(IEvent stored) => stored.Data is TimeSignalReceived or not (Observation or SessionClosed);

    /// <summary>Each stream at another version than it was. 0 is before its start in the one list, and its end in the other.</summary>
    private static IEnumerable<(Guid Stream, long From, long To)> Moved(IEnumerable<StreamVersion?> last, IEnumerable<StreamVersion?> now)
    {
        var from = last.OfType<StreamVersion>().ToDictionary(input => input.Stream, input => input.Version);
        var to = now.OfType<StreamVersion>().ToDictionary(input => input.Stream, input => input.Version);
        return from.Keys.Union(to.Keys)
            .Select(stream => (Stream: stream, From: from.GetValueOrDefault(stream), To: to.GetValueOrDefault(stream)))
            .Where(moved => moved.From != moved.To);
    }
}
