using System.CommandLine;
using AstroLedger.Database;
using AstroLedger.Ledger;
using static AstroLedger.Cli.CommonOptions;

namespace AstroLedger.Cli;

/// <summary>Backups and dossiers.</summary>
internal static class ExportCommands
{
    public static Command[] Create() =>
    [
        new Command("export", "Write the whole ledger to one signed file, while it is in use.")
            {
                Argument("FILE", "A new zip file."),
                Text("--station", "NAME", "Write only this station's dossier, for an auditor."),
                Json(),
            }
            .Does(ExportAsync)
            .WithExample("export ledger-2031-05-04.zip", "export pillar-10.zip --station \"Pillar 10\""),
        new Command("restore", "Check an exported ledger, and load it into an empty one, wholly or not at all.")
            {
                Argument("FILE", "As 'export' wrote it."), VerifyCommand.Keys(), VerifyCommand.Lodged(), Json(),
            }
            .Does(RestoreAsync)
            .WithExample("restore ledger-2031-05-04.zip --data new-folder"),
    ];

    /// <summary>The file gets its name only when it is whole and on disk, and it is read back, since a backup is seldom tried.</summary>
    private static async Task ExportAsync(ParseResult parsed, CancellationToken cancel)
    {
        var (path, station) = (parsed.GetRequiredValue<string>("FILE"), parsed.GetValue<string>("--station"));
        OutputFile.RequireFree(path);
        var where = Whereabouts.Of(parsed);
        await using var errand = new Errand(parsed, where, await where.ConnectToExistingAsync(cancel), cancel);
        var unfinished = $"{path}.{Environment.ProcessId}.unfinished";
        try
        {
            var options = OwnerOnly.File(FileShare.None);
            (options.Mode, options.BufferSize) = (FileMode.CreateNew, 1 << 16);
            options.UnixCreateMode = station is null ? options.UnixCreateMode : null;
            await using var output = new FileStream(unfinished, options);
            await (station is null
                ? Backup.WriteAsync(errand.Notary, output, cancel)
                : Dossier.WriteAsync(errand.Notary, station, output, cancel));
            output.Flush(flushToDisk: true);
            using var file = new ExportFile(output, path);
            var found = await Verifier.FileAsync(file, new Demands { Depth = Depth.Hashes }, cancel);
            File.Move(unfinished, path, overwrite: false);
            VerificationReport.Write(
                parsed, found, $"Wrote {path}: {VerificationReport.Contents(found)}.", $"{path} is written, but cannot be restored.");
        }
        finally
        {
            File.Delete(unfinished);
        }
    }

    private static async Task RestoreAsync(ParseResult parsed, CancellationToken cancel)
    {
        var (path, demands) = (parsed.GetRequiredValue<string>("FILE"), VerifyCommand.DemandsOf(parsed));
        await using var stream = InputFile.Open(path);
        using var file = new ExportFile(stream, path);
        await Errand.RunAsync(parsed, LoadAsync, cancel);

        async Task LoadAsync(Errand errand)
        {
            var found = await Restore.RunAsync(errand.Store, file, demands, cancel);
            VerificationReport.Write(parsed, found, $"Restored {VerificationReport.Contents(found)}.", "Nothing was restored.");

            // What was due when the file was written is done now, and programmes take up their deadlines again.
            await errand.StartWritingAsync();
            await errand.Clerk.DrainAsync(cancel);
        }
    }
}
