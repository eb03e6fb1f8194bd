namespace AstroLedger.Reduction.Tests;

/// <summary>A horizontal circle that moves within a set.</summary>
public class CircleShiftTests
{
    [Theory]
    [InlineData("elongation", 8, 3, 3, 30)]
    [InlineData("elongation", 8, 2, 3, 30)]
    [InlineData("elongation", 8, 2, 3, 120)]
    [InlineData("elongation", 8, 2, 4, 120)]
    [InlineData("elongation", 8, 2, 5, 30)]
    [InlineData("azimuth-sun", 6, 3, 2, 120)]
    [InlineData("azimuth-altitude-sun", 6, 3, 4, 3600)]
    public void A_knocked_set_is_named_and_the_other_sets_give_the_result(
        string name, int rowsPerSet, int sets, int firstMoved, double arcsec)
    {
        var book = SpoiledBooks.Simulated(name).FirstRows(rowsPerSet * sets);
        var rows = book.Sights();

        var result = book.Knocked(firstMoved, rowsPerSet - 1, arcsec).Reduce();

        var finding = Assert.Single(result.Alarms());
        Assert.Equal(rows.Take(rowsPerSet).Select(row => row.Line), finding.Lines.Order());
        Assert.Contains($"between lines {rows[firstMoved - 1].Line} and {rows[firstMoved].Line}", finding.Message);
        Assert.Equal(0, result.TotalErrorsFrom(book.Only(rows.Skip(rowsPerSet)).Reduce()), 0.01);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(6)]
    public void A_knock_in_the_only_set_widens_the_errors(int firstMoved)
    {
        var book = SpoiledBooks.Simulated("elongation").FirstRows(8);

        var result = book.Knocked(firstMoved, lastRow: 7, arcsec: 600).Reduce();

        Assert.NotEmpty(result.Alarms());
        Assert.InRange(result.TotalErrorsFrom(book.Reduce()), 0, 4);
    }

    [Fact]
    public void A_circle_that_is_moved_between_the_faces_of_every_set_costs_no_set()
    {
        var book = SpoiledBooks.Simulated("azimuth-sun-contacts").FirstRows(18);

        var result = book.Knocked(3, 5, 4000).Knocked(9, 11, 6500).Knocked(15, 17, 5200).Reduce();

        Assert.Equal(["circle-shift", "circle-shift", "circle-shift"], result.Alarms().Select(alarm => alarm.Code));
        Assert.All(result.Sights, sight => Assert.True(sight.Used));
        Assert.Equal(0, result.Azimuths[0].ArcsecFrom(book.Reduce().Azimuths[0].Degrees), 0.1);
    }

    [Fact]
    public void A_large_collimation_in_the_only_set_is_no_shift()
    {
        var book = SpoiledBooks.Simulated("azimuth-polaris").FirstRows(4);

        Assert.Empty(book.Knocked(firstRow: 0, lastRow: 1, arcsec: 90).Reduce().Alarms());
    }
}
