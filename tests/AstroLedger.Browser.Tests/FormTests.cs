using AstroLedger.Ledger;
using AstroLedger.Testing;

namespace AstroLedger.Browser.Tests;

/// <summary>The forms that no journey passes.</summary>
public sealed class FormTests(Office office) : OfficeTest(office)
{
    [Fact]
    public async Task A_session_and_its_station_are_mended_in_every_way()
    {
        await using var computer = await Office.VisitAsync("Computer B", Role.Observer);
        var id = await Office.ImportAsync(File.ReadAllText(Repository.Case("simulated/azimuth-sun-4-noise.csv")));
        var before = await SessionView.LoadAsync(Office.Db, id);
        var sight = before.Rows.Last(row => row.Cells.ContainsKey("clock"));
        var line = $"/sessions/{id}?line={sight.Line}";

        await MendAsync(computer, line, "Reject the sight", "Reject");
        await MendAsync(computer, line, "Reinstate the sight", "Reinstate");
        await MendAsync(computer, line, "Strike it out", "Strike out");
        await MendAsync(
            computer,
            $"/sessions/{id}?line={sight.Line - 1}",
            "Insert a missed row",
            "Insert",
            [.. sight.Cells.Select(cell => (char.ToUpperInvariant(cell.Key[0]) + cell.Key[1..], cell.Value))]);
        await MendAsync(computer, $"/sessions/{id}", "Add a header line", "Add", ("Key", "instrument"), ("Value", "No. 7"));
        await MendAsync(computer, $"/sessions/{id}", "File it under another station", "Move", ("Station", "Levee"));
        var station = $"/stations/{await StationSearch.IdOfAsync(Office.Db, "Levee")}";
        await MendAsync(computer, station, "Rename it", "Rename", ("New name", "Levee 2/3"));
        await MendAsync(computer, station, "Rename a mark", "Rename the mark", ("New name", "Silo"));

        var mended = await StationView.LoadAsync(Office.Db, "Levee 2/3");
        Assert.Equal("Silo", mended.Azimuths[0].Mark);
        Assert.Equal(before.Result.Azimuths[0].Degrees, mended.Azimuths[0].Degrees, precision: 9);

        await MendAsync(computer, station, "Declare its position", "Fix the position", ("Latitude", "29 53 N"), ("Longitude", "91 22 W"));
        await MendAsync(computer, station, "Reduce it at its own position", "Release the position");
        await MendAsync(computer, station, "Merge it", "Merge", ("The other station", "Station 4"));
        await Expect(computer.Main.Locator("h1")).ToHaveTextAsync("Station 4");
        await MendAsync(computer, $"/sessions/{id}", "Withdraw the session", "Withdraw for good");
        Assert.Equal(SessionState.Withdrawn, (await SessionView.LoadAsync(Office.Db, id)).State);
    }

    [Fact]
    public async Task An_administrator_edits_a_standard_and_adds_an_account_that_then_signs_in()
    {
        await using var admin = await Office.VisitAsync("Administrator A", Role.Administrator);
        await MendAsync(admin, "/standards/first-order-azimuth", "Edit it", "Save", ("Name", "ours"), ("Nights", "3"), ("Rejection", ""));
        var ours = await Standard.LoadAsync(Office.Db, "ours");
        Assert.Equal(
            (16, 3, null),
            (ours.LimitOf("azimuth", Limit.SetsANight), ours.LimitOf("azimuth", Limit.Nights), ours.LimitOf("azimuth", Limit.Rejection)));

        await admin.OpenAsync("/users");
        await admin.FillAsync(("Name", "field/1"), ("Password", "Polaris at elongation"));
        await admin.SubmitAsync("Add");
        await admin.FillAsync(("Names in field books", "Observer X\nObserver Y"));
        await admin.SubmitAsync("Save");
        await admin.SubmitAsync("Issue a token");
        await Expect(admin.Main.Locator(".secret")).ToContainTextAsync("al_");
        await admin.SubmitAsync("Revoke");
        var account = await AccountView.LoadAsync(Office.Db, "field/1");
        Assert.Equal(["Observer X", "Observer Y"], account.Observers);
        Assert.Empty(account.Tokens);

        await admin.SubmitAsync("Sign out");
        await admin.FillAsync(("Name", "field/1"), ("Password", "wrong"));
        await admin.SubmitAsync("Sign in");
        await admin.FillAsync(("Password", "Polaris at elongation"));
        await admin.SubmitAsync("Sign in");
        await admin.SeeAsync("Waiting for you");
    }

    [Fact]
    public async Task A_short_programme_takes_its_stations_session_and_comes_to_review_by_a_waiver()
    {
        await using var supervisor = await Office.VisitAsync("Supervisor B", Role.Supervisor);
        await Office.SendAsync(new CreateProgramme("Turka", "Turka", "sun-azimuth-30"));
        await supervisor.OpenAsync("/programmes/Turka");
        await supervisor.UnfoldAsync("Add another of the station's sessions");
        await supervisor.SubmitAsync("Add");
        await MendAsync(supervisor, "/programmes/Turka", "Report a lost night", "Report it");
        await MendAsync(supervisor, "/programmes/Turka", "Change its deadline", "Change", ("Deadline", "2099-01-01"));
        await supervisor.FollowAsync(supervisor.Link("Plan the next night"));
        await supervisor.SeeAsync("Plan for azimuth by hour angle");

        foreach (var _ in (await ProgrammeView.LoadAsync(Office.Db, "Turka")).Requirements.Where(requirement => !requirement.Met))
        {
            await MendAsync(supervisor, "/programmes/Turka", "Waive a requirement", "Waive");
        }

        var programme = await ProgrammeView.LoadAsync(Office.Db, "Turka");
        Assert.Equal((ProgrammeState.InReview, 2099, 1), (programme.State, programme.Deadline?.Year, programme.LostNights.Count));
    }

    private static async Task MendAsync(Visitor visitor, string address, string fold, string button, params (string, string)[] fields)
    {
        await visitor.OpenAsync(address);
        await visitor.UnfoldAsync(fold);
        await visitor.FillAsync([.. fields, ("Reason", "Checked")]);
        await visitor.SubmitAsync(button);
        Assert.Empty(await visitor.Main.GetByRole(AriaRole.Alert).AllTextContentsAsync());
        await Expect(visitor.Main.Locator(".toast")).ToHaveCountAsync(1);
    }
}
