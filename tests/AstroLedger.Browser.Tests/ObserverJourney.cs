using System.Globalization;
using AstroLedger.Ledger;
using AstroLedger.Testing;

namespace AstroLedger.Browser.Tests;

public sealed class ObserverJourney(Office office) : OfficeTest(office)
{
    /// <summary>The first four sets of a simulated night: set, star, face, clock and vertical circle.</summary>
    private static readonly string[][] Sights =
    [
        .. File.ReadLines(Repository.Case("simulated/campaign/latitude-stars-night-1.csv"))
            .SkipWhile(line => line != "[sights]").Skip(2).Take(8).Select(line => line.Split(',')),
    ];

    [Fact]
    public async Task An_observer_books_a_night_through_a_dropped_connection_and_each_reading_is_recorded_once()
    {
        await using var observer = await Office.VisitAsync("Observer on the ridge", Role.Observer, onPhone: true);
        var (page, connection) = (observer.Page, observer.Page.Locator("#connection"));
        await BeginFromAPlanAsync(observer);
        var session = Guid.Parse(new Uri(page.Url).Segments[^1]);
        await Expect(page.Locator("#steps li:visible")).ToContainTextAsync("1 of");
        await Expect(observer.Field("Target")).ToHaveValueAsync(await page.Locator("#steps li:visible b").InnerTextAsync());

        // The observer has stars of their own, and the plan does not put its next one in their place.
        await BookAsync(observer, Sights[0], Sights[1]);
        await Expect(observer.Field("Target")).ToHaveValueAsync(Sights[1][1]);
        await observer.SeeAsync("2 rows in the book");
        await Expect(page.Locator("#progress .readout")).ToContainTextAsync("49°13′");
        await observer.FindItUsableAsync();

        // The ledger records this one, and its answer is lost on the way back.
        await page.RouteAsync("**/readings", LoseTheAnswerAsync, new() { Times = 1 });
        await BookAsync(observer, Sights[2]);
        await Expect(connection).ToContainTextAsync("No connection. 1 reading is kept");
        await BookAsync(observer, Sights[3], Sights[4]);
        await Expect(observer.Button("Close the session")).ToBeDisabledAsync();
        Assert.Equal(3, (await SessionView.LoadAsync(Office.Db, session)).Rows.Count);

        await page.WaitForFunctionAsync("caches.match(location.href, { ignoreVary: true }).then(Boolean)");
        await page.ReloadAsync();
        await Expect(connection).ToContainTextAsync("No connection. 3 readings are kept");
        await observer.FindItUsableAsync();
        await page.Context.SetOfflineAsync(false);
        await Expect(connection).ToHaveTextAsync("Every reading is in the ledger.");

        // A slip of the thumb is refused, holds back the next reading, and is mended in its place.
        await BookAsync(observer, [.. Sights[5][..4], "316 80 12.2"], Sights[6]);
        await observer.SeeAsync("has 80 minutes");
        await observer.Button("Mend it").TapAsync();
        await observer.FillAsync(("Vertical, minutes", "08"));
        await observer.Button("Book the sight").TapAsync();
        await BookAsync(observer, Sights[7]);
        await observer.SeeAsync("8 rows in the book");
        await observer.SubmitAsync("Close the session");

        var closed = await SessionView.LoadAsync(Office.Db, session);
        Assert.Equal(SessionState.Closed, closed.State);
        Assert.Equal(
            Sights.Select(sight => string.Join(',', sight[..5])),
            closed.Rows.Select(
                row => $"{row.Cells["set"]},{row.Cells["target"]},{row.Cells["face"]},{row.Cells["clock"]},{row.Cells["vertical"]}"));

        // The simulation's truth, within four standard errors of eight pointings of 0.8″.
        Assert.Equal(49.2313, closed.Result.Latitude.Degrees, tolerance: 4 * 0.8 / Math.Sqrt(8) / 3600);

        async Task LoseTheAnswerAsync(IRoute route)
        {
            await route.FetchAsync();
            await page.Context.SetOfflineAsync(true);
            await route.AbortAsync();
        }
    }

    [Fact]
    public async Task A_tap_reads_the_time_that_the_clock_keeps_an_empty_box_is_refused_and_the_plan_moves_on()
    {
        await using var observer = await Office.VisitAsync("Observer in Kyiv", Role.Observer, onPhone: true);
        await observer.OpenAsync("/observe");
        await observer.FillAsync(("Latitude", "50 27 N"), ("Longitude", "30 31 E"), ("Date", "2024-07-01"), ("Clock keeps", "Europe/Kyiv"));
        await observer.SubmitAsync("Begin");

        await observer.Page.Clock.SetFixedTimeAsync(new DateTime(2024, 7, 1, 21, 30, 5, 250, DateTimeKind.Utc));
        await observer.Button("Time the contact").TapAsync();
        await observer.FillAsync(("Vertical, degrees", "39"), ("Vertical, seconds", "12.5"));
        await observer.Button("Book the sight").TapAsync();

        await Expect(observer.Field("Clock")).ToHaveValueAsync("00:30:05.25");
        await observer.SeeAsync("Fill every box of the vertical reading");
        await observer.SeeAsync("0 rows in the book");

        await observer.FillAsync(("Vertical, minutes", "0"));
        await observer.Button("Book the sight").TapAsync();
        await observer.SeeAsync("clock 00:30:05.25, vertical 39 0 12.5");
        await Expect(observer.Page.Locator("#steps li:visible")).ToContainTextAsync("2 of");
    }

    private static async Task BeginFromAPlanAsync(Visitor observer)
    {
        await observer.Button("Menu").TapAsync();
        await observer.FollowAsync(observer.Page.GetByRole(AriaRole.Link, new() { Name = "Plan", Exact = true }));
        await observer.FillAsync(("Latitude", "49 14 27 N"), ("Longitude", "98 11 05 E"), ("Date", "2005-04-13"), ("Sets", "2"));
        await observer.SubmitAsync("Plan");
        await observer.FindItUsableAsync();
        await observer.FollowAsync(observer.Link("Observe it"));
        await observer.FillAsync(("Station", "Ridge"), ("Clock correction", "+55.1s"), ("Temperature", "10 C"), ("Pressure", "993 hPa"));
        await observer.FindItUsableAsync();
        await observer.SubmitAsync("Begin");
    }

    private static async Task BookAsync(Visitor observer, params string[][] sights)
    {
        foreach (var sight in sights)
        {
            await observer.FillAsync(("Set", sight[0]), ("Target", sight[1]));
            await observer.Field(sight[2]).CheckAsync();
            await observer.Page.Clock.SetFixedTimeAsync(DateTime.Parse($"2005-04-13T{sight[3]}Z", null, DateTimeStyles.AdjustToUniversal));
            await observer.Button("Time the contact").TapAsync();
            await observer.FillAsync(
                [.. ((string[])["Vertical, degrees", "Vertical, minutes", "Vertical, seconds"]).Zip(sight[4].Split(' '))]);
            await observer.Button("Book the sight").TapAsync();
        }
    }
}
