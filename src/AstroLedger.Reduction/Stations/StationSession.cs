using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Solving;

namespace AstroLedger.Reduction.Stations;

/// <summary>A session while its station is reduced, which solves it at one position after another.</summary>
internal sealed class StationSession(SessionInput input, ReductionConstants constants)
{
    /// <summary>Keeps the weight of a session with exact readings finite.</summary>
    private const double MinExpectedArcsec = 1e-3;

    /// <summary>The latest solution, from which the next one takes whatever has not changed.</summary>
    private SolvedSession? latest;

    public Guid Id => input.Id;

    public bool IsOpen => input.IsOpen;

    /// <summary>The session that counts in its place, if the same readings are recorded twice.</summary>
    public Guid? CopyOf { get; set; }

    /// <summary>Whether it may take part in the station's values.</summary>
    public bool MayCount => !IsOpen && CopyOf is null;

    public Observations Observations { get; } = Reducer.Read(input.Book, constants);

    /// <summary>Null if the book names none.</summary>
    public Method? Method { get; } = KnownMethods.NamedIn(input.Book);

    /// <summary>How a finding about the station names it: "session 3f2a9c1e of 1958-07-01".</summary>
    public string Name => Observations.Days is { } days
        ? $"session {SessionOutcome.ShortId(Id)} of {CalendarDates.Date(days.First):O}"
        : $"session {SessionOutcome.ShortId(Id)}";

    /// <summary>Its value of one coordinate, without the cost of a whole result; null if it gives none.</summary>
    public SessionValue? SolveCoordinate(Quantity coordinate, KnownPosition known, bool hasError)
    {
        if (!MayCount || Method?.Determines.Contains(coordinate.Kind) != true)
        {
            return null;
        }

        try
        {
            var solved = Solve(known);
            return ResultWriter.Coordinate(solved, coordinate) is { } estimate
                ? ToValue(solved, new NamedEstimate(coordinate, estimate), hasError)
                : null;
        }
        catch (BookException)
        {
            return null;
        }
    }

    /// <summary>Its whole result, or the problems that keep it from having one.</summary>
    public FinishedSession Finish(KnownPosition known)
    {
        try
        {
            var solved = Solve(known);
            List<Guid> journals = [.. solved.Model.Clock.JournalEntries.Select(entry => entry.Source).Distinct()];
            var result = Reducer.Finish(solved);
            var outcome = new SessionOutcome(Id, result, Problems: null, journals.Count > 0 ? journals : null);
            return new FinishedSession(this, outcome with { CopyOf = CopyOf }, solved);
        }
        catch (BookException refusal)
        {
            return new FinishedSession(this, SessionOutcome.Refused(Id, refusal), Solved: null);
        }
    }

    public SessionValue ToValue(SolvedSession solved, NamedEstimate estimate, bool hasError)
    {
        DateOnly? night = Observations.Days is { } days ? NightOf(days.First, solved) : null;
        var determination = solved.Solution[estimate.Quantity]!;
        var expectedArcsec = Math.Max(MinExpectedArcsec, determination.ExpectedArcsec);

        // Such a value enters the station's mean only where there is no better one.
        var isLastResort = hasError
            || solved.Method.IsPublished
            || solved.Model.Clock.IsDoubtGraveFor(determination.Sensitivity, expectedArcsec);
        return new SessionValue(Id, night, estimate.Value, expectedArcsec, isLastResort)
        {
            Sensitivity = determination.Sensitivity,
            IsPublished = solved.Method.IsPublished,
            Covariance = solved.Solution.Covariance,
        };
    }

    /// <summary>The night is dated at the header's longitude, or at the solved one if the header has none.</summary>
    private DateOnly NightOf(double day, SolvedSession solved)
    {
        var isDatedByHeader = Observations.HasHeaderPosition || solved.Method.ReadingsAreLost;
        return CalendarDates.Night(day, (isDatedByHeader ? Observations.HeaderPosition : solved.Centre).Longitude);
    }

    private SolvedSession Solve(KnownPosition known)
    {
        latest = latest?.WithPosition(known)
            ?? new SolvedSession(Observations, constants, input.Journal, known, IsOpen);
        return latest;
    }
}

/// <param name="Solved">Null if the session gives no result.</param>
internal sealed record FinishedSession(StationSession Session, SessionOutcome Outcome, SolvedSession? Solved)
{
    /// <summary>Whether it takes part in the station's values.</summary>
    public bool Counts => Solved is not null && Session.MayCount;

    /// <summary>Whether any of its findings is an error.</summary>
    public bool HasError => Outcome.Result?.Findings.Any(finding => finding.Severity == Severity.Error) == true;

    /// <summary>Its values that a station combines. A compass correction belongs to the compass.</summary>
    public IEnumerable<(Quantity Quantity, SessionValue Value)> StationValues() =>
        from estimate in Outcome.Result!.Estimates()
        where estimate.Quantity != Quantity.Compass
        select (estimate.Quantity, Session.ToValue(Solved!, estimate, HasError));
}
