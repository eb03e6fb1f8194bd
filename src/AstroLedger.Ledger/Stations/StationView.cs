using System.Text.Json.Serialization;

namespace AstroLedger.Ledger;

/// <summary>A station, with its values and what they rest on.</summary>
public sealed record StationView : StationValues
{
    private StationView(StationResult? result)
        : base(result?.Current())
    {
        (Deflection, Occupations) = (result?.Current()?.Deflection, result?.Occupations ?? []);
        Findings = [.. (result?.Current()?.Findings ?? []).Select(finding => StationFinding.Of(finding, null))
            .Concat((result?.Sessions ?? []).SelectMany(StationFinding.AllOf))];
    }

    public required Guid Id { get; init; }

    public required string Name { get; init; }

    public required ConstantsName Constants { get; init; }

    /// <summary>The earlier set that the result was computed under, where no adoption since could touch it.</summary>
    public ConstantsName? ComputedUnder { get; init; }

    public DateTimeOffset? AsOf { get; init; }

    /// <summary>The number of this result in the station's history; null for one that was computed on request, and is not kept.</summary>
    public int? Number { get; init; }

    /// <summary>Whether the values have yet to follow a change.</summary>
    public bool Behind { get; init; }

    public FixedView? FixedPosition { get; init; }

    public Deflection? Deflection { get; }

    /// <summary>Those about the sessions taken together, then each session's own.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<StationFinding> Findings { get; }

    /// <summary>In order of time, without those that are withdrawn.</summary>
    [JsonPropertyOrder(1)]
    public required IReadOnlyList<StationSession> Sessions { get; init; }

    /// <summary>Every visit, oldest first.</summary>
    [JsonPropertyOrder(1)]
    public IReadOnlyList<OccupationResult> Occupations { get; }

    /// <param name="constants">Under any set but the adopted one, the values are computed now.</param>
    /// <param name="asOf">A past moment: the station as it then stood, with the result that was then its latest.</param>
    public static async Task<StationView> LoadAsync(IQuerySession db, string name, string? constants = null, string? asOf = null)
    {
        var station = await Register.RequireAsync(db, name);
        if (asOf is not null)
        {
            return await AsItStoodAsync(db, station, Instants.Parse(asOf), constants);
        }

        var ledger = await LedgerConstants.LoadAsync(db);
        var chosen = ledger.NameOf(constants ?? LedgerConstants.CurrentAlias);
        var cards = await SessionCard.WhereAsync(db, session => session.Card.Subject == station.Id);
        if (chosen.Name != ledger.Adopted)
        {
            var tried = await Holdings.NowAsync(db, station.Id) with { Constants = await ledger.ReadyAsync(db, chosen.Name) };
            return Of(station, cards, tried.Reduce(), chosen);
        }

        // A result that no adoption has sent for holds under the adopted set, bit for bit.
        var behind = await Backlog.HoldsAsync(db, station.Id);
        var kept = await StationReduction.LatestAsync(db, station.Id);
        var isNewer = kept?.Inputs.LedgerVersion > ledger.Version;
        var under = kept is not null && (behind || isNewer) ? kept.Inputs.Constants : chosen;
        return Of(station, cards, kept?.Result, under) with
        {
            Number = kept?.Number,
            Behind = behind,
            ComputedUnder = kept?.Inputs.Constants == under ? null : kept?.Inputs.Constants,
        };
    }

    private static async Task<StationView> AsItStoodAsync(IQuerySession db, Station now, DateTimeOffset moment, string? constants)
    {
        var kept = await StationReduction.AsOfAsync(db, now.Id, moment)
            ?? throw new NotFoundException($"{now.Name} had no result yet at {moment:yyyy-MM-dd HH:mm:ss} UTC.");
        var then = await Holdings.NamedByAsync(db, kept.Inputs);
        var cards = then.Sessions.Select(session => session.Card).OrderBy(card => card.FirstDay).ThenBy(card => card.Id);
        if (constants is null || Names.Same(constants, LedgerConstants.CurrentAlias))
        {
            return Of(then.Station!, cards, kept.Result, kept.Inputs.Constants) with { Number = kept.Number, AsOf = moment };
        }

        var tried = then with { Constants = await LedgerConstants.NamedAsync(db, constants) };
        return Of(then.Station!, cards, tried.Reduce(), tried.Constants.Name) with { AsOf = moment };
    }

    private static StationView Of(Station station, IEnumerable<SessionCard> cards, StationResult? result, ConstantsName set) => new(result)
    {
        Id = station.Id,
        Name = station.Name,
        Constants = set,
        FixedPosition = station.Fixed?.ToSite() is { } site ? new(site.Latitude.Degrees, site.Longitude.Degrees, site.HeightMetres) : null,
        Sessions =
        [
            .. cards.Where(card => card.State != SessionState.Withdrawn).Select(card => new StationSession(
                SessionListing.Of(card, null), result?.Of(card.Id)?.Result)),
        ],
    };
}

public sealed record FixedView(double LatitudeDegrees, double LongitudeDegrees, double HeightMetres);

/// <param name="Session">The one whose lines it names; null for a finding about the sessions taken together.</param>
public sealed record StationFinding(
    string Code, Severity Severity, Guid? Session, IReadOnlyList<int> Lines, string Message, IReadOnlyList<Amendment>? Amendments)
{
    internal static StationFinding Of(Finding finding, Guid? session) =>
        new(finding.Code, finding.Severity, session, finding.Lines, finding.Message, finding.Amendments);

    internal static IEnumerable<StationFinding> AllOf(SessionOutcome outcome) => (outcome.Problems ?? [])
        .Select(problem => new Finding("no-result", Severity.Error, problem.Line is { } line ? [line] : [], problem.Message))
        .Concat(outcome.Result?.Findings ?? [])
        .Select(finding => Of(finding, outcome.Id));
}

/// <summary>A session of a station, with its own values.</summary>
public sealed record StationSession : SessionListing
{
    internal StationSession(SessionListing listing, SessionResult? result)
        : base(listing) =>
        (Latitude, Longitude, Azimuths, CompassCorrection) =
            (result?.Latitude, result?.Longitude, result?.Azimuths, result?.CompassCorrection);

    [JsonPropertyOrder(1)]
    public Estimate? Latitude { get; }

    [JsonPropertyOrder(1)]
    public Estimate? Longitude { get; }

    [JsonPropertyOrder(1)]
    public IReadOnlyList<MarkAzimuth>? Azimuths { get; }

    [JsonPropertyOrder(1)]
    public Estimate? CompassCorrection { get; }
}
