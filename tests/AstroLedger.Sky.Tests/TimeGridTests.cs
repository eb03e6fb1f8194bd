using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Earth;
using AstroLedger.Sky.Native;
using AstroLedger.Sky.Time;

namespace AstroLedger.Sky.Tests;

public class TimeGridTests
{
    [Fact]
    public void Interpolated_nutation_and_sidereal_time_are_those_of_ERFA_within_a_tenth_of_a_milliarcsecond()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 2000; trial++)
        {
            var days = (random.NextDouble() * 350 - 250) * 365.25;
            var moment = new Moment(new(days), new(days), default, default);
            var (toDate, siderealTime) = PrecessionNutation.Iau2006.At(moment);
            var (exact, excess) = Erfa.Iau2006(moment.Tt.DaysSinceJ2000);
            Assert.Equal(0, new Angle((toDate.X - exact.X).Length).Arcseconds, 1e-4);
            Assert.Equal(0, new Angle((toDate.Z - exact.Z).Length).Arcseconds, 1e-4);
            Assert.Equal(
                excess.Radians, (siderealTime - moment.Ut1.RotationAngle).Radians, Angle.FromArcseconds(1e-4).Radians);
        }
    }

    [Fact]
    public void Days_that_share_a_slot_keep_their_own_values()
    {
        var grid = new TimeGrid(tt => [tt.DaysSinceJ2000]);
        Parallel.For(0, 2000, trial =>
        {
            var days = 100.25 + (trial % 3 - 1) * 32_768;
            Span<double> value = stackalloc double[TimeGrid.Width];
            grid.Interpolate(new TtInstant(days), value);
            Assert.Equal(days, value[0], 1e-9);
        });
    }
}
