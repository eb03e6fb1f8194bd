using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Audit.Checkpoints;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Operating;
using AstroLedger.Ledger.Webhooks;
using AstroLedger.Testing;
using Microsoft.Extensions.DependencyInjection;
using Wolverine.Persistence.Durability;

namespace AstroLedger.Ledger.Tests.Notices;

/// <summary>What becomes of a notice whose receiver does not take it.</summary>
public sealed class DeliveryTests : NoticeTest
{
    [Fact]
    public async Task A_receiver_that_fails_holds_up_nothing_is_tried_for_a_day_and_can_then_be_tried_by_hand()
    {
        using var failing = new WebhookReceiver { Answer = http => Task.Delay(Timeout.Infinite, http.RequestAborted) };
        await Task.WhenAll(failing.OpenAsync(), Receiver.OpenAsync(), Mailbox.OpenAsync());
        var secret = await AddWebhookAsync("failing", failing.Origin);
        await AddWebhookAsync("sound", Receiver.Origin);
        await AddPersonAsync("Keeper", Role.Administrator, "unknown");
        await Node.Services.GetRequiredService<CheckpointSigner>().MakeAsync(Cancel);

        // While one receiver hangs, the other has its notice, and a command and its result go through.
        await Courier.BeginRoundsAsync(Cancel);
        await UntilAsync("select count(*) = 1 from ledger.deliveries", () => failing.Requests.Count == 1);
        Assert.Equal(failing.Requests[0].Id, Assert.Single(Receiver.Requests).Id);
        await ImportAsync(Latitude);
        Assert.False((await StationAsync()).Behind);

        Clock.Advance(TimeSpan.FromSeconds(15));
        await Courier.FinishRoundsAsync();
        var failure = Assert.Single(await Failures.ListAsync(Cancel));
        Assert.Equal(("webhook", "It did not answer within 15 seconds."), (failure.Type, failure.Fault));
        Assert.Equal(0, (await StatusAsync()).Parked);

        failing.Answer = http =>
        {
            http.Response.Redirect($"{Receiver.Origin}/elsewhere");
            return Task.CompletedTask;
        };
        await DeliverAsync(afterSeconds: 15);
        Assert.Equal(2, failing.Requests.Count);
        Assert.Single(Receiver.Requests);
        Assert.Equal(
            ["It answered with status 302, and no redirect is followed.", "No such mailbox"],
            (await Failures.ListAsync(Cancel)).Select(failed => failed.Fault));

        await DeliverAsync(afterSeconds: 23.9 * 3600);
        Assert.Equal(0, (await StatusAsync()).Parked);
        await DeliverAsync(afterSeconds: 3600);
        await DeliverAsync();
        Assert.Equal(2, (await StatusAsync()).Parked);
        Assert.Contains(Receiver.Requests, request => request.Body.Contains("have not reached failing for a day"));

        failing.Answer = _ => Task.CompletedTask;
        await SendAsync(new ChangeAccount("Keeper") { Email = "keeper@example.org" });
        var parked = (await Failures.ListAsync(Cancel)).Where(failed => failed.NextAttempt is null).ToList();
        foreach (var failed in parked)
        {
            Assert.Equal(RetryOutcome.LeftToServer, await Failures.RetryAsync(failed.Id, new Request(Author), Cancel));
        }

        await DeliverAsync(afterSeconds: 60);
        Assert.Empty(await Failures.ListAsync(Cancel));
        Assert.Contains(await Mailbox.ReadAsync(), mail => mail.Id == $"<{parked[1].Id}@example.org>");
        var attempts = failing.Requests.Where(request => request.Type == "checkpoint.signed").ToList();
        Assert.Equal(5, attempts.Count);
        Assert.Single(attempts.DistinctBy(attempt => (attempt.Id, attempt.Body)));
        Assert.Distinct(attempts.Select(attempt => attempt.Timestamp));
        Assert.All(attempts, attempt => Assert.True(attempt.IsSignedWith(secret)));

        await Node.Services.GetRequiredService<CheckpointSigner>().MakeAsync(Cancel);
        await SendAsync(new RemoveWebhook("failing"));
        Assert.Equal([new WebhookView("sound", Receiver.Origin, Waiting: 1, null)], await WebhookView.ListAsync(Db));
        Assert.Equal(1L, await SqlAsync("select count(*) from ledger.deliveries"));
    }

    private Task<WorkStatus> StatusAsync() =>
        WorkStatus.ReadAsync(Db, Node.Services.GetRequiredService<IMessageStore>(), Cancel);

    private async Task UntilAsync(string sql, Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (!condition() || await SqlAsync(sql) is false)
        {
            await Task.Delay(20, patience.Token);
        }
    }
}
