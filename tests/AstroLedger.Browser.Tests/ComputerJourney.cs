using AstroLedger.Ledger;
using AstroLedger.Testing;

namespace AstroLedger.Browser.Tests;

public sealed class ComputerJourney(Office office) : OfficeTest(office)
{
    [Fact]
    public async Task A_computer_imports_a_book_with_a_blunder_takes_the_offered_amendment_and_tries_new_constants()
    {
        await using var computer = await Office.VisitAsync("Computer A", Role.Administrator);
        var page = computer.Page;
        await computer.OpenAsync("/import");
        await computer.Field("Drop field books here, or choose them")
            .SetInputFilesAsync(Repository.Case("simulated/latitude-sun-5-blunder.csv"));
        await computer.SeeAsync("did you mean vertical 122 07 48.4 on line 19?");
        await computer.FindItUsableAsync();
        Assert.Null(await StationSearch.IdOfAsync(Office.Db, "Station 5"));

        await computer.SubmitAsync("Record 1 book");
        await computer.FindItUsableAsync();
        await computer.SubmitAsync("Amend vertical to 122 07 48.4");

        // The simulation booked 122 07 48.4 as 123 07 48.4.
        await Expect(page.Locator("#line-19 del")).ToHaveTextAsync("123 07 48.4");
        await Expect(page.Locator("#line-19 ins")).ToHaveTextAsync("122 07 48.4");
        await Expect(page.Locator("#line-19 + tr")).ToContainTextAsync("Computer A");
        await computer.SeeAsync("12 of 12");
        await computer.FollowAsync(computer.Link("Line 19"));
        await Expect(page.Locator(".working")).ToContainTextAsync("refraction");
        await computer.FindItUsableAsync();

        await TryOtherConstantsAsync(computer);
    }

    /// <summary>Two seconds of arc added to every altitude of the Sun, south of the zenith, take two from the latitude.</summary>
    private async Task TryOtherConstantsAsync(Visitor computer)
    {
        var before = (await StationView.LoadAsync(Office.Db, "Station 5")).Latitude.Degrees;
        var corrections = "kind,subject,from,to,value\ninstrument,*,1994-04-01,1994-04-30,0 00 02\n"u8.ToArray();
        await computer.OpenAsync("/constants");
        await computer.UnfoldAsync("Make a set");
        await computer.FillAsync(("Name", "flexure"));
        await computer.Field("Corrections")
            .SetInputFilesAsync(new FilePayload { Name = "flexure.csv", MimeType = "text/csv", Buffer = corrections });
        await computer.SubmitAsync("Make the set");
        await computer.FollowAsync(computer.Link("Try it on the ledger"));
        await Expect(computer.Main.GetByRole(AriaRole.Row, new() { Name = "Station 5" })).ToContainTextAsync("−2.00");
        await Expect(computer.Main.Locator("rect.bar")).ToHaveCountAsync(1);
        await computer.FindItUsableAsync();
        Assert.Equal(before, (await StationView.LoadAsync(Office.Db, "Station 5")).Latitude.Degrees);

        await computer.FollowAsync(computer.Link("Why?"));
        await Expect(computer.Main.Locator(".waterfall tr", new() { HasText = "Correction" })).ToContainTextAsync("−2.00");
        await computer.FindItUsableAsync();

        await computer.OpenAsync("/constants/flexure/trial");
        await computer.FillAsync(("Reason", "Flexure found in the workshop"));
        await using (await TestDatabases.HoldReductionsAsync(Office.Connection))
        {
            await computer.SubmitAsync("Adopt flexure");
            await computer.SeeAsync("1 waiting.");
        }

        await computer.SeeAsync("Done. 1 reduced again");
        Assert.Equal(-2, ((await StationView.LoadAsync(Office.Db, "Station 5")).Latitude.Degrees - before) * 3600, tolerance: 0.01);
        await Office.SendAsync(new AdoptConstants("default", "As the other tests expect"));
    }
}
