using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Results;

namespace AstroLedger.Browser.Tests;

/// <summary>The booking form has the boxes that the session's method and instrument need.</summary>
public sealed class BookingFormTests(TestSite site) : SiteTest(site)
{
    /// <summary>
    /// The first set of simulated/elongation-1.csv. Each tilt is booked as the ends of a bubble with divisions of 2″.
    /// The first star is taken with the wire 0.1 turn of 90″ off centre, so at its zenith distance of 57.7° the circle
    /// reads 10.652″ less than in that book. One level is typed with commas, which are all that some keypads have.
    /// </summary>
    private static readonly Sight[] FirstSet =
    [
        new("Pillar 2", "L", "104 31 39.508"),
        new("HIP 112724", "L", "47 47 04.944", "09:47:32.0", Micrometer: "10.1", LevelLeft: "7.3", LevelRight: "12.7"),
        new("HIP 112724", "R", "227 47 04.780", "09:49:46.3", Micrometer: "10", LevelLeft: "8,3", LevelRight: "11,7"),
        new("HIP 46733", "L", "106 38 52.754", "10:33:26.5", Micrometer: "10", LevelLeft: "7.5", LevelRight: "12.5"),
        new("HIP 46733", "R", "286 38 41.146", "10:35:30.9", Micrometer: "10", LevelLeft: "8.5", LevelRight: "11.5"),
        new("Pillar 2", "R", "284 31 30.908"),
    ];

    [Fact]
    public async Task Stars_at_elongation_are_booked_with_the_micrometer_and_the_ends_of_the_level()
    {
        await using var observer = await Site.VisitAsync("Observer at elongation", Role.Observer, onPhone: true);
        await observer.OpenAsync("/observe?method=elongation");
        await observer.UnfoldAsync("More of the header");
        await observer.FillAsync(
            ("Latitude", "29 18 37 N"),
            ("Longitude", "141 55 35.085 E"),
            ("Mark", "Pillar 2"),
            ("Date", "2012-01-30"),
            ("Clock correction", "+31.73s"),
            ("Pressure", "0 hPa"),
            ("Level value", "2\""),
            ("Micrometer value", "90\""),
            ("Micrometer centre", "10"));
        await observer.SubmitAsync("Begin");
        await observer.AssertUsableAsync();

        foreach (var sight in FirstSet)
        {
            await BookAsync(observer, sight);
        }

        await observer.ExpectTextAsync("6 rows in the book");
        var session = await SessionView.LoadAsync(Site.Db, Guid.Parse(new Uri(observer.Page.Url).Segments[^1]));
        var cells = session.Rows[1].Cells;
        Assert.Equal(("10.1", "7.3", "12.7"), (cells["micrometer"], cells["level left"], cells["level right"]));

        // This is the simulation's truth. Ignoring the micrometer or the level would move the azimuth by over 2″.
        Assert.Equal(29.25332343, session.Result.Azimuths[0].Degrees, tolerance: 0.2 / 3600);
    }

    [Fact]
    public async Task A_sextant_has_no_faces_and_its_altitude_is_booked_in_degrees_and_minutes()
    {
        await using var navigator = await Site.VisitAsync("Observer at sea", Role.Observer, onPhone: true);
        await navigator.OpenAsync("/observe?method=position&latitude=40+N&longitude=30+W&instrument=sextant");

        await navigator.SubmitAsync("Begin");

        await Expect(navigator.Field("Altitude, minutes")).ToBeVisibleAsync();
        await Expect(navigator.Field("Altitude, seconds")).ToHaveCountAsync(0);
        await Expect(navigator.Main.GetByRole(AriaRole.Radio)).ToHaveCountAsync(0);
    }

    private static async Task BookAsync(Visitor observer, Sight sight)
    {
        var circle = sight.Horizontal.Split(' ');
        await observer.Field(sight.Face).CheckAsync();
        await observer.FillAsync(
            ("Set", "1"),
            ("Target", sight.Target),
            ("Clock", sight.Clock),
            ("Horizontal, degrees", circle[0]),
            ("Horizontal, minutes", circle[1]),
            ("Horizontal, seconds", circle[2]),
            ("Micrometer", sight.Micrometer),
            ("Level left", sight.LevelLeft),
            ("Level right", sight.LevelRight));
        await observer.Button("Book the sight").TapAsync();
    }

    private sealed record Sight(
        string Target,
        string Face,
        string Horizontal,
        string Clock = "",
        string Micrometer = "",
        string LevelLeft = "",
        string LevelRight = "");
}
