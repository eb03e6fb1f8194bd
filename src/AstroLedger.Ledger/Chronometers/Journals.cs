namespace AstroLedger.Ledger;

/// <summary>What one stream, a chronometer's own or a session's, adds to a journal.</summary>
/// <param name="Chronometer">As <see cref="Names.Key"/> writes it.</param>
internal sealed record JournalPage(
    StreamVersion Source, string Chronometer, IReadOnlyList<TimeSignal> Signals, IReadOnlyList<double> ResetDays);

/// <summary>Puts a chronometer's journal together from its pages, and knows which sessions a change to it can bear on.</summary>
internal static class Journals
{
    /// <summary>The furthest from a session that a signal can matter: one to carry the correction from, and one for its rate.</summary>
    private const double ReachDays = Journal.ExtrapolationDays + Journal.InterpolationDays + 1;

    /// <summary>Sessions are found by the days of their sights, and their signals are taken to lie within this of them.</summary>
    private const double SignalDays = 45;

    public static Journal? Of(IEnumerable<JournalPage> pages, string? chronometer) =>
        pages.Where(page => Names.Same(page.Chronometer, chronometer)).ToList() is [_, ..] own
            ? new Journal(
                own.SelectMany(page => page.Signals.Select(signal => new JournalEntry(page.Source.Stream, signal))),
                [.. own.SelectMany(page => page.ResetDays)])
            : null;

    /// <summary>A quick test, which is false for most books that need no journal.</summary>
    public static bool MayServe(FieldBook book) => book.Find(Fields.Chronometer) is not null && !book.In(Table.TimeSignals).Any();

    /// <summary>The journal that a book would have, if it were recorded.</summary>
    public static async Task<Journal?> ForAsync(IQuerySession db, FieldBook book)
    {
        var card = new Session { Book = book }.Card;
        return Of(await PagesForAsync(db, [card]), card.Chronometer);
    }

    /// <summary>The pages within reach of those sessions that have no clock correction of their own.</summary>
    public static async Task<IReadOnlyList<JournalPage>> PagesForAsync(IQuerySession db, IEnumerable<SessionCard> sessions)
    {
        var pages = new List<JournalPage>();
        foreach (var card in sessions.Where(card => card is { NeedsJournal: true, Chronometer: not null, FirstDay: not null }))
        {
            var reach = new DaySpan(card.FirstDay!.Value - ReachDays, card.LastDay!.Value + ReachDays);
            var own = await db.LoadAsync<Chronometer>(Chronometer.IdOf(card.Chronometer!));
            var others = await SessionsAsync(db, card.Chronometer!, reach.First - SignalDays, reach.Last + SignalDays);
            pages.AddRange(others.Select(other => other.JournalPage()).Append(own?.JournalPage()).OfType<JournalPage>()
                .Where(page => Entries(page).Any(entry => reach.Contains(entry.Day))));
        }

        return [.. pages.DistinctBy(page => page.Source.Stream).OrderBy(page => page.Source.Stream)];
    }

    public static async Task<JournalPage> PageAtAsync(IHistory history, StreamVersion source) => await history.EventsAsync(source) switch
    {
        [SessionOpened, ..] and var events => StreamState.Fold<Session>(source.Stream, null, events).Card.JournalPage()!,
        var events => StreamState.Fold<Chronometer>(source.Stream, null, events).JournalPage(),
    };

    /// <summary>The subjects with a session that takes its correction from where some pages change.</summary>
    public static async Task<IReadOnlyList<Guid>> SubjectsAffectedAsync(
        IDocumentSession db, IReadOnlyList<(JournalPage? Before, JournalPage? After)> pages)
    {
        await db.LockJournalsAsync(pages.SelectMany(page => new[] { page.Before?.Chronometer, page.After?.Chronometer }).OfType<string>());
        var changed = pages.SelectMany(page =>
            Entries(page.Before).Except(Entries(page.After)).Concat(Entries(page.After).Except(Entries(page.Before)))).ToList();
        return changed is [] ? [] : await db.QueryAsync<Guid>(
            $"""
            select distinct coalesce(station, id) from unnest(?, ?) changed (chronometer, day) join ledger.session_index
                on journal = chronometer and first_day between day - {ReachDays + SignalDays} and day + {ReachDays}
            where state = 'closed' and day <= last_day + {ReachDays}
            """,
            changed.Select(entry => entry.Chronometer).ToArray(),
            changed.Select(entry => entry.Day).ToArray());
    }

    private static IEnumerable<(string Chronometer, double Day, TimeSignal? Signal)> Entries(JournalPage? page) => page is null
        ? []
        : page.Signals.Select(signal => (page.Chronometer, signal.Day, (TimeSignal?)signal))
            .Concat(page.ResetDays.Select(day => (page.Chronometer, day, (TimeSignal?)null)));

    private static Task<IReadOnlyList<SessionCard>> SessionsAsync(IQuerySession db, string chronometer, double from, double to) =>
        SessionCard.WhereAsync(
            db, session => session.Card.Chronometer == chronometer && session.Card.FirstDay >= from && session.Card.FirstDay <= to);
}
