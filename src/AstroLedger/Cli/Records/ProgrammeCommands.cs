using System.CommandLine;
using System.Text.Json;
using AstroLedger.Ledger;
using AstroLedger.Reduction;
using static AstroLedger.Cli.CommonOptions;

namespace AstroLedger.Cli;

/// <summary>Runs a programme from its creation to its approval.</summary>
internal static class ProgrammeCommands
{
    public static Command Create() => new Command("programme", "Run nights of observing to a standard, and review them.")
    {
        New(), List(), Show(), Waiting(), Plan(), Change(), Add(), Remove(), LoseNight(), Comment(), Waive(), Approve(),
        new Command("return", "Send the work back to its observers.") { Name(), Reason() }
            .Moves(errand => new ReturnProgramme(errand["NAME"], errand["--reason"]))
            .WithExample("programme return laplace-1 --reason \"Check the level readings of set 7\""),
        new Command("resubmit", "Hand returned work in again as it is.") { Name(), Reason() }
            .Moves(errand => new ResubmitProgramme(errand["NAME"], errand["--reason"]))
            .WithExample("programme resubmit laplace-1 --reason \"They agree with the paper book\""),
        new Command("cancel", "End a programme for good, and take its values out of the register.") { Name(), Reason() }
            .Moves(errand => new CancelProgramme(errand["NAME"], errand["--reason"]))
            .WithExample("programme cancel laplace-1 --reason \"The pillar was destroyed\""),
    }.WithExample("programme list");

    private static Argument<string> Name() => Argument("NAME", "The programme.");

    private static Option<string[]> Observers() =>
        new("--observer") { HelpName = "ACCOUNT", Description = "Whose work it is; repeat it for more. By default every observer's." };

    private static Command New() => new Command("create", "Begin a programme. The station need not have any records yet.")
        {
            Name(),
            Text("--station", "NAME", "Where it is observed.").Required(),
            Text("--standard", "NAME", "What it must meet; see 'standard list'.").Required(),
            new Option<string[]>("--quantity")
            {
                HelpName = "NAME",
                Description = "latitude, longitude, azimuth or azimuth:MARK; repeat it for more. By default all that the standard covers.",
            },
            Text("--project", "NAME", "The project that it belongs to."),
            Text("--deadline", "DATE", "The last day for its approval. By default the standard's."),
            Observers(),
        }
        .Moves(errand => new CreateProgramme(errand["NAME"], errand["--station"], errand["--standard"])
        {
            Quantities = errand.Get<string[]>("--quantity"),
            Project = errand.Get<string>("--project"),
            Deadline = errand.Get<string>("--deadline"),
            Observers = errand.Get<string[]>("--observer"),
        })
        .WithExample("programme create laplace-1 --station \"Laplace 1\" --standard first-order-azimuth");

    private static Command List() => new Command("list", "List the programmes, overdue ones first.")
        {
            Text("--project", "NAME", "Only this project's."), Text("--station", "NAME", "Only this station's."),
        }
        .Reads(async errand => errand.Show(
            await ProgrammeListing.ListAsync(errand.Db, errand.Get<string>("--project"), errand.Get<string>("--station")),
            ProgrammeLists.Programmes))
        .WithExample("programme list");

    private static Command Show() => new Command("show", "Show a programme against its standard, night by night.") { Name() }
        .Reads(async errand => errand.Show(await ProgrammeView.LoadAsync(errand.Db, errand["NAME"]), ProgrammeReport.Write))
        .WithExample("programme show laplace-1");

    private static Command Waiting() => new Command("waiting", "List what waits for a person.")
        {
            Text("--for", "ACCOUNT", "By default the account of this system user."),
        }
        .Reads(async errand => errand.Show(
            await ProgrammeListing.WaitingForAsync(errand.Db, errand.Get<string>("--for") ?? errand.Request.Author),
            ProgrammeLists.Programmes))
        .WithExample("programme waiting --for chief");

    private static Command Plan()
    {
        var command = new Command("plan", "Plan the next night from what the programme still lacks. The options are those of 'plan'.")
        {
            Name(),
            Text("--quantity", "NAME", "By default the first that lacks anything."),
            Text("--method", "NAME", "By default that of its latest session."),
            Text("--book", "FILE", "Write the blank field book to this new .csv or .xlsx file."),
        };
        foreach (var parameter in PlanParameters.All)
        {
            command.Add(Text($"--{parameter.Name}", parameter.Kind, parameter.Help));
        }

        return command.Reads(PlanAsync).WithExample("programme plan laplace-1 --date 2005-04-15 --book night-2.csv");
    }

    private static async Task PlanAsync(Errand errand)
    {
        string? Written(string name) => PlanParameters.All.Any(known => known.Name == name) ? errand.Get<string>($"--{name}") : null;
        var plan = await NextNight.PlanAsync(
            errand.Db,
            errand["NAME"],
            errand.Get<string>("--quantity"),
            errand.Get<string>("--method"),
            Written,
            TimeProvider.System.GetUtcNow());
        if (errand.Get<string>("--book") is { } path)
        {
            TemplateCommand.Save(new FieldBooks.Template(plan, 1), path);
        }

        if (errand.Get<bool>("--json"))
        {
            errand.Output.WriteLine(JsonSerializer.Serialize(plan, SkyJson.Default.Plan));
        }
        else
        {
            new PlanReport(plan).WriteTo(errand.Output);
        }
    }

    private static Command Change() => new Command("change", "Give a programme another deadline, project or observers.")
        {
            Name(), Text("--deadline", "DATE", "Empty for none."), Text("--project", "NAME", "Empty for none."), Observers(), Reason(),
        }
        .Moves(errand => new ChangeProgramme(
            errand["NAME"],
            errand["--reason"],
            errand.Get<string>("--deadline"),
            errand.Get<string>("--project"),
            errand.Get<string[]>("--observer") is [_, ..] accounts ? accounts : null))
        .WithExample("programme change laplace-1 --deadline 2027-06-30 --reason \"A month of cloud\"");

    private static Command Add() => new Command("add", "Make a recorded session one of the programme's own.") { Name(), SessionId() }
        .MovesWith("SESSION", (errand, session) => new EnrolSession(errand["NAME"], session!.Value))
        .WithExample("programme add laplace-1 3f2a");

    private static Command Remove() => new Command("remove", "Take a session out of the programme. It stays with its station.")
        {
            Name(), SessionId(), Reason(),
        }
        .MovesWith("SESSION", (errand, session) => new DischargeSession(errand["NAME"], session!.Value, errand["--reason"]))
        .WithExample("programme remove laplace-1 3f2a --reason \"A practice night\"");

    private static Command LoseNight() => new Command("lost-night", "Put on record that a night was lost.")
        {
            Name(), Text("--night", "DATE", "The date on which it began.").Required(), Reason(),
        }
        .Moves(errand => new LoseNight(errand["NAME"], errand["--night"], errand["--reason"]))
        .WithExample("programme lost-night laplace-1 --night 2005-04-12 --reason Cloud");

    private static Command Comment() => new Command("comment", "Comment on the programme, or on a session, a set or a sight.")
        {
            Name(),
            Text("--text", "TEXT", "The comment.").Required(),
            Text("--session", "SESSION", "The session that is meant."),
            Text("--set", "NAME", "One of its sets."),
            Number("--line", "One of its sights."),
        }
        .MovesWith("--session", (errand, session) =>
            new CommentOnProgramme(errand["NAME"], errand["--text"], session, errand.Get<string>("--set"), errand.Get<int?>("--line")))
        .WithExample("programme comment laplace-1 --session 3f2a --set 7 --text \"The level jumps here\"");

    private static Command Waive() => new Command("waive", "Let the programme do without one requirement.")
        {
            Name(), Argument("REQUIREMENT", "Its name, as 'programme show' gives it."), Reason(),
        }
        .Moves(errand => new WaiveRequirement(errand["NAME"], errand["REQUIREMENT"], errand["--reason"]))
        .WithExample("programme waive laplace-1 sets --reason \"One set short; the error is well within the limit\"");

    private static Command Approve() => new Command("approve", "Approve the values that you have looked at.")
        {
            Name(), Number("--version", "The version that 'programme show' gave.").Required(), Text("--remark", "TEXT", "Kept with it."),
        }
        .Moves(errand => new ApproveProgramme(errand["NAME"], errand.Get<int?>("--version")!.Value, errand.Get<string>("--remark")))
        .WithExample("programme approve laplace-1 --version 7");

    private static Command Moves(this Command command, Func<Errand, object> move) => command.MovesWith(null, (errand, _) => move(errand));

    /// <param name="session">The argument or option that may name a session.</param>
    private static Command MovesWith(this Command command, string? session, Func<Errand, Guid?, object> move) =>
        command.Writes(async errand =>
        {
            var named = session is null ? null : errand.Get<string>(session);
            await errand.SendAsync(move(errand, named is null ? null : await Session.FindAsync(errand.Db, named)));
            errand.Show(await ProgrammeView.LoadAsync(errand.Db, errand["NAME"]), ProgrammeReport.Summary);
        });
}
