using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Tests;

public class TrackTests
{
    private static readonly DateTimeOffset Start = new(2001, 3, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>
    /// On WGS 84: a degree of the equator, a degree of the parallel of 60°, and the meridian up to 10°.
    /// </summary>
    [Theory]
    [InlineData(0, 179.5, 0, -179.5, 90, 111_319.49)]
    [InlineData(-60, 1, -60, 0, 270, 55_800.0)]
    [InlineData(10, 20, 0, 20, 180, 1_105_854.8)]
    public void The_run_between_two_fixes_is_the_rhumb_line(
        double fromLatitude, double fromLongitude, double toLatitude, double toLongitude, double course, double metres)
    {
        var run = TrackPoint.Join([At(10, toLatitude, toLongitude), At(0, fromLatitude, fromLongitude)])[1].MadeGood;
        Assert.Equal(course, run.CourseDegrees, 1e-9);
        Assert.Equal(metres, run.Miles * 1852, 0.1);
        Assert.Equal(run.Miles / 10, run.Knots.Value, 1e-9);
    }

    [Fact]
    public void Sailing_the_course_and_distance_made_good_leads_to_the_next_fix()
    {
        var run = TrackPoint.Join([At(0, 48, -170), At(24, 53, 175)])[1].MadeGood;
        var end = Ellipsoid.Wgs84.Sail(
            new(Angle.FromDegrees(48), Angle.FromDegrees(-170)),
            Angle.FromDegrees(run.CourseDegrees),
            run.Miles * 1852);
        Assert.InRange(end.DistanceTo(new(Angle.FromDegrees(53), Angle.FromDegrees(175))).Arcseconds, 0, 0.01);
    }

    [Fact]
    public void A_noon_latitude_is_listed_but_the_run_is_from_fix_to_fix()
    {
        var track = TrackPoint.Join([At(0, 0, 0), At(6, 0.5, null), At(12, 0, 1), At(13, null, null), At(12, 0, 1)]);
        Assert.Equal(
            [null, null, 60.1, 0],
            track.Select(point => point.MadeGood is { } run ? Math.Round(run.Miles, 1) : (double?)null));
        Assert.Null(track[3].MadeGood.Knots);
    }

    private static SessionOutcome At(double hours, double? latitude, double? longitude)
    {
        static Estimate Value(double? degrees) => degrees is { } value ? new Estimate { Degrees = value } : null;
        var result = new SessionResult
        {
            Method = "position",
            Constants = Books.Default.Name,
            Observed = new Period(Start, Start),
            FixTime = Start.AddHours(hours),
            Latitude = Value(latitude),
            Longitude = Value(longitude),
        };
        return new SessionOutcome(Guid.NewGuid(), result, null, null);
    }
}
