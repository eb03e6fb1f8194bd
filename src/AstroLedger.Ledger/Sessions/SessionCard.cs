using System.Linq.Expressions;

namespace AstroLedger.Ledger;

/// <summary>A session's card in the catalogue: what it is, when it was, and what it depends on.</summary>
public sealed record SessionCard
{
    public Guid Id { get; init; }

    public long Version { get; init; }

    public SessionState State { get; init; }

    /// <inheritdoc cref="Session.Subject"/>
    public Guid Subject { get; init; }

    public string? Method { get; init; }

    public string? Observer { get; init; }

    public string? Vessel { get; init; }

    public string? File { get; init; }

    /// <summary>Its <c>session</c> key. Like the two names below, it is in the form of <see cref="Names.Key"/>.</summary>
    public string? Key { get; init; }

    public string? Instrument { get; init; }

    public string? Chronometer { get; init; }

    public Site? Position { get; init; }

    /// <summary>The modified Julian date of its first sight.</summary>
    public double? FirstDay { get; init; }

    public double? LastDay { get; init; }

    public bool NeedsJournal { get; init; }

    public IReadOnlyList<TimeSignal> Signals { get; init; } = [];

    public required Footprint Footprint { get; init; }

    internal static SessionCard Of(Session session)
    {
        var book = session.Book;
        string? KeyOf(Field name) => book.Text(name) is { } text ? Names.Key(text) : null;
        var card = new SessionCard
        {
            Id = session.Id,
            Version = session.Version,
            State = session.State,
            Subject = session.Subject,
            Method = book.Text(Fields.Method),
            Observer = book.Text(Fields.Observer),
            Vessel = book.Text(Fields.Vessel),
            File = session.Originals is [.., var latest] ? latest.File : null,
            Key = KeyOf(Fields.Session),
            Instrument = KeyOf(Fields.Instrument),
            Chronometer = KeyOf(Fields.Chronometer),
            Footprint = Footprint.Of(book, null),
        };
        try
        {
            var summary = BookSummary.Of(book);
            return card with
            {
                Position = summary.Position,
                FirstDay = summary.Days?.First,
                LastDay = summary.Days?.Last,
                NeedsJournal = summary.NeedsJournal,
                Signals = TimeSignal.Of(book),
                Footprint = card.Footprint with { Days = summary.Days },
            };
        }
        catch (BookException)
        {
            // A later engine may find fault with a recorded book. Its reduction says so; the record must still open.
            return card;
        }
    }

    /// <summary>In order of time.</summary>
    internal static async Task<IReadOnlyList<SessionCard>> WhereAsync(IQuerySession db, Expression<Func<Session, bool>> filter) =>
        [.. (await db.Query<Session>().Where(filter).Select(session => session.Card).ToListAsync())
            .OrderBy(card => card.FirstDay).ThenBy(card => card.Id)];

    internal DateTimeOffset? Began() => FirstDay is { } day ? Instants.Of(day) : null;

    internal JournalPage? JournalPage() =>
        Chronometer is null ? null : new(new(Id, Version), Chronometer, State == SessionState.Withdrawn ? [] : Signals, []);
}
