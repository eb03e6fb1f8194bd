using AstroLedger.Sky.Angles;

namespace AstroLedger.Planning.Almanacs;

/// <summary>Where a star stands when its azimuth is furthest from that of the elevated pole.</summary>
/// <param name="HourAngle">That of the western elongation; the eastern one's is its negative.</param>
/// <param name="FromPole">The difference in azimuth from the elevated pole, which Kutserib calls r.</param>
internal readonly record struct ElongationPlace(Angle HourAngle, Angle ZenithDistance, Angle FromPole)
{
    /// <summary>Kutserib's formulas 24 to 26. Null unless the star passes between the zenith and the pole.</summary>
    public static ElongationPlace? Find(Angle latitude, Angle declination)
    {
        var isInSameHemisphere = latitude.Radians * declination.Radians > 0;
        if (isInSameHemisphere && declination.Abs() > latitude.Abs())
        {
            return new ElongationPlace(
                HourAngle: Acos(Tan(latitude) / Tan(declination)),
                ZenithDistance: Acos(Sin(latitude) / Sin(declination)),
                FromPole: Asin(Cos(declination) / Cos(latitude)));
        }

        return null;
    }
}
