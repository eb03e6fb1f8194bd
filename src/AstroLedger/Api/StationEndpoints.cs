using AstroLedger.Ledger;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

public sealed record NewName(string Name, string Reason);

public sealed record NewMarkName(string Mark, string Name, string Reason);

public sealed record Merger(string Into, string Reason);

public sealed record KnownPosition(string Latitude, string Longitude, string Reason, string? Height = null);

[Tags("Stations")]
public static class StationEndpoints
{
    [WolverineGet("/api/stations")]
    public static Task<IReadOnlyList<StationListing>> List(IQuerySession db) => StationListing.ListAsync(db);

    [WolverineGet("/api/stations/{name}")]
    public static Task<StationView> Show(string name, string? constants, string? asOf, IQuerySession db) =>
        StationView.LoadAsync(db, name.Decoded(), constants, asOf);

    [WolverineGet("/api/stations/{name}/explanation")]
    public static Task<ExplanationView> Explain(string name, string? from, string? to, int? occupation, IQuerySession db) =>
        from is null || to is null
            ? throw new BadHttpRequestException("Give 'from' and 'to': each a set of constants, or the number of a result.")
            : ExplanationView.LoadAsync(db, name.Decoded(), from, to, occupation);

    [WolverineGet("/api/stations/{name}/history")]
    public static Task<IReadOnlyList<HistoryEntry>> History(string name, IQuerySession db) => HistoryEntry.ListAsync(db, name.Decoded());

    [WolverinePost("/api/stations/{name}/rename")]
    public static Task<StationView> Rename(NewName body, string name, HttpContext http, IQuerySession db) =>
        ChangeAsync(http, db, new RenameStation(name.Decoded(), body.Name, body.Reason), body.Name);

    [WolverinePost("/api/stations/{name}/rename-mark")]
    public static Task<StationView> RenameMark(NewMarkName body, string name, HttpContext http, IQuerySession db) =>
        ChangeAsync(http, db, new RenameMark(name.Decoded(), body.Mark, body.Name, body.Reason), name.Decoded());

    [WolverinePost("/api/stations/{name}/merge")]
    public static Task<StationView> Merge(Merger body, string name, HttpContext http, IQuerySession db) =>
        ChangeAsync(http, db, new MergeStations(name.Decoded(), body.Into, body.Reason), body.Into);

    [WolverinePost("/api/stations/{name}/fix")]
    public static Task<StationView> Fix(KnownPosition body, string name, HttpContext http, IQuerySession db) =>
        ChangeAsync(http, db, new FixPosition(name.Decoded(), body.Latitude, body.Longitude, body.Height, body.Reason), name.Decoded());

    [WolverinePost("/api/stations/{name}/release")]
    public static Task<StationView> Release(WithReason body, string name, HttpContext http, IQuerySession db) =>
        ChangeAsync(http, db, new ReleasePosition(name.Decoded(), body.Reason), name.Decoded());

    private static async Task<StationView> ChangeAsync(HttpContext http, IQuerySession db, object command, string shown)
    {
        await http.SendAsync(command);
        return await StationView.LoadAsync(db, shown);
    }
}
