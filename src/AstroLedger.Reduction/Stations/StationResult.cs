using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Clocks;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Reduction.Stations;

/// <summary>One session of a station, as it now stands.</summary>
/// <param name="Journal">That of its chronometer, if it names one.</param>
/// <param name="IsOpen">An open session gets a provisional result, and takes no part in the station's values.</param>
public sealed record SessionInput(Guid Id, FieldBook Book, Journal? Journal = null, bool IsOpen = false);

/// <summary>All that a station's sessions determine. It is stored, so no member may be renamed or removed.</summary>
/// <param name="Occupations">Oldest first.</param>
/// <param name="Sessions">In order of time.</param>
public sealed record StationResult(IReadOnlyList<OccupationResult> Occupations, IReadOnlyList<SessionOutcome> Sessions)
{
    /// <summary>The findings about the station as a whole, if there are any. They name no lines.</summary>
    public IReadOnlyList<Finding>? Findings { get; init; }

    /// <summary>The coordinates that its deflection refers to: the station's own, or else its books' latest.</summary>
    public GeodeticPosition? Geodetic { get; init; }

    /// <summary>
    /// Each quantity as the latest occupation that determined it gives it, with that occupation's dates. The period,
    /// the sessions and the findings are those of all the occupations that give a value. Null if none does.
    /// </summary>
    public OccupationResult? Current()
    {
        var latestFirst = Occupations.Reverse()
            .SelectMany(occupation => occupation.Estimates().Select(value => (Occupation: occupation, Named: value)))
            .DistinctBy(given => Names.Key(given.Named.Quantity.Key))
            .ToList();
        if (latestFirst.Count == 0)
        {
            return null;
        }

        var values = latestFirst.ConvertAll(given =>
            given.Named with { Value = given.Named.Value with { Observed = given.Occupation.Observed } });
        var azimuths = values.Select(value => value.Value).OfType<MarkAzimuth>().ToList();
        var sources = latestFirst.Select(given => given.Occupation).Distinct().Reverse().ToList();
        var periods = sources.Select(occupation => occupation.Observed).OfType<Period>().ToList();
        return new OccupationResult
        {
            Observed = periods.Count > 0 ? new Period(periods[0].From, periods[^1].To) : null,
            Latitude = values.Find(value => value.Quantity == Quantity.Latitude).Value,
            Longitude = values.Find(value => value.Quantity == Quantity.Longitude).Value,
            Azimuths = azimuths.Count > 0 ? azimuths : null,
            Covariance = sources[^1].Covariance,
            Deflection = sources[^1].Deflection,
            Provisional = sources.Exists(occupation => occupation.Provisional == true) ? true : null,
            Sessions = [.. sources.SelectMany(occupation => occupation.Sessions)],
            Findings = [.. sources.SelectMany(occupation => occupation.Findings)],
        };
    }

    public SessionOutcome? FindSession(Guid session) => Sessions.FirstOrDefault(outcome => outcome.Id == session);

    /// <summary>All that one occupation determines, with the latest compass correction among its sessions.</summary>
    public IEnumerable<NamedEstimate> EstimatesOf(OccupationResult occupation)
    {
        var compassCorrection = Sessions
            .Where(outcome => outcome.Result?.CompassCorrection is not null && occupation.Sessions.Contains(outcome.Id))
            .Select(outcome => outcome.Result!.CompassCorrection)
            .LastOrDefault();
        return NamedEstimate.List(occupation.Latitude, occupation.Longitude, occupation.Azimuths, compassCorrection);
    }
}

/// <summary>The values of one visit to a station. They are never combined with those of another.</summary>
public sealed record OccupationResult
{
    public Period? Observed { get; init; }

    public Estimate? Latitude { get; init; }

    public Estimate? Longitude { get; init; }

    public IReadOnlyList<MarkAzimuth>? Azimuths { get; init; }

    /// <summary>Of the values above, where any session solved for several of them together.</summary>
    public Covariance? Covariance { get; init; }

    public Deflection? Deflection { get; init; }

    /// <inheritdoc cref="SessionResult.Provisional"/>
    public bool? Provisional { get; init; }

    public IReadOnlyList<Guid> Sessions { get; init; } = [];

    /// <summary>The findings about the sessions taken together. They name no lines.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public IEnumerable<NamedEstimate> Estimates() => NamedEstimate.List(Latitude, Longitude, Azimuths);
}

/// <summary>A session's result, or why it has none.</summary>
/// <param name="JournalSources">The records whose time signals gave it its clock correction.</param>
public sealed record SessionOutcome(
    Guid Id, SessionResult? Result, IReadOnlyList<Problem>? Problems, IReadOnlyList<Guid>? JournalSources)
{
    private const int ShortIdLength = 8;

    /// <summary>The session that counts in its place, if the same readings are recorded twice.</summary>
    public Guid? CopyOf { get; init; }

    /// <summary>Keeps one of each group of sessions that are copies of each other, in the order given.</summary>
    public static List<SessionOutcome> WithoutCopies(IEnumerable<SessionOutcome> outcomes) =>
    [
        .. outcomes
            .GroupBy(outcome => outcome.CopyOf ?? outcome.Id)
            .Select(copies => copies.FirstOrDefault(outcome => outcome.CopyOf is null) ?? copies.First()),
    ];

    /// <summary>The beginning of a session's id, by which messages name it.</summary>
    internal static string ShortId(Guid id) => id.ToString()[..ShortIdLength];

    internal static SessionOutcome Refused(Guid id, BookException refusal) =>
        new(id, Result: null, refusal.Problems, JournalSources: null);
}
