namespace AstroLedger.Ledger;

/// <summary>
/// Work that follows from what is recorded, and that any process can find to be due. The <see cref="Clerk"/> sees to it after
/// each request and when a node starts, so it must cost little when there is none.
/// </summary>
public interface IFollowUp
{
    Task FinishAsync(CancellationToken cancel);
}
