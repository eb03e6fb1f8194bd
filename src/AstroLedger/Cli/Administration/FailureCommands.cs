using System.CommandLine;
using AstroLedger.Ledger;
using AstroLedger.Reduction;

namespace AstroLedger.Cli.Administration;

/// <summary>The messages that the queue has parked.</summary>
internal static class FailureCommands
{
    public static Command Create() =>
        new Command("failures", "See the background work that failed, and try it again.") { List(), Retry() }
            .WithExamples("failures list");

    private static Command List() => new Command("list", "List the parked messages, each with its fault.")
        .Shows(context => FailedMessage.ListAsync(context.Db), Report)
        .WithExamples("failures list");

    private static Command Retry()
    {
        var ids = new Argument<Guid[]>("ID") { Description = "As 'failures list' gives them; all if none is given." };
        return new Command("retry", "Handle parked messages now. One that fails again stays parked.") { ids }
            .Writes(context => RetryAsync(context, context.Get(ids)))
            .WithExamples("failures retry");
    }

    private static async Task RetryAsync(CommandContext context, Guid[] ids)
    {
        if (ids.Length == 0)
        {
            var parked = await FailedMessage.ListAsync(context.Db);
            ids = [.. parked.Select(message => message.Id)];
        }

        var failedAgain = new List<string>();
        foreach (var id in ids)
        {
            try
            {
                await context.Dispatcher.RetryAsync(id, context.Request, context.Cancel);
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

        context.Show(await FailedMessage.ListAsync(context.Db), Report);
    }

    private static void Report(TextWriter output, IReadOnlyList<FailedMessage> parked)
    {
        var table = new TextTable("id", "sent, UTC", "message", "fault");
        foreach (var failure in parked)
        {
            table.Add($"{failure.Id}", Figures.When(failure.Sent), $"{failure.Type} {failure.Message}", failure.Fault);
        }

        table.WriteOrSay(output, "No message is parked.");
    }
}
