using AstroLedger.Ledger.Sessions;

namespace AstroLedger.Browser.Tests;

/// <summary>A mending takes the dates along, overwrites nobody unawares, and is never a dead end.</summary>
public sealed class BookingMendingTests(TestSite site) : SiteTest(site)
{
    private const string Latitude = "method=latitude&latitude=35+40+N&longitude=139+45+E&date=2024-03-10";
    private const string BeforeMidnight = "2024-03-10T23:30:00+09:00";

    [Fact]
    public async Task Mendings_of_rows_that_were_struck_out_elsewhere_are_booked_again_or_discarded()
    {
        await using var phone = await BookAsync(Phone.UsualTime, "210100", "210200", "210300");
        var rows = (await phone.RecordedAsync()).Rows;
        await phone.Page.Context.SetOfflineAsync(true);
        await MendAsync(phone, 1, ("clock", "210110"));
        await MendAsync(phone, 2, ("clock", "210210"));
        await phone.TapAsync("Close the session");
        await Site.SendAsync(new StrikeRow(phone.Session, rows[0].Line, "Typed twice"));
        await Site.SendAsync(new StrikeRow(phone.Session, rows[1].Line, "Typed twice"));

        await phone.Page.Context.SetOfflineAsync(false);
        await Expect(phone.Visitor.Button("Book it again")).ToHaveCountAsync(2);
        await phone.Visitor.ExpectTextAsync("A row that you mended was struck out elsewhere.");
        await phone.Visitor.AssertUsableAsync();
        await phone.Visitor.Button("Discard my mending").First.TapAsync();
        await phone.TapAsync("Discard it");
        await Expect(phone.Visitor.Button("Book it again")).ToHaveCountAsync(1);
        await phone.TapAsync("Book it again");

        var closed = await phone.RecordedAsync();
        Assert.Equal(SessionState.Closed, closed.State);
        Assert.Equal(["21:02:10", "21:03:00"], closed.Rows.Select(row => row.Cells["clock"]));
    }

    [Fact]
    public async Task A_cell_that_was_mended_elsewhere_too_is_overwritten_only_when_the_observer_says_so()
    {
        await using var phone = await BookAsync(Phone.UsualTime, "210100");
        var line = (await phone.RecordedAsync()).Rows[0].Line;
        await phone.Page.Context.SetOfflineAsync(true);
        await MendAsync(phone, 1, ("clock", "210110"));
        await MendAsync(phone, 1, ("clock", "210120"), ("face", "R"));
        await Site.SendAsync(new AmendCell(phone.Session, line, "clock", "21:01:30", "Misread"));

        await phone.Page.Context.SetOfflineAsync(false);
        await phone.Visitor.ExpectTextAsync("The ledger has clock 21:01:30, and you gave 21:01:20.");
        await phone.TapAsync("Use mine");

        var cells = (await phone.RecordedAsync()).Rows[0].Cells;
        Assert.Equal(("21:01:20", "R"), (cells["clock"], cells["face"]));
    }

    [Theory]
    [InlineData(BeforeMidnight, "033300")]
    [InlineData(Phone.UsualTime, "093300")]
    public async Task The_dates_that_a_mistyped_clock_gave_are_derived_again_when_it_is_mended(string now, string typo)
    {
        await using var phone = await BookAsync(now, "233100", typo, "233500");
        Assert.Equal("2024-03-11", (await phone.RecordedAsync()).Rows[1].Cells["date"]);
        await phone.ReloadAsync();

        await MendAsync(phone, 2, ("clock", "233300"));

        Assert.All((await phone.RecordedAsync()).Rows, row => Assert.DoesNotContain("date", row.Cells.Keys));
    }

    [Fact]
    public async Task A_typed_date_stays_when_a_clock_is_mended()
    {
        await using var phone = await BookAsync(Phone.UsualTime, "210100");
        await phone.BookAsync(("date", "2024-03-12"), ("clock", "210200"), ("vertical", "54 40 0"));

        await MendAsync(phone, 1, ("clock", "210110"));
        await MendAsync(phone, 2, ("clock", "210210"));

        Assert.Equal("2024-03-12", (await phone.RecordedAsync()).Rows[1].Cells["date"]);
    }

    [Fact]
    public async Task A_doubt_about_the_date_leads_to_the_row_that_gave_it()
    {
        await using var phone = await BookAsync(BeforeMidnight, "232900", "233000", "233100");
        var line = (await phone.RecordedAsync()).Rows[1].Line;
        await Site.SendAsync(new AmendCell(phone.Session, line, "date", "2024-03-11", "A slip"));
        await phone.ReloadAsync();
        await Expect(phone.Fate).ToContainTextAsync("Give the first of them its date.");

        await phone.TapAsync("Mend it");

        await Expect(phone.Visitor.Field("Clock")).ToHaveValueAsync("23:30:00");
    }

    private static async Task MendAsync(Phone phone, int row, params (string Column, string Text)[] cells)
    {
        await phone.TapAsync($"Mend row {row}");
        await phone.TypeAsync(cells);
        await phone.TapAsync("Save the mending");
    }

    private async Task<Phone> BookAsync(string now, params string[] clocks)
    {
        var phone = await Phone.StartAsync(Site);
        await phone.SetClockAsync(now);
        await phone.BeginAsync(Latitude);
        foreach (var clock in clocks)
        {
            await phone.BookAsync(("target", "Polaris"), ("clock", clock), ("vertical", "54 40 0"));
        }

        return phone;
    }
}
