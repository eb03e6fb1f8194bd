using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Clocks;
using AstroLedger.Reduction.Findings;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Ledger.Chronometers;

/// <summary>The warnings on time signals, for whoever has just logged or booked one.</summary>
public static class SignalFindings
{
    /// <summary>The contradictions in a chronometer's journal, and the signals that its sessions cannot use.</summary>
    public static async Task<IReadOnlyList<Finding>> ForChronometerAsync(IQuerySession db, string name)
    {
        var (record, sessions) = await Journals.LoadRecordsAsync(db, name);
        return Check(record, Journals.Assemble(record, sessions), await ClockInSession.ListAsync(db, name));
    }

    /// <summary>The warnings on a session's own signals. They need no sights, and name the signals' lines.</summary>
    public static async Task<IReadOnlyList<Finding>> ForSessionAsync(IQuerySession db, Session session)
    {
        try
        {
            return SignalReview.CheckSession(session.Book, session.Id, await Journals.AroundAsync(db, session.Card));
        }
        catch (BookException)
        {
            // The session's reduction says what cannot be read.
            return [];
        }
    }

    internal static IReadOnlyList<Finding> Check(
        Chronometer? record, Journal? journal, IReadOnlyList<ClockInSession> sessions)
    {
        string Place(JournalEntry entry) => entry.Source == record?.Id
            ? $"line {entry.Signal.Line} of the journal"
            : $"line {entry.Signal.Line} of session {Session.ShortId(entry.Source)}";

        return journal is null ? [] : [.. SignalReview.CheckJournal(journal, Place), .. CheckScales(record, sessions)];
    }

    /// <summary>A signal serves only the sessions that keep the same time.</summary>
    private static IEnumerable<Finding> CheckScales(Chronometer? record, IReadOnlyList<ClockInSession> sessions) =>
        from signal in record?.Signals ?? []
        let near = sessions.Where(session => Math.Abs(session.Day - signal.Day) <= Journal.InterpolationDays).ToList()
        where near.Count > 0 && near.TrueForAll(session => session.Keeps != signal.Keeps)
        group signal.Line by (Signals: signal.Keeps, Sessions: near[0].Keeps) into lines
        select SignalReview.OtherScale(lines, lines.Key.Signals, lines.Key.Sessions);
}
