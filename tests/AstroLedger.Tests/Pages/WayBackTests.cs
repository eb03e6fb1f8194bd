using System.Text.RegularExpressions;
using AstroLedger.Ledger.Access;
using AstroLedger.Tests.Api;

namespace AstroLedger.Tests.Pages;

/// <summary>What can be done on a page can be undone there, and nobody is shut out.</summary>
public sealed class WayBackTests(Office office) : IClassFixture<Office>
{
    private const string Reason = "reason=A mistake";

    [Fact]
    public async Task A_session_is_reopened_closed_withdrawn_and_restored_and_the_history_says_what_went()
    {
        var session = await office.ImportAsync(Office.Book("Reopened"));
        var before = await office.ReadAsync("stations/Reopened");
        var tab = await Tab.OpenAsync(office.Observer, $"/{session}");

        tab = await tab.PressAsync("Reopen", Reason);
        tab = await tab.PressAsync("Close it");
        tab = await tab.PressAsync("Withdraw", Reason);
        await tab.PressAsync("Restore", Reason);

        Assert.Equal($"{before["azimuths"]}", $"{(await office.ReadAsync("stations/Reopened"))["azimuths"]}");
        var station = await Tab.OpenAsync(office.Observer, "/stations/Reopened");
        station = await station.PressAsync("Rename the mark", "name=Spire", Reason);
        Assert.Contains("Azimuth of Beacon is removed", station.TextOf("#history"));
        Assert.Contains("Mark Beacon is now called Spire", station.TextOf("#history"));
        Assert.Contains("Azimuth of Beacon", (await station.PressAsync("Restore the name", Reason)).TextOf("table"));
    }

    [Fact]
    public async Task Distant_stations_are_merged_by_a_tick_and_the_one_that_has_gone_keeps_its_past_and_comes_back()
    {
        await office.ImportAsync(Office.DistantBook("Holder"));
        await office.ImportAsync(Office.Book("Absorbed"));
        var tab = await Tab.OpenAsync(office.Observer, "/stations/Absorbed");
        var firstResult = tab.Addresses("#history td a")[0];

        var refused = await tab.PressAsync("Merge", "into=Holder", Reason);
        var holder = await refused.PressAsync("Merge", "allow-distant=yes");

        Assert.Equal((409, "Holder"), (refused.Status, holder.TextOf("h1")));
        Assert.DoesNotContain("--", refused.Outcome);
        Assert.Equal("Absorbed", (await Tab.OpenAsync(office.Observer, firstResult)).TextOf("h1"));

        // Under the name that it has taken over, the holder's history still leads to the holder's own past.
        var underOldName = await Tab.OpenAsync(office.Observer, "/stations/Absorbed");
        var address = underOldName.Addresses("#history td a").First(link => link.Contains("as-of"));
        Assert.StartsWith($"/stations/{(await office.ReadAsync("stations/Holder"))["id"]}?", address);

        var separated = await (await holder.FollowAsync("Absorbed")).PressAsync("Separate", Reason);
        Assert.Equal("Absorbed", separated.TextOf("h1"));
        Assert.Contains("Azimuth of Beacon", separated.TextOf("table"));
    }

    [Fact]
    public async Task Every_way_to_a_distant_station_has_its_override_in_the_API()
    {
        const string reason = "It is meant";
        await office.ImportAsync(Office.DistantBook("Far"));
        var moved = await office.ImportAsync(Office.Book("Moved"));
        var amended = await office.ImportAsync(Office.DistantBook("Amended"));
        await office.ImportAsync(Office.Book("Near"));
        (string, Func<bool, object>)[] requests =
        [
            ($"{moved}/move", allowDistant => new { station = "Far", reason, allowDistant }),
            ($"{amended}/amend", allowDistant => new { key = "station", value = "Near", reason, allowDistant }),
            ("stations/Near/fix", allowDistant => new { latitude = "1 N", longitude = "1 E", reason, allowDistant }),
        ];

        foreach (var (route, body) in requests)
        {
            var refused = await office.Observer.PostAsync($"/api/{route}", body(false));
            Assert.Equal((409, "allowDistant"), (refused.Status, (string)refused.Json["field"]));
            await Office.DoAsync(office.Observer, route, body(true));
        }
    }

    [Fact]
    public async Task A_distant_station_is_added_to_a_header_by_a_tick_and_on_the_command_line_the_flag_is_named()
    {
        await office.ImportAsync(Office.DistantBook("Remote"));
        var session = await office.ImportAsync(Office.Book("?").Replace("station,?\n", ""));
        var tab = await Tab.OpenAsync(office.Observer, $"/{session}");

        var run = await office.Server.RunAsync(
            "session", "move", session.Split('/')[1], "--station", "Remote", "--reason", "It is meant");
        var refused = await tab.PressAsync("Add", "key=station", "value=Remote", Reason);
        await refused.PressAsync("Add", "allow-distant=yes");

        run.AssertRefused("--allow-distant");
        Assert.Equal((409, "Remote"), (refused.Status, (string)(await office.ReadAsync(session))["station"]));
    }

    [Fact]
    public async Task A_lost_night_is_corrected_and_taken_back()
    {
        await office.CreateProgrammeAsync("Cloudy");
        var tab = await Tab.OpenAsync(office.Observer, "/programmes/Cloudy");

        await tab.PressAsync("Report it", "night=2020-01-01", "reason=Cloud");
        var repeated = await tab.PressAsync("Report it", "night=2020-01-01", "reason=Cloud");
        var corrected = await tab.PressAsync("Report it", "night=2020-01-01", "reason=Fog");
        var retracted = await corrected.PressAsync("Take it back", Reason);

        Assert.Equal(Office.Unchanged, repeated.Outcome);
        Assert.Contains("Fog", corrected.TextOf("#sessions"));
        Assert.DoesNotContain("Fog", retracted.TextOf("#sessions"));
    }

    [Fact]
    public async Task The_last_administrator_stays_one()
    {
        var tab = await Tab.OpenAsync(office.Administrator, "/users/keeper");

        var disabled = await tab.PressAsync("Save", "disabled=yes");
        var demoted = await office.Administrator.PostAsync("/api/users/keeper/change", new { role = "supervisor" });

        Assert.Equal((409, 409), (disabled.Status, demoted.Status));
        Assert.Contains("the last administrator", disabled.Outcome);
    }

    [Fact]
    public async Task Someone_who_is_invited_by_a_link_sets_a_first_password()
    {
        await office.Server.AddAccountAsync("invited", Role.Reader);
        var account = await Tab.OpenAsync(office.Administrator, "/users/invited");
        var link = Regex.Match((await account.PressAsync("Make a one-time link")).Text, @"/sign-in/link\S+").Value;
        var browser = new Caller(office.Server.Host);
        await Tab.OpenAsync(browser, link);

        var signIn = await (await Tab.OpenAsync(browser, "/me")).PressAsync("Set the password", "password=long enough");
        var home = await signIn.PressAsync("Sign in", "name=invited", "password=long enough");

        Assert.Equal("Home", home.TextOf("h1"));
        Assert.Equal("", (await Tab.OpenAsync(browser, "/me")).ValueOf("Change the password", "current"));
    }
}
