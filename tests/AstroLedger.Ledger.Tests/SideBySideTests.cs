using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Imports;
using AstroLedger.Ledger.Publishing;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Testing;

namespace AstroLedger.Ledger.Tests;

/// <summary>What several processes may do at once, and where they must take turns.</summary>
public sealed class SideBySideTests : LedgerTest
{
    private const string WaitingSql = """
        select count(*) from pg_locks
        where not granted and database = (select oid from pg_database where datname = current_database())
        """;

    private static readonly string Mended = Latitude.Replace("117 39 43.8", "117 39 44.8");

    [Fact]
    public async Task Imports_that_could_not_both_be_recorded_take_turns_and_all_others_do_not()
    {
        await ImportAsync(At("Old name", Sample("longitude")));
        await SendAsync(new RenameStation("Old name", "New name", "Renamed"));
        const string Table = "station,date,published latitude\n";
        var alone = Latitude.Replace($"station,{Pillar}", "");

        // Each first book is held just before its commit. The second must wait for it, and then be judged beside it.
        (string First, string Second, ImportOptions Options, string Fate)[] rivals =
        [
            (At("A"), At("A"), new(), "Unchanged"),
            (At("B"), At("B"), new(Station: "Chosen"), "Unchanged"),
            (At("C"), At("c", Mended), new(), "this is a changed copy"),
            (At("D"), At("D", Sample("longitude")), new(), "Recorded"),
            (At("Old name"), At("New name", Mended), new(), "this is a changed copy"),
            ($"station id,7\n{At("E")}", $"station id,7\n{At("F", Mended)}", new(), "this is a changed copy"),
            ($"session,N1\n{At("G")}", $"session,n1\n{At("H")}", new(), "this is a changed copy"),
            (alone, alone.Replace("117 39 43.8", "117 39 44.8"), new(), "this is a changed copy"),
            ($"{Table}I,1935,46 18 01 N", $"{Table}J,1935,46 18 01 N", new(), "has the same date and values"),
        ];
        foreach (var (first, second, options, fate) in rivals)
        {
            var (ahead, behind) = await HoldingCommitsAsync(
                () => TryImportAsync(new(), first), () => TryImportAsync(options, second), reachingCommit: 1);

            Assert.Equal("Recorded", FateOf(ahead));
            Assert.Contains(fate, FateOf(behind));
        }

        // These name one chronometer and bring signals for it, but have no station in common.
        var (one, other) = await HoldingCommitsAsync(
            () => TryImportAsync(new(), At("K"), At("L")),
            () => TryImportAsync(new(), At("M"), At("N")),
            reachingCommit: 2);

        Assert.All([.. one.Sessions, .. other.Sessions], book => Assert.Equal(ImportOutcome.Recorded, book.Outcome));
        Assert.Equal((12, 15), await Browse.CountsAsync(Db));
    }

    [Fact]
    public async Task Importers_of_one_folder_in_any_order_record_each_book_and_each_station_once()
    {
        string[] kinds = [Latitude, Sample("longitude")];
        var books = Enumerable.Range(1, 15).SelectMany(_ => kinds, (n, book) => At($"Pillar {n}", book)).ToArray();

        var reports = await Task.WhenAll(Enumerable.Range(0, 4).Select(seed =>
        {
            var own = books.ToArray();
            new Random(seed).Shuffle(own);
            return Task.Run(() => TryImportAsync(new(), own));
        }));

        var outcomes = reports.SelectMany(report => report.Sessions).ToList();
        Assert.Equal((120, 30), (outcomes.Count, outcomes.Count(book => book.Outcome == ImportOutcome.Recorded)));
        Assert.Equal((15, 30), await Browse.CountsAsync(Db));
        Assert.Empty((await Verifier.VerifyLedgerAsync(Store, new(), Cancel)).Flaws);
    }

    [Fact]
    public async Task Two_processes_together_leave_a_core_to_an_observer_who_books_through_a_third()
    {
        using var command = new ProcessorShare(cores: 2, mostBatches: 3, Clock, new OtherProcesses(Store));
        using var server = new ProcessorShare(cores: 2, mostBatches: 3, Clock, new OtherProcesses(Store));
        await SendAsync(new ReopenSession((await ImportAsync(Latitude)).Id, "More sights"));
        var begun = 0;
        var finish = new TaskCompletionSource();

        Task[] batches = [command.RunBatchAsync(Batch, Cancel), server.RunBatchAsync(Batch, Cancel)];
        await UntilAsync(async () => begun + (long)await SqlAsync(WaitingSql) == 2);

        Assert.Equal(1, begun);
        finish.SetResult();
        await Task.WhenAll(batches);

        Task Batch()
        {
            Interlocked.Increment(ref begun);
            return finish.Task;
        }
    }

    private static string At(string station, string book = null) => (book ?? Latitude).Replace(Pillar, station);

    private static string FateOf(ImportReport report) =>
        report.Refused is [var refused] ? refused.Message : $"{report.Sessions.Single().Outcome}";

    private static async Task UntilAsync(Func<Task<bool>> condition)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(Cancel);
        patience.CancelAfter(TimeSpan.FromMinutes(2));
        while (!await condition())
        {
            await Task.Delay(10, patience.Token);
        }
    }

    /// <summary>Starts two imports while no file can be kept, and lets them go on once both are waiting.</summary>
    /// <param name="reachingCommit">How many of them must by then have got as far as keeping their files.</param>
    private async Task<(ImportReport, ImportReport)> HoldingCommitsAsync(
        Func<Task<ImportReport>> first, Func<Task<ImportReport>> second, long reachingCommit)
    {
        await using var connection = await TestDatabases.ConnectAsync(Connection);
        await using var holding = await connection.BeginTransactionAsync(Cancel);
        await holding.RunAsync("lock table ledger.blobs in exclusive mode");
        var ahead = Task.Run(first);
        await UntilAsync(async () => ahead.IsCompleted || (long)await SqlAsync(WaitingSql) == 1);
        var behind = Task.Run(second);
        await UntilAsync(async () => behind.IsCompleted || (long)await SqlAsync(WaitingSql) == 2);

        Assert.Equal(reachingCommit, await SqlAsync($"{WaitingSql} and locktype = 'relation'"));
        await holding.RollbackAsync(Cancel);
        return (await ahead, await behind);
    }
}
