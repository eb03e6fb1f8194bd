using System.CommandLine;
using AstroLedger.Ledger;
using static AstroLedger.Cli.CommonOptions;

namespace AstroLedger.Cli;

/// <summary>Many programmes at once: the progress of projects, and the register of approved values.</summary>
internal static class RegisterCommands
{
    public static Command[] Create() =>
    [
        new Command("project", "Show the progress of projects.")
        {
            new Command("list", "List the projects, with their programmes counted by state.")
                .Reads(async errand => errand.Show(await ProjectView.ListAsync(errand.Db), ProgrammeLists.Projects))
                .WithExample("project list"),
            new Command("show", "Show a project's programmes.") { Argument("NAME", "The project.") }
                .Reads(async errand => errand.Show(await ProjectView.LoadAsync(errand.Db, errand["NAME"]), ProgrammeLists.Project))
                .WithExample("project show \"Northern chain\""),
        }.WithExample("project list"),
        new Command("register", "List every approved value, or write them for another program.")
            {
                new Argument<string>("FILE") { Description = "A new file, in a format of 'results'.", Arity = ArgumentArity.ZeroOrOne },
                Text("--format", "NAME", "Where the file's name does not tell it."),
                Text("--project", "NAME", "Only this project's."),
                Text("--station", "NAME", "Only this station's."),
            }
            .Reads(RegisterAsync)
            .WithExample("register", "register approved.xlsx --project \"Northern chain\""),
    ];

    private static async Task RegisterAsync(Errand errand)
    {
        var (project, station) = (errand.Get<string>("--project"), errand.Get<string>("--station"));
        if (errand.Get<string>("FILE") is { } path)
        {
            ResultCommands.Write(errand, path, await ApprovedValue.HandOverAsync(errand.Db, project, station));
        }
        else
        {
            errand.Show(await ApprovedValue.ListAsync(errand.Db, project, station), ProgrammeLists.Register);
        }
    }
}
