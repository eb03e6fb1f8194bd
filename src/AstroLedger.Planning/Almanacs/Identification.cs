using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;

namespace AstroLedger.Planning.Almanacs;

/// <summary>Which body stood at an altitude and a bearing.</summary>
/// <param name="Candidates">The nearest first, then the runners-up.</param>
public sealed record Identification(
    ConstantsName Constants, IReadOnlyList<Candidate> Candidates, IReadOnlyList<Finding> Findings)
{
    private const double DefaultFaintestMagnitude = BodySearch.NavigationalMagnitude;

    /// <summary>A hand bearing of a star is good to 1° or 2°.</summary>
    private const double BearingErrorDegrees = 2;

    private const double SearchRadiusDegrees = 2.5 * BearingErrorDegrees;

    public static IReadOnlyList<Parameter> Parameters { get; } =
    [
        SkyParameters.At,
        SkyParameters.Latitude,
        SkyParameters.Longitude,
        SkyParameters.Altitude,
        SkyParameters.Bearing,
        SkyParameters.CompassCorrection,
        SkyParameters.Magnitude,
    ];

    public static Identification Identify(ParameterValues values, ReductionConstants constants)
    {
        var utc = values.Require(SkyParameters.At);
        var sky = new LocalSky(constants, values.RequireSite(), Days.Date(utc.Day));
        var azimuth = values.Require(SkyParameters.Bearing) + values.Get(SkyParameters.CompassCorrection, Zero);
        return Identify(
            sky,
            sky.Clock.MomentOf(utc).Ut1,
            values.Require(SkyParameters.Altitude),
            azimuth,
            values.Get(SkyParameters.Magnitude, DefaultFaintestMagnitude));
    }

    internal static Identification Identify(
        LocalSky sky,
        Ut1Instant when,
        Angle altitude,
        Angle azimuth,
        double faintestMagnitude = DefaultFaintestMagnitude)
    {
        var moment = sky.Clock.MomentOf(when);
        var candidates = BodySearch.Nearest(sky.Constants, sky.Site, moment, altitude, azimuth, faintestMagnitude);
        return new Identification(sky.Constants.Name, candidates, [.. Check(candidates, faintestMagnitude)]);
    }

    private static IEnumerable<Finding> Check(List<Candidate> candidates, double faintestMagnitude)
    {
        if (candidates.Count == 0 || candidates[0].DistanceDegrees >= SearchRadiusDegrees)
        {
            yield return Finding.Warning("no-body", [],
                $"Nothing of magnitude {faintestMagnitude} or brighter stood within {SearchRadiusDegrees}° of that "
                + "direction. Check the time, its zone and the compass correction, or allow fainter stars.");
        }
        else if (candidates is [var best, var second, ..]
            && second.DistanceDegrees - best.DistanceDegrees < BearingErrorDegrees)
        {
            yield return Finding.Warning("two-bodies", [],
                $"{second.Body} fits almost as well as {best.Body}. "
                + "Go by the altitude, which is surer than a bearing, and by the brightness.");
        }
    }
}
