namespace AstroLedger.Ledger;

/// <summary>Begins a session whose readings are booked one at a time, as they are taken.</summary>
/// <param name="Station">The station that is meant, where the header's name alone would be refused or is not the one.</param>
/// <param name="Programme">One that the session is to belong to.</param>
public sealed record OpenSession(IReadOnlyList<HeaderEntry> Header, string? Station = null, string? Programme = null);

/// <summary>A header line as it is written.</summary>
public sealed record HeaderEntry(string Key, string Value);

/// <param name="Original">The file that it came from; null for a session booked while observing.</param>
[StoredAs("session-opened")]
internal sealed record SessionOpened(Guid? Station, IReadOnlyList<HeaderLine> Header, Original? Original) : LedgerEvent<Session>
{
    public override Session ApplyTo(Session before) => before with
    {
        Station = Station,
        Book = new FieldBook(Header, []),
        LastLine = Header.Select(line => line.Line).DefaultIfEmpty().Max(),
        Originals = Original is null ? [] : [Original],
    };

    public override string Describe() => Original is null ? "booked in the field" : $"imported from {Original.File}";
}

public static class OpenSessionHandler
{
    public static async Task Handle(OpenSession command, IDocumentSession db)
    {
        var book = new FieldBook(Written.Header(command.Header), []);
        if (book.Find(Fields.Method) is null)
        {
            throw new RefusalException("The header has no 'method'. A session needs one from the start.");
        }

        await db.LockRegisterAsync();
        if (book.Text(Fields.Session) is { } key && await BookIdentity.WithKeysAsync(db, [key]) is [var taken, ..])
        {
            throw new ConflictException($"Session {Session.Short(taken.Id)} already has the key '{key}'.");
        }

        var station = await Register.PlaceAsync(db, BookSummary.Of(book), command.Station);
        var id = db.Events.StartStream<Session>(Guid.NewGuid(), new SessionOpened(station?.Id, book.Header, null)).Id;
        if (command.Programme is { } programme)
        {
            await SessionEnrolled.AppendAsync(db, programme, id, station?.Name);
        }
    }
}
