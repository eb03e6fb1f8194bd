using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;
using AstroLedger.Testing;
using static AstroLedger.Ledger.Programmes.ProgrammeState;

namespace AstroLedger.Ledger.Tests;

public sealed class ReviewTests : ProgrammeTest
{
    [Fact]
    public async Task Nobody_approves_what_they_observed_recorded_or_amended_under_any_of_their_names()
    {
        await SendAsync(new AddAccount("watcher", Role.Supervisor, null, ["observer a"]));
        await SendAsync(new AddAccount("mender", Role.Supervisor, null, null, ["unix-7"]));
        await SendAsync(new AddAccount(Chief, Role.Supervisor, null));
        await CreateAsync();
        var night = await ObserveAsync(Night1);
        await Dispatcher.ImportAsync(
            [("2.csv", () => System.Text.Encoding.UTF8.GetBytes(Night2))],
            new() { Programme = Name },
            new Request("typist"),
            Cancel);
        await ReviewAsync(new AmendHeader(night, "humidity", "33 %", "Misread"), by: "unix-7");

        foreach (var person in new[] { "watcher", "typist", "mender", "unix-7" })
        {
            await Assert.ThrowsAsync<ForbiddenException>(() => ApproveAsync(person));
        }

        Assert.Empty(await WaitingAsync("mender"));
        Assert.Equal([Name], await WaitingAsync(Chief));
        await ApproveAsync();
        Assert.Equal(Approved, await StateAsync());
        Assert.Empty(await WaitingAsync(Chief));
    }

    [Fact]
    public async Task An_approval_is_refused_if_the_readings_changed_while_the_reviewer_looked_but_not_for_a_comment()
    {
        var night = await ObserveBothNightsAsync();
        var seen = (await ShowAsync()).Version;
        await using (await TestDatabases.HoldReductionsAsync(Connection))
        {
            await Dispatcher.RecordAsync(
                new AmendHeader(night, "humidity", "33 %", "Misread"), new Request(Author), Cancel);
            await Assert.ThrowsAsync<ConflictException>(() => ReviewAsync(new ApproveProgramme(Name, seen)));
        }

        await Dispatcher.CatchUpAsync(Cancel);
        await Assert.ThrowsAsync<ConflictException>(() => ReviewAsync(new ApproveProgramme(Name, seen)));
        await Assert.ThrowsAsync<ConflictException>(() => ReviewAsync(new ApproveProgramme(Name, 9999)));

        var view = await ShowAsync();
        await ReviewAsync(new CommentOnProgramme(Name, "A fine set", night, Set: "7"));
        await Assert.ThrowsAsync<RefusalException>(
            () => ReviewAsync(new CommentOnProgramme(Name, "No such set", night, Set: "17")));
        await ReviewAsync(new ApproveProgramme(Name, view.Version));

        var approval = (await Programme.RequireAsync(Db, Name)).Approval;
        Assert.Contains(new StreamVersion(night, (await SessionAsync(night)).Version), approval.Sessions);
        var line = Assert.Single(await ApprovedValue.ListAsync(Db));
        Assert.Equal(view.Quantities[0].Degrees.Value, line.Degrees, 1e-9);
        Assert.Equal(
            (Laplace, Quantity.Azimuth("Beacon"), 32, view.Constants, Chief, Now),
            (line.Station, line.Quantity, line.Sets, line.Constants, line.ApprovedBy, line.ApprovedAt));
        Assert.Equal(("A fine set", "7"), (await ShowAsync()).Comments.Select(said => (said.Text, said.Set)).Single());
    }

    [Fact]
    public async Task A_reading_booked_in_an_open_session_bars_its_author_and_holds_up_no_other_reviewer()
    {
        await ObserveBothNightsAsync();
        await SendAsync(new OpenSession(
            [new("method", "latitude"), new("station", Laplace), new("date", "2005-04-20")], Programme: Name));
        await Dispatcher.DrainAsync(Cancel);
        var open = (await SessionListing.ListAsync(Db)).Single(session => session.State == SessionState.Open).Id;

        await ReviewAsync(
            new BookReading(open, "sights", Pairs("target=Sun", "clock=13:56:12.5", "vertical=55 20 06")),
            by: "booker");

        Assert.False((await ShowAsync()).Behind);
        await Assert.ThrowsAsync<ForbiddenException>(() => ApproveAsync("booker"));
        await ApproveAsync();
    }

    [Fact]
    public async Task An_approval_stands_through_a_small_shift_and_goes_stale_at_a_large_one_as_the_trial_foretold()
    {
        await ObserveBothNightsAsync();
        await ApproveAsync();
        var approved = (await ShowAsync()).Approved[0].Degrees;

        // Near its lower culmination Polaris moves 15″ sin p / cos φ, or about 0.25″, in a second.
        await SendAsync(Corrected("small", "clock,*,2005-01-01,2005-12-31,+0.1s"));
        await SendAsync(Corrected("large", "clock,*,2005-01-01,2005-12-31,+2s"));
        Assert.Empty((await Trial.RunAsync(Store, "small", null, cancel: Cancel)).Approvals);
        Assert.Equal(
            Name, Assert.Single((await Trial.RunAsync(Store, "large", null, cancel: Cancel)).Approvals).Programme);
        await AdoptAsync("small");
        await SendAsync(new RenameMark(Laplace, "Beacon", "Tower", "Its name on the map"));
        Assert.Equal(Approved, await StateAsync());

        await AdoptAsync("large");

        var stale = await ShowAsync();
        Assert.Equal(
            (Stale, approved, true),
            (stale.State, stale.Approved[0].Degrees, (await ApprovedValue.ListAsync(Db))[0].Stale));
        Assert.InRange(stale.Approved[0].ShiftArcsec.Value, 0.4, 0.6);
        await ApproveAsync();
        var renewed = Assert.Single(await ApprovedValue.ListAsync(Db));
        Assert.Equal(
            (Quantity.Azimuth("Tower"), "large", false), (renewed.Quantity, renewed.Constants.Name, renewed.Stale));
    }

    [Fact]
    public async Task Returned_work_comes_back_when_it_is_mended_or_handed_in_and_cancelled_work_never()
    {
        await SendAsync(new AddAccount(Author, Role.Observer, null));
        var night = await ObserveBothNightsAsync();
        await ReviewAsync(new ReturnProgramme(Name, "Check the humidity"));
        await AdoptAsync("iau1976");
        Assert.Equal((Returned, "Check the humidity"), (await StateAsync(), (await ShowAsync()).Because));
        Assert.Equal([Name], await WaitingAsync(Author));
        await Assert.ThrowsAsync<ConflictException>(() => ApproveAsync());

        await SendAsync(new AmendHeader(night, "humidity", "33 %", "Misread"));
        Assert.Equal(InReview, await StateAsync());
        await ReviewAsync(new ReturnProgramme(Name, "And the pressure"));
        await SendAsync(new ResubmitProgramme(Name, "It is as in the paper book"));
        Assert.Equal(InReview, await StateAsync());
        await SendAsync(new WithdrawSession(night, "The pillar moved"));
        Assert.Equal(Observing, await StateAsync());

        await ReviewAsync(new CancelProgramme(Name, "The pillar fell"));
        await Dispatcher.DrainAsync(Cancel);
        Assert.Equal(Cancelled, await StateAsync());
        Assert.Contains("is cancelled", await RefusalOfAsync(Night1, new(AsNew: true) { Programme = Name }));
        Assert.Equal(0L, await SqlAsync("select count(*) from ledger.mt_doc_programme_saga"));
    }

    [Fact]
    public async Task A_set_beyond_the_rejection_limit_counts_for_the_station_but_leaves_the_programme_short()
    {
        await CreateAsync();
        await Assert.ThrowsAsync<ConflictException>(
            () => ReviewAsync(new WaiveRequirement(Name, "sets", "Nothing observed")));
        await ObserveAsync(Night1);
        await ObserveAsync(WithMarkOff(Night2, 7, set => set == 5));

        var view = await ShowAsync();
        var rejected = Assert.Single(view.Quantities[0].Sets, set => set.LeftOut is not null);
        Assert.Equal(("5", "it is over 5″ from the mean", Observing), (rejected.Set, rejected.LeftOut, view.State));
        Assert.Equal(
            ["16 more sets, on another night; 1 more set on the night of 2005-04-15 would make that one full"],
            view.Missing);
        Assert.Equal(
            7.0 / 32,
            ((await StationAsync(Laplace)).Azimuths[0].Degrees - view.Quantities[0].Degrees.Value) * 3600,
            0.2);

        await Assert.ThrowsAsync<ForbiddenException>(
            () => SendAsync(new WaiveRequirement(Name, "sets", "My own work")));
        await ReviewAsync(new WaiveRequirement(Name, "sets", "One set short"));
        await ApproveAsync();

        Assert.Equal("azimuth of Beacon: sets waived", (await ApprovedValue.ListAsync(Db))[0].Remark);
    }
}
