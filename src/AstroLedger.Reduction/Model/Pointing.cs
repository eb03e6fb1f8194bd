using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Model;

/// <summary>A sight of a body, with all that can be computed without knowing where it was taken from.</summary>
/// <param name="ObservedZenithDistance">The zenith distance of the line of sight, if it was measured.</param>
/// <param name="Refraction">At that zenith distance.</param>
internal sealed record Pointing(
    Sight Sight,
    Body Body,
    Moment Moment,
    GeocentricPlace Place,
    Angle? ObservedZenithDistance,
    Angle Refraction)
{
    /// <summary>Its instant in UT1, as a modified Julian date.</summary>
    public double Day => Moment.Ut1.ModifiedJulianDate;

    /// <summary>The measured zenith distance as it would have been without air.</summary>
    public Angle AirlessZenithDistance => ObservedZenithDistance!.Value + Refraction;

    /// <summary>The place on the Earth that has the body in its zenith.</summary>
    public Site Subpoint => new(Place.Declination, -Place.Gha);

    /// <summary>The local hour angle, negative east of the meridian.</summary>
    public Angle HourAngle(Site site) => (Place.Gha + site.Longitude).Signed();

    /// <summary>Whether the body is within so many degrees of either pole of the sky.</summary>
    public bool IsNearPole(double degreesOfPole) => Place.Declination.Abs().Degrees > 90 - degreesOfPole;
}
