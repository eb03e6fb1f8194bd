using System.CommandLine;
using AstroLedger.Ledger;
using AstroLedger.Reduction;
using static AstroLedger.Cli.CommonOptions;

namespace AstroLedger.Cli;

/// <summary>Signed checkpoints, and the key that signs them.</summary>
internal static class CheckpointCommands
{
    public static Command Create() => new Command("checkpoint", "Sign the ledger as it now stands.")
        {
            Text("--output", "FILE", "Also write the checkpoint to a new file, to be lodged elsewhere."),
            new Command("list", "List the latest checkpoints.").Reads(ListAsync).WithExample("checkpoint list"),
            new Command("save", "Write an earlier one to a new file.") { new Argument<long>("NUMBER"), Argument("FILE", "A new file.") }
                .Saves(errand => SaveAsync(errand, errand.Get<long>("NUMBER"), errand["FILE"]))
                .WithExample("checkpoint save 12 lodged-2031.json"),
            new Command("key", "Print the fingerprint of the signing key, which is made if there is none.")
                .Does((parsed, _) => parsed.Output.WriteLineAsync(Whereabouts.Of(parsed).Key.Fingerprint()))
                .WithExample("checkpoint key"),
        }
        .Reads(MakeAsync)
        .WithExample("checkpoint --output lodged-2031.json");

    private static async Task MakeAsync(Errand errand)
    {
        var made = await errand.Notary.MakeAsync(errand.Cancel);
        if (errand.Get<string>("--output") is { } path)
        {
            await SaveAsync(errand, made.Number, path);
        }

        errand.Show(made, (output, _) => output.WriteLine($"Checkpoint {made.Number} has the root {made.Root}\nSigned by {made.Signer}"));
    }

    private static async Task SaveAsync(Errand errand, long number, string path) =>
        OutputFile.Create(path, (await LodgedCheckpoint.LoadAsync(errand.Store, number, errand.Cancel)).ToBytes());

    private static async Task ListAsync(Errand errand) => errand.Show(
        await CheckpointView.ListAsync(errand.Db),
        (output, checkpoints) => checkpoints
            .Tabulate([">number", "UTC", "cause", "root", "signer"], one =>
                [$"{one.Number}", Figures.When(one.At), one.Cause, one.Root, $"{one.Signer[..16]}…"])
            .WriteOrSay(output, "There is no checkpoint yet."));
}
