using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Reports;

/// <summary>What <c>verify</c> found, or what <c>export</c> and <c>restore</c> found in their file.</summary>
internal static class VerificationReport
{
    private const string RepairAdvice = "'astroledger repair --reason TEXT' makes the ledger sound again, on record.";

    /// <param name="summary">What was done or proved; null if the check has failed.</param>
    public static void Write(TextWriter output, Verification verification, string? summary)
    {
        foreach (var flaw in verification.Flaws)
        {
            output.WriteLine($"{flaw}");
        }

        foreach (var omitted in verification.NotChecked)
        {
            output.WriteLine($"Not checked: {omitted.Place}.");
        }

        if (summary is not null && verification.NotCheckedCount > 0)
        {
            output.WriteLine($"Note: {DescribeOmissions(verification)}");
        }

        foreach (var note in verification.Notes)
        {
            output.WriteLine($"Note: {note}");
        }

        if (verification.Behind > 0)
        {
            var results = Spelling.Count(verification.Behind, "current result");
            output.WriteLine($"Note: a new reduction is due for {results}, which may not follow the latest readings.");
        }

        if (summary is not null)
        {
            output.WriteLine(summary);
            output.WriteLine(DescribeCoverage(verification));
        }

        foreach (var signer in verification.Signers)
        {
            output.WriteLine($"Signed by {signer}");
        }

        if (verification.Datasheet is { Genuine: true } found)
        {
            output.WriteLine($"\n{Describe(found.Verdict)} Compare yours with this:\n");
            output.Write(found.Print);
        }
    }

    public static string Describe(DatasheetVerdict verdict) => verdict switch
    {
        DatasheetVerdict.Current => "The datasheet's hash is genuine, and is the station's latest in these records.",
        DatasheetVerdict.Superseded => "The datasheet's hash is genuine, but the station has changed since.",
        DatasheetVerdict.SetAside => "The datasheet's result was found to be wrong, and a repair has set it aside.",
        _ => "No datasheet of these records has that hash. It is miscopied or false, or of other or later records.",
    };

    /// <summary>For a command that does its work whether or not the ledger is sound.</summary>
    public static void WarnOfFlaws(TextWriter error, string subject, Verification verification)
    {
        if (verification.FlawCount > 0)
        {
            var flaws = Spelling.Count(verification.FlawCount, "flaw");
            error.WriteLine($"Warning: {subject} is not sound: 'verify' finds {flaws}. {Advise(verification)}");
        }
    }

    /// <summary>How much this machine could not check, and what it lacks; empty if it checked everything.</summary>
    public static string DescribeOmissions(Verification verification)
    {
        var causes = string.Join(' ', verification.NotChecked.Select(omitted => omitted.Cause).Distinct());
        var checks = Spelling.Count(verification.NotCheckedCount, "check");
        return causes == "" ? "" : $"{checks} could not be made on this machine. {causes}";
    }

    public static string Advise(Verification verification) =>
        verification.IsRepairable ? RepairAdvice : "Only a backup brings back what was altered or lost.";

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
            var results = verification.NotComputedAgain == 0 ? "Every result" : "Every result of this engine";
            var standing = verification.SetAside == 0 ? "" : " that is not set aside";
            sentences.Add($"Sound: {DescribeContents(verification)}.");
            sentences.Add($"{results}{standing} follows from its readings.");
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
