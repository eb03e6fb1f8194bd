namespace AstroLedger.Ledger.Streams;

/// <summary>One event, as a line of a history.</summary>
public sealed record EventView(
    long Version, string Type, string What, string? Reason, string Author, DateTimeOffset At, string Hash)
{
    /// <param name="events">A stream from its beginning.</param>
    internal static List<EventView> List(IEnumerable<LedgerEvent> events) =>
    [
        .. events.Select((stored, index) => new EventView(
            Version: index + 1,
            LedgerEvent.StoredName(stored.GetType()),
            stored.Describe(),
            (stored as IHasReason)?.Reason,
            stored.Stamp.Author,
            stored.Stamp.At,
            stored.Stamp.Hash!)),
    ];
}
