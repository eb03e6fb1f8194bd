using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Ledger.Stations;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Coordinates;

/// <summary>
/// Gives a station, or one of its marks, its geodetic coordinates. They replace earlier ones as a whole, since a new
/// solution keeps nothing of the last. <see cref="RemoveCoordinates"/> takes them away.
/// </summary>
[StoredAs("SetCoordinates")]
public sealed record SetCoordinates(string Station, string Reason) : StationCommand(Station)
{
    /// <summary>Null for the station itself.</summary>
    public string? Mark { get; init; }

    /// <summary>The station that the mark is, in place of any coordinates.</summary>
    public string? MarkStation { get; init; }

    public string? Latitude { get; init; }

    public string? Longitude { get; init; }

    public string? Easting { get; init; }

    public string? Northing { get; init; }

    public string? Grid { get; init; }

    public string? EllipsoidalHeight { get; init; }

    public string? Datum { get; init; }

    public string? Epoch { get; init; }

    public string? Sigma { get; init; }

    public string? HeightSigma { get; init; }

    public string? Source { get; init; }

    /// <summary>Whether the place may lie far from where the station's books put it.</summary>
    public bool AllowDistant { get; init; }
}

public static class SetCoordinatesHandler
{
    public static async Task<(StationSite, Station?)> LoadAsync(SetCoordinates command, IDocumentSession db)
    {
        var station = await StationDirectory.LockAsync(db, command.Station);
        var markStation = string.IsNullOrWhiteSpace(command.MarkStation)
            ? null
            : await StationDirectory.RequireAsync(db, command.MarkStation, "markStation");
        return ((await StationSite.LoadAsync(db, [station]))[station.Id], markStation);
    }

    public static NewEvents Handle(SetCoordinates command, StationSite site, Station? markStation)
    {
        var placing = new Placing(UserInput.Reason(command.Reason), command.AllowDistant);
        LedgerEvent<Station>? change;
        try
        {
            change = placing.Decide(site, ReadCells(command), markStation);
        }
        catch (RefusalException refusal) when (MemberFor(refusal.Field) is { } member && member != refusal.Field)
        {
            throw new RefusalException(refusal.Message, refusal.Code) { Field = member };
        }

        if (change is null)
        {
            return NewEvents.None;
        }

        command.RequireVersionOf(site.Station);
        return NewEvents.For(site.Station, change);
    }

    private static Dictionary<string, Reading> ReadCells(SetCoordinates command)
    {
        (Field Field, string? Text)[] given =
        [
            (Fields.Mark, command.Mark),
            (CoordinateFields.MarkStation, command.MarkStation),
            (Fields.GeodeticLatitude, command.Latitude),
            (Fields.GeodeticLongitude, command.Longitude),
            (CoordinateFields.Easting, command.Easting),
            (CoordinateFields.Northing, command.Northing),
            (CoordinateFields.Grid, command.Grid?.ReplaceLineEndings("\n")),
            (CoordinateFields.Height, command.EllipsoidalHeight),
            (Fields.Datum, command.Datum),
            (CoordinateFields.Epoch, command.Epoch),
            (CoordinateFields.Sigma, command.Sigma),
            (CoordinateFields.HeightSigma, command.HeightSigma),
            (CoordinateFields.Source, command.Source),
        ];
        var cells = given.Where(value => !string.IsNullOrWhiteSpace(value.Text))
            .ToDictionary(value => value.Field.Name, value => WrittenValues.ReadValue(value.Field, value.Text)!);
        RequireAllUsed(cells);
        return cells;
    }

    private static void RequireAllUsed(Dictionary<string, Reading> cells)
    {
        Field[] ofGrid = [CoordinateFields.Easting, CoordinateFields.Northing, CoordinateFields.Grid];
        if (PositionReader.Has(cells, Fields.GeodeticLatitude, Fields.GeodeticLongitude)
            && Array.Find(ofGrid, field => cells.ContainsKey(field.Name)) is { } surplus)
        {
            const string Message = "Give a latitude and a longitude, or grid coordinates, but not both.";
            throw new RefusalException(Message) { Field = surplus.Name };
        }

        if (PositionReader.Has(cells, CoordinateFields.MarkStation)
            && CoordinateFields.OfPosition.FirstOrDefault(field => cells.ContainsKey(field.Name)) is { } unused)
        {
            var message = $"A mark that is a station has that station's coordinates, so leave out the {unused}.";
            throw new RefusalException(message) { Field = unused.Name };
        }
    }

    /// <summary>The command's member for a field: "ellipsoidal height" is <c>ellipsoidalHeight</c>.</summary>
    private static string? MemberFor(string? field) => field?.Replace("geodetic ", "").Split(' ') switch
    {
        [var only] => only,
        [var first, var second] => first + char.ToUpperInvariant(second[0]) + second[1..],
        _ => null,
    };
}
