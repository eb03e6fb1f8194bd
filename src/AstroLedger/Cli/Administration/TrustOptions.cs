using System.CommandLine;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Audit.Checks;

namespace AstroLedger.Cli.Administration;

/// <summary>The options that give what an auditor knows from outside the ledger.</summary>
internal sealed class TrustOptions
{
    public Option<string[]> Keys { get; } = Options.Repeated(
        "--key", "FINGERPRINT", "Demand that this key signed it. Repeat it for each key that the ledger has had.");

    public Option<string?> Checkpoint { get; } =
        Options.Text("--checkpoint", "FILE", "Demand that the ledger has only grown since this checkpoint.");

    public VerificationOptions ReadDemands(ParseResult parsed)
    {
        var demands = new VerificationOptions { Keys = parsed.Get(Keys) };
        if (parsed.Get(Checkpoint) is not { } path)
        {
            return demands;
        }

        using var file = InputFile.Open(path);
        return demands with { Since = LodgedCheckpoint.Read(file, path) };
    }
}
