using AstroLedger.Ledger.Constants;
using AstroLedger.Ledger.Storage;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Updates;

/// <summary>How old the adopted Earth orientation is. A result of any later day is provisional.</summary>
/// <param name="MeasuredTo">The last day that is measured, and not predicted.</param>
/// <param name="Age">The time since that day began.</param>
public sealed record OrientationAge(DateOnly MeasuredTo, TimeSpan Age)
{
    /// <summary>The IERS publishes every week, so this is several updates missed.</summary>
    private const int StaleAfterDays = 30;

    public bool IsStale => Age.Days > StaleAfterDays;

    /// <summary>The newest set that an update has made from the adopted one, if there is any.</summary>
    public string? Waiting { get; init; }

    public string Sentence
    {
        get
        {
            var ago = Age.Days > 0 ? $", {Spelling.Count(Age.Days, "day")} ago" : "";
            return $"Earth orientation is measured to {MeasuredTo:yyyy-MM-dd}{ago}.";
        }
    }

    /// <returns>Null where the adopted set cannot be read, which whatever computes with it will report.</returns>
    public static async Task<OrientationAge?> FindAsync(IQuerySession db, DateTimeOffset now)
    {
        try
        {
            var ledger = await LedgerConstants.LoadAsync(db);
            var day = await ledger.LastMeasuredAsync(db, ledger.Adopted);
            var waiting = ledger.Added.LastOrDefault(added => added.Base == ledger.Adopted && added.IsUpdate());
            return new OrientationAge(day, now - new DateTimeOffset(day, TimeOnly.MinValue, TimeSpan.Zero))
            {
                Waiting = waiting?.Set.Name,
            };
        }
        catch (Exception fault) when (fault is RefusalException or AlteredFileException or InvalidDataException)
        {
            return null;
        }
    }
}
