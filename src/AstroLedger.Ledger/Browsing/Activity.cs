using System.Text.Json;

namespace AstroLedger.Ledger;

public enum RecordKind
{
    Session,
    Station,
    Chronometer,
    Programme,
    Constants,
}

/// <summary>What something was done to, as that now stands.</summary>
/// <param name="Name">For a session, its station's.</param>
/// <param name="Method">Of a session.</param>
public sealed record ActivityRecord(RecordKind Kind, Guid Id, string? Name = null, string? Method = null);

/// <summary>Something that was done lately.</summary>
public sealed record Activity(ActivityRecord? Record, string What, string? Reason, string Author, DateTimeOffset At)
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
            latest.Add(new(record, data.Describe(), (data as IHasReason)?.Reason, data.Stamp.Author, data.Stamp.At));
        }

        return latest;
    }

    private static async Task<ActivityRecord?> RecordAsync(IQuerySession db, Guid stream, LedgerEvent data) => data switch
    {
        FileAttached attached => await SessionAsync(db, attached.Session),
        LedgerEvent<Session> => await SessionAsync(db, stream),
        LedgerEvent<Station> when await db.LoadAsync<Station>(stream) is { } station => new(RecordKind.Station, stream, station.Name),
        LedgerEvent<Chronometer> when await db.LoadAsync<Chronometer>(stream) is { } own => new(RecordKind.Chronometer, stream, own.Name),
        LedgerEvent<Programme> when await db.LoadAsync<Programme>(stream) is { } own => new(RecordKind.Programme, stream, own.Name),
        LedgerEvent<LedgerConstants> => new(RecordKind.Constants, stream),
        _ => null,
    };

    private static async Task<ActivityRecord?> SessionAsync(IQuerySession db, Guid id)
    {
        var session = await db.LoadAsync<Session>(id);
        var station = session?.Station is { } at ? await db.LoadAsync<Station>(at) : null;
        return session is null ? null : new(RecordKind.Session, id, station?.Name, session.Book.Text(Fields.Method));
    }
}
