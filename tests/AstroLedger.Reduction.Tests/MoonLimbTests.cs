using AstroLedger.Reduction.Results;

namespace AstroLedger.Reduction.Tests;

public class MoonLimbTests
{
    /// <summary>
    /// An evening crescent in the west is lit from below. A waning Moon in the west after sunrise is lit from above,
    /// and the full Moon of 25 March 2024 on both limbs.
    /// </summary>
    [Theory]
    [InlineData("2024-03-14", "21:25:00", "upper", "52 09.5", "lower")]
    [InlineData("2024-03-14", "21:25:00", "lower", "52 09.5", null)]
    [InlineData("2024-04-01", "10:30:00", "lower", "20 00", "upper")]
    [InlineData("2024-04-01", "10:30:00", "upper", "20 00", null)]
    [InlineData("2024-03-25", "4:00:00", "upper", "48 00", null)]
    [InlineData("2024-03-25", "4:00:00", "lower", "48 00", null)]
    public void A_limb_of_the_Moon_that_was_dark_cannot_have_been_observed(
        string date, string clock, string limb, string altitude, string? offered)
    {
        var result = Books.Reduce(
            $"method,latitude\nlatitude,35 N\nlongitude,40 30 W\ndate,{date}\neye height,3 m\n"
            + $"[sights]\ntarget,limb,clock,altitude\nMoon,{limb},{clock},{altitude}");
        Assert.Equal(offered, result.Findings.SingleOrDefault(found => found.Code == "dark-limb")?.Amendments[0].Value);
    }

    [Fact]
    public void A_fix_that_rests_on_a_dark_limb_has_an_error()
    {
        var book = Books.Text("habits/moon-dark-limb");
        Assert.Equal(Severity.Error, Books.Reduce(book).Finding("dark-limb").Severity);
        Assert.Empty(Books.Reduce(book.Changed("upper", "lower")).Alarms());
    }
}
