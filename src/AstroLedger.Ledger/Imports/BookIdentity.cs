namespace AstroLedger.Ledger;

/// <summary>Tells whether a book is one that the ledger already has. Counting one twice would halve its variance unseen.</summary>
internal static class BookIdentity
{
    private const double SameInstantDays = 0.5 / Days.Seconds;

    /// <summary>How far from its date the earlier copy of a book with no station is looked for.</summary>
    private const double SearchDays = 32;

    /// <summary>For each content, the session that a book with just that was imported into, at any time.</summary>
    public static async Task<Dictionary<string, Session>> WithContentsAsync(IQuerySession db, IEnumerable<string> contents) =>
        (await db.QueryAsync<Session>("where data -> 'contents' @> any(?::jsonb[])", [Sql.JsonTexts(contents)]))
            .OrderBy(session => session.State)
            .SelectMany(session => session.Contents, (session, content) => (content, session))
            .DistinctBy(found => found.content).ToDictionary();

    public static async Task<IReadOnlyList<Session>> WithKeysAsync(IQuerySession db, string[] keys) => keys is []
        ? []
        : [.. (await db.QueryAsync<Session>("where data -> 'card' ->> 'key' = any(?)", [Array.ConvertAll(keys, Names.Key)])).Where(Stands)];

    /// <summary>The sessions without a station that a book without one may be a copy of.</summary>
    public static Task<IReadOnlyList<Session>> AloneNearAsync(IQuerySession db, BookSummary book)
    {
        var (from, to) = (book.Days?.First - SearchDays, book.Days?.First + SearchDays);
        var alone = db.Query<Session>().Where(session => session.Station == null);
        return (from is null
            ? alone.Where(session => session.Card.FirstDay == null)
            : alone.Where(session => session.Card.FirstDay >= from && session.Card.FirstDay <= to)).ToListAsync();
    }

    /// <summary>Which of some standing sessions a book is a changed copy of, if any.</summary>
    /// <param name="station">The one that it names, if the ledger has it.</param>
    public static Session? CopiedBy(ImportBook arriving, Station? station, IReadOnlyList<Session> sessions)
    {
        var (book, summary, key) = (arriving.Found.Book, arriving.Summary, arriving.Found.Book.Text(Fields.Session));
        if (key is not null && sessions.Where(one => Names.Same(one.Book.Text(Fields.Session), key)).ToList() is [var first, ..] keyed)
        {
            return Only(keyed.Where(session => station is not null && session.Station == station.Id))
                ?? Only(keyed.Where(session => Math.Abs((session.Card.FirstDay - summary.Days?.First) ?? 0) < 2
                    || SharesMostSights(session, book)))
                ?? throw new ConflictException(
                    $"session {Session.Short(first.Id)} has the key '{key}' too, at another station and on another day. "
                    + $"Import the book with --as-new, or with --replaces {Session.Short(first.Id)} if it is that session.");
        }

        // Two books with different keys are different sessions, whatever else they share.
        var candidates = sessions.Where(session => (key is null || session.Book.Find(Fields.Session) is null)
            && session.Book.Text(Fields.Method) == summary.Method
            && (arriving.StationName is null ? IsAloneNear(session, summary) : station is not null && session.Station == station.Id));
        IEnumerable<string> MarksOf(FieldBook of) => (station?.WithMarkNames(of) ?? of).MarkNames().Select(Names.Key).Order();
        return Only(candidates.Where(session => SharesMostSights(session, book)))
            ?? Only(candidates.Where(session => Math.Abs((session.Card.FirstDay - summary.Days?.First) ?? 1) < SameInstantDays
                && MarksOf(session.Book).SequenceEqual(MarksOf(book))));
    }

    /// <summary>A book may have been recorded under two names of one station. Its copies must not then be brought together.</summary>
    public static async Task RequireNoCopyAtAsync(IQuerySession db, Guid station, IEnumerable<Session> arriving)
    {
        var there = await db.Query<Session>().Where(session => session.Card.Subject == station).ToListAsync();
        foreach (var session in arriving.Where(Stands))
        {
            if (there.Where(Stands).FirstOrDefault(other => other.Book.Text(Fields.Method) == session.Book.Text(Fields.Method)
                && SharesMostSights(other, session.Book)) is { } copy)
            {
                throw new ConflictException($"Sessions {Session.Short(session.Id)} and {Session.Short(copy.Id)} have the same sights, "
                    + "which would be counted twice. Withdraw one of them first.");
            }
        }
    }

    private static bool IsAloneNear(Session session, BookSummary book) => session.Station is null
        && (book.Days is { } days ? session.Card.FirstDay - days.First is >= -SearchDays and <= SearchDays : session.Card.FirstDay is null);

    /// <summary>Finds the copy whose date, clock correction or first time is the very thing that was changed.</summary>
    private static bool SharesMostSights(Session session, FieldBook book)
    {
        var (recorded, given) = (SightsOf(session.Book), SightsOf(book));
        return 2 * recorded.Count(given.Contains) > Math.Max(recorded.Count, given.Count);
    }

    private static HashSet<string> SightsOf(FieldBook book) => [.. book.In(Table.Sights).Select(Original.Meaning)];

    private static bool Stands(Session session) => session.State != SessionState.Withdrawn;

    private static Session? Only(IEnumerable<Session> sessions) => sessions.ToList() switch
    {
        [] => null,
        [var only] => only,
        var several => throw new ConflictException(
            $"this may be a changed copy of any of the sessions {string.Join(", ", several.Select(session => Session.Short(session.Id)))}. "
            + "Name the one with --replaces, or import the book with --as-new."),
    };
}
