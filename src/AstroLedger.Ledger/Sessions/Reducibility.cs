namespace AstroLedger.Ledger;

/// <summary>Keeps books that cannot be reduced out of the ledger, and recorded books from becoming such.</summary>
internal static class Reducibility
{
    /// <exception cref="BookException">With all that is wrong.</exception>
    public static async Task RequireAsync(IQuerySession db, FieldBook book) =>
        Reducer.Reduce(book, await LedgerConstants.NamedAsync(db, LedgerConstants.CurrentAlias), await Journals.ForAsync(db, book));

    /// <summary>An open session need only be readable so far. One that cannot be reduced already may be mended step by step.</summary>
    public static async Task RequireKeptAsync(IQuerySession db, Session? before, Session after)
    {
        if (after.State == SessionState.Open)
        {
            _ = (BookSummary.Of(after.Book), TimeSignal.Of(after.Book));
        }
        else if (before is not null && after.State == SessionState.Closed
            && (before.Book != after.Book || before.State == SessionState.Open)
            && await ProblemAsync(db, after.Book) is { } problem
            && (before.State == SessionState.Open || await ProblemAsync(db, before.Book) is null))
        {
            throw new RefusalException($"Session {Session.Short(after.Id)} could then not be reduced, so nothing was recorded.\n{problem}");
        }
    }

    private static async Task<string?> ProblemAsync(IQuerySession db, FieldBook book)
    {
        try
        {
            await RequireAsync(db, book);
            return null;
        }
        catch (BookException refusal)
        {
            return refusal.Message;
        }
    }
}
