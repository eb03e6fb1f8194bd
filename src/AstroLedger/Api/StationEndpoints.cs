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

public sealed record RenameStationRequest(string Name, string Reason, long? ExpectedVersion = null);

/// <param name="Identifier">If it is blank, the station is left with none.</param>
public sealed record IdentifyStationRequest(string Identifier, string Reason, long? ExpectedVersion = null);

/// <param name="Description">If it is blank, the station is left with none.</param>
public sealed record DescribeStationRequest(string Description, string Reason, long? ExpectedVersion = null);

public sealed record RenameMarkRequest(string Mark, string Name, string Reason, long? ExpectedVersion = null);

/// <param name="Mark">As its books write it.</param>
public sealed record RestoreMarkRequest(string Mark, string Reason, long? ExpectedVersion = null);

/// <param name="AllowDistant">Whether the two stations may lie over 10′ apart.</param>
public sealed record MergeStationsRequest(
    string Into, string Reason, bool AllowDistant = false, long? ExpectedVersion = null);

/// <param name="AllowDistant">Whether the position may lie over 10′ from that of the station's books.</param>
public sealed record FixPositionRequest(
    string Latitude,
    string Longitude,
    string Reason,
    string? Height = null,
    bool AllowDistant = false,
    long? ExpectedVersion = null);

public sealed record StationReasonRequest(string Reason, long? ExpectedVersion = null);

[Tags("Stations")]
public static class StationEndpoints
{
    [WolverineGet("/api/stations"), RequireRole(Role.Reader)]
    public static async Task<IReadOnlyList<StationListing>> List(HttpContext http, IQuerySession db) =>
        await PagedLists.Stations.FindAsync(http, db) ?? await StationListing.ListAsync(db);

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
    public static Task<StationView> Rename(
        RenameStationRequest body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(new RenameStation(name, body.Name, body.Reason), body.ExpectedVersion, http, db, body.Name);

    [WolverinePost("/api/stations/{name}/identify"), RequireRole(Role.Observer)]
    public static async Task<StationView> Identify(
        IdentifyStationRequest body, string name, HttpContext http, IQuerySession db)
    {
        // The address may hold the very identifier that is changed.
        var id = await StationSearch.IdOfAsync(db, name);
        var command = new IdentifyStation(name, body.Identifier, body.Reason);
        return await SendAsync(command, body.ExpectedVersion, http, db, $"{id}");
    }

    [WolverinePost("/api/stations/{name}/describe"), RequireRole(Role.Observer)]
    public static Task<StationView> Describe(
        DescribeStationRequest body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(new DescribeStation(name, body.Description, body.Reason), body.ExpectedVersion, http, db);

    [WolverinePost("/api/stations/{name}/rename-mark"), RequireRole(Role.Observer)]
    public static Task<StationView> RenameMark(
        RenameMarkRequest body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(new RenameMark(name, body.Mark, body.Name, body.Reason), body.ExpectedVersion, http, db);

    [WolverinePost("/api/stations/{name}/restore-mark"), RequireRole(Role.Observer)]
    public static Task<StationView> RestoreMark(
        RestoreMarkRequest body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(new RestoreMark(name, body.Mark, body.Reason), body.ExpectedVersion, http, db);

    [WolverinePost("/api/stations/{name}/merge"), RequireRole(Role.Observer)]
    public static Task<StationView> Merge(MergeStationsRequest body, string name, HttpContext http, IQuerySession db)
    {
        var command = new MergeStations(name, body.Into, body.Reason, body.AllowDistant);
        return SendAsync(command, body.ExpectedVersion, http, db, body.Into);
    }

    [WolverinePost("/api/stations/{name}/separate"), RequireRole(Role.Observer)]
    public static Task<StationView> Separate(
        StationReasonRequest body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(new SeparateStation(name, body.Reason), body.ExpectedVersion, http, db);

    [WolverinePost("/api/stations/{name}/fix"), RequireRole(Role.Observer)]
    public static Task<StationView> Fix(FixPositionRequest body, string name, HttpContext http, IQuerySession db)
    {
        var command = new FixPosition(name, body.Latitude, body.Longitude, body.Height, body.Reason, body.AllowDistant);
        return SendAsync(command, body.ExpectedVersion, http, db);
    }

    [WolverinePost("/api/stations/{name}/release"), RequireRole(Role.Observer)]
    public static Task<StationView> Release(
        StationReasonRequest body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(new ReleasePosition(name, body.Reason), body.ExpectedVersion, http, db);

    /// <param name="nameAfterwards">The station to answer with, if that is not the one that the command names.</param>
    internal static async Task<StationView> SendAsync(
        StationCommand command, long? version, HttpContext http, IQuerySession db, string? nameAfterwards = null)
    {
        await http.SendAsync(command with { ExpectedVersion = version });
        return await StationView.LoadAsync(db, nameAfterwards ?? command.Station);
    }
}
