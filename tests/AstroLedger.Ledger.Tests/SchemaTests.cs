using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Imports;
using AstroLedger.Sky;
using AstroLedger.Testing;
using static AstroLedger.Testing.TestDatabases;

namespace AstroLedger.Ledger.Tests;

public sealed class SchemaTests : LedgerTest
{
    [Fact]
    public async Task An_empty_database_is_set_up_once_however_many_commands_find_it()
    {
        var empty = await NewAsync(empty: true);

        await Task.WhenAll(
            Enumerable.Range(0, 3).Select(_ => Task.Run(() => LedgerSchema.RequireAsync(empty, Author))));

        Assert.Equal(
            "ledger-created",
            await TestDatabases.SqlAsync(empty, "select string_agg(type, ' ') from ledger.mt_events"));
    }

    [Fact]
    public async Task A_set_up_that_was_cut_short_is_finished()
    {
        await SqlAsync("delete from ledger.format; drop table ledger.due_work");

        await LedgerSchema.RequireAsync(Connection, Author);

        Assert.Equal(ImportOutcome.Recorded, (await ImportAsync(Latitude)).Outcome);
    }

    [Fact]
    public async Task An_older_ledger_is_changed_only_by_migrate()
    {
        await ImportAsync(Latitude);
        await Dispatcher.DrainAsync(Cancel);
        await SqlAsync("update ledger.format set version = 0; drop table ledger.mt_doc_station cascade");

        var refusal = await Assert.ThrowsAsync<RefusalException>(() => LedgerSchema.RequireAsync(Connection, Author));
        Assert.Contains("astroledger migrate", refusal.Message);
        Assert.Equal(true, await SqlAsync("select to_regclass('ledger.mt_doc_station') is null"));

        Assert.Equal(0, (await MigrateAsync()).FormerFormat);
        await LedgerSchema.RequireAsync(Connection, Author);
        Assert.NotNull((await StationAsync()).Latitude);
    }

    [Fact]
    public async Task A_newer_ledger_is_refused_untouched()
    {
        await SqlAsync($"insert into ledger.format values ({LedgerSchema.Format + 1}); drop table ledger.due_work");

        Assert.Contains(
            "newer release",
            (await Assert.ThrowsAsync<RefusalException>(() => LedgerSchema.RequireAsync(Connection, Author))).Message);
        await Assert.ThrowsAsync<RefusalException>(MigrateAsync);
        Assert.Equal(true, await SqlAsync("select to_regclass('ledger.due_work') is null"));
    }
}
