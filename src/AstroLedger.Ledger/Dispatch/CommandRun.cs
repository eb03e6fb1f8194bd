namespace AstroLedger.Ledger.Dispatch;

/// <summary>What a command that was not refused has done.</summary>
public enum CommandOutcome
{
    /// <summary>It appended at least one event.</summary>
    Done,

    /// <summary>It appended none, because the ledger already said what it asked for.</summary>
    Unchanged,
}

public static class Outcomes
{
    /// <summary>What a person is told in place of "done".</summary>
    public const string UnchangedMessage = "The record is unchanged: it already says this, so nothing was added.";
}

/// <summary>Carries a command's outcome from the step that records its events back to the dispatcher.</summary>
/// <remarks>Wolverine runs a handler in the sender's flow of control, but returns nothing of its commit.</remarks>
internal sealed class CommandRun(object command)
{
    private static readonly AsyncLocal<CommandRun?> Current = new();

    private readonly object command = command;
    private CommandOutcome outcome;

    public static async Task<CommandOutcome> ObserveAsync(object command, Func<Task> invoke)
    {
        var run = new CommandRun(command);
        Current.Value = run;
        await invoke();
        return run.outcome;
    }

    /// <summary>Called before each attempt to commit. The last attempt is the one that succeeded.</summary>
    public static void Report(object? message, bool appendsEvents)
    {
        if (Current.Value is { } run && ReferenceEquals(run.command, message))
        {
            run.outcome = appendsEvents ? CommandOutcome.Done : CommandOutcome.Unchanged;
        }
    }
}
