using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Tests;

public class CollimationTests
{
    [Theory]
    [InlineData(200, -200.0, 190.0, 210.0)]
    [InlineData(-200, 200.0, -190.0, -210.0)]
    [InlineData(200, 190.0, -195.0, 200.0, 210.0)]
    [InlineData(5, 5.0, 900.0)]
    [InlineData(5, -900.0, 5.0)]
    public void A_misread_set_stays_out_of_the_mean_collimation(double expectedArcsec, params double[] setsArcsec)
    {
        var mean = MarkReadings.MeanCollimation(setsArcsec.Select(Angle.FromArcseconds));
        Assert.Equal(expectedArcsec, mean.Value.Arcseconds, precision: 6);
    }
}
