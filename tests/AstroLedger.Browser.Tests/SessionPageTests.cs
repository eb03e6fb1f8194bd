using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Testing;

namespace AstroLedger.Browser.Tests;

public sealed class SessionPageTests(TestSite site) : SiteTest(site)
{
    private const int FirstSight = 26;

    [Fact]
    public async Task Amending_again_after_a_colleagues_change_leaves_the_colleagues_cell()
    {
        var session = await ImportAtAsync("Two tabs");
        await using var computer = await Site.VisitAsync("Amends second", Role.Observer);
        await computer.OpenAsync($"/sessions/{session}?line={FirstSight}");
        await computer.UnfoldAsync("Amend a reading");
        await Site.SendAsync(new AmendCell(session, FirstSight, "clock", "13:56:13.5", "Misread"));

        await computer.FillAsync(("Vertical", "117 39 48.8"), ("Reason", "Read again"));
        await computer.SubmitAsync("Amend");
        await Expect(computer.Field("Clock")).ToHaveValueAsync("13:56:13.5");
        await computer.SubmitAsync("Amend");

        var cells = (await SessionView.LoadAsync(Site.Db, session)).Rows.Single(row => row.Line == FirstSight).Cells;
        Assert.Equal(("13:56:13.5", "117 39 48.8"), (cells["clock"], cells["vertical"]));

        await computer.UnfoldAsync("Add a header line");
        await computer.FillAsync(("Key", "temperature"), ("Value", "11 C"), ("Reason", "Missed"));
        await computer.SubmitAsync("Add");
        await computer.ExpectTextAsync("Line 13 already has temperature 1.1 C");
    }

    [Fact]
    public async Task A_past_session_shows_no_later_scan_and_no_form()
    {
        var session = await ImportAtAsync("As it stood");
        var before = (await SessionView.LoadAsync(Site.Db, session)).Events[^1].At;
        await Site.SendAsync(new AttachFile(session, "later.pdf", [.. "%PDF-1.4"u8]));
        await using var computer = await Site.VisitAsync("Looks back", Role.Observer);

        await computer.OpenAsync($"/sessions/{session}");
        await Expect(computer.Main.Locator("#record")).ToContainTextAsync("Attached later.pdf");
        await computer.OpenAsync($"/sessions/{session}?as-of={before.UtcDateTime:O}");

        await Expect(computer.Main).Not.ToContainTextAsync("later.pdf");
        await Expect(computer.Main.Locator("form")).ToHaveCountAsync(0);
        Assert.Contains("/sheet?as-of=", await computer.Link("Computation sheet").GetAttributeAsync("href"));
    }

    private Task<Guid> ImportAtAsync(string station)
    {
        var book = File.ReadAllText(Path.Combine(Repository.Root, "samples", "pillar-10", "latitude.csv"));
        return Site.ImportAsync(book.Replace("station,Pillar 10", $"station,{station}"));
    }
}
