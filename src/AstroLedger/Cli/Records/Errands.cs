using System.CommandLine;

namespace AstroLedger.Cli;

/// <summary>Gives a command of the ledger its work.</summary>
internal static class Errands
{
    public static Command Does(this Command command, Func<ParseResult, CancellationToken, Task> work)
    {
        command.SetAction(work);
        return command;
    }

    /// <summary>For a command that writes a file, and so has no <c>--json</c>.</summary>
    public static Command Saves(this Command command, Func<Errand, Task> work) =>
        command.Does((parsed, cancel) => Errand.RunAsync(parsed, work, cancel));

    public static Command Reads(this Command command, Func<Errand, Task> work)
    {
        command.Add(CommonOptions.Json());
        return command.Saves(work);
    }

    /// <summary>The command ends when all that it has caused is handled.</summary>
    public static Command Writes(this Command command, Func<Errand, Task> work) => command.Reads(async errand =>
    {
        await errand.StartWritingAsync();
        await work(errand);
        if (!errand.LeavesWork)
        {
            await errand.Clerk.DrainAsync(errand.Cancel);
        }
    });
}
