using System.Diagnostics;
using Npgsql;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Tests.Database;

public sealed class RecoveryTests
{
    [Fact]
    public async Task A_half_made_cluster_is_not_a_ledger_and_is_made_again()
    {
        await using var scratch = new ScratchServer();
        var unfinished = Directory.CreateDirectory(Path.Combine(scratch.Folder, "postgres.unfinished")).FullName;
        File.WriteAllText(Path.Combine(unfinished, "PG_VERSION"), "15\n");

        Assert.False(scratch.Server.Exists);
        Assert.Equal(1, await scratch.QueryAsync("select 1"));
        Assert.False(Directory.Exists(unfinished));
    }

    [Fact]
    public async Task A_killed_server_comes_back_with_its_commits_though_a_backend_was_left_in_an_endless_query()
    {
        await using var scratch = new ScratchServer();
        await scratch.QueryAsync("create table readings as select 7 as value");
        await using var busy = await scratch.ConnectAsync();
        await using var endless = new NpgsqlCommand("do $$ begin raise notice 'begun'; loop end loop; end $$", busy);
        var begun = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        busy.Notice += (_, _) => begun.TrySetResult();
        var query = endless.ExecuteNonQueryAsync(Cancel);
        await begun.Task.WaitAsync(Cancel);

        await scratch.KillAsync();

        Assert.Equal(7, await scratch.QueryAsync("select value from readings"));
        await Assert.ThrowsAnyAsync<NpgsqlException>(() => query);
    }

    [Fact]
    public async Task A_process_id_that_has_passed_to_another_server_is_neither_believed_nor_signalled()
    {
        await using var scratch = new ScratchServer();
        await using var other = new ScratchServer();
        await Task.WhenAll(scratch.Server.StartAsync(Cancel), other.Server.StartAsync(Cancel));
        var otherId = await other.ProcessIdAsync();
        await scratch.KillAsync();
        await scratch.Server.StopAsync(Cancel);
        foreach (var file in new[] { scratch.InCluster("postmaster.pid"), scratch.InCluster(".s.PGSQL.5432.lock") })
        {
            File.WriteAllLines(file, [$"{otherId}", .. File.ReadAllLines(file).Skip(1)]);
        }

        Assert.False((await scratch.Server.StatusAsync(Cancel)).Running);
        Assert.False(await scratch.Server.StopAsync(Cancel));
        Assert.Equal(1, await scratch.QueryAsync("select 1"));
        Assert.Equal(otherId, await other.ProcessIdAsync());
    }

    [Fact]
    public async Task A_command_waits_while_the_server_recovers_from_the_death_of_a_backend()
    {
        await using var scratch = new ScratchServer();
        await using var victim = await scratch.ConnectAsync();
        await using var bystander = await scratch.ConnectAsync();
        var postmaster = await scratch.ProcessIdAsync();

        using var backend = Process.GetProcessById(victim.ProcessID);
        backend.Kill();
        await Assert.ThrowsAnyAsync<NpgsqlException>(async () =>
        {
            await using var sleep = new NpgsqlCommand("select pg_sleep(20)", bystander);
            await sleep.ExecuteNonQueryAsync(Cancel);
        });

        Assert.Equal(1, await scratch.QueryAsync("select 1"));
        Assert.Equal(postmaster, await scratch.ProcessIdAsync());
    }
}
