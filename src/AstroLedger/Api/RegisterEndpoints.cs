using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Standards;
using AstroLedger.Reports.Exchange;
using AstroLedger.Web;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>What concerns many programmes: standards, projects, and the register of approved values.</summary>
[Tags("Programmes")]
public static class RegisterEndpoints
{
    [WolverineGet("/api/standards"), RequireRole(Role.Reader)]
    public static Task<IReadOnlyList<Standard>> ListStandards(IQuerySession db) => Standard.ListAsync(db);

    [WolverineGet("/api/standards/{name}"), RequireRole(Role.Reader)]
    public static Task<Standard> ShowStandard(string name, int? version, IQuerySession db) =>
        Standard.LoadAsync(db, name, version);

    [WolverinePost("/api/standards"), RequireRole(Role.Administrator)]
    public static async Task<Standard> Define(DefineStandard command, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(command);
        return await Standard.LoadAsync(db, command.Name);
    }

    [WolverineGet("/api/projects"), RequireRole(Role.Reader)]
    public static Task<IReadOnlyList<ProjectView>> ListProjects(IQuerySession db) => ProjectView.ListAsync(db);

    [WolverineGet("/api/projects/{name}"), RequireRole(Role.Reader)]
    public static Task<ProjectView> ShowProject(string name, IQuerySession db) => ProjectView.LoadAsync(db, name);

    [WolverineGet("/api/register"), RequireRole(Role.Reader)]
    public static async Task<IReadOnlyList<ApprovedValue>> ListApproved(
        string? project, string? station, HttpContext http, IQuerySession db) =>
        await PagedLists.Register.FindAsync(http, db, station, project)
        ?? await ApprovedValue.ListAsync(db, project, station);

    [WolverineGet("/api/register/{format}"), RequireRole(Role.Reader), DownloadsResults]
    public static Task<FileStreamHttpResult> DownloadApproved(
        string format,
        string? layout,
        string? project,
        string? station,
        string[]? commonMark,
        HttpContext http,
        IQuerySession db)
    {
        var export = new ResultExport(ResultFormat.Named(format).InLayout(layout), commonMark ?? []);
        return http.DownloadAsync(
            export,
            file => export.WriteApprovedAsync(db, project, station, file),
            written => [project, station is null ? null : written.Stations[0], "register", layout]);
    }
}
