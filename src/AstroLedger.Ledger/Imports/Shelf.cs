namespace AstroLedger.Ledger;

/// <summary>
/// The stations and sessions that some arriving books can have to do with, read at once. A book that is recorded joins them,
/// so the next is judged as if that were committed. Hold the register's lock.
/// </summary>
internal sealed class Shelf(IDocumentSession db, List<Station> stations, List<Session> sessions)
{
    public static async Task<Shelf> ForAsync(IDocumentSession db, IReadOnlyList<ImportBook> books)
    {
        var stations = await Register.KnownAsAsync(db, books.Select(book => book.StationName).OfType<string>());
        var keys = books.Select(book => book.Found.Book.Text(Fields.Session)).OfType<string>();
        List<Session> sessions =
        [
            .. await db.QueryAsync<Session>("where station = any(?)", [stations.Select(station => station.Id).ToArray()]),
            .. await BookIdentity.WithKeysAsync(db, [.. keys]),
        ];
        foreach (var alone in books.Where(book => book.StationName is null))
        {
            sessions.AddRange(await BookIdentity.AloneNearAsync(db, alone.Summary));
        }

        return new(db, [.. stations], [.. sessions.Where(session => session.State != SessionState.Withdrawn).DistinctBy(one => one.Id)]);
    }

    /// <summary>The session that a book is a changed copy of, if any.</summary>
    public Session? CopiedBy(ImportBook book) => BookIdentity.CopiedBy(book, StationOf(book), sessions);

    /// <summary>As a new session, at a new station if need be. One that is refused leaves nothing behind.</summary>
    public Imported Record(ImportBook command)
    {
        var (book, station) = (command.Found.Book, StationOf(command));
        if (station is null && command.StationName is { } name)
        {
            stations.Add(station = Register.Establish(db, name));
        }
        else if (station is not null && command.Options.Station is null)
        {
            Register.RequireNear(station, sessions.Where(one => one.Station == station.Id).Select(one => one.Card), command.Summary);
        }

        var opened = new SessionOpened(station?.Id, book.Header, command.Original);
        var id = db.Events.StartStream<Session>(Guid.NewGuid(), [opened, .. book.Rows.SelectMany(Observation.Of), new SessionClosed()]).Id;
        command.KeepFiles(db);
        sessions.Add(new Session { Id = id, State = SessionState.Closed, Station = station?.Id, Book = book });
        return new(id, command.Found.Name, station?.Name, ImportOutcome.Recorded, [.. command.Found.Notes.Select(note => note.Message)]);
    }

    private Station? StationOf(ImportBook book) => book.StationName is { } name ? Register.Among(stations, name) : null;
}
