using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Testing;

namespace AstroLedger.Reduction.Tests;

/// <summary>The book that docs/sea.md prints, and what the page says of it.</summary>
public class SeaPageTests
{
    private static readonly string Page = File.ReadAllText(Path.Combine(Repository.Root, "docs", "sea.md"));
    private static readonly string Book = Page.Split("```csv\n")[1].Split("```")[0];

    /// <summary>Krasavtsev's Arcturus bears about 89°.</summary>
    private static string Unknown(string altitude, string bearing) => Book
        .Changed("altitude,instrument correction", "altitude,instrument correction,bearing")
        .Changed("Arcturus,3m38s,35 52.5,+0.4'", $"unknown,3m38s,{altitude},+0.4',{bearing}");

    [Fact]
    public void The_example_gives_the_figures_that_the_page_quotes()
    {
        static string Minutes(Estimate value) => $"{Math.Floor(value.Degrees)}°{value.Degrees % 1 * 60:00.0}′";
        var result = Books.Reduce(Book);
        Assert.Contains(
            $"gives {Minutes(result.Latitude)} N, {Minutes(result.Longitude)} E for {result.FixTime:HH:mm:ss} UT: "
            + $"{result.Fix.DistanceMiles:0.0} miles from the reckoning, towards {result.Fix.SetDegrees:0}°",
            Page);
        Assert.Contains($"about {result.Fix.CommonErrorArcsec / 60:0}′ too high", Page);
        Assert.Empty(result.Alarms());
    }

    [Fact]
    public void An_unknown_star_is_told_by_its_altitude_and_a_rough_bearing()
    {
        var book = Unknown("35 52.5", "91");
        var result = Books.Reduce(book);
        Assert.Contains("Arcturus", result.Finding("identified").Message);
        Assert.Equal([book.LineOf("unknown")], result.Finding("identified").Lines);
        Assert.Equal(Books.Reduce(Book).Latitude.Degrees, result.Latitude.Degrees);
        Assert.Empty(result.Alarms());
    }

    [Theory]
    [InlineData("35 52.5", "", "rough true bearing")]
    [InlineData("35 52.5", "30", "no planet or star")]
    public void An_unknown_body_that_cannot_be_told_is_refused_on_its_line(
        string altitude, string bearing, string cause)
    {
        var book = Unknown(altitude, bearing);
        var problem = Assert.Single(Assert.Throws<BookException>(() => Books.Reduce(book)).Problems);
        Assert.Equal(book.LineOf("unknown"), problem.Line);
        Assert.Contains(cause, problem.Message);
    }

    /// <summary>
    /// The middle of Orion's belt, 1.2° south of the equator, crosses the meridian at 22h52m on 1 January.
    /// </summary>
    [Fact]
    public void An_unknown_star_of_Orions_belt_is_refused_since_two_fit()
    {
        const string book = "method,latitude\nlatitude,50\nlongitude,0\ndate,2000-01-01\n"
            + "[sights]\ntarget,clock,altitude,bearing\nunknown,22:52:00,38 48,180";
        Assert.Contains("both Alnilam and", Assert.Throws<BookException>(() => Books.Reduce(book)).Message);
    }
}
