using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;

namespace AstroLedger.Ledger.Results;

/// <summary>A line in a list of sessions.</summary>
/// <param name="Began">Its first sight, at Greenwich, to the second.</param>
public record SessionListing(
    Guid Id, string? Method, SessionState State, DateTimeOffset? Began, string? Station, string? Observer, string? File)
{
    internal SessionListing(SessionCard card, string? station)
        : this(card.Id, card.Method, card.State, card.Began(), station, card.Observer, card.File)
    {
    }

    /// <summary>All sessions, or those of one station, in order of time and with the withdrawn ones.</summary>
    public static async Task<IReadOnlyList<SessionListing>> ListAsync(IQuerySession db, string? station = null)
    {
        var cards = station is null
            ? await SessionCard.WhereAsync(db, _ => true)
            : await SessionCard.AtStationAsync(db, (await StationDirectory.RequireAsync(db, station)).Id);
        var stations = await StationDirectory.NamesOfAsync(db, cards.Select(card => card.Subject));
        return [.. cards.Select(card => new SessionListing(card, stations.GetValueOrDefault(card.Subject)))];
    }
}
