using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Streams;
using JasperFx.Events;

namespace AstroLedger.Ledger.Reductions;

/// <summary>An event that a new result follows from.</summary>
public sealed record Cause(string What, string? Reason, string Author, DateTimeOffset At, Guid Stream, long Version)
{
    public override string ToString() => Reason is null ? What : $"{What} ({Reason})";

    internal static Cause Describe(IEvent stored, string prefix = "")
    {
        var data = (LedgerEvent)stored.Data;
        var session = data is LedgerEvent<Session> ? $"session {Session.ShortId(stored.StreamId)} " : "";
        return new Cause(
            What: prefix + session + data.Describe(),
            Reason: (data as IHasReason)?.Reason,
            data.Stamp.Author,
            data.Stamp.At,
            stored.StreamId,
            stored.Version);
    }
}
