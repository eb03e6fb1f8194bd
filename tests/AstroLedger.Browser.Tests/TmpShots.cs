using AstroLedger.Ledger.Sessions;
namespace AstroLedger.Browser.Tests;
public sealed class TmpShots(TestSite site) : SiteTest(site)
{
    [Fact]
    public async Task Shots()
    {
        await using var phone = await Phone.StartAsync(Site);
        var n = 0;
        async Task Shot(string name, bool full = false)
        {
            n++;
            foreach (var theme in new[] { "light", "night" })
            {
                await phone.Page.EvaluateAsync($"document.documentElement.dataset.theme = '{theme}'");
                await phone.Page.ScreenshotAsync(new() { Path = $"/tmp/bk/shots/{theme}-{n:00}-{name}.png", FullPage = full });
            }
        }
        await phone.SetClockAsync("2024-03-10T20:50:00+09:00");
        await phone.PlanAsync("method=azimuth+by+hour+angle&station=Ridge&latitude=35+40+N&longitude=139+45+E&clock-keeps=UTC%2B9&date=2024-03-10&from=21:00&sets=2&instrument=T2&mark-azimuth=123.4");
        await Shot("begin", true);
        await phone.PressBeginAsync(("Mark", "Spire"));
        var p = (await phone.RecordedAsync()).Plan.Pointings.Select(x => x.Body is null ? x with { HorizontalDegrees = null } : x).ToList();
        await Shot("empty");
        await phone.TapAsync("Time signal");
        await phone.TapAsync("Time the signal");
        await Shot("signal");
        await phone.Visitor.FillAsync(("True time of the signal", "205000"));
        await phone.TapAsync("Book the signal");
        for (var i = 0; i < 9; i++) await phone.BookAsPromptedAsync(p[i], 123.456);
        await phone.RecordedAsync();
        await phone.Page.Clock.SetFixedTimeAsync(p[9].Utc);
        await phone.TapAsync("Time the contact");
        await phone.TypeAsync(("horizontal", Phone.Sexagesimal(p[9].HorizontalDegrees.Value)[..^2]));
        await phone.Page.EvaluateAsync("scrollTo(0,0)");
        await Shot("typed");
        await phone.TapAsync("Time the contact");
        await phone.BookAsync(("horizontal", "10 71 0"));
        await Shot("slip");
        await phone.Visitor.UnfoldAsync("Weather");
        await phone.TypeAsync(("temperature", "mild"));
        await phone.BookAsPromptedAsync(p[9]);
        await Expect(phone.Fate).ToContainTextAsync("refused");
        await Shot("refused");
        await phone.Page.Context.SetOfflineAsync(true);
        await phone.BookAsPromptedAsync(p[10]);
        await phone.BookAsPromptedAsync(p[11], 123.47);
        await Shot("offline");
        await phone.Visitor.UnfoldAsync("Change the plan");
        await Shot("whole", true);
        await phone.Visitor.Button("Mend it").Last.TapAsync();
        await Shot("mend");
        await phone.TypeAsync(("temperature", "5 C"));
        await phone.TapAsync("Save the mending");
        await phone.TypeAsync(("target", "Kochab"), ("clock", "213000"));
        await Shot("departed");
        await phone.TapAsync("Close the session");
        await Shot("question");
        await phone.TapAsync("Go back");
        await Site.SendAsync(new CloseSession(phone.Session));
        await phone.Page.Context.SetOfflineAsync(false);
        await phone.Visitor.ExpectTextAsync("closed elsewhere");
        await Shot("elsewhere");
        await phone.PlanAsync("method=azimuth+by+altitude&latitude=35+40+N&longitude=139+45+E&clock-keeps=UTC%2B9&date=2024-03-10&targets=sun&sets=2");
        await phone.PressBeginAsync();
        await phone.BookAsync(("horizontal", "10 0 0"));
        await phone.RecordedAsync();
        await Shot("both");
        await phone.PlanAsync("method=position&latitude=35+40+N&longitude=139+45+E&clock-keeps=UTC%2B9&date=2024-03-10");
        await phone.PressBeginAsync();
        await Shot("sextant");
    }
}
