using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Signing;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Storage;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Ledger.Tests.Audit;

/// <summary>A milestone's checkpoint visits only what has moved, and must sign what a visit of all would.</summary>
public sealed class CheckpointTests(SignedLedger signed) : IAsyncLifetime
{
    private LedgerCopy ledger;

    public async ValueTask InitializeAsync() => ledger = await signed.CopyAsync();

    public ValueTask DisposeAsync()
    {
        ledger.Dispose();
        return default;
    }

    [Fact]
    public async Task Whatever_grows_the_root_is_that_of_the_whole_tree_and_no_head_is_left_behind()
    {
        // The sizes fall short of the end of a block of 256, on it, and past it, and then past a batch of 1000.
        foreach (var size in new[] { 255, 256, 257, 512, 1800, 1800 })
        {
            var present = (long)await ledger.SqlAsync(
                "select (select count(*) from mt_streams) + (select count(distinct subject) from mt_doc_reduction)");
            await RunAsync($"{Grow("hashtext(id::text || version) % 9 = 0")}; {AddStreams(size - present)}");

            var moved = await SignAsync(HeadSurvey.Moved);
            var lodged = await LodgedCheckpoint.LoadAsync(ledger.Store, moved.Number, Cancel);
            Assert.Equal(size, moved.Size);
            Assert.True(moved.IsRootOf(new MerkleTree(), lodged.Heads));
            Assert.Equal(moved.Root, (await SignAsync(HeadSurvey.All)).Root);
            Assert.Equal(0L, await ledger.SqlAsync("select count(*) from moved_heads"));
        }

        var dossier = await ledger.VerifyExportAsync(SignedLedger.Pillar);
        Assert.Empty(dossier.Flaws);
    }

    [Fact]
    public async Task A_commit_that_comes_after_a_checkpoint_is_in_the_next_though_later_ones_were_signed_first()
    {
        await using var connection = ledger.Store.Storage.Database.CreateConnection();
        await connection.OpenAsync(Cancel);
        await using var late = await connection.BeginTransactionAsync(Cancel);
        await late.RunAsync(AddStreams(1));
        await RunAsync(AddStreams(2));
        var before = await SignAsync(HeadSurvey.Moved);

        await late.CommitAsync(Cancel);

        Assert.Equal(before.Size + 1, (await SignAsync(HeadSurvey.Moved)).Size);
    }

    [Theory]
    [InlineData("delete from checkpoint_top")]
    [InlineData("update checkpoint_top set block_roots = sha256(block_roots)")]
    public async Task Without_a_true_top_all_is_visited(string sql)
    {
        await ledger.SqlAsync($"{sql}; delete from moved_heads");

        await SignAsync(HeadSurvey.Moved);

        var found = await ledger.VerifyAsync();
        Assert.Equal((true, 0), (found.Sound, found.Unsigned));
    }

    [Fact]
    public async Task A_head_that_was_altered_to_suit_is_not_signed_again()
    {
        await ledger.SqlAsync($"update checkpoint_heads set hash = 'other' where id = '{signed.Session}'");

        await Assert.ThrowsAsync<ConflictException>(() => SignAsync(HeadSurvey.Moved));
    }

    [Fact]
    public async Task A_loss_that_is_not_visited_is_not_covered_up()
    {
        await ledger.SqlAsync($"""
            delete from mt_events where stream_id = '{signed.Session}' and type = 'sight-rejected';
            update mt_streams set version = version - 1 where id = '{signed.Session}'
            """);

        await SignAsync(HeadSurvey.Moved);

        Assert.Contains("though checkpoint 2 had it", $"{(await ledger.VerifyAsync()).Flaws[0]}");
        await Assert.ThrowsAsync<ConflictException>(() => SignAsync(HeadSurvey.All));
    }

    private static string AddStreams(long count) => $"""
        insert into ledger.mt_streams (id, type, version)
        select gen_random_uuid(), 'filler', 0 from generate_series(1, {count}); {Grow("version = 0")}
        """;

    /// <summary>Appends an event that has a hash and nothing else, which is all that a checkpoint reads.</summary>
    private static string Grow(string condition) => $"""
        with grown as (
            update ledger.mt_streams set version = version + 1 where type = 'filler' and {condition} returning *)
        insert into ledger.mt_events (seq_id, id, stream_id, version, type, data)
        select nextval('ledger.mt_events_sequence'), gen_random_uuid(), id, version, 'filler',
            jsonb_build_object('stamp', jsonb_build_object('hash', md5(id::text || version)))
        from grown
        """;

    /// <summary>With the triggers on, as they are for the program.</summary>
    private Task<object> RunAsync(string sql) => ledger.SqlAsync($"reset session_replication_role; {sql}");

    private async Task<Checkpoint> SignAsync(HeadSurvey survey)
    {
        using var signer = ledger.Signer();
        await using var made = await signer.MakeIfDueAsync((_, _) => "request", survey, Cancel);
        return made.Checkpoint.Statement;
    }
}
