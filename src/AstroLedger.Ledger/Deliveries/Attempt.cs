using System.Text;

namespace AstroLedger.Ledger.Deliveries;

/// <summary>One try at a receiver, and when to make the next.</summary>
internal static class Attempt
{
    public static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(15);

    /// <summary>A delivery whose node has not reported back in this time is tried again, by any node.</summary>
    public static readonly TimeSpan Lease = TimeSpan.FromSeconds(25);

    public static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(5);

    private const int LongestFault = 500;

    private static readonly TimeSpan LongestPause = TimeSpan.FromHours(1);
    private static readonly TimeSpan Patience = TimeSpan.FromDays(1);

    /// <returns>Why it failed; null if it did not.</returns>
    public static async Task<string?> MakeAsync(
        Func<CancellationToken, Task> send, TimeProvider time, CancellationToken cancel)
    {
        using var limit = new CancellationTokenSource(TimeLimit, time);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(limit.Token, cancel);
        try
        {
            await send(either.Token);
            return null;
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested)
        {
            return limit.IsCancellationRequested
                ? $"It did not answer within {TimeLimit.TotalSeconds} seconds."
                : Describe(fault);
        }
    }

    /// <summary>Each pause is as long as the failure has lasted. After a day there is none, and it is parked.</summary>
    public static DateTimeOffset? Next(DateTimeOffset failingSince, DateTimeOffset now)
    {
        var lasted = now - failingSince;
        if (lasted >= Patience)
        {
            return null;
        }

        return now + TimeSpan.FromTicks(Math.Clamp(lasted.Ticks, FirstPause.Ticks, LongestPause.Ticks));
    }

    /// <summary>One short line. It may quote the receiver, which can say anything.</summary>
    private static string Describe(Exception fault)
    {
        // HttpClient keeps the cause in an inner exception, while MailKit explains it in the outer one.
        var cause = fault is HttpRequestException ? fault.GetBaseException() : fault;
        var letters = cause.Message.EnumerateRunes().Take(LongestFault);
        return string.Concat(letters.Select(letter => Rune.IsControl(letter) ? new Rune(' ') : letter));
    }
}
