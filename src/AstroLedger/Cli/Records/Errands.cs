using System.CommandLine;

namespace AstroLedger.Cli;

/// <summary>Gives a command its work, and makes the options that many of the ledger's commands have.</summary>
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
        return command.Does((parsed, cancel) => Errand.RunAsync(parsed, work, cancel));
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

    public static Argument<string> Argument(string name, string description) => new(name) { Description = description };

    public static Option<string> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<T> Required<T>(this Option<T> option)
    {
        option.Required = true;
        return option;
    }

    public static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    public static Option<string> Reason() => Text("--reason", "TEXT", "Why. It is kept with the record.").Required();

    public static Option<int?> Number(string name, string description) => new(name) { HelpName = "N", Description = description };

    public static Argument<string> SessionId() => Argument("SESSION", "A session's id, or its first four or more characters.");
}
