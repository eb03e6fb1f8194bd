using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Tests;

/// <summary>
/// Two mistakes in a short book. The readings are ERFA's observed places with 1.5″ of noise, and the headers hold the
/// true position.
/// </summary>
public class TwoSlipsTests
{
    private const string Header = """
        latitude,48.25
        longitude,24.5
        height,0
        date,2019-09-10
        clock keeps,UT1
        clock correction,0s
        temperature,10 C
        pressure,1010 hPa
        """;

    private const string Latitude = $"""
        method,latitude
        {Header}
        [sights]
        set,target,face,clock,vertical
        1,HIP 11767,L,19:01:00,41 54 44.0
        1,HIP 11767,R,19:02:00,318 05 36.7
        2,HIP 97649,L,19:03:00,39 20 40.5
        2,HIP 97649,R,19:04:00,320 38 57.3
        3,HIP 11767,L,19:05:00,41 54 05.3
        3,HIP 11767,R,19:06:00,318 06 16.7
        4,HIP 99473,L,19:07:00,49 02 04.7
        4,HIP 99473,R,19:08:00,310 58 36.6
        """;

    private const string Position = $"""
        method,position
        {Header}
        [sights]
        set,target,face,clock,vertical
        1,HIP 746,L,19:01:00,37 24 41.6
        1,HIP 746,R,19:02:00,322 43 01.9
        2,HIP 107315,L,19:03:00,44 15 45.4
        2,HIP 107315,R,19:04:00,315 50 41.6
        3,HIP 86742,L,19:05:00,52 29 36.0
        3,HIP 86742,R,19:06:00,307 23 28.6
        4,HIP 75458,L,19:07:00,40 33 22.5
        4,HIP 75458,R,19:08:00,319 19 24.1
        """;

    private const string Polaris = $"""
        method,azimuth by hour angle
        {Header}
        mark,M
        [sights]
        set,target,face,clock,horizontal
        1,M,L,,67 26 58.4
        1,Polaris,L,19:01:00,304 56 47.8
        1,Polaris,R,19:02:00,124 56 35.5
        1,M,R,,247 26 48.1
        2,M,L,,269 14 02.5
        2,Polaris,L,19:03:00,146 44 00.4
        2,Polaris,R,19:04:00,326 43 45.7
        2,M,R,,89 13 50.5
        3,M,L,,90 22 40.7
        3,Polaris,L,19:05:00,327 52 49.3
        3,Polaris,R,19:06:00,147 52 35.4
        3,M,R,,270 22 27.8
        """;

    [Theory]
    [InlineData(Latitude, 600)]
    [InlineData(Latitude, 60)]
    [InlineData(Position, 600)]
    [InlineData(Position, 60)]
    public void Two_like_slips_among_four_stars_never_leave_a_wrong_value_with_a_small_error(string book, int arcsec)
    {
        var firstLine = book.LineOf("set,target") + 1;
        var pairs =
            from first in Enumerable.Range(firstLine, 8)
            from second in Enumerable.Range(first + 1, firstLine + 7 - first)
            select (first, second);
        Assert.All(pairs, pair =>
        {
            var result = Books.Reduce(Misread(Misread(book, pair.first, arcsec), pair.second, arcsec));
            AssertNear(48.25, result.Latitude);
            AssertNear(24.5, result.Longitude);
        });
    }

    [Fact]
    public void Of_two_pairs_of_stars_the_one_whose_faces_agree_is_believed()
    {
        var first = Latitude.LineOf("set,target") + 1;
        var result = Books.Reduce(Misread(Misread(Latitude, first, 600), first + 4, 600));

        Assert.Equal([first, first + 4], result.Alarms().SelectMany(finding => finding.Lines).Order());
        Assert.InRange(result.Latitude.ArcsecFrom(48.25), -3, 3);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void One_slip_in_two_sets_is_not_taken_for_the_instrument(int setCount)
    {
        var first = Polaris.LineOf("set,target") + 1;
        var book = setCount == 2 ? Polaris.Without("3,M,").Without("3,Polaris,") : Polaris;
        var result = Books.Reduce(Misread(Misread(book, first + 1, 600), first + 5, 600));

        AssertNear(123.456, result.Azimuths[0]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void Half_a_turn_is_named_beside_a_small_slip_in_the_same_set(int rowOfSmallSlip)
    {
        var first = Polaris.LineOf("set,target") + 1;
        var result = Books.Reduce(Misread(Misread(Polaris, first + rowOfSmallSlip, 30), first + 1, 180 * 3600));

        Assert.Contains(result.Alarms(), found => found.Lines.Contains(first + 1) && found.Message.Contains("180°"));
        Assert.InRange(result.Azimuths[0].ArcsecFrom(123.456), -4, 4);
    }

    /// <summary>Two sets may agree by luck, so the error is not taken below that of a pointing.</summary>
    private static void AssertNear(double degrees, Estimate value)
    {
        var limitArcsec = 4 * Math.Max(1.5, value?.TotalSigmaArcsec ?? 0);
        Assert.InRange(value?.ArcsecFrom(degrees) ?? 0, -limitArcsec, limitArcsec);
    }

    private static string Misread(string book, int line, int arcsec)
    {
        var lines = book.Split('\n');
        var cells = lines[line - 1].Split(',');
        var wrong = (AngleText.Parse(cells[^1]) + Angle.FromArcseconds(arcsec)).Positive();
        cells[^1] = AngleFormat.Sexagesimal(wrong);
        lines[line - 1] = string.Join(',', cells);
        return string.Join('\n', lines);
    }
}
