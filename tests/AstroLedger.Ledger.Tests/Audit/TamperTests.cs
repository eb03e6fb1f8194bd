using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Streams;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Ledger.Tests.Audit;

/// <summary>What the database's superuser can do to a ledger, and what <c>verify</c> then says.</summary>
public sealed class TamperTests(SignedLedger signed) : IAsyncLifetime
{
    private const string Longitude = "{result,occupations,0,longitude,degrees}";
    private const string Unsigned = "subject = (select id from mt_doc_station where data ->> 'name' = 'Elsewhere')";
    private const string Shorten = """
        delete from mt_events where stream_id = @session and type = 'sight-rejected';
        update mt_streams set version = version - 1 where id = @session
        """;

    private LedgerCopy ledger;

    public async ValueTask InitializeAsync() => ledger = await signed.CopyAsync();

    public ValueTask DisposeAsync()
    {
        ledger.Dispose();
        return default;
    }

    [Fact]
    public async Task An_untouched_ledger_is_sound_and_its_adoption_was_given_a_checkpoint()
    {
        var found = await ledger.VerifyAsync(new() { Keys = [signed.Key().Fingerprint()], Since = signed.Lodged });

        Assert.Empty(found.Flaws);
        Assert.Equal(await ledger.SqlAsync("select count(*) from mt_events"), found.Events);
        Assert.Equal((4, 4, 2), (found.Files, found.Results, found.Checkpoint.Number));
        Assert.Equal(
            await ledger.SqlAsync(
                "select count(*) from mt_events where stream_id not in (select id from checkpoint_heads)"),
            found.Unsigned);
        await using var db = ledger.Store.QuerySession();
        Assert.Equal(["request", "constants-adopted"], (await CheckpointView.ListAsync(db)).Select(made => made.Cause));
    }

    [Theory]
    [InlineData(
        "update mt_events set data = replace(data::text, '13:56:12.5', '13:56:12.6')::jsonb where stream_id = @session",
        @"^session @session, event 4 \(contact-timed, line 26\): it was altered\.")]
    [InlineData(
        "update mt_events set data = jsonb_set(data, '{stamp,author}', '\"Observer B\"') where stream_id = @session "
            + "and version = 1",
        "event 1 .*: it was altered")]
    [InlineData(
        "update mt_events set data = '[1.5]' where stream_id = @session and version = 4", "event 4 .*: it was altered")]
    [InlineData(
        "update mt_events set type = 'sight-reinstated' where type = 'sight-rejected'",
        @"\(sight-reinstated, line 27\): it was altered")]
    [InlineData(
        "delete from mt_events where stream_id = @session and version = 4",
        "^session @session, event 4: it is missing")]
    [InlineData(
        "update mt_events set version = version + 100 where stream_id = @session and version in (4, 6);"
        + "update mt_events set version = 110 - version where version > 100",
        "event 4 .*line 27.*does not belong in this place")]
    [InlineData(
        "update mt_events set version = -version - 1 where stream_id = @session and version > 4;"
        + "update mt_events set version = -version where version < 0;"
        + "insert into mt_events (seq_id, id, stream_id, version, type, data)"
        + " select 999, id, stream_id, 5, type, data from mt_events where stream_id = @session and version = 4",
        "event 5 .*line 26.*does not belong in this place")]
    [InlineData(
        "update mt_events set is_archived = true where type = 'sight-rejected'",
        "^session @session, event 21: it is missing")]
    [InlineData(Shorten, "^session @session, event 21: it is missing, though checkpoint 2 had it")]
    [InlineData(
        "delete from mt_events where stream_id = @session; delete from mt_streams where id = @session",
        "^stream @session: all is missing")]
    [InlineData(
        "delete from mt_events where seq_id = (select max(seq_id) from mt_events)",
        "it is missing: the database counted")]
    [InlineData(
        "update blobs set content = content || '1800,14'::bytea where content like 'year,%'",
        "old-delta-t.csv of ledger .*: it was altered")]
    [InlineData(
        "delete from blobs where content like '%a page of%'", "page-14.jpg of session attachments .*: it is missing")]
    [InlineData("delete from mt_doc_reduction where number = 3", "result 3: it is missing, though checkpoint 2 had it")]
    [InlineData(
        "update mt_doc_reduction set data = jsonb_set(data, '{inputs,engine}', '\"0\"') where number = 2",
        "result 2: this, or one from result 1 on, was rewritten after checkpoint 1")]
    [InlineData(
        "update mt_doc_reduction set data = jsonb_set(data, '{result,sessions,0,result,sights,residualArcsec,0}', "
            + $"'0.01') where {Unsigned}",
        "^station Elsewhere, result 1: it does not follow from its readings: the used line")]
    [InlineData(
        "update mt_doc_reduction set data = jsonb_set(data, '{result,sessions,0,result,findings}', '[]') "
            + "where number = 3",
        "result 3: this was rewritten after checkpoint 2")]
    [InlineData(
        "update mt_doc_reduction set data = jsonb_set(data, '{result,sessions,0,result,findings}', "
            + $"'[{{\"code\": \"made-up\"}}]') where {Unsigned}",
        "^station Elsewhere, result 1: it .* result.sessions.0..result.findings")]
    [InlineData(
        $"update mt_doc_reduction set data = jsonb_set(data, '{{causes,0,author}}', '\"B\"') where {Unsigned}",
        "^station Elsewhere, result 1: its time, causes or inputs were altered")]
    [InlineData("update session_index set observer = 'Observer B'", "^session_index, row .*: it is not what")]
    [InlineData("update mt_doc_session set state = 'Open'", "^session .*: its projection is not")]
    [InlineData($"delete from mt_doc_reduction where {Unsigned}", "its current result is not of its sessions")]
    [InlineData(
        "update mt_doc_account set data = jsonb_set(data, '{role}', '\"administrator\"')",
        "^account .*: its projection is not")]
    [InlineData(
        "update checkpoints set data = jsonb_set(data, '{statement,cause}', '\"daily\"')",
        "^checkpoint 1: its signature")]
    [InlineData("update checkpoints set data = '{}'", "^the ledger: it cannot be read")]
    [InlineData("delete from checkpoints where number = 1", "^checkpoint 2: the checkpoint before it is missing")]
    [InlineData(
        $"{Shorten}; delete from checkpoint_heads where checkpoint = 2",
        "^checkpoint 2: its heads do not give the root")]
    public async Task The_first_flaw_names_the_place(string sql, string flaw)
    {
        await SqlAsync(sql);

        Assert.Matches(flaw.Replace("@session", $"{signed.Session}"), $"{(await ledger.VerifyAsync()).Flaws[0]}");
    }

    [Fact]
    public async Task A_result_may_be_a_milliarcsecond_off_and_one_of_an_unknown_engine_is_a_flaw()
    {
        var move = $"""
            update mt_doc_reduction
            set data = jsonb_set(data, '{Longitude}', to_jsonb((data #>> '{Longitude}')::numeric + 0.0007 / 3600))
            where {Unsigned}
            """;
        await SqlAsync(move);
        Assert.True((await ledger.VerifyAsync()).Sound);

        await SqlAsync(move);
        Assert.Equal(
            "station Elsewhere, result 1: it does not follow from its readings: the longitude is 0.0014″ off.",
            $"{Assert.Single((await ledger.VerifyAsync()).Flaws)}");

        await SqlAsync(
            $"update mt_doc_reduction set data = jsonb_set(data, '{{inputs,engine}}', '\"0\"') where {Unsigned}");
        await ledger.Signer().MakeAsync(Cancel);
        Assert.Equal(
            "it is of engine 0, and no checkpoint from the time of that engine covers it",
            Assert.Single((await ledger.VerifyAsync()).Flaws).Problem);
    }

    [Fact]
    public async Task A_forger_who_hashes_and_signs_again_is_found_only_by_the_key_or_by_a_lodged_checkpoint()
    {
        var id = (Guid)await SqlAsync("select id from mt_doc_attachments");
        var data = ((string)await SqlAsync("select data::text from mt_events where type = 'file-attached'"))
            .Replace("Observer A", "Observer B");
        var hash = HashChain.Hash(id, 1, "file-attached", data);
        await SqlAsync($$"""
            update mt_events set data = jsonb_set('{{data}}', '{stamp,hash}', '"{{hash}}"')
            where stream_id = '{{id}}'
            """);
        await ProjectionRebuild.RunAsync(ledger.Store);
        Assert.EndsWith(
            "event 1: this was rewritten after checkpoint 1.", $"{Assert.Single((await ledger.VerifyAsync()).Flaws)}");

        await SqlAsync("delete from checkpoints; delete from checkpoint_heads");
        VerificationOptions key =
            new() { Keys = [signed.Key().Fingerprint()] }, lodged = new() { Since = signed.Lodged };
        Assert.Contains("no checkpoint", Assert.Single((await ledger.VerifyAsync(key)).Flaws).Problem);
        await ledger.Signer(signed.Key("forger")).MakeAsync(Cancel);

        Assert.True((await ledger.VerifyAsync()).Sound);
        Assert.Contains(
            signed.Key("forger").Fingerprint(), Assert.Single((await ledger.VerifyAsync(key)).Flaws).Problem);
        Assert.Contains((await ledger.VerifyAsync(lodged)).Flaws, flaw => (flaw.Id, flaw.Version) == (id, 1));
    }

    [Theory]
    [InlineData(Shorten)]
    [InlineData($"{Shorten}; delete from checkpoint_heads where checkpoint = 2")]
    [InlineData("delete from mt_doc_reduction where number = 3")]
    public async Task A_ledger_that_has_lost_anything_gets_no_new_checkpoint(string sql)
    {
        await SqlAsync(sql);

        await Assert.ThrowsAsync<ConflictException>(() => ledger.Signer().MakeAsync(Cancel));
        Assert.Equal(2L, await SqlAsync("select count(*) from checkpoints"));
    }

    [Fact]
    public async Task However_many_nodes_ask_there_is_one_daily_checkpoint_and_only_after_a_day()
    {
        foreach (var hours in new[] { 23, 25 })
        {
            var time = new FakeTimeProvider(DateTimeOffset.UtcNow.AddHours(hours));
            await Task.WhenAll(Enumerable.Range(0, 3).Select(_ =>
                new DueCheckpoints(
                    ledger.Signer(time: time), time, NullLogger<CheckpointSigner>.Instance).DailyAsync(Cancel)));
            Assert.Equal(
                hours / 24L,
                await SqlAsync("select count(*) from checkpoints where data #>> '{statement,cause}' = 'daily'"));
        }

        var found = await ledger.VerifyAsync();
        Assert.Equal((true, 0), (found.Sound, found.Unsigned));
    }

    private Task<object> SqlAsync(string sql) => ledger.SqlAsync(sql.Replace("@session", $"'{signed.Session}'"));
}
