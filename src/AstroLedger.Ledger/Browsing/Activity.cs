using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>Something that was done lately.</summary>
/// <param name="Record">What it was done to, as that now stands: a session, a station, and so on.</param>
/// <param name="Station">The name of a session's station.</param>
public sealed record Activity(StreamState? Record, string? Station, string What, string? Reason, string Author, DateTimeOffset At)
{
    /// <summary>Not each reading, nor what follows from an import by itself; and accounts are for administrators to see.</summary>
    private static readonly Dictionary<string, Type> Told = LedgerEvent.Types
        .Where(type => !type.IsSubclassOf(typeof(Observation)) && !type.IsSubclassOf(typeof(LedgerEvent<Account>)))
        .Except([typeof(SessionClosed), typeof(StationEstablished), typeof(LedgerCreated)])
        .Except([typeof(ProgrammeAssessed), typeof(SessionEnrolled)])
        .ToDictionary(LedgerEvent.StoredName);

    /// <summary>The newest first.</summary>
    public static async Task<IReadOnlyList<Activity>> LatestAsync(IQuerySession db, int count)
    {
        var events = await db.RowsAsync(
            $"select stream_id, type, data::text from ledger.mt_events where type = any(@types) order by seq_id desc limit {count}",
            row => (row.GetGuid(0), (LedgerEvent)JsonSerializer.Deserialize(row.GetString(2), Told[row.GetString(1)], LedgerStore.Json)!),
            ("types", Told.Keys.ToArray()));
        var latest = new List<Activity>();
        foreach (var (stream, data) in events)
        {
            var record = await RecordAsync(db, stream, data);
            var station = record is Session { Station: { } id } ? await db.LoadAsync<Station>(id) : null;
            latest.Add(new(record, station?.Name, data.Describe(), (data as IHasReason)?.Reason, data.Stamp.Author, data.Stamp.At));
        }

        return latest;
    }

    private static async Task<StreamState?> RecordAsync(IQuerySession db, Guid stream, LedgerEvent data) => data switch
    {
        FileAttached attached => await db.LoadAsync<Session>(attached.Session),
        LedgerEvent<Session> => await db.LoadAsync<Session>(stream),
        LedgerEvent<Station> => await db.LoadAsync<Station>(stream),
        LedgerEvent<Chronometer> => await db.LoadAsync<Chronometer>(stream),
        LedgerEvent<Programme> => await db.LoadAsync<Programme>(stream),
        LedgerEvent<LedgerConstants> => await db.LoadAsync<LedgerConstants>(stream),
        _ => null,
    };
}
