using AstroLedger.Ledger.Access;
using AstroLedger.Testing;

namespace AstroLedger.Browser.Tests;

public sealed class SearchAndEquipmentTests(TestSite site) : SiteTest(site)
{
    [Fact]
    public async Task Search_finds_marks_equipment_sources_and_years()
    {
        await Site.ImportAsync(
            "method,published\nstation,Old cairn\nlatitude,40 N\nlongitude,20 E\ndate,1887-05-04\n"
            + "published in,Report of the northern arc\npublished latitude,40 00 01 N\n");
        await using var reader = await Site.VisitAsync("Searches", Role.Reader);
        (string Text, string Link, string Destination)[] searches =
        [
            ("gorushk", "Gorushka, from", "Gorushka"),
            ("4554", "14554", "Chronometer 14554"),
            ("tb-1", "TB-1 151567", "Collimation"),
            ("northern arc", "Report of the northern arc", "Old cairn"),
            ("1887", "Published", "Old cairn"),
        ];

        foreach (var (text, link, destination) in searches)
        {
            await reader.OpenAsync($"/search?q={Uri.EscapeDataString(text)}");
            await reader.FollowAsync(reader.Main.GetByRole(AriaRole.Link, new() { Name = link }).First);
            await reader.ExpectTextAsync(destination);
        }
    }

    [Fact]
    public async Task A_chronometers_page_lists_its_sessions_and_warns_of_a_signal_a_minute_out()
    {
        var book = File.ReadAllText(Repository.Case("geodetic/pandul-longitude.csv"));
        await Site.ImportAsync(book.Replace("Pillar 10", "Signal hill").Replace("14552", "Box 7"));
        await using var observer = await Site.VisitAsync("Logs signals", Role.Observer);
        await observer.OpenAsync("/chronometers/Box 7");
        await observer.ExpectTextAsync("Signal hill");

        async Task LogAsync(string clock, string signal)
        {
            await observer.UnfoldAsync("Log a time signal");
            await observer.FillAsync(("Date", "1984-06-07"), ("Clock", clock), ("Signal", signal));
            await observer.SubmitAsync("Log the signal");
        }

        await LogAsync("7:59:44.0", "8:00:00");
        await LogAsync("8:59:44.0", "9:01:00");
        await Expect(observer.Main.Locator(".finding.warning")).ToContainTextAsync("Check line 2 of the journal");
        await observer.ExpectTextAsync("UTC+4");
        await observer.AssertUsableAsync();

        await LogAsync("8:59:44.0", "9:01:00");
        await Expect(observer.Page.Locator("body")).ToContainTextAsync("The record is unchanged");
    }
}
