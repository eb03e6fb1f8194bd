using AstroLedger.FieldBooks;

namespace AstroLedger.Ledger;

/// <summary>A session as a field book again, from its events.</summary>
public static class WrittenBack
{
    /// <param name="asFirstWritten">Its header and readings as they were booked, without any mending.</param>
    public static async Task<string> ToCsvAsync(IQuerySession db, Guid id, bool asFirstWritten)
    {
        var events = (await db.Events.FetchStreamAsync(id)).Select(stored => stored.Data).ToList();
        if (events is not [SessionOpened, ..])
        {
            throw Session.Missing(id);
        }

        var wanted = asFirstWritten ? events.Where(one => one is SessionOpened or Observation) : events;
        return BookWriter.ToCsv(StreamState.Fold<Session>(id, null, wanted).Book);
    }
}
