using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Clocks;
using AstroLedger.Sky.Time;

namespace AstroLedger.Ledger.Chronometers;

/// <summary>What one stream, a chronometer's own or a session's, adds to a chronometer's journal.</summary>
/// <param name="Chronometer">Its name, as <see cref="Names.Key"/> writes it.</param>
/// <param name="ResetDays">When its hands were reset, as modified Julian dates.</param>
internal sealed record JournalPage(
    StreamVersion Source, string Chronometer, IReadOnlyList<TimeSignal> Signals, IReadOnlyList<double> ResetDays)
{
    /// <summary>The signals and the resets alike.</summary>
    public IEnumerable<JournalLine> Lines() =>
    [
        .. Signals.Select(signal => new JournalLine(Chronometer, signal.Day, signal)),
        .. ResetDays.Select(day => new JournalLine(Chronometer, day, Signal: null)),
    ];
}

/// <summary>A time signal, or a reset where <paramref name="Signal"/> is null.</summary>
internal sealed record JournalLine(string Chronometer, double Day, TimeSignal? Signal);

/// <summary>Puts a chronometer's journal together from its pages, and knows how far a line of it reaches.</summary>
internal static class Journals
{
    /// <summary>The index that finds the sessions which take their clock correction from a journal.</summary>
    public const string IndexName = "session_needs_journal";

    public const string IndexSql = $"""
        create index if not exists {IndexName} on ledger.mt_doc_session (({ChronometerSql}), ({FirstDaySql}))
        where {NeedsJournalSql};
        """;

    private const string ChronometerSql = "data -> 'card' ->> 'chronometer'";
    private const string FirstDaySql = "(data -> 'card' ->> 'firstDay')::float8";
    private const string LastDaySql = "(data -> 'card' ->> 'lastDay')::float8";

    /// <summary>Compared as text, because Marten's migration cannot read an index whose condition is a cast.</summary>
    private const string NeedsJournalSql = "data -> 'card' ->> 'needsJournal' = 'true'";

    /// <summary>
    /// The furthest from a session that a signal can matter. The correction is carried from the nearest signal, and
    /// its rate comes from one further still.
    /// </summary>
    private const double ReachDays = Journal.ExtrapolationDays + Journal.InterpolationDays + 1;

    /// <summary>
    /// Sessions are found by the day of their first sight. Their other sights and their signals are taken to lie
    /// within so many days of it.
    /// </summary>
    private const double SessionSpanDays = 45;

    /// <summary>A session's page; null if its book names no chronometer.</summary>
    public static JournalPage? PageOf(SessionCard session)
    {
        if (session.Chronometer is null)
        {
            return null;
        }

        var signals = session.State == SessionState.Withdrawn ? [] : session.Signals;
        return new JournalPage(new StreamVersion(session.Id, session.Version), session.Chronometer, signals, []);
    }

    public static JournalPage PageOf(Chronometer chronometer) => new(
        chronometer.ToStreamVersion(),
        Names.Key(chronometer.Name),
        chronometer.Signals,
        [.. chronometer.Resets.Select(reset => Instants.ToMjd(reset.At))]);

    /// <summary>One chronometer's journal; null if none of the pages is its own.</summary>
    public static Journal? Assemble(IEnumerable<JournalPage> pages, string? chronometer)
    {
        var ownPages = pages.Where(page => Names.Same(page.Chronometer, chronometer)).ToList();
        if (ownPages.Count == 0)
        {
            return null;
        }

        var entries = ownPages.SelectMany(
            page => page.Signals, (page, signal) => new JournalEntry(page.Source.Stream, signal));
        return new Journal(entries, [.. ownPages.SelectMany(page => page.ResetDays)]);
    }

    /// <summary>A chronometer's own record, if it has one, and the sessions that name it and are in force.</summary>
    public static async Task<(Chronometer? Record, List<SessionCard> Sessions)> LoadRecordsAsync(
        IQuerySession db, string name)
    {
        var key = UserInput.Key(name);
        var naming = await SessionCard.WhereAsync(db, session => session.Card.Chronometer == key);
        return (await db.LoadAsync<Chronometer>(Chronometer.IdOf(name)), [.. naming.Where(card => !card.IsWithdrawn)]);
    }

    /// <summary>The whole journal of one chronometer; null if it has neither a record nor a session.</summary>
    public static Journal? Assemble(Chronometer? record, List<SessionCard> sessions)
    {
        var pages = sessions.ConvertAll(session => PageOf(session)!);
        if (record is not null)
        {
            pages.Add(PageOf(record));
        }

        return Assemble(pages, pages.FirstOrDefault()?.Chronometer);
    }

    /// <summary>The journal in the weeks around a session's own signals, with those signals.</summary>
    public static async Task<Journal?> AroundAsync(IQuerySession db, SessionCard session)
    {
        if (session is not { Chronometer: { } name, Signals: [var first, ..] })
        {
            return null;
        }

        var days = new DaySpan(first.Day - Journal.InterpolationDays, first.Day + Journal.InterpolationDays);
        var others = (await PagesNearAsync(db, name, days))
            .Where(page => page.Source.Stream != session.Id)
            .Select(page => page with { Signals = [.. page.Signals.Where(signal => days.Contains(signal.Day))] });
        return Assemble(others.Append(PageOf(session)!), name);
    }

    /// <summary>A quick test, which is false for most books that need no journal.</summary>
    public static bool MayBeNeededBy(FieldBook book) =>
        book.Find(Fields.Chronometer) is not null && !book.RowsIn(Table.TimeSignals).Any();

    /// <summary>The journal that a book would have if it were recorded.</summary>
    public static async Task<Journal?> LoadForBookAsync(IQuerySession db, FieldBook book)
    {
        var card = new Session { Book = book }.Card;
        return Assemble(await PagesInReachAsync(db, [card]), card.Chronometer);
    }

    /// <summary>The days whose lines can bear on a session; null if it needs no journal.</summary>
    public static DaySpan? ReachOf(SessionCard session) =>
        session is { NeedsJournal: true, Chronometer: not null, FirstDay: { } first, LastDay: { } last }
            ? new DaySpan(first - ReachDays, last + ReachDays)
            : null;

    public static bool IsInReach(JournalPage page, SessionCard session) =>
        ReachOf(session) is { } reach
        && page.Chronometer == session.Chronometer
        && page.Lines().Any(line => reach.Contains(line.Day));

    /// <summary>The pages within reach of those sessions that have no clock correction of their own.</summary>
    public static async Task<IReadOnlyList<JournalPage>> PagesInReachAsync(
        IQuerySession db, IEnumerable<SessionCard> sessions)
    {
        var pages = new List<JournalPage>();
        foreach (var session in sessions)
        {
            if (ReachOf(session) is { } reach)
            {
                var nearby = await PagesNearAsync(db, session.Chronometer!, reach);
                pages.AddRange(nearby.Where(page => IsInReach(page, session)));
            }
        }

        return [.. pages.DistinctBy(page => page.Source.Stream).OrderBy(page => page.Source.Stream)];
    }

    /// <summary>The converse of <see cref="PagesInReachAsync"/>: the subjects that some lines can bear on.</summary>
    public static async Task<IReadOnlyList<Guid>> SubjectsInReachAsync(
        IQuerySession db, IReadOnlyList<JournalLine> lines)
    {
        if (lines.Count == 0)
        {
            return [];
        }

        return await db.QueryAsync<Guid>(
            $"""
            select distinct (data -> 'card' ->> 'subject')::uuid
            from unnest(?, ?) line (chronometer, day)
            join ledger.mt_doc_session on {NeedsJournalSql} and {ChronometerSql} = line.chronometer
                and {FirstDaySql} between line.day - {ReachDays + SessionSpanDays} and line.day + {ReachDays}
            where lower(data ->> 'state') = 'closed' and line.day <= {LastDaySql} + {ReachDays}
            """,
            lines.Select(line => line.Chronometer).ToArray(),
            lines.Select(line => line.Day).ToArray());
    }

    /// <summary>A page as it stood at a version, from the events alone.</summary>
    public static async Task<JournalPage> ReplayPageAsync(IHistory history, StreamVersion source)
    {
        var events = await history.EventsAsync(source);
        return events is [SessionOpened, ..]
            ? PageOf(Aggregate.Fold<Session>(source.Stream, null, events).Card)!
            : PageOf(Aggregate.Fold<Chronometer>(source.Stream, null, events));
    }

    private static async Task<List<JournalPage>> PagesNearAsync(IQuerySession db, string chronometer, DaySpan days)
    {
        var earliest = days.First - SessionSpanDays;
        var latest = days.Last + SessionSpanDays;
        var sessions = await SessionCard.WhereAsync(
            db,
            session => session.Card.Chronometer == chronometer
                && session.Card.FirstDay >= earliest
                && session.Card.FirstDay <= latest);
        var pages = sessions.Select(session => PageOf(session)!).ToList();
        if (await db.LoadAsync<Chronometer>(Chronometer.IdOf(chronometer)) is { } record)
        {
            pages.Add(PageOf(record));
        }

        return pages;
    }
}
