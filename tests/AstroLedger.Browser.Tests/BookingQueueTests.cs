using System.Text.Json;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;

namespace AstroLedger.Browser.Tests;

/// <summary>Whatever stands between a device and the ledger, each reading arrives once and in its place.</summary>
public sealed class BookingQueueTests(TestSite site) : SiteTest(site)
{
    private const string Latitude = "method=latitude&latitude=35+40+N&longitude=139+45+E&date=2024-03-10";
    private const string Readings = "**/readings";

    [Fact]
    public async Task Readings_wait_through_a_lost_answer_a_503_and_an_ended_sign_in()
    {
        await using var phone = await BeginAsync();
        await phone.Page.RouteAsync(Readings, async route =>
        {
            await route.FetchAsync();
            await route.AbortAsync();
        });
        await BookPolarisAsync(phone, minute: 1);
        await Expect(phone.Connection).ToHaveTextAsync("No connection. 1 reading is kept on this device.");

        await phone.Page.RouteAsync(Readings, route => route.FulfillAsync(new() { Status = 503 }));
        await BookPolarisAsync(phone, minute: 2);
        await Expect(phone.Connection).ToContainTextAsync("The ledger is unavailable just now (503).");

        await phone.Page.Context.ClearCookiesAsync();
        await phone.Page.UnrouteAllAsync();
        await BookPolarisAsync(phone, minute: 3);
        await Expect(phone.Connection).ToContainTextAsync("Your sign-in has ended. 3 readings are kept");
        await phone.Visitor.AssertUsableAsync();

        // They are not sent under the name of whoever signs in next.
        await Site.SendAsync(new AddAccount("Observer who came next", Role.Observer, null));
        await phone.Page.GotoAsync(await Site.NewSignInLinkAsync("Observer who came next"));
        await phone.Visitor.ExpectTextAsync($"{phone.Account} booked this, and is not signed in.");

        await phone.Page.GotoAsync(await Site.NewSignInLinkAsync(phone.Account));
        await phone.ReloadAsync();
        await AssertMinutesAsync(phone, 1, 2, 3);
    }

    [Fact]
    public async Task Readings_that_were_booked_while_another_device_closed_the_session_can_be_added()
    {
        await using var phone = await BeginAsync();
        await BookPolarisAsync(phone, minute: 1);
        await phone.RecordedAsync();
        await phone.Page.Context.SetOfflineAsync(true);
        await BookPolarisAsync(phone, minute: 2);
        await BookPolarisAsync(phone, minute: 3);
        await Site.SendAsync(new CloseSession(phone.Session));

        await phone.Page.Context.SetOfflineAsync(false);
        await phone.TapAsync("Add the readings, and close it again");

        await AssertMinutesAsync(phone, 1, 2, 3);
        Assert.Equal(SessionState.Closed, (await phone.RecordedAsync()).State);
    }

    [Fact]
    public async Task What_waits_for_a_session_that_was_withdrawn_stays_until_it_is_discarded()
    {
        await using var phone = await BeginAsync();
        await phone.Page.Context.SetOfflineAsync(true);
        await BookPolarisAsync(phone, minute: 1);
        await phone.Visitor.ExpectTextAsync("What is kept on this device is not yet in the result.");
        await Site.SendAsync(new WithdrawSession(phone.Session, "Begun by mistake"));

        await phone.Page.Context.SetOfflineAsync(false);
        await Expect(phone.Connection).ToHaveTextAsync("The session is withdrawn. 1 reading is kept on this device.");
        await phone.TapAsync("Discard what waits");
        await phone.TapAsync("Discard it");

        await AssertMinutesAsync(phone);
    }

    [Fact]
    public async Task A_header_is_refused_at_its_field_and_one_that_is_refused_later_is_mended_under_its_readings()
    {
        await using var phone = await Phone.StartAsync(Site);
        await phone.Page.GotoAsync($"/observe?{Latitude}&pressure=high");

        // The page gives a slow ledger only seconds to refuse, so its clock stands still meanwhile.
        await phone.Page.Clock.PauseAtAsync(Phone.Utc(Phone.UsualTime).AddHours(1));
        await phone.TapAsync("Begin");
        await Expect(phone.Visitor.Field("Pressure")).ToHaveAttributeAsync("aria-invalid", "true");
        await phone.Page.Clock.ResumeAsync();

        await phone.Page.RouteAsync("**/api/sessions", route => route.AbortAsync());
        await phone.PressBeginAsync();
        await BookPolarisAsync(phone, minute: 1);
        await phone.Page.UnrouteAllAsync();
        await phone.Visitor.FollowAsync(phone.Visitor.Link("Mend the header"));
        await Expect(phone.Visitor.Field("Pressure")).ToHaveValueAsync("high");
        await phone.Visitor.ExpectTextAsync("Mend the header");
        await phone.Visitor.FillAsync(("Pressure", "1013 hPa"));
        await phone.Visitor.SubmitAsync("Save the header");

        await AssertMinutesAsync(phone, 1);
    }

    [Fact]
    public async Task A_saved_book_keeps_its_text_and_counts_once_if_it_is_imported_before_the_queue_arrives()
    {
        await using var phone = await Phone.StartAsync(Site);
        await phone.Page.RouteAsync("**/api/sessions", route => route.AbortAsync());
        await phone.BeginAsync($"{Latitude}&station=Col");
        await phone.Visitor.UnfoldAsync("Weather");
        await phone.TypeAsync(("set", "#1"), ("remark", "=haze, \"thin\""));
        await BookPolarisAsync(phone, minute: 1);
        await BookPolarisAsync(phone, minute: 2);
        await phone.TapAsync("Close the session");

        var saved = await phone.Page.RunAndWaitForDownloadAsync(() => phone.TapAsync("Save as a field book"));
        var text = await File.ReadAllTextAsync(await saved.PathAsync(), TestContext.Current.CancellationToken);
        var imported = await SessionView.LoadAsync(Site.Db, await Site.ImportAsync(text));
        await phone.Page.UnrouteAllAsync();
        await phone.ReloadAsync();

        Assert.Contains("'=haze", text);
        var booked = await phone.RecordedAsync();
        Assert.Equal(SessionState.Closed, booked.State);
        Assert.Equal(booked.Rows.Select(row => row.Cells), imported.Rows.Select(row => row.Cells));
        var station = await StationView.LoadAsync(Site.Db, "Col");
        Assert.Contains(station.Findings, finding => finding.Code == "session-recorded-twice");
    }

    [Fact]
    public async Task Readings_that_an_earlier_release_left_on_the_device_arrive_from_any_page()
    {
        await using var phone = await BeginAsync();
        var left = Enumerable.Range(1, 3)
            .Select(minute => new { key = $"{Guid.NewGuid():N}", table = "sights", cells = Polaris(minute) })
            .ToList();

        // The first had arrived, and its answer had not.
        await Site.SendAsync(new BookReading(phone.Session, "sights", left[0].cells), new Request("A", left[0].key));
        await phone.Page.EvaluateAsync(
            "([name, json]) => localStorage.setItem(name, json)",
            new[] { $"astroledger-outbox:{phone.Session}", JsonSerializer.Serialize(left) });
        await phone.Page.RunAndWaitForResponseAsync(
            () => phone.Page.GotoAsync("/stations"),
            response => response.Request.Headers.GetValueOrDefault("idempotency-key") == left[^1].key);

        await phone.ReloadAsync();
        await AssertMinutesAsync(phone, 1, 2, 3);
    }

    private static Dictionary<string, string> Polaris(int minute) =>
        new() { ["target"] = "Polaris", ["clock"] = $"21:0{minute}:00", ["vertical"] = "54 20 0" };

    private static Task BookPolarisAsync(Phone phone, int minute) =>
        phone.BookAsync([.. Polaris(minute).Select(cell => (cell.Key, cell.Value))]);

    private static async Task AssertMinutesAsync(Phone phone, params int[] minutes)
    {
        var rows = (await phone.RecordedAsync()).Rows;
        Assert.Equal(minutes.Select(minute => Polaris(minute)["clock"]), rows.Select(row => row.Cells["clock"]));
        await phone.ExpectRowsAsync(minutes.Length);
    }

    private async Task<Phone> BeginAsync()
    {
        var phone = await Phone.StartAsync(Site);
        await phone.BeginAsync(Latitude);
        await phone.RecordedAsync();
        return phone;
    }
}
