using AstroLedger.FieldBooks.Writing;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Sessions;

/// <summary>Writes a session out as a field book again, from its events.</summary>
public static class SessionCsv
{
    /// <param name="asFirstWritten">Gives its header and readings as they were booked, without any amendment.</param>
    public static async Task<string> WriteAsync(IQuerySession db, Guid id, bool asFirstWritten)
    {
        var events = (await db.Events.FetchStreamAsync(id)).Select(stored => stored.Data).ToList();
        if (events is not [SessionOpened, ..])
        {
            throw Session.Missing(id);
        }

        var wanted = asFirstWritten ? events.Where(data => data is SessionOpened or ObservationEvent) : events;
        return BookWriter.ToCsv(Aggregate.Fold<Session>(id, null, wanted).Book);
    }
}
