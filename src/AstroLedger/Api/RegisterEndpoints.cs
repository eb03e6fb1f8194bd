using AstroLedger.FieldBooks;
using AstroLedger.Ledger;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <summary>What concerns many programmes: their standards, their projects, and the register of approved values.</summary>
[Tags("Programmes")]
public static class RegisterEndpoints
{
    [WolverineGet("/api/standards")]
    public static Task<IReadOnlyList<Standard>> Standards(IQuerySession db) => Standard.ListAsync(db);

    [WolverineGet("/api/standards/{name}")]
    public static Task<Standard> Show(string name, int? version, IQuerySession db) => Standard.LoadAsync(db, name.Decoded(), version);

    [WolverinePost("/api/standards")]
    public static async Task<Standard> Define(DefineStandard command, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(command);
        return await Standard.LoadAsync(db, command.Name);
    }

    [WolverineGet("/api/projects")]
    public static Task<IReadOnlyList<ProjectView>> Projects(IQuerySession db) => ProjectView.ListAsync(db);

    [WolverineGet("/api/projects/{name}")]
    public static Task<ProjectView> Project(string name, IQuerySession db) => ProjectView.LoadAsync(db, name.Decoded());

    [WolverineGet("/api/register")]
    public static Task<IReadOnlyList<ApprovedValue>> Register(string? project, string? station, IQuerySession db) =>
        ApprovedValue.ListAsync(db, project, station);

    [WolverineGet("/api/register/{format}")]
    public static async Task<FileContentHttpResult> Written(string format, string? project, string? station, IQuerySession db)
    {
        var kind = ResultFormat.Named(format);
        var file = kind.Write(await ApprovedValue.HandOverAsync(db, project, station));
        return TypedResults.File(file.Content, kind.MediaType, $"register{kind.Extension}");
    }
}
