using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Audit.Checks;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Operating;
using AstroLedger.Sky;

namespace AstroLedger.Cli.Administration;

internal static class RepairCommand
{
    public static Command Create()
    {
        const string Description = "Make a ledger sound again: rebuild it, set aside each wrong result on record, and "
            + "reduce again. Nothing is deleted, and the record of it is final.";
        var reason = Options.Reason();
        return new Command("repair", Description) { reason }
            .Reads(context => RepairAsync(context, context.Get(reason)))
            .WithExamples("repair --reason \"A station's projection was edited by hand on 4 May\"");
    }

    private static async Task RepairAsync(CommandContext context, string reason)
    {
        var repair = await Repair.RunAsync(context.Store, StartNodeAsync, reason, context.Request, context.Cancel);
        context.Parsed.Show(repair, Report);
        var verification = repair.Verification;
        if (!verification.Sound)
        {
            var advice = verification.IsRepairable
                ? "They are left after the repair."
                : "Nothing was recorded: what was altered or lost cannot be derived again. Restore a backup.";
            throw new CheckFailedException($"Not sound: {Spelling.Count(verification.FlawCount, "flaw")}. {advice}");
        }

        async Task<CommandDispatcher> StartNodeAsync()
        {
            await context.StartNodeAsync();
            return context.Dispatcher;
        }
    }

    private static void Report(TextWriter output, RepairReport repair)
    {
        if (repair.Projections > 0)
        {
            output.WriteLine($"Made again {Spelling.Count(repair.Projections, "record")} that had differed.");
        }

        foreach (var subject in repair.Recorded)
        {
            var numbers = string.Join(", ", subject.SetAside);
            var setAside = subject.SetAside is [] ? "no result is set aside" : $"set aside result {numbers}";
            output.WriteLine($"{subject.Name}: {setAside}{(subject.IsReducedAgain ? "; reduced again" : "")}.");
        }

        if (repair is { Recorded: [], Verification.Sound: true })
        {
            output.WriteLine("No result was wrong, so no repair is recorded.");
        }

        var summary = VerificationReport.Summarise(repair.Verification, new VerificationOptions());
        VerificationReport.Write(output, repair.Verification, repair.Verification.Sound ? summary : null);
    }
}
