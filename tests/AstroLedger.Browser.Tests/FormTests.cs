using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Standards;
using AstroLedger.Reduction.Results;
using AstroLedger.Testing;

namespace AstroLedger.Browser.Tests;

/// <summary>The forms that none of the journeys sends.</summary>
public sealed class FormTests(TestSite site) : SiteTest(site)
{
    [Fact]
    public async Task A_session_and_its_station_are_mended_in_every_way()
    {
        await using var computer = await Site.VisitAsync("Computer B", Role.Observer);
        var id = await Site.ImportAsync(File.ReadAllText(Repository.Case("simulated/azimuth-sun-4-noise.csv")));
        var before = await SessionView.LoadAsync(Site.Db, id);
        var sight = before.Rows.Last(row => row.Cells.ContainsKey("clock"));
        var line = $"/sessions/{id}?line={sight.Line}";

        await SendFormAsync(computer, line, "Reject the sight", "Reject");
        await SendFormAsync(computer, line, "Reinstate the sight", "Reinstate");
        await SendFormAsync(computer, line, "Strike it out", "Strike out");
        await SendFormAsync(
            computer,
            $"/sessions/{id}?line={sight.Line - 1}",
            "Insert a missed row",
            "Insert",
            [.. sight.Cells.Select(cell => (char.ToUpperInvariant(cell.Key[0]) + cell.Key[1..], cell.Value))]);
        await SendFormAsync(
            computer, $"/sessions/{id}", "Add a header line", "Add", ("Key", "instrument"), ("Value", "No. 7"));
        await SendFormAsync(computer, $"/sessions/{id}", "File it under another station", "Move", ("Station", "Levee"));
        var station = $"/stations/{await StationSearch.IdOfAsync(Site.Db, "Levee")}";
        await SendFormAsync(computer, station, "Rename it", "Rename", ("New name", "Levee 2/3"));
        await SendFormAsync(computer, station, "Rename a mark", "Rename the mark", ("New name", "Silo"));

        var mended = await StationView.LoadAsync(Site.Db, "Levee 2/3");
        Assert.Equal("Silo", mended.Azimuths[0].Mark);
        Assert.Equal(before.Result.Azimuths[0].Degrees, mended.Azimuths[0].Degrees, precision: 9);

        await SendFormAsync(
            computer,
            station,
            "Declare its position",
            "Fix the position",
            ("Latitude", "29 53 N"),
            ("Longitude", "91 22 W"));
        await SendFormAsync(computer, station, "Reduce it at its own position", "Release the position");
        await SendFormAsync(computer, station, "Merge it", "Merge", ("The other station", "Station 4"));
        await Expect(computer.Main.Locator("h1")).ToHaveTextAsync("Station 4");
        await SendFormAsync(computer, $"/sessions/{id}", "Withdraw the session", "Withdraw");
        Assert.Equal(SessionState.Withdrawn, (await SessionView.LoadAsync(Site.Db, id)).State);
    }

    [Fact]
    public async Task An_administrator_edits_a_standard_and_adds_an_account_that_then_signs_in()
    {
        await using var admin = await Site.VisitAsync("Administrator A", Role.Administrator);
        await SendFormAsync(
            admin,
            "/standards/first-order-azimuth",
            "Edit it",
            "Save",
            ("Name", "ours"),
            ("Nights", "3"),
            ("Rejection", ""));
        var ours = await Standard.LoadAsync(Site.Db, "ours");
        Assert.Equal(16, ours.LimitOf(Quantity.AnyAzimuth, Limit.SetsANight));
        Assert.Equal(3, ours.LimitOf(Quantity.AnyAzimuth, Limit.Nights));
        Assert.Null(ours.LimitOf(Quantity.AnyAzimuth, Limit.Rejection));

        await admin.OpenAsync("/users");
        await admin.FillAsync(("Name", "field/1"), ("Password", "Polaris at elongation"));
        await admin.SubmitAsync("Add");
        await admin.FillAsync(("Names in field books", "Observer X\nObserver Y"));
        await admin.SubmitAsync("Save");
        await admin.SubmitAsync("Issue a token");
        await Expect(admin.Main.Locator(".secret")).ToContainTextAsync("al_");
        await admin.UnfoldAsync("Revoke");
        await admin.Field("This is final").CheckAsync();
        await admin.SubmitAsync("Revoke it");
        var account = await AccountView.LoadAsync(Site.Db, "field/1");
        Assert.Equal(["Observer X", "Observer Y"], account.Observers);
        Assert.Empty(account.Tokens);

        await admin.SubmitAsync("Sign out");
        await admin.FillAsync(("Name", "field/1"), ("Password", "wrong"));
        await admin.SubmitAsync("Sign in");
        await admin.FillAsync(("Password", "Polaris at elongation"));
        await admin.SubmitAsync("Sign in");
        await admin.ExpectTextAsync("Waiting for you");
    }

    [Fact]
    public async Task A_short_programme_takes_its_stations_session_and_comes_to_review_by_a_waiver()
    {
        await using var supervisor = await Site.VisitAsync("Supervisor B", Role.Supervisor);
        await Site.SendAsync(new CreateProgramme("Turka", "Turka", "sun-azimuth-30"));
        await supervisor.OpenAsync("/programmes/Turka");
        await supervisor.UnfoldAsync("Add another of the station's sessions");
        await supervisor.SubmitAsync("Add");
        await SendFormAsync(supervisor, "/programmes/Turka", "Report a lost night", "Report it");
        await SendFormAsync(
            supervisor, "/programmes/Turka", "Change its deadline", "Change", ("Deadline", "2099-01-01"));
        await supervisor.FollowAsync(supervisor.Link("Plan the next night"));
        await supervisor.ExpectTextAsync("Plan for azimuth by hour angle");

        var beforeWaivers = await ProgrammeView.LoadAsync(Site.Db, "Turka");
        foreach (var _ in beforeWaivers.Requirements.Where(requirement => !requirement.Met))
        {
            await SendFormAsync(supervisor, "/programmes/Turka", "Waive a requirement", "Waive");
        }

        var programme = await ProgrammeView.LoadAsync(Site.Db, "Turka");
        Assert.Equal(
            (ProgrammeState.InReview, 2099, 1),
            (programme.State, programme.Deadline?.Year, programme.LostNights.Count));
    }

    /// <summary>Opens a page, unfolds one form, sends it with a reason, and expects it to be accepted.</summary>
    private static async Task SendFormAsync(
        Visitor visitor, string address, string fold, string button, params (string, string)[] fields)
    {
        await visitor.OpenAsync(address);
        await visitor.UnfoldAsync(fold);
        await visitor.FillAsync([.. fields, ("Reason", "Checked")]);
        await visitor.SubmitAsync(button);
        Assert.Empty(await visitor.Main.GetByRole(AriaRole.Alert).AllTextContentsAsync());
        await Expect(visitor.Main.Locator(".toast")).ToHaveCountAsync(1);
    }
}
