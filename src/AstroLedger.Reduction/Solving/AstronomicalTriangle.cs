using AstroLedger.Reduction.Adjustment;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Solving;

/// <summary>
/// Solves one measured zenith distance for one unknown. The spherical triangle chooses between the two roots, and the
/// forward model then gives the exact value.
/// </summary>
internal static class AstronomicalTriangle
{
    /// <summary>
    /// Each round of <see cref="SolveForTime"/> makes the error of the time about a thousand times smaller.
    /// </summary>
    private const int TimeRounds = 4;

    /// <summary>Whether its altitude is over 91°, as when the wrong face is booked. No position fits that.</summary>
    public static bool IsPastZenith(Pointing pointing) => pointing.AirlessZenithDistance.Degrees < -1;

    /// <summary>The latitude nearer to the assumed one, unless the sight names the body's side of the zenith.</summary>
    public static (Site Site, ComputedDirection Direction)? SolveForLatitude(ForwardModel model, Pointing pointing)
    {
        var computed = default(ComputedDirection);
        (Angle, double) Miss(Angle latitude)
        {
            computed = model.DirectionTo(pointing, model.Site with { Latitude = latitude });
            return (computed.ZenithDistance - pointing.AirlessZenithDistance, computed.ZenithByLatitude);
        }

        return NewtonsMethod.FindRoot(RoughLatitude(pointing, model.Site), Miss) is { } found && IsLatitude(found)
            ? (model.Site with { Latitude = found }, computed)
            : null;
    }

    /// <summary>
    /// The longitude that puts the body on the side of the meridian which the sight or its time says.
    /// </summary>
    public static (Site Site, ComputedDirection Direction)? SolveForLongitude(ForwardModel model, Pointing pointing)
    {
        var computed = default(ComputedDirection);
        (Angle, double) Miss(Angle longitude)
        {
            computed = model.DirectionTo(pointing, model.Site with { Longitude = longitude });
            return (computed.ZenithDistance - pointing.AirlessZenithDistance, computed.ZenithByHourAngle);
        }

        return NewtonsMethod.FindRoot(RoughLongitude(pointing, model.Site), Miss) is { } found
            ? (model.Site with { Longitude = found }, computed)
            : null;
    }

    /// <summary>The body as seen at its measured altitude. A clock reading serves only for its declination.</summary>
    public static (Pointing Pointing, ComputedDirection Direction)? SolveForAzimuth(ForwardModel model, Pointing booked)
    {
        var pointing = booked.Sight.Time is null ? SolveForTime(model, booked) : booked;
        return pointing is not null && SolveForLongitude(model, pointing) is { } solved
            ? (pointing, solved.Direction)
            : null;
    }

    /// <summary>The sight moved to the instant at which the body had its measured altitude.</summary>
    public static Pointing? SolveForTime(ForwardModel model, Pointing pointing)
    {
        for (var round = 0; round < TimeRounds; round++)
        {
            if (SolveForLongitude(model, pointing) is not { } solved)
            {
                return null;
            }

            pointing = model.Later(pointing, (solved.Site.Longitude - model.Site.Longitude).TimeSeconds);
        }

        return pointing;
    }

    /// <summary>The zenith distance of the body's centre from the Earth's centre, to a fraction of a minute.</summary>
    public static Angle GeocentricZenithDistance(Pointing pointing)
    {
        var toCentre = pointing.Place.Semidiameter * pointing.Sight.Limb.Up;
        return pointing.AirlessZenithDistance + toCentre
            - pointing.Place.Parallax * Sin(pointing.AirlessZenithDistance);
    }

    private static bool IsLatitude(Angle angle) => !(angle.Abs() > Right);

    /// <summary>
    /// cos z = sin φ sin δ + cos φ cos δ cos t has a root on each side of the foot of the perpendicular from the body
    /// to the meridian.
    /// </summary>
    private static Angle RoughLatitude(Pointing pointing, Site site)
    {
        var sine = Sin(pointing.Place.Declination);
        var cosine = Cos(pointing.Place.Declination) * Cos(pointing.HourAngle(site));
        var foot = Atan2(sine, cosine);
        var fromFoot = Acos(Cos(GeocentricZenithDistance(pointing)) / double.Hypot(sine, cosine));
        var withBodyNorth = (foot - fromFoot).Signed();
        var withBodySouth = (foot + fromFoot).Signed();
        if (IsLatitude(withBodyNorth) != IsLatitude(withBodySouth))
        {
            return IsLatitude(withBodyNorth) ? withBodyNorth : withBodySouth;
        }

        var isSouthNearer = (withBodySouth - site.Latitude).Abs() < (withBodyNorth - site.Latitude).Abs();
        return pointing.Sight.Side switch
        {
            Side.North => withBodyNorth,
            Side.South => withBodySouth,
            _ => isSouthNearer ? withBodySouth : withBodyNorth,
        };
    }

    /// <summary>cos t = (cos z − sin φ sin δ) / (cos φ cos δ), with t negative in the east.</summary>
    private static Angle RoughLongitude(Pointing pointing, Site site)
    {
        var declination = pointing.Place.Declination;
        var byClock = pointing.HourAngle(site);
        var isEast = pointing.Sight switch
        {
            { Event: { } crossing } => crossing == Crossing.Rising,
            { Side: Side.East } => true,
            { Side: Side.West } => false,
            _ => byClock < Zero,
        };
        var numerator = Cos(GeocentricZenithDistance(pointing)) - Sin(site.Latitude) * Sin(declination);
        var fromMeridian = Acos(numerator / (Cos(site.Latitude) * Cos(declination)));
        var byAltitude = isEast ? -fromMeridian : fromMeridian;
        return site.Longitude + (byAltitude - byClock).Signed();
    }
}
