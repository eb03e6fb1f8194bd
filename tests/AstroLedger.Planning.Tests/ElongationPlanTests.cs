using AstroLedger.Planning.Plans;
using AstroLedger.Reduction.Tests;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;

namespace AstroLedger.Planning.Tests;

public class ElongationPlanTests
{
    /// <summary>
    /// Kutserib's table 6, for latitude 57° and each degree of declination from 63° to 89°: the hour angle t in minutes
    /// of time, and the zenith distance z and the azimuth r in minutes of arc.
    /// </summary>
    private static readonly (double T, double Z, double R)[] Table =
    [
        (153.3, 1184, 3388), (165.3, 1265, 3216), (176.4, 1337, 3054), (186.9, 1402, 2899), (196.7, 1461, 2750),
        (206.1, 1514, 2607), (215.1, 1564, 2469), (223.7, 1609, 2334), (231.9, 1650, 2203), (239.9, 1688, 2074),
        (247.7, 1723, 1948), (255.2, 1755, 1824), (262.5, 1785, 1702), (269.7, 1811, 1582), (276.7, 1838, 1464),
        (283.6, 1858, 1346), (290.3, 1879, 1230), (297.0, 1897, 1116), (303.5, 1913, 1002), (310.0, 1927, 888),
        (316.4, 1940, 776), (322.7, 1951, 664), (329.0, 1960, 553), (335.3, 1967, 442), (341.5, 1973, 331),
        (347.7, 1977, 220), (353.9, 1979, 110),
    ];

    private static readonly Plan At57 = TestPlans.For("elongation", 57, "2024-10-05", "instrument=T1");

    [Fact]
    public void The_working_ephemeris_agrees_with_Kutseribs_table_for_57_degrees()
    {
        Assert.Equal(48, At57.Ephemeris.Count);
        Assert.All(At57.Ephemeris, row =>
        {
            var place = Books.Default.Sky.Place(Books.Default.Sky.Find(row.Target), TestPlans.MomentOf(row.Utc));
            var index = Math.Min((int)place.Declination.Degrees - 63, Table.Length - 2);
            double Interpolated(Func<(double T, double Z, double R), double> column) =>
                double.Lerp(column(Table[index]), column(Table[index + 1]), place.Declination.Degrees - 63 - index);
            var sidereal = Angle.FromTimeSeconds(ClockText.ParseReading(row.SiderealTime).Seconds);

            // The table is rounded to 1′ and 0.1 min, and a straight line between its rows misses by as much again.
            Assert.Equal(Interpolated(line => line.R), Math.Abs(Math.IEEERemainder(row.AzimuthDegrees, 360)) * 60, 2.0);
            Assert.Equal(Interpolated(line => line.Z), row.ZenithDistanceDegrees * 60, 2.0);
            Assert.Equal(
                Interpolated(line => line.T), (sidereal - place.RightAscension).Signed().Abs().TimeSeconds / 60, 0.2);
        });
    }

    [Theory]
    [InlineData(57)]
    [InlineData(20)]
    [InlineData(-35)]
    public void Twenty_four_pairs_follow_Kutseribs_rules(double latitude)
    {
        var plan = TestPlans.For("elongation", latitude, "2024-10-05");
        Assert.Equal((24, 24), (plan.Sets, plan.Nights.Sum(night => night.Sets)));
        Assert.All(plan.Pointings, pointing => Assert.InRange(pointing.ZenithDistanceDegrees, 20, 80));
        Assert.All(plan.Ephemeris.Chunk(2), pair =>
        {
            var fromPole =
                pair.Select(row => Math.IEEERemainder(row.AzimuthDegrees - (latitude > 0 ? 0 : 180), 360)).ToList();
            Assert.True(fromPole[0] * fromPole[1] < 0);
            Assert.InRange(Math.Abs(fromPole[0] - fromPole[1]), 100 - Math.Abs(latitude) - 0.01, 180);
        });
    }

    [Fact]
    public void Each_star_is_taken_on_face_left_before_its_elongation_and_on_face_right_after_it() =>
        Assert.All(At57.Pointings, pointing =>
        {
            var elongation =
                At57.Ephemeris.Skip(2 * (pointing.Set - 1)).Take(2).Single(row => row.Target == pointing.Target).Utc;
            Assert.InRange((elongation - pointing.Utc).TotalMinutes * (pointing.Face == "L" ? 1 : -1), 0, 10);
        });
}
