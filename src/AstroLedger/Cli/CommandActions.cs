using System.CommandLine;

namespace AstroLedger.Cli;

/// <summary>Gives a command its action, and as much of a ledger as the action needs.</summary>
internal static class CommandActions
{
    public static Command WithOptions(this Command command, IEnumerable<Option> options)
    {
        foreach (var option in options)
        {
            command.Add(option);
        }

        return command;
    }

    /// <summary>For a command that opens a ledger by itself, or needs none.</summary>
    public static Command Runs(this Command command, Func<ParseResult, CancellationToken, Task> action)
    {
        command.SetAction((parsed, cancel) =>
        {
            parsed.ConfirmIfFinal();
            return action(parsed, cancel);
        });
        return command;
    }

    /// <summary>For a command that reads the ledger and writes a file, and so has no <c>--json</c>.</summary>
    public static Command SavesFile(this Command command, Func<CommandContext, Task> action) =>
        command.Runs(async (parsed, cancel) =>
        {
            await using var context = await CommandContext.OpenAsync(parsed, cancel);
            await action(context);
        });

    public static Command Reads(this Command command, Func<CommandContext, Task> action)
    {
        command.Add(Options.Json());
        return command.SavesFile(action);
    }

    /// <summary>For a command that loads one view and prints it.</summary>
    public static Command Shows<T>(
        this Command command, Func<CommandContext, Task<T>> load, Action<TextWriter, T> report) =>
        command.Reads(async context => context.Show(await load(context), report));

    /// <summary>For a command that records something. It ends when all that it has caused is handled.</summary>
    public static Command Writes(this Command command, Func<CommandContext, Task> action) =>
        command.Reads(async context =>
        {
            await context.StartNodeAsync();
            await action(context);
            await context.DrainAsync();
        });
}
