using JasperFx.Events;

namespace AstroLedger.Ledger;

/// <summary>An event that a new result follows from.</summary>
public sealed record Cause(string What, string? Reason, string Author, DateTimeOffset At, Guid Stream, long Version)
{
    /// <summary>
    /// The events that lie between the inputs of two results. They are read from the streams and not carried by messages,
    /// so none is lost when changes are coalesced or a process is killed.
    /// </summary>
    internal static async Task<IReadOnlyList<Cause>> BetweenAsync(IQuerySession db, ReductionInputs? last, ReductionInputs now)
    {
        var events = new List<IEvent>();
        foreach (var (stream, from, to) in Moved([last?.Station, .. last?.Sessions ?? []], [now.Station, .. now.Sessions]))
        {
            var between = (await db.Events.FetchStreamAsync(stream, to, fromVersion: from + 1)).ToList();
            var arrival = from > 0 ? 0 : Math.Max(0, between.FindLastIndex(stored => stored.Data is SessionMoved));
            events.AddRange(between.Skip(arrival).Where(stored => stored.Data is not (Observation or SessionClosed or StationEstablished)));
        }

        if (last is not null && last.Constants != now.Constants)
        {
            events.AddRange(
                await db.Events.FetchStreamAsync(LedgerConstants.Stream, now.LedgerVersion, fromVersion: last.LedgerVersion + 1));
        }

        var causes = events.Select(stored => Of(stored, "")).ToList();
        foreach (var (stream, from, to) in last is null ? [] : Moved(last.Journal, now.Journal))
        {
            if (causes.All(cause => cause.Stream != stream)
                && (await db.Events.FetchStreamAsync(stream, to, fromVersion: from + 1)).LastOrDefault(IsTelling) is { } latest)
            {
                causes.Add(Of(latest, "journal: "));
            }
        }

        return [.. causes.OrderBy(cause => cause.At)];
    }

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

    private static Cause Of(IEvent stored, string prefix)
    {
        var data = (LedgerEvent)stored.Data;
        var whose = data is LedgerEvent<Session> ? $"session {Session.Short(stored.StreamId)} " : "";
        var (reason, stamp) = ((data as IHasReason)?.Reason, data.Stamp);
        return new(prefix + whose + data.Describe(), reason, stamp.Author, stamp.At, stored.StreamId, stored.Version);
    }
}
