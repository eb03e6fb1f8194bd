using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>Tells whether a book is one that the ledger already has. Counting one twice would halve its variance unseen.</summary>
internal static class BookIdentity
{
    private const double SameInstantDays = 0.5 / Days.Seconds;

    /// <summary>How far from its date the earlier copy of a book with no station is looked for.</summary>
    private const double SearchDays = 32;

    /// <summary>The session that a book with just this content was imported into, at any time.</summary>
    public static async Task<Session?> WithContentAsync(IQuerySession db, string content) =>
        (await db.QueryAsync<Session>("where data -> 'contents' @> ?::jsonb", JsonSerializer.Serialize(content)))
            .OrderBy(session => session.State).FirstOrDefault();

    public static async Task<IReadOnlyList<Session>> WithKeyAsync(IQuerySession db, string key)
    {
        var wanted = Names.Key(key);
        return [.. (await db.Query<Session>().Where(session => session.Card.Key == wanted).ToListAsync()).Where(Stands)];
    }

    /// <summary>The session that a book is a changed copy of, if any.</summary>
    public static async Task<Session?> CopiedByAsync(IQuerySession db, FieldBook book, string? chosenStation)
    {
        var (summary, key) = (BookSummary.Of(book), book.Text(Fields.Session));
        var name = Register.NameFor(summary, chosenStation);
        var station = name is null ? null : await Register.FindAsync(db, name);
        if (key is not null && await WithKeyAsync(db, key) is [var first, ..] keyed)
        {
            return Only(keyed.Where(session => station is not null && session.Station == station.Id))
                ?? Only(keyed.Where(session => Math.Abs((session.Card.FirstDay - summary.Days?.First) ?? 0) < 2
                    || SharesMostSights(session, book)))
                ?? throw new ConflictException(
                    $"session {Session.Short(first.Id)} has the key '{key}' too, at another station and on another day. "
                    + $"Import the book with --as-new, or with --replaces {Session.Short(first.Id)} if it is that session.");
        }

        // Two books with different keys are different sessions, whatever else they share.
        List<Session> candidates = name is not null && station is null
            ? []
            : [.. (await NeighboursAsync(db, station, summary)).Where(session => Stands(session)
                && (key is null || session.Book.Find(Fields.Session) is null) && session.Book.Text(Fields.Method) == summary.Method)];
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

    private static Task<IReadOnlyList<Session>> NeighboursAsync(IQuerySession db, Station? station, BookSummary book)
    {
        var (from, to) = (book.Days?.First - SearchDays, book.Days?.First + SearchDays);
        var sessions = db.Query<Session>();
        return (station is not null ? sessions.Where(session => session.Card.Subject == station.Id)
            : from is null ? sessions.Where(session => session.Station == null && session.Card.FirstDay == null)
            : sessions.Where(session => session.Station == null && session.Card.FirstDay >= from && session.Card.FirstDay <= to))
            .ToListAsync();
    }

    /// <summary>Finds the copy whose date, clock correction or first time is the very thing that was changed.</summary>
    private static bool SharesMostSights(Session session, FieldBook book)
    {
        List<string> Sights(FieldBook of) => [.. of.In(Table.Sights).Select(Original.Meaning).Distinct()];
        var (recorded, given) = (Sights(session.Book), Sights(book));
        return 2 * recorded.Intersect(given).Count() > Math.Max(recorded.Count, given.Count);
    }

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
