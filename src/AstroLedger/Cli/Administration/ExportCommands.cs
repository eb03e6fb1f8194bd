using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Database;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Audit.Exports;
using AstroLedger.Ledger.Operating;

namespace AstroLedger.Cli.Administration;

/// <summary>Backups and dossiers.</summary>
internal static class ExportCommands
{
    private const int BufferBytes = 64 * 1024;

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

    /// <summary>
    /// The file gets its name only when it is whole and on disk. It is read back at once, because a backup is seldom
    /// tried before it is needed.
    /// </summary>
    private static async Task ExportAsync(ParseResult parsed, string path, string? station, CancellationToken cancel)
    {
        OutputFile.RequireFree(path);
        var location = LedgerLocation.Resolve(parsed);
        var connection = await location.ConnectToExistingAsync(cancel);
        await using var context = new CommandContext(parsed, location, connection, cancel);

        var unfinishedPath = $"{path}.{Environment.ProcessId}.unfinished";
        try
        {
            await using var output = CreateFile(unfinishedPath, isBackup: station is null);
            if (station is null)
            {
                await Backup.WriteAsync(context.CheckpointSigner, output, cancel);
            }
            else
            {
                await Dossier.WriteAsync(context.CheckpointSigner, station, output, cancel);
            }

            output.Flush(flushToDisk: true);
            using var written = new ExportFile(output, path);
            var verification = await Verifier.VerifyFileAsync(
                written, new VerificationOptions { Depth = VerificationDepth.Hashes }, cancel);
            File.Move(unfinishedPath, path, overwrite: false);
            VerifyCommand.Conclude(
                parsed,
                verification,
                ifSound: $"Wrote {path}: {VerificationReport.DescribeContents(verification)}.",
                ifFlawed: $"{path} is written, but cannot be restored.");
        }
        finally
        {
            File.Delete(unfinishedPath);
        }
    }

    /// <summary>A backup holds the hashes of passwords, so only its owner may read it.</summary>
    private static FileStream CreateFile(string path, bool isBackup)
    {
        var options = OwnerOnly.File(FileShare.None);
        options.Mode = FileMode.CreateNew;
        options.BufferSize = BufferBytes;
        if (!isBackup)
        {
            options.UnixCreateMode = null;
        }

        return new FileStream(path, options);
    }

    private static async Task RestoreAsync(
        ParseResult parsed, string path, VerificationOptions demands, CancellationToken cancel)
    {
        await using var stream = InputFile.Open(path);
        using var file = new ExportFile(stream, path);
        await using var context = await CommandContext.OpenAsync(parsed, cancel);
        var verification = await Restore.RunAsync(context.Store, file, demands, cancel);
        VerifyCommand.Conclude(
            parsed,
            verification,
            ifSound: $"Restored {VerificationReport.DescribeContents(verification)}.",
            ifFlawed: "Nothing was restored.");

        // What was due when the file was written is done now, and programmes take up their deadlines again.
        await context.StartNodeAsync();
        await context.DrainAsync();
    }
}
