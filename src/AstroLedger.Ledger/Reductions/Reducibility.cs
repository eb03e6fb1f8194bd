using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Clocks;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Reductions;

/// <summary>Keeps books that cannot be reduced out of the ledger, and recorded books from becoming such.</summary>
internal static class Reducibility
{
    /// <exception cref="BookException">With all that is wrong.</exception>
    public static async Task RequireAsync(IQuerySession db, FieldBook book)
    {
        var constants = await LedgerConstants.AdoptedAsync(db);
        var journal = await Journals.LoadForBookAsync(db, book);
        try
        {
            Reducer.RequireResult(book, constants, journal);
        }
        catch (BookException fault) when (fault.Field == Fields.MarkDistance.Name)
        {
            if (!await ReducesAtItsStationAsync(db, new SessionInput(Guid.Empty, book, journal), constants))
            {
                throw;
            }
        }
    }

    /// <summary>Refuses a change after which a session could not be reduced.</summary>
    /// <param name="before">Null for a new session, which its import has checked already.</param>
    public static async Task RequireStillReducibleAsync(IQuerySession db, Session? before, Session after)
    {
        if (after.State == SessionState.Open)
        {
            RequireReadable(after.Book);
            return;
        }

        var wasOpen = before?.State == SessionState.Open;
        if (before is null || after.IsWithdrawn || (!wasOpen && before.Book == after.Book))
        {
            return;
        }

        // A closed session that could not be reduced before may be amended step by step.
        if (await FaultAsync(db, after.Book) is { } fault && (wasOpen || await FaultAsync(db, before.Book) is null))
        {
            var id = Session.ShortId(after.Id);
            var outcome = wasOpen
                ? "cannot be reduced as it stands, so it stays open with all its readings"
                : "could then not be reduced, so nothing was recorded";
            throw new RefusalException($"Session {id} {outcome}.\n{fault.Message}")
            {
                Field = fault.Field,
                Line = fault.Line,
            };
        }
    }

    /// <summary>The coordinates of a station and its mark give the distance that centring needs.</summary>
    private static async Task<bool> ReducesAtItsStationAsync(
        IQuerySession db, SessionInput session, ReductionConstants constants)
    {
        var name = session.Book.Text(Fields.StationId) ?? session.Book.Text(Fields.Station);
        if (name is null || await StationDirectory.FindAsync(db, name) is not { Geodetic: not null } station)
        {
            return false;
        }

        var others = await SightedStations.LoadAsync(db, [station]);
        var geodesy = SightedStations.Geodesy(station, SightedStations.Reached(station, others.GetValueOrDefault));
        var renamed = session with { Book = station.WithMarkNames(session.Book) };
        return StationReducer.Reduce([renamed], constants, geodesy: geodesy).Sessions[0].Result is not null;
    }

    /// <summary>An open session has no result yet, so its book need only make sense as far as it goes.</summary>
    private static void RequireReadable(FieldBook book)
    {
        _ = BookSummary.Summarise(book);
        _ = TimeSignal.ReadAll(book);
    }

    private static async Task<BookException?> FaultAsync(IQuerySession db, FieldBook book)
    {
        try
        {
            await RequireAsync(db, book);
            return null;
        }
        catch (BookException fault)
        {
            return fault;
        }
    }
}
