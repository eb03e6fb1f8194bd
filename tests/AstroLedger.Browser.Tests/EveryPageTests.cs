using System.Text.RegularExpressions;
using AstroLedger.Ledger;
using AstroLedger.Testing;

namespace AstroLedger.Browser.Tests;

public sealed class EveryPageTests(Office office) : OfficeTest(office)
{
    private const string Name = "<script>alert(1)</script>";

    [Fact]
    public async Task Every_page_is_usable_at_a_desk_and_on_a_phone_and_shows_a_name_with_markup_as_text()
    {
        await using var visitor = await Office.VisitAsync(Name, Role.Administrator);
        var (session, station) = await RecordUnderTheNameAsync();
        var named = Uri.EscapeDataString(Name);
        await visitor.OpenAsync($"/observe?station={named}&latitude=32+05+S&longitude=81+31+E");
        await visitor.SubmitAsync("Begin");
        string[] pages =
        [
            visitor.Page.Url, "/", $"/search?q={named}", "/stations", $"/stations/{station}", $"/stations/{station}/sheet",
            "/sessions?q=script", $"/sessions/{session}?line=30", $"/sessions/{session}/sheet", $"/why?station={named}", "/programmes",
            $"/programmes/{named}", "/register", "/observe", "/constants", $"/constants/{named}", $"/constants/{named}/trial",
            "/standards", $"/standards/{named}", "/chronometers", $"/chronometers/{named}", "/instruments", $"/instruments/{named}",
            "/users", $"/users/{named}", "/me", $"/vessels/{named}",
            $"/plan?method=elongation&latitude=50&longitude=30&date=2024-03-20&sets=2&station={named}",
        ];

        foreach (var address in pages.Concat(
            ["/import", "/almanac?latitude=50&longitude=30", "/failures", "/checkpoints?depth=everything"]))
        {
            await visitor.Page.SetViewportSizeAsync(Visitor.Desk.Width, Visitor.Desk.Height);
            Assert.Equal((address, 200), (address, await visitor.OpenAsync(address)));
            Assert.True(!pages.Contains(address) || (await visitor.Main.TextContentAsync()).Contains(Name), address);
            await Expect(visitor.Page.Locator("script:not([src]), [style]")).ToHaveCountAsync(0);
            await visitor.FindItUsableAsync();
            await visitor.Page.SetViewportSizeAsync(Visitor.Phone.Width, Visitor.Phone.Height);
            await visitor.Page.EvaluateAsync("document.querySelectorAll('details').forEach(fold => fold.open = true)");
            await visitor.FindItFitsAsync();
        }
    }

    [Theory]
    [InlineData("Dark")]
    [InlineData("Night")]
    public async Task A_theme_is_kept_from_page_to_page_and_has_enough_contrast(string theme)
    {
        await using var visitor = await Office.VisitAsync($"Reads by {theme}", Role.Observer);
        await visitor.Button(theme).ClickAsync();

        await visitor.OpenAsync($"/sessions/{await Office.SessionAsync("plateau-azimuth")}?line=30");

        await Expect(visitor.Page.Locator("html")).ToHaveAttributeAsync("data-theme", theme.ToLowerInvariant());
        await visitor.FindItUsableAsync();
    }

    [Fact]
    public async Task What_is_not_there_or_not_allowed_is_said_on_a_page_and_a_reader_is_offered_no_mending()
    {
        await using var reader = await Office.VisitAsync("Only looks", Role.Reader);

        Assert.Equal(404, await reader.OpenAsync("/sessions/0000"));
        await reader.SeeAsync("There is no session '0000'");
        Assert.Equal((404, 403), (await reader.OpenAsync("/nowhere"), await reader.OpenAsync("/users")));
        await reader.SeeAsync("This needs the role administrator");
        await reader.OpenAsync($"/sessions/{await Office.SessionAsync("plateau-azimuth")}?line=30");
        await Expect(reader.Main.Locator("form")).ToHaveCountAsync(0);
        await reader.SubmitAsync("Sign out");
        await reader.OpenAsync("/stations");
        await Expect(reader.Button("Sign in")).ToBeVisibleAsync();
        await reader.FindItUsableAsync();
    }

    /// <summary>A station, with its mark, observer, equipment, standard, programme and constants, all under the one name.</summary>
    private async Task<(Guid Session, Guid Station)> RecordUnderTheNameAsync()
    {
        var book = Regex.Replace(
            File.ReadAllText(Repository.Case("simulated/azimuth-sun-5-blunder.csv")).Replace("Mast", Name),
            "station,.*",
            $"station,{Name}\ninstrument,{Name}\nchronometer,{Name}");
        await Office.ImportAsync($"vessel,{Name}\n{File.ReadAllText(Repository.Case("nautical/krasavtsev-67-two-stars.csv"))}");
        await Office.SendAsync(new DefineStandard(Name, Name) { Base = "sun-azimuth-30" });
        await Office.SendAsync(
            new AddConstants(Name, "default") { Choices = new Dictionary<string, string> { ["precession"] = "iau1976" } });
        await Office.SendAsync(new CreateProgramme(Name, Name, Name) { Project = Name });
        var session = await Office.ImportAsync(book, Name);
        await Office.SendAsync(new RejectSight(session, 32, Name));
        await Office.ApproveAsync(Name);
        return (session, (await StationSearch.IdOfAsync(Office.Db, Name)).Value);
    }
}
