using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;

namespace AstroLedger.Ledger.Coordinates;

/// <summary>Undoes <see cref="SetCoordinates"/>. The coordinates in a station's books then serve again.</summary>
/// <param name="Mark">Null for the station itself.</param>
[StoredAs("RemoveCoordinates")]
public sealed record RemoveCoordinates(string Station, string Reason, string? Mark = null) : StationCommand(Station);

public static class RemoveCoordinatesHandler
{
    public static async Task<StationSite> LoadAsync(RemoveCoordinates command, IDocumentSession db)
    {
        var station = await StationDirectory.LockAsync(db, command.Station);
        return (await StationSite.LoadAsync(db, [station]))[station.Id];
    }

    public static NewEvents Handle(RemoveCoordinates command, StationSite site)
    {
        var reason = UserInput.Reason(command.Reason);
        var station = site.Station;
        LedgerEvent<Station>? removal;
        if (string.IsNullOrWhiteSpace(command.Mark))
        {
            removal = station.Geodetic is null ? null : new CoordinatesRemoved(reason);
        }
        else if (station.LocationOf(command.Mark) is { } location)
        {
            removal = new MarkLocationRemoved(station.PresentNameOf(location.Mark), reason);
        }
        else
        {
            site.RequireMark(command.Mark);
            removal = null;
        }

        if (removal is null)
        {
            return NewEvents.None;
        }

        command.RequireVersionOf(station);
        return NewEvents.For(station, removal);
    }
}
