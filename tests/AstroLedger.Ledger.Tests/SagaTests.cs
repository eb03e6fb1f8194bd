using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Standards;
using AstroLedger.Testing;
using Microsoft.Extensions.DependencyInjection;
using Wolverine.Runtime;
using static AstroLedger.Ledger.Programmes.ProgrammeState;

namespace AstroLedger.Ledger.Tests;

public sealed class SagaTests : ProgrammeTest
{
    private MessageBus Bus => new(Node.Services.GetRequiredService<IWolverineRuntime>());

    [Fact]
    public async Task A_programme_says_what_it_lacks_night_by_night_and_counts_only_its_own_sessions()
    {
        await CreateAsync();
        Assert.Equal(["16 sets on each of 2 nights"], (await ShowAsync()).Missing);
        Assert.Equal(0, (await ShowAsync()).Satisfied);

        await SendAsync(new LoseNight(Name, "2005-04-10", "Cloud"));
        await SendAsync(new LoseNight(Name, "2005-04-10", "Cloud"));
        await ObserveAsync(Night1);
        await ImportAsync(Night2);
        var view = await ShowAsync();
        Assert.Equal((Observing, 1), (view.State, view.LostNights.Count));
        Assert.Equal(["16 more sets, on another night"], view.Missing);

        // It passed local midnight, and is one night.
        Assert.Equal(
            [(new DateOnly(2005, 4, 11), 16)], view.Quantities[0].Nights.Select(night => (night.Night, night.Counted)));
        Assert.Contains("is at 'Laplace 1'", await RefusalOfAsync(Latitude, new() { Programme = Name }));

        var plan = await NextNight.PlanAsync(Db, Name, null, null, name => name == "date" ? "2005-04-15" : null, Now);
        Assert.Equal(
            16, plan.Pointings.Where(sight => sight.Target == "Polaris").Select(sight => sight.Set).Distinct().Count());

        await ObserveAsync(Night2);
        view = await ShowAsync();
        Assert.Equal((InReview, false), (view.State, view.Behind));
        Assert.All(view.Requirements, requirement => Assert.True(requirement.Met));
    }

    [Fact]
    public async Task A_night_that_fails_its_checks_counts_once_it_is_mended()
    {
        await CreateAsync("second-order-azimuth");
        var id = await ObserveAsync(Night1.Replace("clock keeps,UTC+7", "clock keeps,UTC+8"));

        var night = Assert.Single((await ShowAsync()).Quantities[0].Nights);
        Assert.Equal((0, Observing), (night.Counted, await StateAsync()));
        Assert.Contains("fails its checks", night.Failed);

        await SendAsync(new AmendHeader(id, "clock keeps", "UTC+7", "No summer time there"));
        Assert.Equal(InReview, await StateAsync());
    }

    [Fact]
    public async Task An_approval_outlasts_a_merger_even_if_its_saga_looks_before_the_station_is_reduced()
    {
        const string ProgrammeIsDue =
            "select exists (select from ledger.due_work where kind = 'programme' and not_before is null)";
        await ObserveBothNightsAsync();
        await ApproveAsync();

        // An earlier azimuth, which lends the approved one no position.
        await ImportAsync("""
            method,published
            station,Proper name
            latitude,49 14 N
            longitude,98 11 E
            date,1995-04-14
            mark,Spire
            published azimuth,10 20 30
            """);

        await using (await TestDatabases.HoldReductionsAsync(Connection))
        {
            var merger = new MergeStations(Laplace, "Proper name", "One place");
            await Dispatcher.RecordAsync(merger, new(Author), Cancel);
            while (await SqlAsync(ProgrammeIsDue) is true)
            {
                await Task.Delay(20, Cancel);
            }
        }

        await Dispatcher.CatchUpAsync(Cancel);
        Assert.Equal(Approved, await StateAsync());
    }

    [Fact]
    public async Task A_Laplace_station_needs_all_three_quantities_and_finds_their_truth()
    {
        var truth =
            System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Repository.Case("simulated/campaign/truth.json")));
        await ImportAsync(Campaign("latitude-stars-night-1").Replace(Laplace, "Proper name"));
        await CreateAsync("laplace-station");
        await ObserveAsync(Night1);
        await SendAsync(new MergeStations(Laplace, "Proper name", "One place"));
        await SendAsync(new EnrolSession(Name, (await SessionListing.ListAsync(Db))[1].Id));
        Assert.Equal(
            ["latitude", "longitude", "azimuth of Beacon"],
            (await ShowAsync()).Missing.Select(missing => missing.Split(':')[0]));

        string[] rest =
            ["azimuth-polaris-night-2", "latitude-stars-night-2", "longitude-stars-night-1", "longitude-stars-night-2"];
        foreach (var book in rest)
        {
            await ObserveAsync(Campaign(book));
        }

        var view = await ShowAsync();
        Assert.Empty(view.Missing);
        Assert.Equal(InReview, view.State);
        Assert.All(view.Quantities.Zip([truth["latitude"], truth["longitude"], truth["azimuths"][0]]), pair =>
            Assert.Equal(
                (double)pair.Second["degrees"],
                pair.First.Degrees.Value,
                (double)pair.Second["toleranceArcsec"] / 3600));
    }

    [Fact]
    public async Task A_programme_keeps_the_version_of_the_standard_that_it_began_with_and_each_limit_binds()
    {
        static DefineStandard Edit(params string[] limits) => new("ours", "Instruction 4")
        {
            Base = "first-order-azimuth",
            Limits = new Dictionary<string, IReadOnlyDictionary<string, string>>
            {
                ["azimuth"] = Pairs(limits),
            },
        };
        await SendAsync(Edit("sets-a-night=4", "standard-error=0.2\"", "night-agreement=1", "clock-comparisons=2"));
        await CreateAsync("ours");
        await SendAsync(Edit("nights=1", "sets-a-night=1", "standard-error=none"));
        Assert.Contains("not a whole number", await RefusalOfAsync(Edit("nights=1.5")));
        Assert.Contains("needs the limit tolerance", await RefusalOfAsync(Edit("tolerance=none")));
        Assert.Contains("no limit of a standard", await RefusalOfAsync(Edit("night=2")));

        await ObserveAsync(FirstSets(Night1, 4));
        var second = await ObserveAsync(WithMarkOff(FirstSets(Night2, 4), 3, _ => true));

        var view = await ShowAsync();
        Assert.Equal((1, 2), (view.Standard.Version, (await Standard.LoadAsync(Db, "OURS")).Version));
        Assert.Equal(
            ["standard-error", "night-agreement"],
            view.Requirements.Where(rule => !rule.Met).Select(rule => rule.Rule));

        await SendAsync(new StrikeRow(second, (await SessionAsync(second)).Rows[0].Line, "Never received"));
        Assert.Contains("2 time signals in each session: 4 sets cannot count", (await ShowAsync()).Missing);
    }

    [Fact]
    public async Task A_reminder_and_a_deadline_fire_once_each_at_the_next_writer_on_whichever_node()
    {
        await CreateAsync();
        await Dispatcher.DrainAsync(Cancel);
        var due = new DateOnly(2031, 8, 2);
        Assert.Equal(due, (await ShowAsync()).Deadline);
        Assert.Equal(
            new DateTime(2031, 7, 20, 0, 0, 0, DateTimeKind.Utc),
            await SqlAsync(
                "select execution_time from ledger.wolverine_incoming_envelopes where status = 'Scheduled'"));

        Assert.Equal((false, false), await FlagsAtAsync("2031-07-19T23:59:59Z"));
        Assert.Equal((true, false), await FlagsAtAsync("2031-07-20T00:00:00Z"));
        Assert.Equal((true, false), await FlagsAtAsync("2031-08-02T23:59:59Z"));
        Clock.Advance(TimeSpan.FromSeconds(1));
        using (var later = await StartNodeAsync(Connection))
        {
            await later.Services.GetRequiredService<CommandDispatcher>().CatchUpAsync(Cancel);
            await later.StopAsync(Cancel);
        }

        Assert.Equal((false, true), await FlagsAtAsync("2031-09-01T00:00:00Z"));
        Assert.Equal(
            ["reminder-given", "deadline-passed"], (await ShowAsync()).Events.Skip(2).Select(entry => entry.Type));
        Assert.Equal(Observing, await StateAsync());

        await SendAsync(new ChangeProgramme(Name, "A month of cloud", "2031-12-31", null, null));
        Assert.Equal((false, false), await FlagsAtAsync("2031-12-01T00:00:00Z"));
        await ObserveAsync(Night1);
        await ObserveAsync(Night2);
        await ApproveAsync();
        Assert.Equal((false, false), await FlagsAtAsync("2032-01-02T00:00:00Z"));
    }

    [Fact]
    public async Task The_scheduled_message_outlives_its_node_and_is_delivered_by_the_message_store()
    {
        using (var first = await StartNodeAsync(Connection))
        {
            await first.Services.GetRequiredService<CommandDispatcher>()
                .SendAsync(new CreateProgramme(Name, Laplace, "first-order-azimuth"), new Request(Author), Cancel);
            await first.StopAsync(Cancel);
        }

        // The store goes by the database's own clock.
        Clock.Advance(TimeSpan.FromDays(100));
        await SqlAsync(
            "update ledger.wolverine_incoming_envelopes set execution_time = now() where status = 'Scheduled'");

        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (!(await ShowAsync()).Overdue)
        {
            await Task.Delay(100, patience.Token);
        }

        Assert.Equal("astroledger", (await ShowAsync()).Events[^1].Author);
    }

    [Fact]
    public async Task Messages_that_come_twice_late_or_for_nothing_change_nothing_and_a_lost_saga_is_made_again()
    {
        await CreateAsync();
        await ObserveAsync(Night2);
        await ObserveAsync(Night1);
        await ObserveAsync(Night1);
        await Dispatcher.DrainAsync(Cancel);
        var records = await RecordsAsync();
        var id = Programme.IdOf(Name);

        await Task.WhenAll(
            new[] { id, id, id, Guid.NewGuid() }.Select(saga => Bus.InvokeAsync(new FollowProgramme(saga), Cancel)));
        await SqlAsync("delete from ledger.mt_doc_programme_saga; delete from ledger.wolverine_incoming_envelopes");
        await Dispatcher.CatchUpAsync(Cancel);

        Assert.Equal((records, InReview), (await RecordsAsync(), await StateAsync()));
        Assert.Equal((false, true), await FlagsAtAsync("2031-09-01T00:00:00Z"));
        Assert.Equal(0, (await Rebuild.RunAsync(Store, Cancel)).Repaired);
    }

    private async Task<(bool DueSoon, bool Overdue)> FlagsAtAsync(string moment)
    {
        Clock.SetUtcNow(DateTimeOffset.Parse(moment));
        await Dispatcher.CatchUpAsync(Cancel);
        var view = await ShowAsync();
        return (view.DueSoon, view.Overdue);
    }
}
