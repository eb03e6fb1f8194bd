using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Filing;

/// <summary>
/// Undoes <see cref="MergeStations"/>. The station that was merged takes back its names, its fixed position, its
/// programmes and its sessions, with the books that have been recorded under its name since.
/// </summary>
/// <param name="Station">The station that was merged: its last name, or its id.</param>
[StoredAs("SeparateStation")]
public sealed record SeparateStation(string Station, string Reason) : StationCommand(Station);

/// <summary>What a station that was merged is to take back.</summary>
/// <param name="Holder">The station that took it over.</param>
/// <param name="HolderAlone">The holder as it would be if the merger had not happened.</param>
/// <param name="Namesakes">The stations that have ever had the name of the merged one.</param>
public sealed record Separation(Station Holder, Station HolderAlone, IReadOnlyList<Station> Namesakes)
{
    public IReadOnlyList<Session> Sessions { get; init; } = [];

    public IReadOnlyList<Programme> Programmes { get; init; } = [];
}

public static class SeparateStationHandler
{
    public static async Task<(Station, Separation?)> LoadAsync(SeparateStation command, IDocumentSession db)
    {
        await db.LockDirectoryAsync();
        var station = await StationDirectory.FindMergedAsync(db, command.Station)
            ?? await StationDirectory.RequireOnRecordAsync(db, command.Station);
        var merger = (await EventsAsync(db, station.Id)).OfType<StationMerged>().LastOrDefault();
        if (merger is null)
        {
            var message = $"{station.Name} was never merged into another station. Name the one that was.";
            throw new ConflictException(message) { Field = "station" };
        }

        if (station.MergedInto is not { } holderId)
        {
            return (station, null);
        }

        var holder = (await db.LoadAsync<Station>(holderId))!;
        var holderAlone = WithoutMerger(holderId, await EventsAsync(db, holderId), station.Id);
        var namesGivenBack = station.Keys.Except(holderAlone.Keys).ToList();
        var sessions = new List<Session>();
        foreach (var session in await Session.AtStationAsync(db, holderId))
        {
            var events = await EventsAsync(db, session.Id);
            if (CameWith(merger, station.Id, events) || CameByName(merger, namesGivenBack, session, events[0]))
            {
                sessions.Add(session);
            }
        }

        var separation = new Separation(holder, holderAlone, await StationDirectory.KnownAsAsync(db, [station.Name]));
        var programmes = await LockProgrammesAsync(db, station.Id, holderId);
        return (station, separation with { Sessions = sessions, Programmes = programmes });
    }

    /// <param name="separation">Null where the station is separate again already.</param>
    public static NewEvents Handle(SeparateStation command, Station station, Separation? separation)
    {
        var reason = UserInput.Reason(command.Reason);
        if (separation is null)
        {
            return NewEvents.None;
        }

        command.RequireVersionOf(station);
        RequireSeparable(station, separation);
        var (holder, alone, _) = separation;
        var givenBack = new StationGivenBack(station.Id, station.Name, alone.Keys, alone.MarkNames, reason)
        {
            Fixed = alone.Fixed,
            Identifier = alone.Identifier,
            Geodetic = alone.Geodetic,
            MarkLocations = alone.MarkLocations,
        };
        var events = new NewEvents()
            .Add(station, new StationSeparated(holder.Id, holder.Name, reason))
            .Add(holder, givenBack);
        foreach (var session in separation.Sessions)
        {
            events.Add(session, new SessionMoved(station.Id, station.Name, reason));
        }

        foreach (var programme in separation.Programmes)
        {
            events.Add(programme, new ProgrammeMoved(station.Id, station.Name) { IsReturn = true });
        }

        return events;
    }

    private static void RequireSeparable(Station station, Separation separation)
    {
        var holder = separation.Holder;
        if (holder.MergedInto is not null)
        {
            var message = $"{station.Name} was merged into {holder.Name}, which has been merged in its turn. "
                + $"Separate {holder.Name} first.";
            throw new ConflictException(message) { Field = "station" };
        }

        if (separation.Namesakes.Any(other => other.MergedInto is null && Names.Same(other.Name, station.Name)))
        {
            var message = $"Another station is now called '{Spelling.Quotable(station.Name)}'. Rename that one first.";
            throw new ConflictException(message) { Field = "station" };
        }
    }

    /// <summary>Replays a station's events without one merger, and without those that have been undone.</summary>
    private static Station WithoutMerger(Guid id, List<LedgerEvent> events, Guid merged)
    {
        var kept = new List<LedgerEvent>();
        void Undo(Guid other) => kept.RemoveAll(data => data is StationAbsorbed taken && taken.Station == other);

        foreach (var data in events)
        {
            if (data is StationGivenBack givenBack)
            {
                Undo(givenBack.Station);
            }
            else
            {
                kept.Add(data);
            }
        }

        Undo(merged);
        return Aggregate.Fold<Station>(id, null, kept);
    }

    /// <summary>Whether the merger moved the session. All the events of one command bear the same time.</summary>
    private static bool CameWith(StationMerged merger, Guid merged, List<LedgerEvent> events)
    {
        var station = ((SessionOpened)events[0]).Station;
        foreach (var move in events.OfType<SessionMoved>())
        {
            if (station == merged && move.Stamp.At == merger.Stamp.At && move.Reason == merger.Reason)
            {
                return true;
            }

            station = move.Station;
        }

        return false;
    }

    /// <summary>Whether the session was recorded after the merger, under a key of the merged station.</summary>
    private static bool CameByName(StationMerged merger, List<string> keys, Session session, LedgerEvent first) =>
        first is SessionOpened opened
        && opened.Stamp.At > merger.Stamp.At
        && opened.Station == merger.Into
        && KeysIn(session.Book).Any(keys.Contains);

    private static IEnumerable<string> KeysIn(FieldBook book)
    {
        if (book.Text(Fields.Station) is { } name)
        {
            yield return Names.Key(name);
        }

        if (book.Text(Fields.StationId) is { } identifier)
        {
            yield return Station.IdentifierKey(identifier);
        }
    }

    /// <summary>The holder's programmes that came to it from the merged station.</summary>
    private static async Task<List<Programme>> LockProgrammesAsync(IDocumentSession db, Guid merged, Guid holder)
    {
        var programmes = new List<Programme>();
        foreach (var programme in await Programme.AtAsync(db, [holder]))
        {
            var events = await EventsAsync(db, programme.Id);
            var lastMerger = events.FindLastIndex(
                data => data is ProgrammeMoved { IsReturn: not true } move && move.Station == holder);
            if (lastMerger > 0 && Aggregate.Fold<Programme>(programme.Id, null, events[..lastMerger]).Station == merged)
            {
                programmes.Add(await Programme.LockAsync(db, programme.Name));
            }
        }

        return programmes;
    }

    private static async Task<List<LedgerEvent>> EventsAsync(IQuerySession db, Guid stream) =>
        [.. (await db.Events.FetchStreamAsync(stream)).Select(stored => (LedgerEvent)stored.Data)];
}
