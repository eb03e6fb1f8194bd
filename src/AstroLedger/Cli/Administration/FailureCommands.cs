using System.CommandLine;
using AstroLedger.Cli.Reports;
using AstroLedger.Ledger.Hosting;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Operating;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Cli.Administration;

/// <summary>The messages that the queue has parked, and the notices that have not arrived.</summary>
internal static class FailureCommands
{
    public static Command Create() =>
        new Command("failures", "See the background work that failed, and try it again.") { List(), Retry() }
            .WithExamples("failures list");

    private static Command List() => new Command("list", "List the failed messages, each with its fault.")
        .Shows(LoadAsync, Report)
        .WithExamples("failures list");

    private static Command Retry()
    {
        var ids = new Argument<Guid[]>("ID") { Description = "As 'failures list' gives them; all if none is given." };
        return new Command("retry", "Handle parked messages now, and have the server send failed notices.") { ids }
            .Writes(context => RetryAsync(context, context.Get(ids)))
            .WithExamples("failures retry");
    }

    /// <summary>The node is never started, so that listing handles no message.</summary>
    private static async Task<IReadOnlyList<FailedMessage>> LoadAsync(CommandContext context)
    {
        using var node = LedgerHost.BuildIdleNode(context.Connection);
        return await node.Services.GetRequiredService<FailedMessages>().ListAsync(context.Cancel);
    }

    private static async Task RetryAsync(CommandContext context, Guid[] ids)
    {
        var failures = context.Services.GetRequiredService<FailedMessages>();
        if (ids.Length == 0)
        {
            var parked = await failures.ListAsync(context.Cancel);
            ids = [.. parked.Select(message => message.Id)];
        }

        var failedAgain = new List<string>();
        foreach (var id in ids)
        {
            try
            {
                await failures.RetryAsync(id, context.Request, context.Cancel);
            }
            catch (ConflictException refusal)
            {
                failedAgain.Add(refusal.Message);
            }
        }

        if (failedAgain.Count > 0)
        {
            throw new CheckFailedException(string.Join('\n', failedAgain));
        }

        context.Show(await failures.ListAsync(context.Cancel), Report);
    }

    private static void Report(TextWriter output, IReadOnlyList<FailedMessage> parked)
    {
        var table = new TextTable("id", "sent, UTC", "message", "fault", "next attempt");
        foreach (var failure in parked)
        {
            table.Add(
                $"{failure.Id}",
                Figures.When(failure.Sent),
                $"{failure.Type} {failure.Message}",
                failure.Fault,
                failure.NextAttempt is { } next ? Figures.When(next) : "parked");
        }

        table.WriteOrSay(output, "No message is parked.");
    }
}
