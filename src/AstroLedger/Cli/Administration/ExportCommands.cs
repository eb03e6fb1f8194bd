using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Ledger.Operating;

namespace AstroLedger.Cli.Administration;

/// <summary>Backups and dossiers.</summary>
internal static class ExportCommands
{
    public static Command[] Create() => [Export(), RestoreBackup()];

    private static Command Export()
    {
        var file = Arguments.Text("FILE", "A new zip file.");
        var station = Options.Text("--station", "NAME", "Write only this station's dossier, for an auditor.");
        return new Command("export", "Write the whole ledger to one signed file, while it is in use.")
        {
            file, station, Options.Json(),
        }
        .Runs((parsed, cancel) => ExportAsync(parsed, parsed.Get(file), parsed.Get(station), cancel))
        .WithExamples("export ledger-2031-05-04.zip", "export pillar-10.zip --station \"Pillar 10\"");
    }

    private static Command RestoreBackup()
    {
        var file = Arguments.Text("FILE", "As 'export' wrote it.");
        var trust = new TrustOptions();
        return new Command("restore", "Check an exported ledger, and load it into an empty one, wholly or not at all.")
        {
            file, trust.Keys, trust.Checkpoint, Options.Json(),
        }
        .Runs((parsed, cancel) => RestoreAsync(parsed, parsed.Get(file), trust.ReadDemands(parsed), cancel))
        .WithExamples("restore ledger-2031-05-04.zip --data new-folder");
    }

    /// <summary>The file is verified at once, because a backup is seldom tried before it is needed.</summary>
    private static async Task ExportAsync(ParseResult parsed, string path, string? station, CancellationToken cancel)
    {
        OutputFile.RequireFree(path);
        var location = LedgerLocation.Resolve(parsed);
        var connection = await location.ConnectToExistingAsync(cancel);
        await using var context = new CommandContext(parsed, location, connection, cancel);

        // A backup holds the hashes of passwords, so only its owner may read it.
        var verification = new Verification();
        await OutputFile.CreateAsync(path, WriteAndVerifyAsync, isPrivate: station is null);
        var wrote = $"Wrote {path}: {VerificationReport.DescribeContents(verification)}.";
        VerifyCommand.Conclude(
            parsed, verification, verification.Intact ? wrote : null, $"{path} is written, but cannot be restored.");
        VerificationReport.WarnOfFlaws(parsed.Error, "the exported ledger", verification);

        async Task WriteAndVerifyAsync(FileStream output)
        {
            if (station is null)
            {
                await Backup.WriteAsync(context.CheckpointSigner, output, cancel);
            }
            else
            {
                await Dossier.WriteAsync(context.CheckpointSigner, station, output, cancel);
            }

            await output.FlushAsync(cancel);
            using var written = new ExportFile(output, path, context.Store);
            verification = await Verifier.VerifyFileAsync(written, new VerificationOptions(), cancel);
        }
    }

    private static async Task RestoreAsync(
        ParseResult parsed, string path, VerificationOptions demands, CancellationToken cancel)
    {
        await using var stream = InputFile.Open(path);
        using var file = new ExportFile(stream, path);
        await using var context = await CommandContext.OpenAsync(parsed, cancel);
        var verification = await Restore.RunAsync(context.Store, file, demands, cancel);
        var restored = $"Restored {VerificationReport.DescribeContents(verification)}.";
        VerifyCommand.Conclude(parsed, verification, verification.Intact ? restored : null, "Nothing was restored.");
        VerificationReport.WarnOfFlaws(parsed.Error, "the restored ledger", verification);
        await context.CheckpointSigner.SealRestoredAsync(cancel);

        // What was due when the file was written is done now, and programmes take up their deadlines again.
        await context.StartNodeAsync();
        await context.DrainAsync();
        await MigrateCommand.TellOfNewerEngineAsync(context.Db, parsed.Error);
    }
}
