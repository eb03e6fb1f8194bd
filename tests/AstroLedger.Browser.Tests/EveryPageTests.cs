using System.Text.RegularExpressions;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Standards;
using AstroLedger.Testing;

namespace AstroLedger.Browser.Tests;

public sealed class EveryPageTests(TestSite site) : SiteTest(site)
{
    private const string Name = "<script>alert(1)</script>";

    private static readonly string[] PagesWithoutTheName =
    [
        "/import", "/almanac?latitude=50&longitude=30", "/failures", "/checkpoints?depth=everything",
        "/profile?station=Valley 01 (simulated)&station=Valley 02 (simulated)&constants=valley-geoid",
    ];

    [Fact]
    public async Task Every_page_is_usable_at_a_desk_and_on_a_phone_and_shows_a_name_with_markup_as_text()
    {
        await using var visitor = await Site.VisitAsync(Name, Role.Administrator);
        var (session, station) = await RecordUnderTheNameAsync();
        var named = Uri.EscapeDataString(Name);
        await visitor.OpenAsync($"/observe?station={named}&latitude=32+05+S&longitude=81+31+E");
        await visitor.SubmitAsync("Begin");
        string[] pagesWithTheName =
        [
            visitor.Page.Url, "/", $"/search?q={named}",
            "/stations", $"/stations/{station}", $"/stations/{station}/sheet", $"/why?station={named}",
            $"/stations/{station}/datasheet",
            "/sessions?q=script", $"/sessions/{session}?line=30", $"/sessions/{session}/sheet",
            "/programmes", $"/programmes/{named}", "/register", "/observe",
            "/constants", $"/constants/{named}", $"/constants/{named}/trial", "/standards", $"/standards/{named}",
            "/chronometers", $"/chronometers/{named}", "/instruments", $"/instruments/{named}", $"/vessels/{named}",
            $"/chronometers/{named}/sessions", "/users", $"/users/{named}", "/me",
            $"/plan?method=elongation&latitude=50&longitude=30&date=2024-03-20&sets=2&station={named}",
        ];

        foreach (var address in pagesWithTheName.Concat(PagesWithoutTheName))
        {
            await visitor.Page.SetViewportSizeAsync(Visitor.Desk.Width, Visitor.Desk.Height);
            Assert.Equal((address, 200), (address, await visitor.OpenAsync(address)));
            if (pagesWithTheName.Contains(address))
            {
                Assert.True((await visitor.Main.TextContentAsync()).Contains(Name), address);
            }

            // Leaflet places the parts of the map from its script, which the policy allows.
            const string Inline = "script:not([src]), [style]:not(.map-canvas, .map-canvas *)";
            await Expect(visitor.Page.Locator(Inline)).ToHaveCountAsync(0);
            await visitor.AssertUsableAsync();
            await visitor.Page.SetViewportSizeAsync(Visitor.Phone.Width, Visitor.Phone.Height);
            await visitor.Page.EvaluateAsync("document.querySelectorAll('details').forEach(fold => fold.open = true)");
            await visitor.AssertFitsScreenAsync();
        }
    }

    [Theory]
    [InlineData("Dark")]
    [InlineData("Night")]
    public async Task A_theme_is_kept_from_page_to_page_and_has_enough_contrast(string theme)
    {
        await using var visitor = await Site.VisitAsync($"Reads by {theme}", Role.Observer);
        await visitor.Button(theme).ClickAsync();

        await visitor.OpenAsync($"/sessions/{await Site.FindSessionAsync("plateau-azimuth")}?line=30");

        await Expect(visitor.Page.Locator("html")).ToHaveAttributeAsync("data-theme", theme.ToLowerInvariant());
        await visitor.AssertUsableAsync();
    }

    [Fact]
    public async Task What_is_not_there_or_not_allowed_is_said_on_a_page_and_a_reader_is_offered_no_mending()
    {
        await using var reader = await Site.VisitAsync("Only looks", Role.Reader);

        Assert.Equal(404, await reader.OpenAsync("/sessions/0000"));
        await reader.ExpectTextAsync("There is no session '0000'");
        Assert.Equal((404, 403), (await reader.OpenAsync("/nowhere"), await reader.OpenAsync("/users")));
        await reader.ExpectTextAsync("This needs the role administrator");
        await reader.OpenAsync($"/sessions/{await Site.FindSessionAsync("plateau-azimuth")}?line=30");
        await Expect(reader.Main.Locator("form")).ToHaveCountAsync(0);
        await reader.SubmitAsync("Sign out");
        await reader.OpenAsync("/stations");
        await Expect(reader.Button("Sign in")).ToBeVisibleAsync();
        await reader.AssertUsableAsync();
    }

    /// <summary>Records a station, a mark, equipment, a standard, a programme and constants, all of one name.</summary>
    private async Task<(Guid Session, Guid Station)> RecordUnderTheNameAsync()
    {
        var book = Regex.Replace(
            File.ReadAllText(Repository.Case("simulated/azimuth-sun-5-blunder.csv")).Replace("Mast", Name),
            "station,.*",
            $"station,{Name}\ninstrument,{Name}\nchronometer,{Name}");
        var fixAtSea = File.ReadAllText(Repository.Case("nautical/krasavtsev-67-two-stars.csv"));
        await Site.ImportAsync($"vessel,{Name}\n{fixAtSea}");
        await Site.SendAsync(new DefineStandard(Name, Name) { Base = "sun-azimuth-30" });
        var choices = new Dictionary<string, string> { ["precession"] = "iau1976" };
        await Site.SendAsync(new AddConstants(Name, "default") { Choices = choices });
        await Site.SendAsync(new CreateProgramme(Name, Name, Name) { Project = Name });
        var session = await Site.ImportAsync(book, Name);
        await Site.SendAsync(new RejectSight(session, 32, Name));
        await Site.ApproveAsync(Name);
        return (session, (await StationSearch.IdOfAsync(Site.Db, Name)).Value);
    }
}
