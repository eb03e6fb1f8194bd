namespace AstroLedger.Reduction;

/// <summary>One session of a station, as it now stands.</summary>
/// <param name="Journal">That of its chronometer, where it names one.</param>
/// <param name="IsOpen">An open session gets a provisional result, and takes no part in the station's values.</param>
public sealed record SessionInput(Guid Id, FieldBook Book, Journal? Journal = null, bool IsOpen = false);

/// <summary>All that a station's sessions determine. It is stored as it is, so no member may be renamed or removed.</summary>
/// <param name="Occupations">Oldest first. The last that determines anything is the station's current one.</param>
/// <param name="Sessions">In order of time.</param>
public sealed record StationResult(IReadOnlyList<OccupationResult> Occupations, IReadOnlyList<SessionOutcome> Sessions)
{
    public OccupationResult? Current() =>
        Occupations.LastOrDefault(visit => visit.Latitude is not null || visit.Longitude is not null || visit.Azimuths is not null);

    public SessionOutcome? Of(Guid session) => Sessions.FirstOrDefault(one => one.Id == session);

    /// <summary>All that one visit determines: its position, its azimuths, and the latest correction of a compass.</summary>
    public IEnumerable<(string Quantity, Estimate Value)> ValuesOf(OccupationResult visit)
    {
        var compass = Sessions.LastOrDefault(one => visit.Sessions.Contains(one.Id) && one.Result?.CompassCorrection is not null);
        return Quantities.Of(visit.Latitude, visit.Longitude, visit.Azimuths, compass?.Result!.CompassCorrection);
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

    /// <summary>Those about the sessions taken together; they name no lines.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Each value under its name in <see cref="Quantities"/>.</summary>
    public IEnumerable<(string Quantity, Estimate Value)> Values() => Quantities.Of(Latitude, Longitude, Azimuths);
}

/// <summary>A session's result, or why it has none.</summary>
/// <param name="JournalSources">The records whose time signals gave it its clock correction.</param>
public sealed record SessionOutcome(Guid Id, SessionResult? Result, IReadOnlyList<Problem>? Problems, IReadOnlyList<Guid>? JournalSources);
