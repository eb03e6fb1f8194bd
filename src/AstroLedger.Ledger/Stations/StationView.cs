using System.Text.Json.Serialization;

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
        : base(result?.Current())
    {
        (Deflection, Occupations) = (result?.Current()?.Deflection, result?.Occupations ?? []);
        Findings = [.. (result?.Current()?.Findings ?? []).Select(finding => StationFinding.Of(finding, null))
            .Concat((result?.Sessions ?? []).SelectMany(StationFinding.AllOf))];
    }

    public required Guid Id { get; init; }

    public required string Name { get; init; }

    public required ConstantsName Constants { get; init; }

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
            FixedPosition = station.Fixed?.ToSite() is { } site
                ? new(site.Latitude.Degrees, site.Longitude.Degrees, site.HeightMetres)
                : null,
            Sessions =
            [
                .. cards.Where(card => card.State != SessionState.Withdrawn).Select(card => new StationSession(
                    SessionListing.Of(card, null), result?.Sessions.FirstOrDefault(outcome => outcome.Id == card.Id)?.Result)),
            ],
        };
    }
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
