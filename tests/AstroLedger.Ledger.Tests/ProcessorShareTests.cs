using AstroLedger.Ledger.Publishing;
using Microsoft.Extensions.Time.Testing;

namespace AstroLedger.Ledger.Tests;

[Trait("Needs", "nothing")]
public sealed class ProcessorShareTests
{
    private const int Batches = 6;

    [Theory]
    [InlineData(4, null, 5)]
    [InlineData(4, 1, 3)]
    [InlineData(4, 3, 5)]
    [InlineData(1, 1, 1)]
    public async Task Batches_leave_a_core_to_an_observer_who_has_just_booked(int cores, int? minutesSince, int atOnce)
    {
        var clock = new FakeTimeProvider();
        using var processor = new ProcessorShare(cores, mostBatches: cores + 1, clock, new NoOtherProcess());
        if (minutesSince is { } minutes)
        {
            processor.NoteObserver();
            clock.Advance(TimeSpan.FromMinutes(minutes));
        }

        var finish = new TaskCompletionSource();
        var begun = 0;
        Task Batch()
        {
            Interlocked.Increment(ref begun);
            return finish.Task;
        }

        var cancel = TestContext.Current.CancellationToken;
        var running = Enumerable.Range(0, Batches).Select(_ => processor.RunBatchAsync(Batch, cancel)).ToList();
        Assert.Equal(atOnce, begun);

        finish.SetResult();
        await Task.WhenAll(running);
        Assert.Equal(Batches, begun);
    }

    private sealed class NoOtherProcess : IOtherProcesses
    {
        public Task<bool> HaveBookedAsync(TimeSpan within) => Task.FromResult(false);

        public Task RunOnSharedCoreAsync(int cores, Func<Task> work) => work();
    }
}
