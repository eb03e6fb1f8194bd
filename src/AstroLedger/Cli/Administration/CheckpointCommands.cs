using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Cli.Administration;

/// <summary>Signed checkpoints, and the key that signs them.</summary>
internal static class CheckpointCommands
{
    private const int FingerprintCharactersShown = 16;

    public static Command Create()
    {
        var output = Options.Text(
            "--output", "FILE", "Also write the checkpoint to a new file, to be lodged elsewhere.");
        return new Command("checkpoint", "Sign the ledger as it now stands.") { output, List(), Save(), Key() }
            .Shows(context => SignAsync(context, context.Get(output)), ReportSigned)
            .WithExamples("checkpoint --output lodged-2031.json");
    }

    private static Command List() => new Command("list", "List the latest checkpoints.")
        .Shows(context => CheckpointView.ListAsync(context.Db), ReportList)
        .WithExamples("checkpoint list");

    private static Command Save()
    {
        var number = new Argument<long>("NUMBER");
        var file = Arguments.NewFile();
        return new Command("save", "Write an earlier one to a new file.") { number, file }
            .SavesFile(context => SaveAsync(context, context.Get(number), context.Get(file)))
            .WithExamples("checkpoint save 12 lodged-2031.json");
    }

    private static Command Key() =>
        new Command("key", "Print the fingerprint of the signing key, which is made if there is none.")
            .Runs((parsed, _) => parsed.Output.WriteLineAsync(LedgerLocation.Resolve(parsed).SigningKey.Fingerprint()))
            .WithExamples("checkpoint key");

    private static async Task<CheckpointView> SignAsync(CommandContext context, string? path)
    {
        var checkpoint = await context.CheckpointSigner.MakeAsync(context.Cancel);
        if (path is not null)
        {
            await SaveAsync(context, checkpoint.Number, path);
        }

        return checkpoint;
    }

    private static async Task SaveAsync(CommandContext context, long number, string path)
    {
        var checkpoint = await LodgedCheckpoint.LoadAsync(context.Store, number, context.Cancel);
        OutputFile.Create(path, checkpoint.ToBytes());
    }

    private static void ReportSigned(TextWriter output, CheckpointView checkpoint)
    {
        output.WriteLine($"Checkpoint {checkpoint.Number} has the root {checkpoint.Root}");
        output.WriteLine($"Signed by {checkpoint.Signer}");
    }

    private static void ReportList(TextWriter output, IReadOnlyList<CheckpointView> checkpoints)
    {
        var table = new TextTable(">number", "UTC", "cause", "root", "signer");
        foreach (var checkpoint in checkpoints)
        {
            var signer = $"{checkpoint.Signer[..FingerprintCharactersShown]}…";
            table.Add($"{checkpoint.Number}", Figures.When(checkpoint.At), checkpoint.Cause, checkpoint.Root, signer);
        }

        table.WriteOrSay(output, "There is no checkpoint yet.");
    }
}
