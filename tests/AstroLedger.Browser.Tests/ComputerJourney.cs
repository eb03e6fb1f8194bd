using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Results;
using AstroLedger.Testing;

namespace AstroLedger.Browser.Tests;

public sealed class ComputerJourney(TestSite site) : SiteTest(site)
{
    [Fact]
    public async Task A_computer_imports_a_book_with_a_blunder_takes_the_offered_amendment_and_tries_new_constants()
    {
        await using var computer = await Site.VisitAsync("Computer A", Role.Administrator);
        var page = computer.Page;
        await computer.OpenAsync("/import");
        await computer.Field("Drop field books here, or choose them")
            .SetInputFilesAsync(Repository.Case("simulated/latitude-sun-5-blunder.csv"));
        await computer.ExpectTextAsync("did you mean vertical 122 07 48.4 on line 19?");
        await computer.AssertUsableAsync();
        Assert.Null(await StationSearch.IdOfAsync(Site.Db, "Station 5"));

        await computer.SubmitAsync("Record 1 book");
        await computer.AssertUsableAsync();
        await computer.SubmitAsync("Amend vertical to 122 07 48.4");

        // The simulation booked 122 07 48.4 as 123 07 48.4.
        await Expect(page.Locator("#line-19 del")).ToHaveTextAsync("123 07 48.4");
        await Expect(page.Locator("#line-19 ins")).ToHaveTextAsync("122 07 48.4");
        await Expect(page.Locator("#line-19 + tr")).ToContainTextAsync("Computer A");
        await computer.ExpectTextAsync("12 of 12");
        await computer.FollowAsync(computer.Link("Line 19"));
        await Expect(page.Locator(".working")).ToContainTextAsync("refraction");
        await computer.AssertUsableAsync();

        await TryOtherConstantsAsync(computer);
    }

    /// <summary>The Sun is south of the zenith, so 2″ added to every altitude takes 2″ from the latitude.</summary>
    private async Task TryOtherConstantsAsync(Visitor computer)
    {
        var before = (await StationView.LoadAsync(Site.Db, "Station 5")).Latitude.Degrees;
        var corrections = "kind,subject,from,to,value\ninstrument,*,1994-04-01,1994-04-30,0 00 02\n"u8.ToArray();
        await computer.OpenAsync("/constants");
        await computer.UnfoldAsync("Make a set");
        await computer.FillAsync(("Name", "flexure"));
        await computer.Field("Corrections")
            .SetInputFilesAsync(new FilePayload { Name = "flexure.csv", MimeType = "text/csv", Buffer = corrections });
        await computer.Field("I understand that a set can never be changed or removed").CheckAsync();
        await computer.SubmitAsync("Make the set");
        await computer.FollowAsync(computer.Link("Try it on the ledger"));
        await Expect(computer.Main.GetByRole(AriaRole.Row, new() { Name = "Station 5" })).ToContainTextAsync("−2.00");
        await Expect(computer.Main.Locator("rect.bar")).ToHaveCountAsync(1);
        await computer.AssertUsableAsync();
        Assert.Equal(before, (await StationView.LoadAsync(Site.Db, "Station 5")).Latitude.Degrees);

        await computer.FollowAsync(computer.Link("Why?"));
        await Expect(computer.Main.Locator(".waterfall tr", new() { HasText = "Correction" }))
            .ToContainTextAsync("−2.00");
        await computer.AssertUsableAsync();

        await computer.OpenAsync("/constants/flexure/trial");
        await computer.FillAsync(("Reason", "Flexure found in the workshop"));
        await using (await TestDatabases.HoldReductionsAsync(Site.Connection))
        {
            await computer.SubmitAsync("Adopt flexure");
            await computer.ExpectTextAsync("1 waiting.");
        }

        await computer.ExpectTextAsync("Done. 1 reduced again");
        var after = (await StationView.LoadAsync(Site.Db, "Station 5")).Latitude.Degrees;
        Assert.Equal(-2, (after - before) * 3600, tolerance: 0.01);
        await Site.SendAsync(new AdoptConstants("default", "As the other tests expect"));
    }
}
