using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Testing;

namespace AstroLedger.Browser.Tests;

public sealed class SupervisorJourney(TestSite site) : SiteTest(site)
{
    private const string Name = "Line 7";

    [Fact]
    public async Task A_supervisor_returns_a_programme_and_then_approves_the_values_that_were_shown()
    {
        await using var supervisor = await Site.VisitAsync("Supervisor A", Role.Supervisor);
        var state = supervisor.Main.Locator(".subtitle .badge").First;
        await supervisor.OpenAsync("/programmes");
        await supervisor.UnfoldAsync("Create a programme");
        await supervisor.FillAsync(("Name", Name), ("Station", "Laplace 1"));
        await supervisor.Field("Standard").SelectOptionAsync("first-order-azimuth");
        await supervisor.SubmitAsync("Create");
        var first = await Site.ImportAsync(Night(1), Name);
        await supervisor.Page.ReloadAsync();
        await supervisor.ExpectTextAsync("It still needs: 16 more sets, on another night");
        await Site.ImportAsync(Night(2), Name);

        await supervisor.OpenAsync("/");
        await supervisor.AssertUsableAsync();
        var waiting = supervisor.Main.Locator("section", new() { HasText = "Waiting for you" });
        await supervisor.FollowAsync(waiting.GetByRole(AriaRole.Link, new() { Name = Name }));
        await Expect(supervisor.Main.Locator(".plot .marker")).ToHaveCountAsync(32);
        await supervisor.UnfoldAsync("Comment");
        await supervisor.FillAsync(("Comment", "The level was restless here"), ("Set", "3"));
        await supervisor.Field("On").SelectOptionAsync($"{first}");
        await supervisor.SubmitAsync("Add the comment");
        await supervisor.UnfoldAsync("Return the work");
        await supervisor.FillAsync(("Reason", "Check the tilts against the paper book"));
        await supervisor.SubmitAsync("Return it");
        await Expect(state).ToHaveTextAsync("returned");
        await Expect(supervisor.Button("Approve these values")).ToHaveCountAsync(0);
        await supervisor.AssertUsableAsync();

        await Site.SendAsync(new AmendCell(first, 23, "tilt", "-2.0\"", "Checked"));
        await supervisor.Page.ReloadAsync();
        await Expect(state).ToHaveTextAsync("in review");

        // A reading changes while the supervisor is looking.
        await Site.SendAsync(new AmendCell(first, 24, "tilt", "-2.3\"", "Checked"));
        await supervisor.FillAsync(("Remark, if any", "Tilts agree now"));
        await supervisor.SubmitAsync("Approve these values");
        await Expect(supervisor.Main.GetByRole(AriaRole.Alert)).ToContainTextAsync("Look at it again");
        await Expect(supervisor.Field("Remark, if any")).ToHaveValueAsync("Tilts agree now");
        await supervisor.SubmitAsync("Approve these values");
        await Expect(state).ToHaveTextAsync("approved");

        var approved = Assert.Single(await ApprovedValue.ListAsync(Site.Db, station: "Laplace 1"));
        Assert.Equal("Supervisor A", approved.ApprovedBy);
        await supervisor.FollowAsync(supervisor.Link("Laplace 1"));

        // The simulation's truth is 338°19′05.2″, and the header's position is some 30″ out.
        await Expect(supervisor.Main.Locator(".approval")).ToContainTextAsync("approved 338°19′0");
        await supervisor.OpenAsync("/register");
        await Expect(supervisor.Main.GetByRole(AriaRole.Row, new() { Name = Name })).ToContainTextAsync("Supervisor A");
    }

    private static string Night(int number) =>
        File.ReadAllText(Repository.Case($"simulated/campaign/azimuth-polaris-night-{number}.csv"));
}
