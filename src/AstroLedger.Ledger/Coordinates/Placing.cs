using AstroLedger.FieldBooks.Grids;
using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Coordinates;

/// <summary>The rules by which a station or a mark gets its place, whether from a form or from a table's row.</summary>
/// <param name="allowsDistant">Whether a place may lie far from the station's books.</param>
internal sealed class Placing(string reason, bool allowsDistant)
{
    private readonly PositionReader reader = new(ProjLibrary.Shared);

    /// <summary>The event that records what is given; null if the station already says so.</summary>
    /// <param name="markStation">The station that the cells' <c>mark station</c> names.</param>
    public LedgerEvent<Station>? Decide(StationSite site, Cells cells, Station? markStation, TableRow? from = null)
    {
        var written = cells.ToDictionary(cell => cell.Key, cell => cell.Value.Written);
        if (PositionReader.Text(cells, Fields.Mark) is { } mark)
        {
            var location = Locate(site, site.RequireMark(mark), cells, markStation);
            return location is null ? null : new MarkLocated(location, markStation?.Name, written, from, reason);
        }

        if (markStation is not null)
        {
            throw new RefusalException("A mark station is given, but no mark.") { Field = Fields.Mark.Name };
        }

        var position = reader.Read(cells, allowsDistant);
        if (StoredJson.AreSame(position, site.Station.Geodetic))
        {
            return null;
        }

        if (!allowsDistant)
        {
            site.RequireNear(position);
        }

        return new CoordinatesSet(position, written, from, reason);
    }

    private static void RequireOtherStation(Station station, Station markStation, Cells cells)
    {
        var field = CoordinateFields.MarkStation.Name;
        if (markStation.Id == station.Id)
        {
            throw new ConflictException($"A mark of {station.Name} cannot be that station itself.") { Field = field };
        }

        Field[] coordinates =
            [Fields.GeodeticLatitude, Fields.GeodeticLongitude, CoordinateFields.Easting, CoordinateFields.Northing];
        if (PositionReader.Has(cells, coordinates))
        {
            const string Message = "A mark that is a station has that station's coordinates. Give one or the other.";
            throw new RefusalException(Message) { Field = field };
        }
    }

    /// <summary>Null if the mark is there already.</summary>
    private MarkLocation? Locate(StationSite site, string mark, Cells cells, Station? markStation)
    {
        var station = site.Station;
        if (markStation is not null)
        {
            RequireOtherStation(station, markStation, cells);
        }

        var own = markStation is null ? reader.Read(cells, allowsDistant) : null;
        var location = new MarkLocation(mark, own, markStation?.Id);
        if (station.LocationOf(station.PresentNameOf(mark))?.IsSamePlaceAs(location) == true)
        {
            return null;
        }

        if (!allowsDistant && (location.Position ?? markStation!.Geodetic) is { } position)
        {
            site.RequireInSight(station.PresentNameOf(mark), position);
        }

        return location;
    }
}
