using Wolverine.Marten;

namespace AstroLedger.Ledger;

/// <summary>Adds one row to an open session, on the next free line.</summary>
public sealed record BookReading(Guid SessionId, string Table, IReadOnlyDictionary<string, string> Cells) : SessionCommand(SessionId);

public static class BookReadingHandler
{
    public static Events Handle(BookReading command, [WriteAggregate] Session session)
    {
        if (session.State != SessionState.Open)
        {
            throw new ConflictException($"Session {Session.Short(session.Id)} is closed. A row can still be inserted, with a reason.");
        }

        var table = Written.TableNamed(command.Table);
        return [.. Observation.Of(new Row(session.LastLine + 1, table, Written.Row(table, command.Cells)))];
    }
}

/// <summary>The answer to a reading: where it was booked, and what the session gives so far.</summary>
/// <param name="Problems">Why there is no result yet.</param>
public sealed record Booked(int Line, long Version, SessionResult? Result, IReadOnlyList<Problem>? Problems)
{
    public static async Task<Booked> LoadAsync(IQuerySession db, Receipt receipt)
    {
        var (id, version) = receipt.First;
        var booked = (Observation)(await db.Events.FetchStreamAsync(id, version, fromVersion: version))[0].Data;
        var session = (await db.LoadAsync<Session>(id))!;
        var outcome = await SessionView.OutcomeAsync(db, session);
        return new(booked.Line, session.Version, outcome?.Result, outcome?.Problems);
    }
}
