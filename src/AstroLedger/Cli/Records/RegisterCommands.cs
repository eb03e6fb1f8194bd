using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Programmes;

namespace AstroLedger.Cli.Records;

/// <summary>Many programmes at once: the progress of projects, and the register of approved values.</summary>
internal static class RegisterCommands
{
    public static Command[] Create() =>
    [
        new Command("project", "Show the progress of projects.") { ListProjects(), ShowProject() }
            .WithExamples("project list"),
        Register(),
    ];

    private static Command ListProjects() =>
        new Command("list", "List the projects, with their programmes counted by state.")
            .Shows(context => ProjectView.ListAsync(context.Db), ProgrammeLists.WriteProjects)
            .WithExamples("project list");

    private static Command ShowProject()
    {
        var name = Arguments.Text("NAME", "The project.");
        return new Command("show", "Show a project's programmes.") { name }
            .Shows(context => ProjectView.LoadAsync(context.Db, context.Get(name)), ProgrammeLists.WriteProject)
            .WithExamples("project show \"Northern chain\"");
    }

    private static Command Register()
    {
        var file = Arguments.Optional("FILE", "A new file, in a format of 'results'.");
        var writing = new ResultFileOptions();
        var project = Options.Text("--project", "NAME", "Only this project's.");
        var station = Options.Text("--station", "NAME", "Only this station's.");
        return new Command("register", "List every approved value, or write them for another program.")
        {
            file, writing.Format, writing.Layout, project, station, writing.CommonMarks,
        }
        .Reads(async context =>
        {
            if (context.Get(file) is { } path)
            {
                await writing.SaveAsync(context, path, (export, output) =>
                    export.WriteApprovedAsync(context.Db, context.Get(project), context.Get(station), output));
            }
            else
            {
                var values = await ApprovedValue.ListAsync(context.Db, context.Get(project), context.Get(station));
                context.Show(values, ProgrammeLists.WriteRegister);
            }
        })
        .WithExamples("register", "register approved.xlsx --project \"Northern chain\"");
    }
}
