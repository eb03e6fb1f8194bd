using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Imports;

/// <summary>
/// The stations that some arriving books name, and the sessions that those books could be copies of. Each new session
/// is added to them, so that a later book of the same transaction is compared with it too.
/// </summary>
/// <param name="sessions">None is withdrawn.</param>
public sealed class ImportCandidates(List<Station> stations, List<Session> sessions)
{
    /// <remarks>The caller must hold the books' <see cref="ImportLocks"/>, or the whole directory.</remarks>
    internal static async Task<ImportCandidates> LoadAsync(IQuerySession db, IReadOnlyList<ImportBook> books)
    {
        var named = await StationDirectory.KnownAsAsync(db, books.SelectMany(book => book.StationChoice.Keys()));
        Guid[] stationIds = [.. named.Select(station => station.Id)];
        List<Session> found =
        [
            .. await db.QueryAsync<Session>("where station = any(?)", [stationIds]),
            .. await SessionKeys.FindAsync(db, books.Select(book => book.Parsed.Book)),
        ];
        if (books.Select(book => book.DatedValuesOfRow).OfType<string>().ToArray() is [_, ..] values)
        {
            found.AddRange(await db.QueryAsync<Session>("where data -> 'card' ->> 'datedValues' = any(?)", [values]));
        }

        if (books.Any(book => book.Options.AsNew))
        {
            found.AddRange(await SameBook.ListSessionsAsync(db, books));
        }

        foreach (var book in books.Where(book => book.StationName is null))
        {
            found.AddRange(await LoneSessionsNearAsync(db, book.Summary.Days?.First));
        }

        var standing = found.Where(session => !session.IsWithdrawn).DistinctBy(session => session.Id);
        return new ImportCandidates([.. named], [.. standing]);
    }

    /// <summary>The session that a book is a changed copy of, if any.</summary>
    internal Session? FindEarlierCopy(ImportBook book)
    {
        var station = book.StationChoice.FindAmong(stations);
        var isAnother = station is not null && book.StationChoice.IsMereNamesake(station, SessionsAt(station));
        return new BookIdentity(book, isAnother ? null : station).FindEarlierCopy(sessions);
    }

    /// <summary>The sessions that hold this very book, or most of its sights.</summary>
    internal List<Session> FindSameReadings(ImportBook book) => sessions.FindAll(session =>
        session.Contents.Contains(book.Original.ContentHash) || SharedSights.AreMost(session.Book, book.Parsed.Book));

    /// <summary>Records the book as a new session, at a new station if need be.</summary>
    internal Imported RecordNewSession(ImportBook command, NewEvents events)
    {
        EquipmentNames.Check(command.Parsed.Book.Header);
        var namesake = command.StationChoice.FindAmong(stations);
        var station = command.StationChoice.Resolve(namesake, SessionsAt(namesake), events);
        if (station is not null)
        {
            stations.RemoveAll(known => known.Id == station.Id);
            stations.Add(station);
        }

        var book = command.Parsed.Book;
        var blank = new Session { Id = Guid.NewGuid() };
        var opened = new SessionOpened(station?.Id, book.Header, command.Original)
        {
            OwnFields = command.Row?.OwnFields is [_, ..] own ? own : null,
        };
        events.Add(blank, [opened, .. book.Rows.SelectMany(ObservationEvent.Split), new SessionClosed()]);
        command.KeepFiles(events);
        sessions.Add(blank with { State = SessionState.Closed, Station = station?.Id, Book = book });
        string[] notes = [.. command.ReaderNotes, .. DescribeFiling(namesake, station)];
        return new Imported(blank.Id, command.Parsed.Name, station?.Name, ImportOutcome.Recorded, notes);
    }

    /// <param name="mjd">Null to find those that have no date either.</param>
    private static Task<IReadOnlyList<Session>> LoneSessionsNearAsync(IQuerySession db, double? mjd)
    {
        var lone = db.Query<Session>().Where(session => session.Station == null);
        if (mjd is null)
        {
            return lone.Where(session => session.Card.FirstDay == null).ToListAsync();
        }

        var from = mjd - BookIdentity.SearchDays;
        var to = mjd + BookIdentity.SearchDays;
        return lone.Where(session => session.Card.FirstDay >= from && session.Card.FirstDay <= to).ToListAsync();
    }

    /// <summary>What the book's identifier did, where the ledger had a station of its name.</summary>
    private static IEnumerable<string> DescribeFiling(Station? namesake, Station? station)
    {
        if (namesake is null || station is null || namesake.Identifier == station.Identifier)
        {
            return [];
        }

        return namesake.Id == station.Id
            ? [$"{station.Name} takes the identifier {station.Identifier}."]
            : [$"Another station is called {namesake.Name}, so this one is {station.Name}."];
    }

    private IEnumerable<Session> SessionsAt(Station? station) =>
        sessions.Where(session => session.Station == station?.Id);
}
