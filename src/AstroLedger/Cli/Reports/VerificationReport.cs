using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Reports;

/// <summary>What <c>verify</c> found, or what <c>export</c> and <c>restore</c> found in their file.</summary>
internal static class VerificationReport
{
    /// <param name="summary">What to say if no flaw was found.</param>
    public static void Write(TextWriter output, Verification verification, string summary)
    {
        foreach (var flaw in verification.Flaws)
        {
            output.WriteLine($"{flaw}");
        }

        foreach (var note in verification.Notes)
        {
            output.WriteLine($"Note: {note}");
        }

        if (verification.Sound)
        {
            output.WriteLine(summary);
            output.WriteLine(DescribeCoverage(verification));
        }

        foreach (var signer in verification.Signers)
        {
            output.WriteLine($"Signed by {signer}");
        }
    }

    /// <summary>What a verification that found no flaw has proved.</summary>
    public static string Summarise(Verification verification, VerificationOptions demands)
    {
        var sentences = new List<string>();
        if (demands.Depth == VerificationDepth.Chain)
        {
            sentences.Add($"The chain is sound: {CountEvents(verification)}.");
        }
        else
        {
            var results = verification.Notes is [] ? "Every result" : "Every result of this engine";
            sentences.Add($"Sound: {DescribeContents(verification)}.");
            sentences.Add($"{results} follows from its readings.");
        }

        if (demands.Since is { } lodged)
        {
            sentences.Add($"It has only grown since checkpoint {lodged.Checkpoint.Statement.Number}.");
        }

        if (demands.Keys is [] && verification.Signers is not [])
        {
            sentences.Add("No --key was demanded: compare the signer with a key that you trust.");
        }

        return string.Join('\n', sentences);
    }

    public static string DescribeContents(Verification verification)
    {
        var files = Spelling.Count(verification.Files, "file");
        var results = Spelling.Count(verification.Results, "result");
        var counts = $"{CountEvents(verification)}, {files} and {results}";
        return verification.Station is null ? counts : $"the dossier of {verification.Station}, with {counts}";
    }

    private static string CountEvents(Verification verification) =>
        $"{Spelling.Count(verification.Events, "event")} in {Spelling.Count(verification.Streams, "stream")}";

    private static string DescribeCoverage(Verification verification)
    {
        if (verification.Checkpoint is not { } checkpoint)
        {
            return "No checkpoint covers it.";
        }

        var covered = verification.Unsigned == 0
            ? "every event"
            : $"all but {Spelling.Count(verification.Unsigned, "event")}";
        return $"Checkpoint {checkpoint.Number} of {Figures.When(checkpoint.At)} UTC covers {covered}.";
    }
}
