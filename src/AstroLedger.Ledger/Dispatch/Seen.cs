using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Dispatch;

/// <summary>A record as the author of a command saw it.</summary>
public sealed record Seen<T>(T State)
    where T : Aggregate;

internal static class SeenVersions
{
    /// <param name="version">Null for a command that carries none, whose author is taken to know the present.</param>
    public static async Task<Seen<T>> AsSeenAsync<T>(this T present, IQuerySession db, long? version)
        where T : Aggregate, new()
    {
        if (version is not { } seen || seen == present.Version)
        {
            return new Seen<T>(present);
        }

        if (seen < 1 || seen > present.Version)
        {
            var message = $"The record is at version {present.Version}, and has had no version {seen}.";
            throw new ConflictException(message) { Field = "expectedVersion" };
        }

        return new Seen<T>(await Aggregate.ReplayAsync<T>(new StoredHistory(db), new StreamVersion(present.Id, seen)));
    }
}
