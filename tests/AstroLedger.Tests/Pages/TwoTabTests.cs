using AstroLedger.Ledger.Access;
using AstroLedger.Tests.Api;

namespace AstroLedger.Tests.Pages;

/// <summary>A form is sent after the record, or the sender's sign-in, has changed.</summary>
public sealed class TwoTabTests(Office office) : IClassFixture<Office>
{
    [Fact]
    public async Task An_account_that_was_disabled_in_one_tab_stays_so_when_it_is_changed_in_another()
    {
        await office.Server.AddAccountAsync("leaver", Role.Reader);
        var tab = await Tab.OpenAsync(office.Administrator, "/users/leaver");

        await tab.PressAsync("Save", "disabled=yes");
        await tab.PressAsync("Save", "role=observer");

        var account = await office.ReadAsync("users/leaver");
        Assert.Equal((true, "observer"), ((bool)account["disabled"], (string)account["role"]));
    }

    [Fact]
    public async Task A_standard_keeps_both_edits_their_authors_and_its_warning()
    {
        var tab = await Tab.OpenAsync(office.Administrator, "/standards/second-order-azimuth");

        await tab.PressAsync("Save", "azimuth.nights=3", "reason=More nights");
        var edited = await tab.PressAsync("Save", "azimuth.rejection=4", "reason=Stricter");
        var repeated = await edited.PressAsync("Save", "reason=Nothing");
        var overAnother = await edited.PressAsync("Save", "name=sun-azimuth-10", "reason=A copy");

        Assert.Equal("3", edited.ValueOf("Save", "azimuth.nights"));
        Assert.Equal("4", edited.ValueOf("Save", "azimuth.rejection"));
        Assert.Contains("not verified", edited.Text);
        var version = edited.TextsOf("tr, li").First(row => row.Contains("Stricter"));
        Assert.Contains("keeper", version);
        Assert.Matches(@"\d{4}-\d\d-\d\d", version);
        Assert.Equal((Office.Unchanged, 409), (repeated.Outcome, overAnother.Status));
        Assert.Equal(1, (int)(await office.ReadAsync("standards/sun-azimuth-10"))["version"]);
    }

    [Fact]
    public async Task A_programme_keeps_both_changes_and_asks_before_one_replaces_the_other()
    {
        await office.CreateProgrammeAsync("Tabs");
        var tab = await Tab.OpenAsync(office.Supervisor, "/programmes/Tabs");

        await tab.PressAsync("Change", "project=East", "reason=Its project");
        var both = await tab.PressAsync("Change", "deadline=2999-01-01", "reason=More time");
        var clash = await tab.PressAsync("Change", "project=West", "reason=Another project");
        var insisted = await clash.PressAsync("Change");

        Assert.Equal(("East", "2999-01-01"), Terms(both));
        Assert.Equal(409, clash.Status);
        Assert.Contains("'East'", clash.Outcome);
        Assert.Equal(("West", "2999-01-01"), Terms(insisted));

        static (string, string) Terms(Tab page) =>
            (page.ValueOf("Change", "project"), page.ValueOf("Change", "deadline"));
    }

    [Fact]
    public async Task A_refused_amendment_names_the_colleagues_value_that_it_would_replace_and_keeps_the_other_cells()
    {
        var session = await office.ImportAsync(Office.Book("Same-cell"));
        var tab = await Tab.OpenAsync(office.Observer, $"/{session}?line=19");

        await tab.PressAsync("Amend", "cell.clock=02:04:34.9", "cell.remark=Faint", "reason=Misread");
        var refused = await tab.PressAsync("Amend", "cell.clock=02:04:34.7", "reason=Misread");
        await refused.PressAsync("Amend");

        Assert.Equal(["Somebody has changed this meanwhile, to '02:04:34.9'."], refused.TextsOf(".field .fault"));
        var now = await Tab.OpenAsync(office.Observer, $"/{session}?line=19");
        Assert.Equal("02:04:34.7", now.ValueOf("Amend", "cell.clock"));
        Assert.Equal("Faint", now.ValueOf("Amend", "cell.remark"));
    }

    [Fact]
    public async Task A_form_that_comes_after_the_sign_in_has_ended_is_filled_again_by_signing_in()
    {
        const string Password = "long enough";
        await office.Server.AddAccountAsync("sleeper", Role.Observer, Password);
        await office.ImportAsync(Office.Book("Overnight"));
        var browser = new Caller(office.Server.Host);
        await browser.SignInAsync("sleeper", Password);
        var tab = await Tab.OpenAsync(browser, "/stations/Overnight");
        await tab.PressAsync("Sign out");

        var signIn = await tab.PressAsync("Rename", "name=Morning", "reason=Its <new> name");
        var back = await signIn.PressAsync("Sign in", "name=sleeper", $"password={Password}");

        Assert.Equal(("Overnight", "Its <new> name"), (back.TextOf("h1"), back.ValueOf("Rename", "reason")));
        Assert.Equal("Morning", (await back.PressAsync("Rename")).TextOf("h1"));
    }
}
