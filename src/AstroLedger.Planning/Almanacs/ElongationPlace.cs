namespace AstroLedger.Reduction;

/// <summary>Where a star stands when its azimuth is furthest from the elevated pole's (Kutserib's formulas 24 to 26).</summary>
/// <param name="HourAngle">Of the western elongation; the eastern is its negative.</param>
/// <param name="FromPole">The difference of azimuth from the elevated pole: his r.</param>
internal readonly record struct ElongationPlace(Angle HourAngle, Angle ZenithDistance, Angle FromPole)
{
    /// <summary>Null for a star that does not pass between the zenith and the elevated pole.</summary>
    public static ElongationPlace? Of(Angle latitude, Angle declination) =>
        declination.Abs() > latitude.Abs() && latitude.Radians * declination.Radians > 0
            ? new(Acos(Tan(latitude) / Tan(declination)), Acos(Sin(latitude) / Sin(declination)), Asin(Cos(declination) / Cos(latitude)))
            : null;
}
