using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Stations;
using AstroLedger.Web;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

public sealed record RenameStationRequest(string Name, string Reason);

public sealed record RenameMarkRequest(string Mark, string Name, string Reason);

public sealed record MergeStationsRequest(string Into, string Reason);

public sealed record FixPositionRequest(string Latitude, string Longitude, string Reason, string? Height = null);

[Tags("Stations")]
public static class StationEndpoints
{
    [WolverineGet("/api/stations"), RequireRole(Role.Reader)]
    public static Task<IReadOnlyList<StationListing>> List(IQuerySession db) => StationListing.ListAsync(db);

    [WolverineGet("/api/stations/{name}"), RequireRole(Role.Reader)]
    public static Task<StationView> Show(string name, string? constants, string? asOf, IQuerySession db) =>
        StationView.LoadAsync(db, name, constants, asOf);

    [WolverineGet("/api/stations/{name}/explanation"), RequireRole(Role.Reader)]
    public static Task<ExplanationView> Explain(
        string name, string? from, string? to, int? occupation, IQuerySession db)
    {
        if (from is null || to is null)
        {
            throw new BadHttpRequestException(
                "Give 'from' and 'to': each a set of constants, or the number of a result.");
        }

        return ExplanationView.LoadAsync(db, name, from, to, occupation);
    }

    [WolverineGet("/api/stations/{name}/history"), RequireRole(Role.Reader)]
    public static Task<IReadOnlyList<HistoryEntry>> ShowHistory(string name, IQuerySession db) =>
        HistoryEntry.ListAsync(db, name);

    [WolverinePost("/api/stations/{name}/rename"), RequireRole(Role.Observer)]
    public static async Task<StationView> Rename(
        RenameStationRequest body, string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new RenameStation(name, body.Name, body.Reason));
        return await StationView.LoadAsync(db, body.Name);
    }

    [WolverinePost("/api/stations/{name}/rename-mark"), RequireRole(Role.Observer)]
    public static async Task<StationView> RenameMark(
        RenameMarkRequest body, string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new RenameMark(name, body.Mark, body.Name, body.Reason));
        return await StationView.LoadAsync(db, name);
    }

    [WolverinePost("/api/stations/{name}/merge"), RequireRole(Role.Observer)]
    public static async Task<StationView> Merge(
        MergeStationsRequest body, string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new MergeStations(name, body.Into, body.Reason));
        return await StationView.LoadAsync(db, body.Into);
    }

    [WolverinePost("/api/stations/{name}/fix"), RequireRole(Role.Observer)]
    public static async Task<StationView> Fix(FixPositionRequest body, string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new FixPosition(name, body.Latitude, body.Longitude, body.Height, body.Reason));
        return await StationView.LoadAsync(db, name);
    }

    [WolverinePost("/api/stations/{name}/release"), RequireRole(Role.Observer)]
    public static async Task<StationView> Release(ReasonRequest body, string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new ReleasePosition(name, body.Reason));
        return await StationView.LoadAsync(db, name);
    }
}
