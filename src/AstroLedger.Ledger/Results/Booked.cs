using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Results;

/// <summary>The answer to a <see cref="BookReading"/>: where it was booked, and what the session gives.</summary>
/// <param name="Problems">Why there is no result yet.</param>
public sealed record Booked(int Line, long Version, SessionResult? Result, IReadOnlyList<Problem>? Problems)
{
    public static async Task<Booked> LoadAsync(IQuerySession db, Receipt receipt)
    {
        var (id, version) = receipt.First;
        var events = await db.Events.FetchStreamAsync(id, version, fromVersion: version);
        var reading = (IBooksRow)events[0].Data;
        var session = await Session.RequireAsync(db, id);
        var outcome = await SessionView.CurrentOutcomeAsync(db, session);
        return new Booked(reading.Line, session.Version, outcome?.Result, outcome?.Problems);
    }
}
