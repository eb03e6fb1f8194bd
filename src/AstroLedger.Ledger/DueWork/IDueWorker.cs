namespace AstroLedger.Ledger.DueWork;

/// <summary>
/// Finds one kind of due work, and does it. It is called after every request and when a node starts, so it must cost
/// little when nothing is due.
/// </summary>
public interface IDueWorker
{
    /// <param name="scope">Which of the work is wanted. A worker whose work is light may do all of it anyway.</param>
    /// <returns>The faults that the sender of a request must be told of. Work that failed stays due.</returns>
    Task<IReadOnlyList<Exception>> DoDueWorkAsync(WorkScope scope, CancellationToken cancel);
}

/// <summary>Which of the due work a process takes on.</summary>
/// <param name="Request">If given, only the work that the request with this id caused.</param>
/// <param name="IsUnattendedOnly">Only an adoption's work, and work that the queue should have done by now.</param>
public sealed record WorkScope(string? Request = null, bool IsUnattendedOnly = false)
{
    public static WorkScope Everything { get; } = new();

    public static WorkScope Abandoned { get; } = new() { PassesOverBusy = true };

    public static WorkScope Unattended { get; } = new(IsUnattendedOnly: true) { PassesOverBusy = true };

    /// <summary>Whether work that another process is in the middle of is left to it, and not waited for.</summary>
    public bool PassesOverBusy { get; init; }
}
