using System.Text.Json;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Ledger.DueWork;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Projections;
using AstroLedger.Ledger.Storage;
using AstroLedger.Sky;
using Marten.Services;
using Npgsql;

namespace AstroLedger.Ledger.Operating;

/// <summary>Checks a backup and loads it into a new ledger, in one transaction.</summary>
public static class Restore
{
    /// <returns>What the check of the file found. Unless it is intact, nothing was loaded.</returns>
    public static async Task<Verification> RunAsync(
        IDocumentStore store, ExportFile file, VerificationOptions options, CancellationToken cancel = default)
    {
        if (file.SignedManifest.Statement.Station is { } station)
        {
            throw new RefusalException(
                $"{file.Name}: this is the dossier of {Spelling.Quotable(station)}, and not a whole ledger.");
        }

        await using var connection = store.Storage.Database.CreateConnection();
        await connection.OpenAsync(cancel);
        await using var transaction = await connection.BeginTransactionAsync(cancel);
        await using var db = store.QuerySession(SessionOptions.ForTransaction(transaction));
        await RequireNewLedgerAsync(transaction);
        var tables = await Backup.CarriedTablesAsync(db);
        if (file.Tables.Except([.. tables, EarlierFormats.BacklogTable]).FirstOrDefault() is { } unknown)
        {
            throw new RefusalException(
                $"{file.Name}: this release has no table '{Spelling.Quotable(unknown)}'. Use a newer release.");
        }

        var verification = await Verifier.VerifyFileAsync(file, options, cancel);
        if (!verification.Intact)
        {
            return verification;
        }

        // Somebody may have written to the ledger while the file was being checked.
        await transaction.RunAsync("""
            lock table ledger.checkpoints, ledger.mt_streams, ledger.mt_events, ledger.mt_doc_reduction, ledger.blobs
            in exclusive mode
            """);
        await RequireNewLedgerAsync(transaction);
        await EmptyAsync(
            transaction,
            ["mt_events", "mt_streams", "checkpoints", "checkpoint_heads", "feed", "feed_gaps", .. tables]);
        try
        {
            await new BackupLoader(transaction, file, cancel).LoadAsync();
            await ProjectionRebuild.RunAsync(store, transaction);
        }
        catch (Exception fault) when (IsBadData(fault))
        {
            // Anyone can sign a file, so one that agrees with itself may still hold what no ledger could.
            throw new RefusalException($"{file.Name}: it cannot be loaded, and nothing was. {fault.Message}");
        }

        // The backup's own checkpoint covers every milestone, and each programme needs a new saga. The end of an
        // adoption was for the ledger that made the backup to announce.
        await transaction.RunAsync(
            $"delete from ledger.due_work where kind in ('{WorkKind.Checkpoint}', '{WorkKind.AdoptionEnd}')");
        await transaction.RunAsync(DueProgrammes.AddAllSql);
        await transaction.CommitAsync(cancel);
        return verification;
    }

    private static bool IsBadData(Exception fault)
    {
        const string DataExceptionClass = "22";
        const string ConstraintViolationClass = "23";
        return fault is JsonException or InvalidDataException or InvalidCastException
            || (fault as PostgresException)?.SqlState[..2] is DataExceptionClass or ConstraintViolationClass;
    }

    /// <summary>A new ledger has just the one event that was recorded when its database was set up.</summary>
    private static async Task RequireNewLedgerAsync(NpgsqlTransaction transaction)
    {
        if (await transaction.RunAsync("select exists (select from ledger.mt_events offset 1)") is true)
        {
            throw new ConflictException(
                "This ledger already holds records. Restore into a new data folder, or an empty database.");
        }
    }

    /// <remarks>The triggers that refuse a deletion are switched off for the moment.</remarks>
    private static async Task EmptyAsync(NpgsqlTransaction transaction, string[] tables)
    {
        var names = Array.ConvertAll(tables, table => $"ledger.\"{table}\"");
        string[] statements =
        [
            .. names.Select(name => $"alter table {name} disable trigger user"),
            .. names.Select(name => $"delete from {name}"),
            .. names.Select(name => $"alter table {name} enable trigger user"),
        ];
        await transaction.RunAsync(string.Join(';', statements));
    }
}
