using Microsoft.Extensions.Time.Testing;

namespace AstroLedger.Ledger.Tests;

public sealed class CoresTests
{
    [Theory]
    [InlineData(4, null, 5)]
    [InlineData(4, 1, 3)]
    [InlineData(4, 3, 5)]
    [InlineData(1, 1, 1)]
    public async Task Batches_leave_a_core_to_an_observer_who_has_just_booked(int count, int? minutesSince, int atOnce)
    {
        var (clock, end, begun) = (new FakeTimeProvider(), new TaskCompletionSource(), 0);
        using var cores = new Cores(count, count + 1, clock);
        if (minutesSince is { } minutes)
        {
            cores.Attend();
            clock.Advance(TimeSpan.FromMinutes(minutes));
        }

        Task Batch()
        {
            Interlocked.Increment(ref begun);
            return end.Task;
        }

        Task[] batches = [.. Enumerable.Range(0, 6).Select(_ => cores.RunAsync(Batch, TestContext.Current.CancellationToken))];
        Assert.Equal(atOnce, begun);
        end.SetResult();
        await Task.WhenAll(batches);
        Assert.Equal(6, begun);
    }
}
