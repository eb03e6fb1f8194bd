using System.CommandLine;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Cli;

/// <summary>What <c>verify</c> found, or <c>export</c> and <c>restore</c> in the file that they wrote or read.</summary>
internal static class VerificationReport
{
    /// <param name="summary">Said if it is sound.</param>
    /// <param name="consequence">Said if it is not, and then the command fails.</param>
    public static void Write(ParseResult parsed, Verification found, string summary, string consequence = "")
    {
        string?[] lines =
        [
            .. found.Flaws.Select(flaw => $"{flaw}"),
            .. found.Notes.Select(note => $"Note: {note}"),
            found.Sound ? summary : null,
            found.Sound ? Coverage(found) : null,
            .. found.Signers.Select(signer => $"Signed by {signer}"),
        ];
        parsed.Output.WriteLine(parsed.GetValue<bool>("--json") ? PublicJson.Write(found) : string.Join('\n', lines.OfType<string>()));
        if (!found.Sound)
        {
            var listed = found.FlawCount > found.Flaws.Count ? $", of which the first {found.Flaws.Count} are listed" : "";
            throw new CheckFailedException($"Not sound: {Spelling.Count(found.FlawCount, "flaw")}{listed}. {consequence}".TrimEnd());
        }
    }

    public static string Summary(Verification found, Demands demands) =>
        (demands.Depth == Depth.Chain
            ? $"The chain is sound: {Events(found)}."
            : $"Sound: {Contents(found)}.\nEvery result {(found.Notes is [] ? "" : "of this engine ")}follows from its readings.")
        + (demands.Since is { } lodged ? $"\nIt has only grown since checkpoint {lodged.Checkpoint.Statement.Number}." : "")
        + (demands.Keys is [] && found.Signers is not [] ? "\nNo --key was demanded: compare the signer with a key that you trust." : "");

    public static string Contents(Verification found) => (found.Station is null ? "" : $"the dossier of {found.Station}, with ")
        + $"{Events(found)}, {Spelling.Count(found.Files, "file")} and {Spelling.Count(found.Results, "result")}";

    private static string Events(Verification found) =>
        $"{Spelling.Count(found.Events, "event")} in {Spelling.Count(found.Streams, "stream")}";

    private static string Coverage(Verification found) => found.Checkpoint is not { } last
        ? "No checkpoint covers it."
        : $"Checkpoint {last.Number} of {When(last.At)} UTC covers "
            + (found.Unsigned == 0 ? "every event." : $"all but {Spelling.Count(found.Unsigned, "event")}.");
}
