using AstroLedger.Ledger.Attachments;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Testing;

namespace AstroLedger.Ledger.Tests.Audit;

/// <summary>Ledgers whose events are sound and whose values are wrong: how each is found, and put right.</summary>
public sealed class WrongResultTests(SignedLedger keys) : ProgrammeTest
{
    private const string DeleteLatest =
        "delete from mt_doc_reduction where number = (select max(number) from mt_doc_reduction)";

    /// <summary>The sample's longitude, with its clock correction left to the chronometer's journal.</summary>
    internal static readonly string LongitudeByJournal =
        Sample("longitude").Replace("\nclock correction,", "\n#").Replace("\nclock rate,", "\n#");

    private LedgerCopy Ledger => field ??= new LedgerCopy(Connection, keys.Key(), Clock, Store);

    /// <summary>A copy of an earlier result, as the newest of its subject.</summary>
    internal static string InsertCopySql(string condition, string data = "data") => $"""
        insert into ledger.mt_doc_reduction (id, subject, number, data)
        select new_id, subject, next, {data} || jsonb_build_object('id', new_id, 'number', next)
        from ledger.mt_doc_reduction copied, gen_random_uuid() new_id,
            lateral (select max(number) + 1 as next from ledger.mt_doc_reduction where subject = copied.subject) last
        where {condition} limit 1
        """;

    [Fact]
    public async Task A_copy_of_a_superseded_result_is_found_in_the_ledger_and_its_files_and_is_set_aside()
    {
        await ImportAsync(Sample("longitude"));
        await SendAsync(new FixPosition(Pillar, "57 20 00 N", "29 36 10 E", null, "Wrong"));
        await SendAsync(new ReleasePosition(Pillar, "It was wrong"));
        var right = (await StationAsync()).Longitude;
        await Ledger.Signer().MakeAsync(Cancel);

        await Ledger.SqlAsync(InsertCopySql("number = 2"));

        Assert.NotEqual(right.Degrees, (await StationAsync()).Longitude.Degrees);
        Assert.All(await VerifyEverywhereAsync(), found => Assert.Equal(
            [
                "station Pillar 10, result 4: it rests on older readings or constants than result 3 does.",
                "station Pillar 10: its current result is not of its sessions and its station as they stand, and none "
                    + "is due.",
            ],
            found.Flaws.Select(flaw => $"{flaw}")));

        await RepairAsync(setAside: [4]);
        Assert.Equal(right.Degrees, (await StationAsync()).Longitude.Degrees);
    }

    [Fact]
    public async Task The_current_result_must_follow_the_journal_and_the_adopted_constants()
    {
        await SendAsync(new LogSignal("14552", "1984-06-07", "7:59:44.0", "8:00:00", Keeps: "UTC+4"));
        await ImportAsync(LongitudeByJournal);

        // No result depends on the index, so this does not keep the signal from the session.
        await Ledger.SqlAsync("delete from session_index");
        await SendAsync(new LogSignal("14552", "1984-06-07", "8:59:40.0", "9:00:00", Keeps: "UTC+4"));
        Assert.Equal(2, (await HistoryAsync()).Count);
        await Rebuild.RunAsync(Store, Cancel);

        await Ledger.SqlAsync(DeleteLatest);
        Assert.All(await VerifyEverywhereAsync(), found => Assert.Contains("journal", OnlyProblem(found)));
        await RepairAsync(setAside: []);

        await SendAsync(Corrected("house", "clock,*,1984-01-01,1984-12-31,+3s"));
        await AdoptAsync("house");
        await Ledger.SqlAsync(DeleteLatest);
        Assert.All(await VerifyEverywhereAsync(), found => Assert.Contains("adopted constants", OnlyProblem(found)));
        await RepairAsync(setAside: []);
        Assert.Equal("house", (await HistoryAsync())[^1].Constants.Name);
    }

    [Fact]
    public async Task A_result_from_an_altered_projection_is_set_aside_on_record_and_stays_in_the_history()
    {
        var session = (await ImportAsync(Sample("longitude"))).Id;
        await SendAsync(new FixPosition(Pillar, "57 25 00 N", "29 36 10 E", null, "To be copied"));
        var wrong = await Ledger.SqlAsync("select (data -> 'fixed')::text from mt_doc_station");
        await SendAsync(new ReleasePosition(Pillar, "Not known"));
        await Ledger.SqlAsync($"update mt_doc_station set data = jsonb_set(data, '{{fixed}}', '{wrong}')");
        await SendAsync(new RejectSight(session, 28, "Cloud"));

        Assert.Equal([Pillar], (await Rebuild.RunAsync(Store, Cancel)).Differing);
        Assert.All(await VerifyEverywhereAsync(), found => Assert.True(found is { Sound: false, Intact: true }));
        using var restored = new LedgerCopy(await TestDatabases.NewAsync(), keys.Key());
        using var backup = new ExportFile(new MemoryStream(await Ledger.ExportAsync()), "ledger.zip");
        Assert.Single((await Restore.RunAsync(restored.Store, backup, new(), Cancel)).Flaws);
        Assert.Equal(4L, await restored.SqlAsync("select count(*) from mt_doc_reduction"));

        await RepairAsync(setAside: [4]);

        var history = await HistoryAsync();
        Assert.Equal("repaired: result 4 set aside (Edited by hand)", history[4].Cause);
        Assert.Equal(history[2].Longitude.Degrees, history[4].Longitude.Degrees, tolerance: 3.0 / 3600);
        Assert.True(Math.Abs(Arcsec(history[3].Longitude, history[4].Longitude)) > 10);

        // A result that is set aside is still evidence, and may not change again.
        await Ledger.SqlAsync("update mt_doc_reduction set data = data - 'causes' where number = 4");
        Assert.False((await Ledger.VerifyAsync()).Sound);
    }

    [Theory]
    [InlineData("2", @"its approval does not follow .* by -900\.0")]
    [InlineData("1", "its approval cannot be computed again. Result 2 is not of the sources and engine it names")]
    public async Task An_approval_from_an_altered_result_is_found_even_when_the_result_is_put_back(
        string claimedEngine, string problem)
    {
        var first = await ObserveBothNightsAsync();
        await Dispatcher.DrainAsync(Cancel);
        await Ledger.SqlAsync($$"""
            create table saved as select * from mt_doc_reduction;
            update mt_doc_reduction set data = regexp_replace(data::text, '\m338\.31', '338.56', 'g')::jsonb;
            update mt_doc_reduction set data = jsonb_set(data, '{inputs,engine}', '"{{claimedEngine}}"')
            """);
        await ReviewAsync(new CommentOnProgramme(Name, "Looked at", first));
        await ApproveAsync();

        // A look at the programme that was still queued would find the result put back, and mark the approval stale.
        await Dispatcher.DrainAsync(Cancel);
        await Ledger.SqlAsync("""
            update mt_doc_reduction kept set data = saved.data from saved where saved.id = kept.id; drop table saved
            """);

        Assert.All(await VerifyEverywhereAsync(Laplace), found => Assert.Matches(problem, OnlyProblem(found)));

        var repair = await Repair.RunAsync(Store, () => Task.FromResult(Dispatcher), "Why", new(Author), Cancel);
        Assert.Equal((true, ProgrammeState.Stale), (repair.Verification.Sound, await StateAsync()));
    }

    [Fact]
    public async Task A_signed_result_that_was_altered_can_be_set_aside_and_a_lodged_checkpoint_still_tells()
    {
        var session = (await ImportAsync(Latitude)).Id;
        await Ledger.Signer().MakeAsync(Cancel);
        await SendAsync(new RejectSight(session, 27, "Cloud"));
        await Ledger.Signer().MakeAsync(Cancel);
        var lodged = await LodgedCheckpoint.LoadAsync(Store, null, Cancel);
        await Ledger.SqlAsync(
            "update mt_doc_reduction set data = jsonb_set(data, '{result,sessions,0,result,findings}', '[]') "
                + "where number = 2");
        Assert.All(await VerifyEverywhereAsync(), found => Assert.False(found.Intact));

        await RepairAsync(setAside: [2]);

        Assert.Contains("rewritten", OnlyProblem(await Ledger.VerifyAsync(new() { Since = lodged })));
    }

    [Fact]
    public async Task An_index_is_judged_and_rebuilt_by_the_program_and_not_by_the_view_that_feeds_it()
    {
        await ImportAsync(Latitude);
        await Ledger.SqlAsync("""
            update station_index set latitude = 10;
            create table shown as select * from station_index;
            create or replace view station_index_source as select * from shown
            """);

        Assert.StartsWith("it is not what the projections give", OnlyProblem(await Ledger.VerifyAsync()));
        await Rebuild.RunAsync(Store, Cancel);
        Assert.Equal(57.48, (double)await Ledger.SqlAsync("select latitude from station_index"), tolerance: 0.01);
    }

    [Fact]
    public async Task An_altered_scan_is_not_handed_out_and_is_beyond_repair()
    {
        var session = (await ImportAsync(Latitude)).Id;
        await SendAsync(new AttachFile(session, "page.jpg", SignedLedger.Scan));
        await Ledger.SqlAsync("update blobs set content = content || 'x'::bytea where content like '%a page of%'");
        var before = await RecordsAsync();

        await Assert.ThrowsAsync<AlteredFileException>(() => SessionAttachments.ReadAsync(Db, session, "page.jpg"));
        var repair = await Repair.RunAsync(Store, () => Task.FromResult(Dispatcher), "Why", new(Author), Cancel);

        Assert.Equal((false, before), (repair.Verification.IsRepairable, await RecordsAsync()));
    }

    private static string OnlyProblem(Verification found) => Assert.Single(found.Flaws).Problem;

    /// <summary>Verifies the ledger, a backup of it, and the station's dossier.</summary>
    private async Task<Verification[]> VerifyEverywhereAsync(string station = Pillar) =>
    [
        await Ledger.VerifyAsync(),
        await Ledger.VerifyExportAsync(),
        await Ledger.VerifyExportAsync(station),
    ];

    private async Task RepairAsync(long[] setAside)
    {
        var repair = await Repair.RunAsync(
            Store, () => Task.FromResult(Dispatcher), "Edited by hand", new Request(Author), Cancel);

        Assert.Equal(setAside, Assert.Single(repair.Recorded).SetAside);
        Assert.All(await VerifyEverywhereAsync(), found =>
        {
            Assert.Empty(found.Flaws);
            Assert.Equal(setAside.Length, found.Notes.Count(note => note.Contains($"was set aside by {Author}")));
        });
    }
}
