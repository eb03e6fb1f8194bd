using System.CommandLine;

namespace AstroLedger.Cli;

/// <summary>The root of all commands, with the options that each of them takes.</summary>
/// <remarks>A <see cref="RootCommand"/> would take its name from the assembly, which is not what people type.</remarks>
internal sealed class ProgramCommand : Command
{
    public ProgramCommand()
        : base(Usage.ProgramName, "A record system for field astronomy.")
    {
        Add(Usage.HelpOption());
        Add(new VersionOption());
        Add(Data);
        Add(Database);
        Add(Verbose);
        this.WithExamples("reduce samples/pillar-10/latitude.csv");
    }

    public Option<string?> Data { get; } = new("--data")
    {
        Description = "The data folder (ASTROLEDGER_DATA).",
        HelpName = "DIR",
        Recursive = true,
    };

    public Option<string?> Database { get; } = new("--database")
    {
        Description = "A PostgreSQL server in place of the embedded one (ASTROLEDGER_DATABASE).",
        HelpName = "CONNECTION",
        Recursive = true,
    };

    public Option<bool> Verbose { get; } = new("--verbose")
    {
        Description = "Log to standard error what is being done.",
        Recursive = true,
    };
}
