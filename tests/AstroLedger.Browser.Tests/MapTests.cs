using System.Text.RegularExpressions;
using AstroLedger.Hosting;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Coordinates;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Pages.Frame;
using AstroLedger.Testing;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace AstroLedger.Browser.Tests;

public sealed class MapTests(TestSite site) : SiteTest(site)
{
    [Fact]
    public async Task Stations_across_the_180th_meridian_are_mapped_together_and_listed_a_page_at_a_time()
    {
        for (var number = 0; number < 52; number++)
        {
            await Site.SendAsync(new OpenSession(
            [
                new("method", "latitude"),
                new("station", $"Рифы {number}"),
                new("latitude", "17 S"),
                new("longitude", $"{179.5 + number * 0.02:F2}"),
            ]));
        }

        await using var reader = await Site.VisitAsync("Maps", Role.Reader);
        var extent = await new MapSearch("рифы").ExtentAsync(Site.Db);
        await reader.OpenAsync("/stations?q=рифы");

        Assert.Equal((179.5, 1.02), (Math.Round(extent.West, 6), Math.Round(extent.Width, 6)));
        var clusters = await new MapSearch("рифы").ClustersAsync(Site.Db, new(-18, 179, 2, 2), cellDegrees: 0.25);
        Assert.Equal(52, clusters.Sum(cluster => cluster.Count));
        Assert.All(clusters, cluster => Assert.InRange(cluster.Longitude, 179.5, 180.53));
        await Expect(reader.Main.Locator("tbody tr")).ToHaveCountAsync(50);
        await reader.FollowAsync(reader.Link("Next"));
        await Expect(reader.Main.Locator("tbody th")).ToHaveTextAsync(["Рифы 50", "Рифы 51"]);
        await reader.Main.Locator(".cluster").First.ClickAsync();
        await reader.ExpectTextAsync("on this part of the map");
        await Expect(reader.Main.Locator("tbody th").First).ToHaveTextAsync("Рифы 0");
        await Expect(reader.Button("Рифы 0")).ToBeVisibleAsync();

        await Site.SendAsync(new WithdrawSession(await Site.FindSessionAsync("рифы 51"), "Never observed"));
        await Rebuild.RunAsync(Site.Db.DocumentStore, TestDatabases.Cancel);
        Assert.Equal(51, (await SessionSearch.PageAsync(Site.Db, "рифы", SessionState.Open)).Total);
        Assert.Equal(1.0, (await new MapSearch("рифы").ExtentAsync(Site.Db)).Width, precision: 6);
    }

    [Fact]
    public async Task Arrows_and_lines_point_the_true_way_and_a_profile_is_chosen_by_clicks()
    {
        const string Marked = "Dune <b>1</b>";
        await ImportAsync(Marked, "20 00 03.0 N", "10 00 00.0 E", geodeticLongitude: "10 00 00.0 E");
        await ImportAsync("Dune 2", "20 00 00.0 N", "10 05 54.0 E", geodeticLongitude: "10 06 00.0 E");
        await using var reader = await Site.VisitAsync("Geodesist at the map", Role.Reader);
        await reader.OpenAsync("/stations?q=dune");

        // The first zenith leans 3″ north, and the second 6″ of longitude west, which is 5.64″ on the ground.
        var north = await RayAsync(reader, Marked, "deflection");
        var west = await RayAsync(reader, "Dune 2", "deflection");
        Assert.Equal((0, 270), (north.Azimuth, west.Azimuth));
        Assert.Equal(5.64 / 3, west.Pixels / north.Pixels, tolerance: 0.02);
        Assert.Equal(120, (await RayAsync(reader, "Dune 2", "azimuth")).Azimuth);
        await reader.Button(Marked).ClickAsync();
        await Expect(reader.Main.Locator(".leaflet-popup")).ToContainTextAsync($"{Marked}ξ +3.00″");
        await reader.AssertUsableAsync();

        await reader.Button("Deflections").ClickAsync();
        await Expect(reader.Main.Locator(".station .deflection").First).ToBeHiddenAsync();
        await reader.Button("Choose a profile").ClickAsync();
        await reader.Button("Dune 2").DblClickAsync();
        await Expect(reader.Button("Draw the profile")).ToBeDisabledAsync();
        await reader.Button(Marked).PressAsync("Enter");
        await reader.SubmitAsync("Draw the profile");
        Assert.EndsWith("/profile?station=Dune+2&station=Dune+%3Cb%3E1%3C%2Fb%3E", reader.Page.Url);
    }

    [Fact]
    public async Task A_line_runs_to_a_mark_that_has_coordinates_also_across_the_180th_meridian()
    {
        await ImportAsync("Strait 1", "20 00 00.0 N", "179 58 00.0 E", geodeticLongitude: "179 58 00.0 E");
        await ImportAsync("Strait 2", "20 00 00.0 N", "179 58 00.0 W", geodeticLongitude: "179 58 00.0 W");
        var located = new SetCoordinates("Strait 2", "GNSS") { Latitude = "20 N", Datum = "WGS 84" };
        await Site.SendAsync(located with { Longitude = "179 58 00 W" });
        await Site.SendAsync(located with { Mark = "Mast", Longitude = "179 58 00 E" });
        await using var reader = await Site.VisitAsync("Surveyor at the map", Role.Reader);
        await reader.OpenAsync("/stations?q=strait");

        var line = await reader.Main.Locator("path.azimuth").BoundingBoxAsync();
        var west = await reader.Button("Strait 1").BoundingBoxAsync();
        var east = await reader.Button("Strait 2").BoundingBoxAsync();
        Assert.Equal(west.X + west.Width / 2, line.X, tolerance: 3f);
        Assert.Equal(east.X + east.Width / 2, line.X + line.Width, tolerance: 3f);
        await Expect(reader.Main.Locator(".station .azimuth")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task The_coasts_are_built_in_and_a_station_bears_the_state_of_its_programme()
    {
        var search = new ProgrammeSearch(State: ProgrammeState.Returned, Project: "Simulated network");
        var returned = (await search.PageAsync(Site.Db)).Items[0];
        await using var reader = await Site.VisitAsync("Supervisor at the map", Role.Reader);
        List<string> hosts = [];
        reader.Page.Request += (_, request) => hosts.Add(new Uri(request.Url).Authority);

        await reader.OpenAsync($"/stations?q={Uri.EscapeDataString(returned.Station)}");
        await Expect(reader.Main.Locator(".station .badge")).ToHaveTextAsync("returned");

        // The middle of the first view is in the Sahara, and that of the second in the Atlantic.
        await reader.OpenAsync("/stations?map=22,5,20,40");
        await Expect(reader.Main.Locator(".land")).ToHaveCountAsync(3);
        Assert.True(await IsLandAtCentreAsync(reader));
        await reader.OpenAsync("/stations?map=22,-35,20,40");
        await Expect(reader.Main.Locator(".land")).ToHaveCountAsync(3);
        Assert.False(await IsLandAtCentreAsync(reader));
        Assert.Equal([Site.Address.Authority], hosts.Distinct());

        await reader.Page.RouteAsync("**/map/stations*", route => route.AbortAsync());
        await reader.Button("Zoom in").ClickAsync();
        await reader.ExpectTextAsync("The stations of this view could not be loaded");
    }

    [Fact]
    public async Task An_organisations_tiles_are_shown_with_their_credit_as_text()
    {
        var builder = WebServer.CreateBuilder(Site.Connection, TextWriter.Null);
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddSingleton(TileServer.Parse("http://tiles.test/{z}/{x}/{y}.svg", "<i>Survey</i> & Co"));
        await using var server = WebServer.MapRoutes(builder.Build());
        await server.StartAsync(TestDatabases.Cancel);
        await using var reader = await Site.VisitAsync("Reader of tiles", Role.Reader);
        await reader.Page.RouteAsync("http://tiles.test/**", route => route.FulfillAsync(new()
        {
            ContentType = "image/svg+xml",
            Body = """<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>""",
        }));

        await reader.OpenAsync($"{server.Urls.Single()}/stations");

        await Expect(reader.Main.Locator(".leaflet-tile-loaded").First)
            .ToHaveAttributeAsync("src", new Regex(@"^http://tiles\.test/\d+/\d+/\d+\.svg$"));
        await reader.ExpectTextAsync("<i>Survey</i> & Co");
        await server.StopAsync(TestDatabases.Cancel);
    }

    /// <summary>The direction and the length of a ray, as the browser has laid it out.</summary>
    private static async Task<(int Azimuth, double Pixels)> RayAsync(Visitor reader, string station, string kind)
    {
        var ray = reader.Main.Locator(".station", new() { Has = reader.Button(station) }).Locator($".{kind}");
        var offset = await ray.EvaluateAsync<double[]>("""
            ray => {
              const start = ray.parentElement.getBoundingClientRect(), box = ray.getBoundingClientRect();
              return [2 * (box.x - start.x) + box.width, 2 * (start.y - box.y) - box.height];
            }
            """);
        var degrees = (int)Math.Round(double.RadiansToDegrees(Math.Atan2(offset[0], offset[1])));
        return ((degrees + 360) % 360, double.Hypot(offset[0], offset[1]));
    }

    private static Task<bool> IsLandAtCentreAsync(Visitor reader) =>
        reader.Main.Locator(".map-canvas").EvaluateAsync<bool>("""
            map => [...map.querySelectorAll(".land")]
              .some(land => land.isPointInFill(new DOMPoint(map.clientWidth / 2, map.clientHeight / 2)))
            """);

    private Task<Guid> ImportAsync(string station, string latitude, string longitude, string geodeticLongitude) =>
        Site.ImportAsync($"""
            method,published
            station,{station}
            date,2021-06-01
            published latitude,{latitude}
            published longitude,{longitude}
            published sigma,0.3"
            geodetic latitude,20 00 00.0 N
            geodetic longitude,{geodeticLongitude}
            mark,Mast
            published azimuth,120 00 00.0
            """);
}
