using AstroLedger.Reduction;

namespace AstroLedger.Reports.Exchange;

/// <summary>One value as an adjustment is given it.</summary>
/// <param name="To">The point that an azimuth is aimed at. A coordinate has none.</param>
internal sealed record Measurement(string From, string? To, ExportedValue Value)
{
    public string Description =>
        To is null ? $"The {Value.Quantity.Label} of {From}" : $"The azimuth from {From} to {To}";

    /// <summary>What its user must know, such as that it is stale; null if there is nothing.</summary>
    public string? Caution
    {
        get
        {
            var programme = Value.Programme is null ? "" : $" (programme {Value.Programme})";
            return Value.Remark is null
                ? null
                : AdjustmentXml.SafeText($"{Description}{programme} is marked: {Value.Remark}.");
        }
    }
}

/// <summary>
/// The values of some stations, prepared for an adjustment. That takes equal names for one point, and each value for
/// an independent measurement, so neither may be left to chance.
/// </summary>
internal sealed class AdjustmentNetwork
{
    public AdjustmentNetwork(IReadOnlyList<StationResults> stations)
    {
        var points = new NetworkPoints(stations);
        foreach (var station in stations)
        {
            var from = AdjustmentXml.SafeText(station.Station);
            var all = station.Values.Select(value => new Measurement(from, points.NameOfMark(station, value), value));
            Measurements.AddRange(WithoutRepeats([.. all]));
        }

        Notes.InsertRange(0, points.Notes);
    }

    public List<Measurement> Measurements { get; } = [];

    /// <summary>How marks were named, and which values were left out.</summary>
    public List<string> Notes { get; } = [];

    private static bool ShareSessions(ExportedValue one, ExportedValue other) =>
        Names.Same(one.Quantity.Key, other.Quantity.Key) && one.Sessions.Intersect(other.Sessions).Any();

    /// <summary>
    /// Of values that rest on the same session, one is kept: one that is not stale, then the one with the most
    /// sessions, and then the one approved last.
    /// </summary>
    private List<Measurement> WithoutRepeats(List<Measurement> measurements)
    {
        var kept = new List<Measurement>();
        var bestFirst = measurements
            .OrderBy(measurement => measurement.Value.IsStale)
            .ThenByDescending(measurement => measurement.Value.Sessions.Count)
            .ThenByDescending(measurement => measurement.Value.ApprovedAt);
        foreach (var measurement in bestFirst)
        {
            if (kept.Find(better => ShareSessions(better.Value, measurement.Value)) is { } rival)
            {
                Notes.Add(AdjustmentXml.SafeText(
                    $"{measurement.Description} of programme {measurement.Value.Programme} is left out: it shares a "
                    + $"session with that of programme {rival.Value.Programme}, which would count twice."));
            }
            else
            {
                kept.Add(measurement);
            }
        }

        return measurements.FindAll(kept.Contains);
    }
}
