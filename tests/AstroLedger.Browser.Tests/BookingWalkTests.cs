using System.Text.Json;

namespace AstroLedger.Browser.Tests;

/// <summary>Seeded random walks. The book must hold just what the form showed at each press, in order.</summary>
public sealed class BookingWalkTests(TestSite site) : SiteTest(site)
{
    private const int Steps = 30;

    /// <summary>Reads the form that is shown from its fields alone, as the observer sees it.</summary>
    private const string ReadTheForm = """
        () => {
          const fields = new FormData(document.querySelector("#form form"));
          const cells = [...new Set(fields.keys())].map(name => [name, fields.getAll(name).join(" ").trim()]);
          return JSON.stringify(Object.fromEntries(cells.filter(([name, text]) => text && name !== "date")));
        }
        """;

    private readonly List<Dictionary<string, string>> expected = [];
    private readonly List<string> walk = [];
    private Random random;
    private Phone phone;
    private Phone otherDevice;
    private bool isOffline;
    private int readingsTyped;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task The_book_holds_what_the_form_showed_at_each_press(int seed)
    {
        random = new Random(seed);
        await using var first = await Phone.StartAsync(Site);
        await first.PlanAsync("method=azimuth+by+hour+angle&latitude=35+N&longitude=139+E&date=2024-03-10&sets=4");
        await first.PressBeginAsync(("Mark", "Spire"));
        await first.RecordedAsync();
        await using var second = await first.StartAnotherAsync();
        phone = first;
        otherDevice = second;
        Func<Task>[] actions =
        [
            BookAsync, BookAsync, BookAsync, BookAnotherPointingAsync, MistypeAsync, BookWhatIsRefusedAsync,
            MendAsync, MendAsync, StrikeAsync, SkipAsync, PlanAgainAsync, SwitchNetworkAsync, SwitchNetworkAsync,
            ReloadAsync, LoseAnAnswerAsync, ChangeDeviceAsync,
        ];

        for (var step = 0; step < Steps; step++)
        {
            var action = actions[random.Next(actions.Length)];
            walk.Add(action.Method.Name);
            await action();
            await phone.ExpectRowsAsync(expected.Count);
        }

        await SettleAsync();
        var rows = (await phone.RecordedAsync()).Rows;
        TestContext.Current.TestOutputHelper.WriteLine(string.Join(", ", walk));
        Assert.Equal(expected, rows.Select(row => row.Cells.Where(cell => cell.Key != "date").ToDictionary()));
    }

    private async Task BookAsync()
    {
        await TypeReadingAsync();
        await PressAsync();
    }

    private async Task BookAnotherPointingAsync()
    {
        await phone.TypeAsync(("set", $"{random.Next(1, 4)}"), ("target", "Kochab"), ("face", Pick("L", "R")));
        await BookAsync();
    }

    private async Task MistypeAsync()
    {
        await phone.BookAsync(("horizontal", "10 71 0"));
        await Expect(phone.Fault).ToContainTextAsync("71 minutes");
        await BookAsync();
    }

    /// <summary>Only the ledger can tell that this is no temperature.</summary>
    private async Task BookWhatIsRefusedAsync()
    {
        await TypeTemperatureAsync("mild");
        await BookAsync();
    }

    /// <summary>A reading is half typed meanwhile, and is booked afterwards as it stood.</summary>
    private async Task MendAsync()
    {
        await TypeReadingAsync();
        var before = await ReadFormAsync();
        if (expected.Count > 0)
        {
            await MendAsync(random.Next(expected.Count));
        }

        Assert.Equal(before, await ReadFormAsync());
        await PressAsync();
    }

    private async Task MendAsync(int index)
    {
        await phone.TapAsync($"Mend row {index + 1}");
        Assert.Equal(expected[index], await ReadFormAsync());
        await phone.TypeAsync(("horizontal", NewDirection()));
        await TypeTemperatureAsync("5 C");
        expected[index] = await ReadFormAsync();
        await phone.TapAsync("Save the mending");
    }

    private async Task StrikeAsync()
    {
        if (expected.Count > 0)
        {
            var index = random.Next(expected.Count);
            await phone.TapAsync($"Mend row {index + 1}");
            await phone.Page.Locator("#take-out").TapAsync();
            await phone.Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button).Last.TapAsync();
            expected.RemoveAt(index);
        }
    }

    private Task SkipAsync() => phone.TapAsync(Pick("Skip this pointing", "The pointing before"));

    private async Task PlanAgainAsync()
    {
        await phone.Visitor.UnfoldAsync("Change the plan");
        await phone.TapAsync("Plan again");
        if (isOffline)
        {
            await phone.Visitor.ExpectTextAsync("No connection. Only the ledger can plan.");
            await phone.Visitor.UnfoldAsync("Change the plan");
        }

        await Expect(phone.Visitor.Button("Plan again")).ToBeHiddenAsync();
    }

    private Task SwitchNetworkAsync()
    {
        isOffline = !isOffline;
        return phone.Page.Context.SetOfflineAsync(isOffline);
    }

    /// <summary>These browsers have no service worker, so the page itself gets through, and nothing else.</summary>
    private async Task ReloadAsync()
    {
        await TypeReadingAsync();
        var before = await ReadFormAsync();
        if (isOffline)
        {
            await phone.Page.RouteAsync("**/{api/**,progress*,token}", route => route.AbortAsync());
            await phone.Page.Context.SetOfflineAsync(false);
        }

        await phone.ReloadAsync();
        await phone.Page.Context.SetOfflineAsync(isOffline);
        await phone.Page.UnrouteAsync("**/{api/**,progress*,token}");
        Assert.Equal(before, await ReadFormAsync());
        await PressAsync();
    }

    private async Task LoseAnAnswerAsync()
    {
        await phone.Page.RouteAsync("**/readings", LoseAsync, new() { Times = 1 });
        await BookAsync();

        static async Task LoseAsync(IRoute route)
        {
            await route.FetchAsync();
            await route.AbortAsync();
        }
    }

    /// <summary>Two devices have an order only if the first has sent all before the second begins.</summary>
    private async Task ChangeDeviceAsync()
    {
        await SettleAsync();
        (phone, otherDevice) = (otherDevice, phone);
        await phone.ReloadAsync();
    }

    private async Task SettleAsync()
    {
        isOffline = false;
        await phone.Page.Context.SetOfflineAsync(false);
        foreach (var index in Enumerable.Range(0, expected.Count).OrderBy(_ => random.Next()))
        {
            if (expected[index].GetValueOrDefault("temperature") == "mild")
            {
                await MendAsync(index);
            }
        }

        await phone.RecordedAsync();
    }

    private Task TypeReadingAsync() =>
        phone.TypeAsync(("clock", $"12:{++readingsTyped:00}:00"), ("horizontal", NewDirection()));

    private async Task TypeTemperatureAsync(string text)
    {
        await phone.Page.Locator("#form details").EvaluateAsync("fold => fold.open = true");
        await phone.TypeAsync(("temperature", text));
    }

    private async Task PressAsync()
    {
        expected.Add(await ReadFormAsync());
        await phone.TapAsync("Book the sight");
    }

    private async Task<Dictionary<string, string>> ReadFormAsync() =>
        JsonSerializer.Deserialize<Dictionary<string, string>>(await phone.Page.EvaluateAsync<string>(ReadTheForm));

    private string NewDirection() => $"{random.Next(360)} {random.Next(60)} {random.Next(60)}";

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];
}
