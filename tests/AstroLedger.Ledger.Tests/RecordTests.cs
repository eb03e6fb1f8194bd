using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using AstroLedger.Ledger.Adoptions;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Reductions;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using Marten;
using Npgsql;

namespace AstroLedger.Ledger.Tests;

/// <summary>What makes the ledger a record: it is chained, it only grows, and all else follows from it.</summary>
public sealed class RecordTests : LedgerTest
{
    [Fact]
    public async Task The_chain_of_every_stream_can_be_recomputed_from_the_stored_jsonb()
    {
        var id = (await TryImportAsync(
            new(), Latitude, Sample("longitude").Replace(Pillar, "Пункт \"10\" \\ 🔭"))).Sessions[0].Id;
        await Dispatcher.SendAsync(
            new AmendCell(id, 26, "remark", "Two\nlines\t<é>", "Noted"), new Request(Author, "key-1"), Cancel);
        await SendAsync(new MergeStations("Пункт \"10\" \\ 🔭", Pillar, "One place"));
        await SendAsync(new ResetChronometer("14552", "1984-06-06T20:00", "Ran down"));

        var stored = await SqlAsync("select json_agg(e order by stream_id, version) from ledger.mt_events e");
        var rows = JsonNode.Parse((string)stored).AsArray();
        Assert.True(rows.Count > 40);
        foreach (var stream in rows.GroupBy(row => (Guid)row["stream_id"]))
        {
            string previous = null;
            foreach (var row in stream)
            {
                Assert.Equal(previous, (string)row["data"]["stamp"]["previous"]);
                previous =
                    HashChain.Hash(stream.Key, (long)row["version"], (string)row["type"], row["data"].ToJsonString());
                Assert.Equal(previous, (string)row["data"]["stamp"]["hash"]);
            }
        }
    }

    [Fact]
    public async Task An_event_is_hashed_as_the_manual_says()
    {
        var session = await SessionAsync((await ImportAsync(Latitude)).Id);

        var previous = session.Events[2].Hash;
        var canonical =
            """{"data":{"cells":{"clock":{"exact":501725000000,"written":"13:56:12.5"}},"line":26,"stamp":"""
                + $$"""{"at":"2031-05-04T03:02:01+00:00","author":"Observer A","previous":"{{previous}}"}"""
                + $$"""},"stream":"{{session.Id}}","type":"contact-timed","version":4}""";
        Assert.Equal(
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(canonical))), session.Events[3].Hash);
    }

    [Fact]
    public async Task The_database_refuses_to_change_or_remove_an_event_a_result_or_a_file()
    {
        await ImportAsync(Latitude);

        (string, string)[] kept =
            [("ledger.mt_events", "data"), ("ledger.mt_doc_reduction", "data"), ("ledger.blobs", "content")];
        foreach (var (table, column) in kept)
        {
            foreach (var sql in new[]
            {
                $"update {table} set {column} = {column}",
                $"delete from {table}",
                $"truncate {table}",
            })
            {
                Assert.EndsWith(
                    "kept for ever", (await Assert.ThrowsAsync<PostgresException>(() => SqlAsync(sql))).MessageText);
            }
        }
    }

    [Fact]
    public async Task Every_kept_result_can_be_computed_again_from_the_inputs_that_it_names()
    {
        var id = (await ImportAsync(Latitude)).Id;
        await ImportAsync(Sample("azimuth-equal-altitudes"));
        await SendAsync(new LogSignal("14554", "1984-10-28", "9:00:02", "9:00:00", "UTC+3"));
        await SendAsync(new RejectSight(id, 27, "Cloud"));
        await SendAsync(new AdoptConstants("as-recorded", "To repeat the book"));
        await SendAsync(new RenameMark(Pillar, "Vekha", "Pole", "Translated"));
        await SendAsync(new WithdrawSession(id, "Disturbed"));

        var history = await Db.Query<KeptResult>().ToListAsync(Cancel);
        Assert.Equal(7, history.Count);
        foreach (var kept in history)
        {
            var records = await StationRecords.ReplayAsync(Db, kept.Inputs);
            Assert.True(
                StoredJson.AreSame(kept.Result, records.Reduce()) && StoredJson.AreSame(kept.Inputs, records.Inputs()),
                $"result {kept.Number}");
        }
    }

    [Fact]
    public async Task A_time_signal_reaches_its_session_whatever_the_tables_for_browsing_say()
    {
        await ImportAsync(Sample("azimuth-equal-altitudes"));
        await SqlAsync("delete from ledger.session_index; delete from ledger.station_index");

        await SendAsync(new LogSignal("14554", "1984-10-28", "9:00:02", "9:00:00", "UTC+3"));

        Assert.StartsWith("journal: ", (await HistoryAsync())[^1].Cause);
    }

    [Fact]
    public async Task A_superseded_result_that_is_put_back_as_the_newest_is_a_flaw()
    {
        await ImportAsync(Latitude);
        await SendAsync(new FixPosition(Pillar, "57 30 30 N", "29 36 10 E", null, "Known"));
        await SendAsync(new ReleasePosition(Pillar, "Not so well known"));
        Assert.Empty((await Verifier.VerifyLedgerAsync(Store, new(), Cancel)).Flaws);

        await SqlAsync("""
            insert into ledger.mt_doc_reduction (id, subject, number, data)
            select copy, subject, 4, data || jsonb_build_object('number', 4, 'id', copy)
            from ledger.mt_doc_reduction, gen_random_uuid() copy where number = 2
            """);

        Assert.Collection(
            (await Verifier.VerifyLedgerAsync(Store, new(), Cancel)).Flaws,
            flaw => Assert.StartsWith("it rests on older readings or constants than result 3", flaw.Problem),
            flaw => Assert.StartsWith("its current result is not", flaw.Problem));
    }

    [Fact]
    public async Task A_rebuild_mends_the_projections_keeps_the_history_and_gives_identical_values()
    {
        var id = (await TryImportAsync(new(), Samples())).Sessions[3].Id;
        await SendAsync(new RejectSight(id, 27, "Cloud"));
        await SendAsync(new ResetChronometer("14552", "1984-06-06T20:00", "Ran down"));
        var station = await StationAsync();
        var records = await RecordsAsync();
        await SqlAsync(
            $"delete from ledger.mt_doc_station; update ledger.mt_doc_session set data = data - 'book' where "
                + $"id = '{id}'");

        var rebuilt = await Rebuild.RunAsync(Store, Cancel);

        Assert.Equal((8, 2, 1, 0), (rebuilt.Records, rebuilt.Repaired, rebuilt.Results, rebuilt.Differing.Count));
        Assert.Equal(await SqlAsync("select count(*) from ledger.mt_events"), rebuilt.Events);
        Assert.True(StoredJson.AreSame(station, await StationAsync()));
        Assert.Equal(records, await RecordsAsync());
        await SendAsync(new ReinstateSight(id, 27, "The ledger goes on"));
        Assert.Equal(0, (await Rebuild.RunAsync(Store, Cancel)).Repaired);
    }

    [Fact]
    public async Task A_rebuild_names_a_result_that_does_not_follow_from_its_events()
    {
        await ImportAsync(Latitude);
        await SqlAsync("""
            alter table ledger.mt_doc_reduction disable trigger append_only;
            update ledger.mt_doc_reduction set data = jsonb_set(data, '{result,occupations,0,latitude,degrees}', '57.5')
            """);

        Assert.Equal([Pillar], (await Rebuild.RunAsync(Store, Cancel)).Differing);
    }
}
