using System.CommandLine;
using AstroLedger.Ledger;
using AstroLedger.Reduction;

namespace AstroLedger.Cli;

/// <summary>The messages that the queue has parked.</summary>
internal static class FailureCommands
{
    public static Command Create() => new Command("failures", "See the background work that failed, and try it again.")
    {
        new Command("list", "List the parked messages, each with its fault.").Reads(ListAsync).WithExample("failures list"),
        new Command("retry", "Handle parked messages now. One that fails again stays parked.")
            {
                new Argument<Guid[]>("ID") { Description = "As 'failures list' gives them; all if none is given." },
            }
            .Writes(RetryAsync)
            .WithExample("failures retry"),
    }.WithExample("failures list");

    private static async Task ListAsync(Errand errand) => errand.Show(
        await FailedMessage.ListAsync(errand.Db),
        (output, parked) => parked
            .Tabulate(["id", "sent, UTC", "message", "fault"], one =>
                [$"{one.Id}", Figures.When(one.Sent), $"{one.Type} {one.Message}", one.Fault])
            .WriteOrSay(output, "No message is parked."));

    private static async Task RetryAsync(Errand errand)
    {
        var ids = errand.Get<Guid[]>("ID") is [_, ..] given ? given : [.. (await FailedMessage.ListAsync(errand.Db)).Select(one => one.Id)];
        var refusals = new List<string>();
        foreach (var id in ids)
        {
            try
            {
                await errand.Clerk.RetryAsync(id, errand.Request, errand.Cancel);
            }
            catch (ConflictException refusal)
            {
                refusals.Add(refusal.Message);
            }
        }

        await (refusals.Count == 0 ? ListAsync(errand) : throw new CheckFailedException(string.Join('\n', refusals)));
    }
}
