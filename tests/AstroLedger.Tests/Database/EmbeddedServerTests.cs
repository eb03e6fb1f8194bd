using System.Runtime.Versioning;
using AstroLedger.Database;
using AstroLedger.Sky;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Tests.Database;

[SupportedOSPlatform("linux")]
public sealed class EmbeddedServerTests
{
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    [Fact]
    public async Task Asking_for_the_status_or_a_stop_creates_nothing()
    {
        await using var scratch = new ScratchServer("ledger");

        Assert.Equal(
            new ServerStatus(scratch.Folder, false, false, null, null, null), await scratch.Server.StatusAsync(Cancel));
        Assert.False(await scratch.Server.StopAsync(Cancel));
        Assert.False(scratch.Server.Exists);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public async Task What_was_written_is_there_after_a_stop_and_a_start()
    {
        await using var scratch = new ScratchServer();
        await scratch.QueryAsync("create table marks as select 'Шпиль' as name");
        var running = await scratch.Server.StatusAsync(Cancel);

        Assert.True(await scratch.Server.StopAsync(Cancel));
        Assert.False(await scratch.Server.StopAsync(Cancel));

        Assert.Equal(
            running with { Running = false, ProcessId = null, Connection = null },
            await scratch.Server.StatusAsync(Cancel));
        Assert.Equal(running.Connection, await scratch.Server.StartAsync(Cancel));
        Assert.Equal("Шпиль", await scratch.QueryAsync("select name from marks"));
        Assert.Equal(
            running.Version, await scratch.QueryAsync("select split_part(current_setting('server_version'), '.', 1)"));
    }

    [Fact]
    public async Task The_server_is_closed_to_the_network_and_to_other_users_and_is_free_of_the_callers_terminal()
    {
        await using var scratch = new ScratchServer("ledger");

        Assert.Equal("", await scratch.QueryAsync("show listen_addresses"));
        Assert.All(
            [scratch.Root, scratch.Folder, scratch.InCluster(""), scratch.InCluster(".s.PGSQL.5432")],
            path => Assert.Equal(Private, File.GetUnixFileMode(path)));

        // proc(5): the sixth field is the session, which a terminal's Ctrl-C and hang-up do not leave.
        var id = await scratch.ProcessIdAsync();
        Assert.Equal($"{id}", File.ReadAllText($"/proc/{id}/stat").Split(' ')[5]);
    }

    [Fact]
    public async Task Commands_that_start_at_once_share_one_server()
    {
        await using var scratch = new ScratchServer("ledger");

        var connections = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(_ => Task.Run(() => new EmbeddedServer(scratch.Folder).StartAsync(Cancel))));

        Assert.Single(connections.Distinct());
        Assert.Single(
            File.ReadLines(Path.Combine(scratch.Folder, "postgres.log")), line => line.Contains("starting PostgreSQL"));
    }

    [Fact]
    public async Task Any_name_will_do_for_the_data_folder()
    {
        var name =
            Path.Combine(["Пункт 10, \"north\"; it's $HOME:1 `x`\n\\", .. Enumerable.Repeat(new string('x', 200), 6)]);
        await using var scratch = new ScratchServer(name);

        Assert.Equal(1, await scratch.QueryAsync("select 1"));
    }

    [Fact]
    public async Task A_file_is_refused_as_the_data_folder_or_above_it()
    {
        await using var scratch = new ScratchServer("book.csv");
        File.WriteAllText(scratch.Folder, "");

        foreach (var folder in new[] { scratch.Folder, Path.Combine(scratch.Folder, "ledger") })
        {
            var refusal =
                await Assert.ThrowsAsync<RefusalException>(() => new EmbeddedServer(folder).StartAsync(Cancel));
            Assert.StartsWith(folder, refusal.Message);
            Assert.Contains("--data", refusal.Message);
        }
    }

    [Fact]
    public async Task Someone_elses_files_in_the_clusters_place_are_refused_and_kept()
    {
        await using var scratch = new ScratchServer();
        Directory.CreateDirectory(scratch.InCluster(""));
        File.WriteAllText(scratch.InCluster("notes.txt"), "mine");

        var refusal = await Assert.ThrowsAsync<RefusalException>(() => scratch.Server.StartAsync(Cancel));

        Assert.Contains("not a PostgreSQL cluster", refusal.Message);
        Assert.Equal("mine", File.ReadAllText(scratch.InCluster("notes.txt")));
    }

    [Fact]
    public async Task A_cluster_of_another_major_version_is_refused_with_the_package_to_install()
    {
        await using var scratch = new ScratchServer();
        Directory.CreateDirectory(scratch.InCluster(""));
        ServerAccount.Own(scratch.InCluster(""));
        File.WriteAllText(scratch.InCluster("PG_VERSION"), "9.6\n");

        var refusal = await Assert.ThrowsAsync<RefusalException>(() => scratch.Server.StartAsync(Cancel));

        Assert.Contains("made by PostgreSQL 9.6", refusal.Message);
        Assert.Contains("postgresql-9.6", refusal.Message);
        Assert.Equal("9.6", (await scratch.Server.StatusAsync(Cancel)).Version);
    }

    [Fact]
    public async Task A_server_that_will_not_start_is_reported_with_the_end_of_its_log()
    {
        await using var scratch = new ScratchServer();
        await scratch.Server.StartAsync(Cancel);
        await scratch.Server.StopAsync(Cancel);
        File.AppendAllText(scratch.InCluster("postgresql.conf"), "shared_buffers = plenty\n");

        var failure = await Assert.ThrowsAsync<DatabaseUnavailableException>(() => scratch.Server.StartAsync(Cancel));

        Assert.Contains("\"shared_buffers\": \"plenty\"", failure.Message);
    }
}
