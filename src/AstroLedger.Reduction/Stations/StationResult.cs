using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Clocks;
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
    /// <summary>The latest occupation that determines anything.</summary>
    public OccupationResult? Current() => Occupations.LastOrDefault(occupation => occupation.Estimates().Any());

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
    internal static SessionOutcome Refused(Guid id, BookException refusal) =>
        new(id, Result: null, refusal.Problems, JournalSources: null);
}
