namespace AstroLedger.Ledger;

/// <summary>A subject is what is reduced as one: a station with all its sessions, or a session that stands alone.</summary>
internal static class Subjects
{
    /// <summary>Enough to spread the cost of a transaction, and few enough that a writer does not wait long for one of them.</summary>
    public const int MostInBatch = 16;

    public static async Task<IReadOnlyList<Guid>> AllAsync(IQuerySession db) =>
    [
        .. await db.Query<Station>().Select(station => station.Id).ToListAsync(),
        .. await db.Query<Session>().Where(session => session.Station == null).Select(session => session.Id).ToListAsync(),
    ];

    /// <summary>Those that have a session which counts.</summary>
    public static Task<IReadOnlyList<Guid>> StandingAsync(IQuerySession db) =>
        db.QueryAsync<Guid>("select distinct coalesce(station, id) from ledger.mt_doc_session where state = 'Closed'");

    /// <summary>All the others have the same values under both sets, bit for bit.</summary>
    public static async Task<IReadOnlyList<Guid>> TouchedAsync(IQuerySession db, Constants from, Constants to)
    {
        if (from.Hash == to.Hash || Footprint.AreAllTouched(from, to))
        {
            return from.Hash == to.Hash ? [] : await StandingAsync(db);
        }

        var cards = Footprint.Reach(from, to) is var (first, last)
            ? await SessionCard.WhereAsync(db, session => session.Card.FirstDay >= first && session.Card.FirstDay <= last)
            : await SessionCard.WhereAsync(db, _ => true);
        return
        [
            .. cards.Where(card => card.State == SessionState.Closed).GroupBy(card => card.Subject)
                .Where(subject => subject.Any(card => card.Footprint.IsTouched(from, to))).Select(subject => subject.Key),
        ];
    }

    /// <summary>Smaller where there are few, so that every core has some.</summary>
    public static IEnumerable<Guid[]> InBatches(IReadOnlyCollection<Guid> subjects) =>
        subjects.Chunk(Math.Clamp(subjects.Count / LedgerHost.ParallelReductions, 1, MostInBatch));

    /// <summary>What <see cref="NamedAsync"/> finds each by.</summary>
    public static async Task<Dictionary<Guid, string>> NamesAsync(IQuerySession db, IReadOnlyList<Guid> subjects)
    {
        var stations = subjects.Count == 0 ? [] : (await db.LoadManyAsync<Station>(subjects)).ToDictionary(station => station.Id);
        return subjects.ToDictionary(subject => subject, subject => stations.GetValueOrDefault(subject)?.Name ?? $"{subject}");
    }

    /// <summary>By a station's name, or else by the id of a session.</summary>
    public static async Task<Guid> NamedAsync(IQuerySession db, string name)
    {
        if (await SessionNamedAsync(db, name) is { } id)
        {
            var session = await db.LoadAsync<Session>(id);
            return session!.Subject;
        }

        return (await Register.RequireAsync(db, name)).Id;
    }

    /// <summary>Null where the text is a station's name, or could not be the beginning of an id.</summary>
    public static async Task<Guid?> SessionNamedAsync(IQuerySession db, string name) =>
        name.Length >= 4 && name.All(sign => sign == '-' || char.IsAsciiHexDigit(sign)) && await Register.FindAsync(db, name) is null
            ? await Session.FindAsync(db, name)
            : null;
}
