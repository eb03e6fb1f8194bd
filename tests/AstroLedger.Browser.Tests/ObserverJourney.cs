using System.Globalization;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Testing;

namespace AstroLedger.Browser.Tests;

public sealed class ObserverJourney(TestSite site) : SiteTest(site)
{
    /// <summary>The first four sets of a simulated night.</summary>
    private static readonly Sight[] Sights = File
        .ReadLines(Repository.Case("simulated/campaign/latitude-stars-night-1.csv"))
        .SkipWhile(line => line != "[sights]")
        .Skip(2)
        .Take(8)
        .Select(line => line.Split(','))
        .Select(cells => new Sight(cells[0], cells[1], cells[2], cells[3], cells[4]))
        .ToArray();

    [Fact]
    public async Task An_observer_books_a_night_through_a_dropped_connection_and_each_reading_is_recorded_once()
    {
        await using var observer = await Site.VisitAsync("Observer on the ridge", Role.Observer, onPhone: true);
        var page = observer.Page;
        var connection = page.Locator("#connection");
        await BeginFromAPlanAsync(observer);
        var session = Guid.Parse(new Uri(page.Url).Segments[^1]);
        await Expect(page.Locator("#steps li:visible")).ToContainTextAsync("1 of");
        var plannedTarget = await page.Locator("#steps li:visible b").InnerTextAsync();
        await Expect(observer.Field("Target")).ToHaveValueAsync(plannedTarget);

        // The observer has stars of their own, and the plan does not put its next one in their place.
        await BookAsync(observer, Sights[0], Sights[1]);
        await Expect(observer.Field("Target")).ToHaveValueAsync(Sights[1].Target);
        await observer.ExpectTextAsync("2 rows in the book");
        await Expect(page.Locator("#progress .card")).ToContainTextAsync("49°13′");
        await observer.AssertUsableAsync();

        // The ledger records this one, and its answer is lost on the way back.
        await page.RouteAsync("**/readings", LoseTheAnswerAsync, new() { Times = 1 });
        await BookAsync(observer, Sights[2]);
        await Expect(connection).ToContainTextAsync("No connection. 1 reading is kept");
        await BookAsync(observer, Sights[3], Sights[4]);
        await Expect(observer.Button("Close the session")).ToBeDisabledAsync();
        Assert.Equal(3, (await SessionView.LoadAsync(Site.Db, session)).Rows.Count);

        await page.WaitForFunctionAsync("caches.match(location.href, { ignoreVary: true }).then(Boolean)");
        await page.ReloadAsync();
        await Expect(connection).ToContainTextAsync("No connection. 3 readings are kept");
        await observer.AssertUsableAsync();
        await page.Context.SetOfflineAsync(false);
        await Expect(connection).ToHaveTextAsync("Every reading is in the ledger.");

        // A slip of the thumb is refused, holds back the next reading, and is mended in its place.
        await BookAsync(observer, Sights[5] with { Vertical = "316 80 12.2" }, Sights[6]);
        await observer.ExpectTextAsync("has 80 minutes");
        await observer.Button("Mend it").TapAsync();
        await observer.FillAsync(("Vertical, minutes", "08"));
        await observer.Button("Book the sight").TapAsync();
        await BookAsync(observer, Sights[7]);
        await observer.ExpectTextAsync("8 rows in the book");
        await observer.SubmitAsync("Close the session");

        var closed = await SessionView.LoadAsync(Site.Db, session);
        Assert.Equal(SessionState.Closed, closed.State);
        var booked = closed.Rows
            .Select(row => row.Cells)
            .Select(cell => new Sight(cell["set"], cell["target"], cell["face"], cell["clock"], cell["vertical"]));
        Assert.Equal(Sights, booked);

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
        await using var observer = await Site.VisitAsync("Observer in Kyiv", Role.Observer, onPhone: true);
        await observer.OpenAsync("/observe");
        await observer.FillAsync(
            ("Latitude", "50 27 N"), ("Longitude", "30 31 E"), ("Date", "2024-07-01"), ("Clock keeps", "Europe/Kyiv"));
        await observer.SubmitAsync("Begin");

        await observer.Page.Clock.SetFixedTimeAsync(new DateTime(2024, 7, 1, 21, 30, 5, 250, DateTimeKind.Utc));
        await observer.Button("Time the contact").TapAsync();
        await observer.FillAsync(("Vertical, degrees", "39"), ("Vertical, seconds", "12.5"));
        await observer.Button("Book the sight").TapAsync();

        await Expect(observer.Field("Clock")).ToHaveValueAsync("00:30:05.25");
        await observer.ExpectTextAsync("Fill every box of the vertical reading");
        await observer.ExpectTextAsync("0 rows in the book");

        await observer.FillAsync(("Vertical, minutes", "0"));
        await observer.Button("Book the sight").TapAsync();
        await observer.ExpectTextAsync("clock 00:30:05.25, vertical 39 0 12.5");
        await Expect(observer.Page.Locator("#steps li:visible")).ToContainTextAsync("2 of");
    }

    private static async Task BeginFromAPlanAsync(Visitor observer)
    {
        await observer.Button("Menu").TapAsync();
        await observer.FollowAsync(observer.Page.GetByRole(AriaRole.Link, new() { Name = "Plan", Exact = true }));
        await observer.FillAsync(
            ("Latitude", "49 14 27 N"), ("Longitude", "98 11 05 E"), ("Date", "2005-04-13"), ("Sets", "2"));
        await observer.SubmitAsync("Plan");
        await observer.AssertUsableAsync();
        await observer.FollowAsync(observer.Link("Observe it"));
        await observer.FillAsync(
            ("Station", "Ridge"), ("Clock correction", "+55.1s"), ("Temperature", "10 C"), ("Pressure", "993 hPa"));
        await observer.AssertUsableAsync();
        await observer.SubmitAsync("Begin");
    }

    private static async Task BookAsync(Visitor observer, params Sight[] sights)
    {
        foreach (var sight in sights)
        {
            await observer.FillAsync(("Set", sight.Set), ("Target", sight.Target));
            await observer.Field(sight.Face).CheckAsync();
            var contact = DateTime.Parse($"2005-04-13T{sight.Clock}Z", null, DateTimeStyles.AdjustToUniversal);
            await observer.Page.Clock.SetFixedTimeAsync(contact);
            await observer.Button("Time the contact").TapAsync();
            var circle = sight.Vertical.Split(' ');
            await observer.FillAsync(
                ("Vertical, degrees", circle[0]), ("Vertical, minutes", circle[1]), ("Vertical, seconds", circle[2]));
            await observer.Button("Book the sight").TapAsync();
        }
    }

    private sealed record Sight(string Set, string Target, string Face, string Clock, string Vertical);
}
