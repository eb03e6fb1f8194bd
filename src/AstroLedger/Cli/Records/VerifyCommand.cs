using System.CommandLine;
using AstroLedger.Ledger;
using static AstroLedger.Cli.CommonOptions;

namespace AstroLedger.Cli;

internal static class VerifyCommand
{
    public static Command Create() => new Command("verify", "Check that nothing was altered, and that results follow from the readings.")
        {
            new Argument<string?>("FILE")
            {
                Arity = ArgumentArity.ZeroOrOne,
                Description = "A backup or a dossier to check in place of the ledger. It needs no database.",
            },
            Keys(),
            Lodged(),
            new Option<string[]>("--with") { HelpName = "FILE", Description = "A published file that a dossier names by its hash." },
            Switch("--chain-only", "Check only the checkpoints and the events, which is quick."),
            Json(),
        }
        .Does(VerifyAsync)
        .WithExample("verify", "verify --checkpoint lodged-2031.json", "verify pillar-10.zip --key FINGERPRINT");

    public static Option<string[]> Keys() => new("--key")
    {
        HelpName = "FINGERPRINT",
        Description = "Demand that this key signed it. Repeat it for each key that the ledger has had.",
    };

    public static Option<string> Lodged() => Text("--checkpoint", "FILE", "Demand that the ledger has only grown since this checkpoint.");

    public static Demands DemandsOf(ParseResult parsed)
    {
        using var lodged = parsed.GetValue<string>("--checkpoint") is { } path ? InputFile.Open(path) : null;
        return new()
        {
            Keys = parsed.GetValue<string[]>("--key") ?? [],
            Since = lodged is null ? null : LodgedCheckpoint.Read(lodged, parsed.GetRequiredValue<string>("--checkpoint")),
        };
    }

    private static async Task VerifyAsync(ParseResult parsed, CancellationToken cancel)
    {
        var demands = DemandsOf(parsed) with { Depth = parsed.GetValue<bool>("--chain-only") ? Depth.Chain : Depth.Everything };
        var found = parsed.GetValue<string?>("FILE") is { } path
            ? await OfFileAsync(path, parsed.GetValue<string[]>("--with") ?? [], demands, cancel)
            : await OfLedgerAsync(Whereabouts.Of(parsed), demands, cancel);
        VerificationReport.Write(parsed, found, VerificationReport.Summary(found, demands));
    }

    private static async Task<Verification> OfFileAsync(string path, string[] supplied, Demands demands, CancellationToken cancel)
    {
        await using var stream = InputFile.Open(path);
        using var file = new ExportFile(stream, path, [.. supplied.Select(one => InputFile.Read(one, ExportLimits.FileBytes))]);
        return await Verifier.FileAsync(file, demands, cancel);
    }

    private static async Task<Verification> OfLedgerAsync(Whereabouts where, Demands demands, CancellationToken cancel)
    {
        await using var store = LedgerStore.Open(await where.ConnectToExistingAsync(cancel));
        return await Verifier.LedgerAsync(store, demands, cancel);
    }
}
