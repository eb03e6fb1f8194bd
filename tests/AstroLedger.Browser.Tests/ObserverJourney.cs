using System.Text.Json;
using AstroLedger.FieldBooks.Files;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;

namespace AstroLedger.Browser.Tests;

public sealed class ObserverJourney(TestSite site) : SiteTest(site), IDisposable
{
    private const string Account = "Observer without a network";
    private const double SpireDegrees = 75.4321;

    /// <summary>Keeps the locks that the browser grants, so that a test can see whether one is held.</summary>
    private const string WatchWakeLocks = """
        const request = navigator.wakeLock?.request.bind(navigator.wakeLock);
        const locks = [];
        window.isKeptAwake = () => locks.some(lock => !lock.released);
        if (request) {
          navigator.wakeLock.request = type => request(type).then(lock => (locks.push(lock), lock));
        }
        """;

    private readonly DirectoryInfo profile = Directory.CreateTempSubdirectory("astroledger-browser-");

    [Fact]
    public async Task A_whole_night_is_begun_booked_mended_and_closed_with_no_network_and_arrives_once_and_in_order()
    {
        using var proxy = new TlsProxy(Site.Address);
        await Site.SendAsync(new AddAccount(Account, Role.Observer, null));
        Guid session;
        IReadOnlyList<TimetableRow> pointings;
        await using (var phone = await StartBrowserAsync(proxy))
        {
            pointings = await TakePlanAlongAsync(phone);
            proxy.Disconnect();

            // Any page leads to Observe, where the plan is.
            await phone.SetClockAsync("2024-03-10T23:50:00+09:00");
            await phone.Page.GotoAsync("/");
            await phone.Visitor.FollowAsync(phone.Visitor.Link("Azimuth by hour angle at Saddle · 2024-03-10"));
            await phone.PressBeginAsync(("Mark", "Spire"));
            session = phone.Session;
            await phone.BookSignalAsync("23:50:00", "23:50:00");
            await phone.BookAsPromptedAsync(pointings[0], SpireDegrees);
            await phone.BookAsPromptedAsync(pointings[1]);
            await phone.ReloadAsync();
            await phone.ExpectRowsAsync(3);
            await Expect(phone.Card).ToContainTextAsync("3 of 8");
            await phone.Page.WaitForFunctionAsync("() => isKeptAwake()");
            await phone.BookAsPromptedAsync(pointings[2]);
            await phone.BookAsPromptedAsync(pointings[3], SpireDegrees + 1);
            await Expect(phone.Fate).ToContainTextAsync("kept here, but doubtful. The closure on the mark");
            await Expect(phone.Fate).ToBeInViewportAsync(new() { Ratio = 1 });
            await Expect(phone.Connection).ToHaveTextAsync("No connection. 5 readings are kept on this device.");
            await phone.TypeAsync(("horizontal", "255 25 55"));
        }

        await using (var phone = await StartBrowserAsync(proxy))
        {
            await phone.Page.GotoAsync("/observe");
            await phone.Visitor.FollowAsync(phone.Visitor.Link("Azimuth by hour angle at Saddle"));
            await phone.ExpectRowsAsync(5);
            await Expect(phone.Card).ToContainTextAsync("5 of 8");
            await Expect(phone.Visitor.Field("Horizontal, degrees")).ToHaveValueAsync("255");
            await phone.TapAsync("Mend it");
            await phone.TypeAsync(("horizontal", Phone.Sexagesimal(SpireDegrees + pointings[3].NorthDegrees.Value)));
            await phone.TapAsync("Save the mending");
            foreach (var pointing in pointings.Skip(4))
            {
                await phone.BookAsPromptedAsync(pointing, SpireDegrees);
            }

            await phone.TapAsync("Close the session");
            await phone.Visitor.ExpectTextAsync("This session is closed on this device.");
            await phone.Page.WaitForFunctionAsync("() => !isKeptAwake()");
            await phone.Visitor.AssertUsableAsync();
            var saved = await phone.Page.RunAndWaitForDownloadAsync(() => phone.TapAsync("Save as a field book"));
            var savedBook = BookFiles.Read(File.ReadAllBytes(await saved.PathAsync()), saved.SuggestedFilename)[0].Book;
            Assert.Null(await Site.Db.LoadAsync<Session>(session, TestContext.Current.CancellationToken));

            // The restart has ended the sign-in. The first page after signing in sends everything.
            proxy.Connect();
            await phone.Page.RunAndWaitForResponseAsync(
                async () => await phone.Page.GotoAsync(await Site.NewSignInLinkAsync(Account)), "**/close");

            var closed = await BookingView.LoadAsync(Site.Db, session);
            Assert.Equal(SessionState.Closed, closed.State);
            Assert.Equal([null, 0, 1, 2, 3, 4, 5, 6, 7], closed.Rows.Select(row => row.Step?.Pointing));
            Assert.Equal(SpireDegrees, closed.Result.Azimuths[0].Degrees, tolerance: 0.2 / 3600);
            Assert.Equal(
                closed.Rows.Select(row => row.Cells.ToDictionary()),
                savedBook.Rows.Select(row => row.Cells.ToDictionary(cell => cell.Key, cell => cell.Value.Written)));
        }
    }

    public void Dispose() => profile.Delete(recursive: true);

    private async Task<IReadOnlyList<TimetableRow>> TakePlanAlongAsync(Phone phone)
    {
        await phone.Page.GotoAsync(await Site.NewSignInLinkAsync(Account));
        await phone.Page.GotoAsync(
            "/plan?method=azimuth+by+hour+angle&station=Saddle&latitude=35+40+N&longitude=139+45+E"
            + "&clock-keeps=UTC%2B9&date=2024-03-10&from=23:55&sets=1");
        await phone.TapAsync("Take it along");
        await phone.Visitor.ExpectTextAsync("No connection is needed.");

        var chromium = await phone.Page.Context.NewCDPSessionAsync(phone.Page);
        var answer = await chromium.SendAsync("Page.getInstallabilityErrors");
        Assert.Empty(answer.Value.GetProperty("installabilityErrors").EnumerateArray());

        var json = await phone.Page.Locator("[data-plan]").GetAttributeAsync("data-plan");
        return JsonSerializer.Deserialize<SessionPlan>(json, JsonSerializerOptions.Web).Pointings;
    }

    private async Task<Phone> StartBrowserAsync(TlsProxy proxy)
    {
        var browser = await Site.LaunchAsync(profile.FullName, new()
        {
            Args = [proxy.TrustFlag],
            BaseURL = proxy.Address,
            ViewportSize = Phone.Screen,
            HasTouch = true,
            TimezoneId = Phone.Zone,
        });
        await browser.AddInitScriptAsync(WatchWakeLocks);
        return new Phone(Site, new Visitor(browser.Pages[0]), Account);
    }
}
