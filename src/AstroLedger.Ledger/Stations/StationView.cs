namespace AstroLedger.Ledger;

/// <summary>The values of a station's current occupation, under the same names as those of one session.</summary>
public abstract record StationValues
{
    private protected StationValues(OccupationResult? current) =>
        (Observed, Latitude, Longitude, Azimuths) = (current?.Observed, current?.Latitude, current?.Longitude, current?.Azimuths);

    public Period? Observed { get; }

    public Estimate? Latitude { get; }

    public Estimate? Longitude { get; }

    public IReadOnlyList<MarkAzimuth>? Azimuths { get; }
}

/// <summary>A station, with its values and what they rest on.</summary>
public sealed record StationView : StationValues
{
    private StationView(StationResult? result)
        : base(result?.Current()) =>
        (Deflection, Findings, Occupations) = (result?.Current()?.Deflection, result?.Current()?.Findings ?? [], result?.Occupations ?? []);

    public required Guid Id { get; init; }

    public required string Name { get; init; }

    public required ConstantsName Constants { get; init; }

    /// <summary>The number of this result in the station's history; null for one that was computed on request, and is not kept.</summary>
    public int? Number { get; init; }

    /// <summary>Whether the values have yet to follow a change.</summary>
    public bool Behind { get; init; }

    public FixedView? FixedPosition { get; init; }

    public Deflection? Deflection { get; }

    /// <summary>Those about the sessions taken together. Each session has its own.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>In order of time, without those that are withdrawn.</summary>
    public required IReadOnlyList<StationSession> Sessions { get; init; }

    /// <summary>Every visit, oldest first.</summary>
    public IReadOnlyList<OccupationResult> Occupations { get; }

    /// <param name="constants">Under any set but the adopted one, the values are computed now.</param>
    public static async Task<StationView> LoadAsync(IQuerySession db, string name, string? constants = null)
    {
        var station = await Register.RequireAsync(db, name);
        var ledger = await LedgerConstants.LoadAsync(db);
        var chosen = ledger.Named(constants ?? LedgerConstants.CurrentAlias);
        var isTrial = chosen.Set.Name != ledger.Adopted;
        var behind = !isTrial && await Backlog.HoldsAsync(db, station.Id);
        var kept = isTrial ? null : await StationReduction.LatestAsync(db, station.Id);
        var result = isTrial ? (await Holdings.NowAsync(db, station.Id) with { Constants = chosen }).Reduce() : kept?.Result;
        var cards = await SessionCard.WhereAsync(db, session => session.Card.Subject == station.Id);
        return new(result)
        {
            Id = station.Id,
            Name = station.Name,
            Constants = kept?.Inputs.Constants ?? chosen.Name,
            Number = kept?.Number,
            Behind = behind,
            FixedPosition = station.Fixed?.ToSite() is { } site ? new(site.Latitude.Degrees, site.Longitude.Degrees, site.HeightMetres) : null,
            Sessions =
            [
                .. cards.Where(card => card.State != SessionState.Withdrawn).Select(card => new StationSession(
                    SessionListing.Of(card, null), result?.Sessions.FirstOrDefault(outcome => outcome.Id == card.Id))),
            ],
        };
    }
}

public sealed record FixedView(double LatitudeDegrees, double LongitudeDegrees, double HeightMetres);

/// <summary>A session of a station, with its own values.</summary>
public sealed record StationSession : SessionListing
{
    internal StationSession(SessionListing listing, SessionOutcome? outcome)
        : base(listing)
    {
        (Latitude, Longitude, Azimuths) = (outcome?.Result?.Latitude, outcome?.Result?.Longitude, outcome?.Result?.Azimuths);
        (Findings, Problems) = (outcome?.Result?.Findings ?? [], outcome?.Problems);
    }

    public Estimate? Latitude { get; }

    public Estimate? Longitude { get; }

    public IReadOnlyList<MarkAzimuth>? Azimuths { get; }

    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Why it has no result.</summary>
    public IReadOnlyList<Problem>? Problems { get; }
}

/// <summary>A line in the list of stations.</summary>
public sealed record StationListing : StationValues
{
    private StationListing(Station station, StationReduction? latest, bool behind)
        : base(latest?.Result.Current()) =>
        (Id, Name, SessionCount, Behind) = (station.Id, station.Name, latest?.Inputs.Sessions.Count ?? 0, behind);

    public Guid Id { get; }

    public string Name { get; }

    /// <summary>Those that are closed, and not withdrawn.</summary>
    public int SessionCount { get; }

    public bool Behind { get; }

    /// <summary>In order of name.</summary>
    public static async Task<IReadOnlyList<StationListing>> ListAsync(IQuerySession db)
    {
        var behind = (await Backlog.SubjectsAsync(db)).ToHashSet();
        var latest = (await StationReduction.OutlinesOfLatestAsync(db)).ToDictionary(kept => kept.Subject);
        return
        [
            .. (await db.Query<Station>().Where(station => station.MergedInto == null).ToListAsync())
                .OrderBy(station => station.Name, StringComparer.OrdinalIgnoreCase)
                .Select(station => new StationListing(station, latest.GetValueOrDefault(station.Id), behind.Contains(station.Id))),
        ];
    }
}
