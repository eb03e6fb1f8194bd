using System.Text.RegularExpressions;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Computation;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reports.Computation;
using AstroLedger.Reports.Exchange;
using AstroLedger.Reports.Printing;
using AstroLedger.Testing;

namespace AstroLedger.Ledger.Tests;

/// <summary>What the register and the sheets show of approvals, now and in the past.</summary>
public sealed class RegisterFileTests : ProgrammeTest
{
    private const string Second = "Second line";

    [Fact]
    public async Task An_adjustment_gets_shared_nights_once_and_as_bearings_on_the_grid_of_their_books()
    {
        string[] nights = [OnGrid(Night1), OnGrid(Night2)];
        await CreateAsync();
        await SendAsync(new CreateProgramme(Second, Laplace, "first-order-azimuth"));
        foreach (var programme in (string[])[Name, Second])
        {
            Assert.Empty((await TryImportAsync(new() { Programme = programme }, nights)).Refused);
            await ReviewAsync(new ApproveProgramme(programme, (await ProgrammeView.LoadAsync(Db, programme)).Version));
        }

        var register = await RegisterResults.LoadAsync(Db);
        var azimuth = (await StationAsync(Laplace)).Azimuths[0];

        Assert.Equal([2, 2], register[0].Values.Select(value => value.Sessions.Count));
        Assert.Equal(azimuth.GridDegrees.Value, register[0].Values[0].GridDegrees.Value, 0.2 / 3600);
        Assert.Single(ResultFormat.Named("gama").Write(register).Notes, note => note.Contains("is left out"));
    }

    [Fact]
    public async Task A_sheet_as_of_a_moment_shows_no_later_reading_or_approval()
    {
        await CreateAsync();
        var first = await ObserveAsync(Night1);
        Clock.Advance(TimeSpan.FromHours(2));
        await ObserveAsync(Night2);
        await ApproveAsync();
        Clock.Advance(TimeSpan.FromHours(2));
        await SendAsync(new WithdrawSession(first, "Wrong mark"));
        var afterFirstNight = $"{Now.AddHours(1):s}";
        var afterApproval = $"{Now.AddHours(3):s}";

        var early = await ComputationSheets.ForStationAsync(Db, Laplace, afterFirstNight);
        var approved = Text(await ComputationSheets.ForSessionAsync(Db, first, afterApproval));

        Assert.Single(early.Annexes);
        Assert.Contains("No approval is on record.", Text(early));
        Assert.Contains("stands", approved);
        Assert.DoesNotContain("Wrong mark", approved);
        Assert.Contains("Wrong mark", Text(await ComputationSheets.ForSessionAsync(Db, first)));
    }

    [Fact]
    public async Task A_datasheet_says_that_an_approval_went_stale_and_its_verification_still_shows_the_earlier_one()
    {
        await CreateAsync();
        await ObserveAsync(OnGrid(Night1));
        var second = await ObserveAsync(OnGrid(Night2));
        await ApproveAsync();
        var approved = Text(await Datasheets.ForStationAsync(Db, Laplace));
        var hash = Regex.Match(approved, "[0-9a-f]{64}").Value;
        var corrected = WithMarkOff(OnGrid(Night2), arcsec: 0.5, inSet: _ => true);
        await ImportAsync(corrected, new() { Replaces = second, Reason = "Misread" });
        var stale = Text(await Datasheets.ForStationAsync(Db, Laplace));
        await ApproveAsync();

        var found = (await Verifier.VerifyLedgerAsync(Store, new() { Datasheet = hash }, Cancel)).Datasheet;

        Assert.Matches($"approved by {Chief} on .*The approval\\s+stands", approved.ReplaceLineEndings(" "));
        Assert.Matches("azimuth of Beacon.*approval is stale", stale);
        Assert.DoesNotContain(hash, stale);
        Assert.Equal(DatasheetVerdict.Superseded, found.Verdict);
        Assert.Matches(@"(?s)SUPERSEDED.*The\s+approval\s+stands", found.Print);
    }

    private static string OnGrid(string book) =>
        $"grid,UTM 47N\ngeodetic latitude,49 14 25 N\ngeodetic longitude,98 11 00 E\n{book}";

    private static string Text(ComputationSheet sheet)
    {
        var text = new StringWriter();
        SheetText.Write(text, sheet);
        return text.ToString();
    }
}
