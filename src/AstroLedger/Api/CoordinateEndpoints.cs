using System.ComponentModel;
using AstroLedger.Access;
using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Coordinates;
using AstroLedger.Ledger.Results;
using AstroLedger.Web;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>Either a latitude and a longitude, or grid coordinates, or for a mark the station that it is.</summary>
/// <param name="Mark">Null for the station itself.</param>
/// <param name="AllowDistant">Whether the place may lie far from that of the station's books.</param>
public sealed record SetCoordinatesRequest(
    string Reason,
    string? Latitude = null,
    string? Longitude = null,
    string? Easting = null,
    string? Northing = null,
    string? Grid = null,
    string? EllipsoidalHeight = null,
    string? Datum = null,
    string? Epoch = null,
    string? Sigma = null,
    string? HeightSigma = null,
    string? Source = null,
    string? Mark = null,
    string? MarkStation = null,
    bool AllowDistant = false,
    long? ExpectedVersion = null);

/// <param name="Mark">Null for the station itself.</param>
public sealed record RemoveCoordinatesRequest(string Reason, string? Mark = null, long? ExpectedVersion = null);

[Tags("Stations")]
[StrictQuery]
public static class CoordinateEndpoints
{
    [WolverinePost("/api/stations/{name}/coordinates"), RequireRole(Role.Observer)]
    public static Task<StationView> Set(SetCoordinatesRequest body, string name, HttpContext http, IQuerySession db)
    {
        var command = new SetCoordinates(name, body.Reason)
        {
            Mark = body.Mark,
            MarkStation = body.MarkStation,
            Latitude = body.Latitude,
            Longitude = body.Longitude,
            Easting = body.Easting,
            Northing = body.Northing,
            Grid = body.Grid,
            EllipsoidalHeight = body.EllipsoidalHeight,
            Datum = body.Datum,
            Epoch = body.Epoch,
            Sigma = body.Sigma,
            HeightSigma = body.HeightSigma,
            Source = body.Source,
            AllowDistant = body.AllowDistant,
        };
        return StationEndpoints.SendAsync(command, body.ExpectedVersion, http, db);
    }

    [WolverinePost("/api/stations/{name}/remove-coordinates"), RequireRole(Role.Observer)]
    public static Task<StationView> Remove(
        RemoveCoordinatesRequest body, string name, HttpContext http, IQuerySession db) =>
        StationEndpoints.SendAsync(new RemoveCoordinates(name, body.Reason, body.Mark), body.ExpectedVersion, http, db);

    /// <remarks>Wolverine would run a method called Load before every endpoint of the class.</remarks>
    [WolverinePost("/api/coordinates"), RequireRole(Role.Observer), ReadsBody(BodyKind.File)]
    public static async Task<CoordinatesLoaded> RecordTable(
        HttpContext http,
        [Description("Why the table is loaded. It is kept with each station's record.")] string? reason,
        [Description("The table's name, for the record and for messages.")] string? file,
        [Description("The datum of the rows that name none.")] string? datum,
        [Description("The grid of the rows that name none.")] string? grid,
        [Description("What to do with an unknown station: refuse, add or skip.")] string? unknown,
        [Description("Whether a place may lie far from that of its station's books.")] bool? allowDistant)
    {
        var command = new LoadCoordinates(new NamedFile(file ?? "table", await http.ReadBodyAsync()), reason ?? "")
        {
            Datum = datum,
            Grid = grid,
            Unknown = unknown switch
            {
                null or "refuse" => UnknownStations.Refuse,
                "add" => UnknownStations.Add,
                "skip" => UnknownStations.Skip,
                _ => throw new BadHttpRequestException("'unknown' is one of: refuse, add, skip."),
            },
            AllowDistant = allowDistant == true,
        };
        return await command.SendAsync(http.Dispatcher, http.ToLedgerRequest(), http.RequestAborted);
    }
}
