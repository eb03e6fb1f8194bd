using System.Data.Common;
using System.Text.Json;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Scans;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Ledger.Webhooks;
using AstroLedger.Reduction.Books;

namespace AstroLedger.Ledger.Browsing;

public enum RecordKind
{
    Session,
    Station,
    Chronometer,
    Programme,
    Constants,
    Scan,
}

/// <summary>What something was done to, as that now stands.</summary>
/// <param name="Name">For a session, its station's.</param>
/// <param name="Method">Of a session.</param>
public sealed record ActivityRecord(RecordKind Kind, Guid Id, string? Name = null, string? Method = null);

/// <summary>Something that was done lately.</summary>
public sealed record Activity(ActivityRecord? Record, string What, string? Reason, string Author, DateTimeOffset At)
{
    /// <summary>The events that only follow from others, and would crowd the list.</summary>
    private static readonly Type[] RoutineEvents =
    [
        typeof(SessionClosed), typeof(StationEstablished), typeof(LedgerCreated),
        typeof(ProgrammeAssessed), typeof(SessionEnrolled), typeof(DifferenceSettled), typeof(ScanRecorded),
    ];

    /// <summary>By stored name. Single readings are too many. Accounts and webhooks are for administrators.</summary>
    private static readonly Dictionary<string, Type> ShownEvents = StreamKinds.EventTypes
        .Where(type => !type.IsSubclassOf(typeof(ObservationEvent)) && !type.IsSubclassOf(typeof(LedgerEvent<Account>)))
        .Except(Webhook.EventTypes)
        .Except(RoutineEvents)
        .ToDictionary(LedgerEvent.StoredName);

    /// <summary>The newest first.</summary>
    public static async Task<IReadOnlyList<Activity>> LatestAsync(IQuerySession db, int count)
    {
        var query = $"""
            select stream_id, type, data::text from ledger.mt_events
            where type = any(@types) order by seq_id desc limit {count}
            """;
        var latest = new List<Activity>();
        foreach (var (stream, data) in await db.RowsAsync(query, ReadEvent, ("types", ShownEvents.Keys.ToArray())))
        {
            var record = await FindRecordAsync(db, stream, data);
            var reason = (data as IHasReason)?.Reason;
            latest.Add(new Activity(record, data.Describe(), reason, data.Stamp.Author, data.Stamp.At));
        }

        return latest;
    }

    private static (Guid Stream, LedgerEvent Data) ReadEvent(DbDataReader row)
    {
        var type = ShownEvents[row.GetString(1)];
        return (row.GetGuid(0), (LedgerEvent)JsonSerializer.Deserialize(row.GetString(2), type, StoredJson.Options)!);
    }

    private static async Task<ActivityRecord?> FindRecordAsync(IQuerySession db, Guid stream, LedgerEvent data)
    {
        return data switch
        {
            FileAttached attached => await FindSessionAsync(db, attached.Session),
            LedgerEvent<Session> => await FindSessionAsync(db, stream),
            LedgerEvent<Station> => Named(RecordKind.Station, (await db.LoadAsync<Station>(stream))?.Name),
            LedgerEvent<Chronometer> => Named(RecordKind.Chronometer, (await db.LoadAsync<Chronometer>(stream))?.Name),
            LedgerEvent<Programme> => Named(RecordKind.Programme, (await db.LoadAsync<Programme>(stream))?.Name),
            LedgerEvent<Scan> => Named(RecordKind.Scan, (await db.LoadAsync<Scan>(stream))?.Name),
            LedgerEvent<LedgerConstants> => new ActivityRecord(RecordKind.Constants, stream),
            _ => null,
        };

        ActivityRecord? Named(RecordKind kind, string? name) => name is null ? null : new(kind, stream, name);
    }

    private static async Task<ActivityRecord?> FindSessionAsync(IQuerySession db, Guid id)
    {
        if (await db.LoadAsync<Session>(id) is not { } session)
        {
            return null;
        }

        var station = await StationDirectory.NameOfAsync(db, session.Station);
        return new ActivityRecord(RecordKind.Session, id, station, session.Book.Text(Fields.Method));
    }
}
