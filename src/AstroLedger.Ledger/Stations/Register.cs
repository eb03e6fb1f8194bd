namespace AstroLedger.Ledger;

[StoredAs("station-established")]
internal sealed record StationEstablished(string Name) : LedgerEvent<Station>
{
    public override Station ApplyTo(Station before) => before with { Name = Name, Keys = [Names.Key(Name)] };

    public override string Describe() => $"established as {Name}";
}

/// <summary>Finds stations by name, and gives each book its station.</summary>
internal static class Register
{
    private static readonly Angle SamePlace = Angle.FromArcminutes(10);

    public static async Task<Station?> FindAsync(IQuerySession db, string name) => Among(await KnownAsAsync(db, [name]), name);

    /// <summary>Every station that has ever had one of these names.</summary>
    public static Task<IReadOnlyList<Station>> KnownAsAsync(IQuerySession db, IEnumerable<string> names) =>
        db.QueryAsync<Station>("where data -> 'keys' @> any(?::jsonb[])", [Sql.JsonTexts(names.Select(Given.Key))]);

    /// <summary>The station that has this name, or else one that had it.</summary>
    public static Station? Among(IEnumerable<Station> stations, string name) => stations
        .Where(station => station.MergedInto is null && station.Keys.Contains(Given.Key(name)))
        .OrderByDescending(station => Names.Same(station.Name, name)).ThenBy(station => station.Id)
        .FirstOrDefault();

    public static async Task<Station> RequireAsync(IQuerySession db, string name) =>
        await FindAsync(db, name) ?? throw new NotFoundException(
            $"There is no station '{Spelling.Quotable(name)}'."
            + Spelling.Suggest(name, await db.Query<Station>().Select(station => station.Name).ToListAsync()));

    /// <summary>Takes the register's lock, and opens a station's stream at the version that is then read.</summary>
    public static async Task<(Station Station, Action<LedgerEvent<Station>> Append)> OpenAsync(IDocumentSession db, string name)
    {
        await db.LockRegisterAsync();
        var stream = await db.Events.FetchForWriting<Station>((await RequireAsync(db, name)).Id);
        return (stream.Aggregate!, stream.AppendOne);
    }

    /// <summary>Hold the register's lock.</summary>
    public static Station Establish(IDocumentSession db, string name)
    {
        var (id, established) = (Guid.NewGuid(), new StationEstablished(name));
        db.Events.StartStream<Station>(id, established);
        return StreamState.Fold<Station>(id, null, [established]);
    }

    public static string? NameFor(BookSummary book, string? chosen) =>
        chosen is null ? book.IsUnderWay ? null : book.Station
        : book.IsUnderWay ? throw new RefusalException("A session under way belongs to no station.")
        : Given.Name(chosen);

    /// <summary>The station of a book, established if it is new; null for a book that stands alone. Hold the register's lock.</summary>
    /// <param name="chosen">The station that the user says is meant, which settles any doubt.</param>
    public static async Task<Station?> PlaceAsync(IDocumentSession db, BookSummary book, string? chosen)
    {
        if (NameFor(book, chosen) is not { } name)
        {
            return null;
        }

        if (await FindAsync(db, name) is not { } station)
        {
            return Establish(db, name);
        }

        if (chosen is null)
        {
            RequireNear(station, await SessionCard.WhereAsync(db, session => session.Card.Subject == station.Id), book);
        }

        return station;
    }

    /// <summary>Two places may have one name.</summary>
    public static void RequireNear(Station station, IEnumerable<SessionCard> sessions, BookSummary book)
    {
        var distances = sessions.Where(card => card.State != SessionState.Withdrawn && card.Position is not null)
            .Select(card => book.Position?.DistanceTo(card.Position!.Value).Radians);
        if (!distances.Any(distance => distance <= SamePlace.Radians) && distances.Min() is { } nearest)
        {
            throw new ConflictException(
                $"this position is {AngleFormat.Size(new Angle(nearest))} from the station '{station.Name}' that the ledger has. "
                + $"Say which is meant: --station \"{station.Name}\" for that one, or --station with a new name for another.");
        }
    }
}
