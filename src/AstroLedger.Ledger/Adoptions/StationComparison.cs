using AstroLedger.Ledger.Reductions;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Explaining;
using AstroLedger.Reduction.Stations;
using AstroLedger.Reports.Shifts;

namespace AstroLedger.Ledger.Adoptions;

/// <summary>A subject's results before and after a change of constants, each with what it is computed from.</summary>
internal sealed record StationComparison(
    StationRecords From, StationResult Before, StationRecords To, StationResult After)
{
    /// <summary>The changes to its readings that came in together with the constants.</summary>
    public IReadOnlyList<ReadingsChange> Readings { get; init; } = [];

    /// <summary>Sentences on its approvals.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>Every value with its shift. Only an occupation in which one moves is explained.</summary>
    public StationShifts Explain()
    {
        var values = new ShiftFinder(To.Name, Before, After, toleranceArcsec: 0).Find()
            .GroupBy(shift => shift.Occupation)
            .SelectMany(shifts => ExplainOccupation(shifts.Key, [.. shifts]));
        var alarms = new EngineChanges(Before, After).NewAlarms()
            .Select(alarm => $"It gains a finding: {alarm.Finding.Message}");
        return new StationShifts(To.Name, [.. values]) { Remarks = [.. Remarks, .. alarms.Distinct()] };
    }

    private IEnumerable<ValueShift> ExplainOccupation(int number, List<Shift> shifts)
    {
        var changes = shifts.Exists(shift => shift.Arcsec is not null && shift.Moves())
            ? Explainer.Explain(From.AsCompared(Before), Readings, To.AsCompared(After), number).Changes
            : [];
        var now = After.Occupations.ElementAtOrDefault(number - 1);
        var was = Before.Occupations.FirstOrDefault(old => now?.Sessions.Intersect(old.Sessions).Any() == true)
            ?? Before.Occupations.ElementAtOrDefault(number - 1);
        var errors = was is null ? [] : Before.EstimatesOf(was).ToList();
        var current = After.Current();
        var booked = To.Sessions.Select(session => session.Card.Position).LastOrDefault(site => site is not null);
        return shifts.Select(shift =>
            new ValueShift(shift.Station, number, shift.Quantity, shift.FromDegrees, shift.ToDegrees, shift.Arcsec)
            {
                Identifier = To.Station?.Identifier,
                Observed = (now ?? was)?.Observed is { } period ? DateOnly.FromDateTime(period.From.UtcDateTime) : null,
                LatitudeDegrees = current?.Latitude?.Degrees ?? booked?.Latitude.Degrees,
                LongitudeDegrees = current?.Longitude?.Degrees ?? booked?.Longitude.Degrees,
                TotalSigmaArcsec = errors.Where(old => old.Quantity == shift.Quantity)
                    .Select(old => (double?)old.Value.TotalSigmaArcsec)
                    .FirstOrDefault(),
                Parts = changes.FirstOrDefault(change => Names.Same(change.Quantity.Key, shift.Quantity.Key))?.Parts
                    ?? [],
            });
    }
}
