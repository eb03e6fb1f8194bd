using System.Text;
using System.Text.RegularExpressions;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Results;
using AstroLedger.Testing;

namespace AstroLedger.Browser.Tests;

public sealed class RecordPageTests(TestSite site) : SiteTest(site)
{
    [Fact]
    public async Task The_demo_has_a_programme_in_each_state_of_work_and_the_overdue_one_comes_first()
    {
        var programmes = (await new ProgrammeSearch(Project: "Simulated network").PageAsync(Site.Db)).Items;

        ProgrammeState[] expected =
        [
            ProgrammeState.Observing, ProgrammeState.Stale, ProgrammeState.InReview,
            ProgrammeState.Returned, ProgrammeState.Observing, ProgrammeState.Approved,
        ];
        Assert.Equal(expected, programmes.Select(programme => programme.State));
        Assert.True(programmes[0].Overdue);
    }

    [Fact]
    public async Task A_refused_amendment_keeps_what_was_typed_marks_its_field_and_changes_no_other_cell()
    {
        await using var computer = await Site.VisitAsync("Mends", Role.Observer);
        var session = await Site.FindSessionAsync("laplace-1-latitude-night-1");
        var version = (await SessionView.LoadAsync(Site.Db, session)).Version;
        await computer.OpenAsync($"/sessions/{session}?line=27");
        await computer.UnfoldAsync("Amend a reading");

        await computer.FillAsync(("Clock", "16:49:06.60"), ("Vertical", "38 72 15.7"), ("Reason", "Read again"));
        await computer.SubmitAsync("Amend");

        await Expect(computer.Field("Vertical")).ToBeFocusedAsync();
        await Expect(computer.Main.Locator("[aria-invalid=true]")).ToHaveValueAsync("38 72 15.7");
        await Expect(computer.Field("Vertical")).ToHaveAccessibleDescriptionAsync(new Regex("has 72 minutes"));
        await Expect(computer.Field("Reason")).ToHaveValueAsync("Read again");
        await computer.AssertUsableAsync();
        Assert.Equal(version, (await SessionView.LoadAsync(Site.Db, session)).Version);
    }

    [Fact]
    public async Task A_scan_is_shown_beside_the_readings_and_a_changed_copy_asks_for_a_reason()
    {
        await using var computer = await Site.VisitAsync("Scans", Role.Observer);
        await computer.OpenAsync($"/sessions/{await Site.FindSessionAsync("delta-longitude")}");
        var picture = new FilePayload
        {
            Name = "page-1.png",
            MimeType = "image/png",
            Buffer = await computer.Page.ScreenshotAsync(),
        };
        await computer.UnfoldAsync("Attach a scan");
        await computer.Field("File").SetInputFilesAsync(picture);
        await computer.SubmitAsync("Attach");
        await Expect(computer.Main.GetByAltText("Scan page-1.png"))
            .ToHaveJSPropertyAsync("naturalWidth", Visitor.Desk.Width);

        var book = File.ReadAllText(Path.Combine(Repository.Root, "samples", "simulated", "delta-longitude.csv"))
            .Replace("Observer A", "Observer C");
        await computer.OpenAsync("/import");
        var copy = new FilePayload { Name = "copy.csv", MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(book) };
        await computer.Field("Drop field books here, or choose them").SetInputFilesAsync(copy);
        await computer.ExpectTextAsync("this is a changed copy");
        await computer.FillAsync(("Reason", "The cover names another observer"));
        await computer.SubmitAsync("Look again");
        await computer.SubmitAsync("Record 1 book");
        await computer.ExpectTextAsync("Observer A → Observer C: “The cover names another observer”");
    }

    [Fact]
    public async Task Values_are_shown_in_gon_to_whoever_asks_and_a_station_as_it_stood()
    {
        await using var reader = await Site.VisitAsync("Reads gon", Role.Reader);
        await reader.OpenAsync($"/stations/{await StationSearch.IdOfAsync(Site.Db, "Oasis (simulated)")}");
        var history = await HistoryEntry.ListAsync(Site.Db, "Oasis (simulated)");
        var value = reader.Main.Locator(".card .value");

        await reader.SubmitAsync("Gon");
        await Expect(value).ToHaveTextAsync($"{history[^1].Azimuths[0].Degrees * 400 / 360:F6} gon");
        var earlierResult = reader.Main.GetByRole(AriaRole.Row, new() { Name = "Booked under the wrong face" });
        await reader.FollowAsync(earlierResult.GetByRole(AriaRole.Link).First);

        await reader.ExpectTextAsync("This is the station as it stood");
        await Expect(value).ToHaveTextAsync($"{history[1].Azimuths[0].Degrees * 400 / 360:F6} gon");
    }

    [Fact]
    public async Task In_gon_a_sights_working_converts_its_angles_and_leaves_its_times()
    {
        await using var reader = await Site.VisitAsync("Follows a sight in gon", Role.Reader);
        await reader.OpenAsync($"/sessions/{await Site.FindSessionAsync("laplace-1-latitude-night-1")}?line=27");

        await reader.SubmitAsync("Gon");

        var steps = reader.Main.Locator(".working tr");
        await Expect(steps.First).ToContainTextAsync("16:49:0");
        await Expect(steps.Filter(new() { HasText = "refraction" })).ToContainTextAsync(new Regex(@"\+0\.01\d{4} gon"));
    }

    [Fact]
    public async Task A_fix_is_plotted_with_a_line_for_each_star_and_its_ellipse()
    {
        await using var navigator = await Site.VisitAsync("Navigator", Role.Reader);

        await navigator.OpenAsync($"/sessions/{await Site.FindSessionAsync("five-stars")}");

        await Expect(navigator.Main.Locator(".line-of-position text"))
            .ToHaveTextAsync(["Diphda", "Achernar", "Altair", "Rigil Kentaurus", "Antares"]);
        await Expect(navigator.Main.Locator("ellipse")).ToHaveCountAsync(1);
    }
}
