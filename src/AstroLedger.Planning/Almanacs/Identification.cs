using static AstroLedger.Reduction.SkyParameters;

namespace AstroLedger.Reduction;

/// <summary>Which body stood at an altitude and a bearing.</summary>
/// <param name="Candidates">The nearest first, then the runners-up.</param>
public sealed record Identification(ConstantsName Constants, IReadOnlyList<Candidate> Candidates, IReadOnlyList<Finding> Findings)
{
    private const double NavigationalMagnitude = BodySearch.NavigationalMagnitude;

    /// <summary>A hand bearing of a star is good to 1° or 2°.</summary>
    private const double BearingDegrees = 2;

    public static IReadOnlyList<Parameter> Parameters { get; } = [At, Latitude, Longitude, Altitude, Bearing, CompassCorrection, Magnitude];

    public static Identification Of(Inquiry inquiry, Constants constants)
    {
        var utc = inquiry.Require(At);
        var sky = new LocalSky(constants, SiteOf(inquiry), Days.Date(utc.Day));
        var azimuth = inquiry.Require(Bearing) + inquiry.Get(CompassCorrection, Zero);
        return Of(sky, sky.Clock.MomentOf(utc).Ut1, inquiry.Require(Altitude), azimuth, inquiry.Get(Magnitude, NavigationalMagnitude));
    }

    internal static Identification Of(LocalSky sky, Ut1Instant when, Angle altitude, Angle azimuth, double faintest = NavigationalMagnitude)
    {
        var candidates = BodySearch.Nearest(sky.Constants, sky.Site, sky.Clock.MomentOf(when), altitude, azimuth, faintest);
        return new Identification(sky.Constants.Name, candidates, [.. Doubts(candidates, faintest)]);
    }

    private static IEnumerable<Finding> Doubts(List<Candidate> candidates, double faintest)
    {
        if (candidates is not [{ DistanceDegrees: < 2.5 * BearingDegrees } first, ..])
        {
            yield return new Finding("no-body", Severity.Warning, [], $"Nothing of magnitude {faintest} or brighter stood within "
                + $"{2.5 * BearingDegrees}° of that direction. Check the time, its zone and the compass correction, "
                + "or allow fainter stars.");
        }
        else if (candidates is [_, var second, ..] && second.DistanceDegrees - first.DistanceDegrees < BearingDegrees)
        {
            yield return new Finding("two-bodies", Severity.Warning, [], $"{second.Body} fits almost as well as {first.Body}. "
                + "Go by the altitude, which is surer than a bearing, and by the brightness.");
        }
    }
}
