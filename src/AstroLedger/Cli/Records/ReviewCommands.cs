using System.CommandLine;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;

namespace AstroLedger.Cli.Records;

/// <summary>The subcommands of <c>programme</c> with which its work is reviewed.</summary>
internal static class ReviewCommands
{
    public static Command Comment()
    {
        var text = Options.RequiredText("--text", "TEXT", "The comment.");
        var session = Options.Text("--session", "SESSION", "The session that is meant.");
        var set = Options.Text("--set", "NAME", "One of its sets.");
        var line = Options.Number("--line", "One of its sights.");
        return new Command("comment", "Comment on the programme, or on a session, a set or a sight.")
        {
            text, session, set, line,
        }
        .IsFinal("A comment stays in the record.")
        .ChangesProgramme(async (name, given) =>
        {
            Guid? sessionId = given.Get(session) is { } id ? await Session.FindAsync(given.Db, id) : null;
            return new CommentOnProgramme(name, given.Get(text), sessionId, given.Get(set), given.Get(line));
        })
        .WithExamples("programme comment laplace-1 --session 3f2a --set 7 --text \"The level jumps here\"");
    }

    public static Command Waive()
    {
        var requirement = RequirementArgument();
        var reason = Options.Reason();
        return new Command("waive", "Let the programme do without one requirement.") { requirement, reason }
            .ChangesProgramme((name, given) => new WaiveRequirement(name, given.Get(requirement), given.Get(reason)))
            .WithExamples(
                "programme waive laplace-1 sets --reason \"One set short; the error is well within the limit\"");
    }

    public static Command Unwaive()
    {
        var requirement = RequirementArgument();
        var reason = Options.Reason();
        return new Command("unwaive", "Withdraw a waiver.") { requirement, reason }
            .ChangesProgramme((name, given) => new WithdrawWaiver(name, given.Get(requirement), given.Get(reason)))
            .WithExamples("programme unwaive laplace-1 sets --reason \"Another night is possible after all\"");
    }

    public static Command Approve()
    {
        var version = Options.RequiredNumber("--version", "The version that 'programme show' gave.");
        var remark = Options.Text("--remark", "TEXT", "Kept with it.");
        return new Command("approve", "Approve the values that you have looked at.") { version, remark }
            .ChangesProgramme((name, given) => new ApproveProgramme(name, given.Get(version), given.Get(remark)))
            .WithExamples("programme approve laplace-1 --version 7");
    }

    public static Command Return()
    {
        var reason = Options.Reason();
        return new Command("return", "Send the work back to its observers.") { reason }
            .ChangesProgramme((name, given) => new ReturnProgramme(name, given.Get(reason)))
            .WithExamples("programme return laplace-1 --reason \"Check the level readings of set 7\"");
    }

    public static Command Resubmit()
    {
        var reason = Options.Reason();
        return new Command("resubmit", "Hand returned work in again as it is.") { reason }
            .ChangesProgramme((name, given) => new ResubmitProgramme(name, given.Get(reason)))
            .WithExamples("programme resubmit laplace-1 --reason \"They agree with the paper book\"");
    }

    public static Command Cancel()
    {
        var reason = Options.Reason();
        return new Command("cancel", "End a programme, and take its values out of the register.") { reason }
            .IsFinal("A cancelled programme cannot be taken up again.")
            .ChangesProgramme((name, given) => new CancelProgramme(name, given.Get(reason)))
            .WithExamples("programme cancel laplace-1 --reason \"The pillar was destroyed\"");
    }

    private static Argument<string> RequirementArgument() =>
        Arguments.Text("REQUIREMENT", "Its name, as 'programme show' gives it.");
}
