using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Planning.Plans;
using AstroLedger.Web;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <param name="Version">The programme's version that the reviewer was looking at.</param>
public sealed record ApproveRequest(long Version, string? Remark = null);

public sealed record ChangeProgrammeRequest(
    string Reason,
    string? Deadline = null,
    string? Project = null,
    IReadOnlyList<string>? Observers = null,
    IReadOnlyList<string>? Quantities = null,
    long? ExpectedVersion = null);

public sealed record AddSessionRequest(string Session);

public sealed record RemoveSessionRequest(string Session, string Reason);

public sealed record LostNightRequest(string Night, string Reason);

public sealed record CommentRequest(string Text, string? Session = null, string? Set = null, int? Line = null);

public sealed record WaiveRequest(string Requirement, string Reason);

[Tags("Programmes")]
public static class ProgrammeEndpoints
{
    [WolverineGet("/api/programmes"), RequireRole(Role.Reader)]
    public static async Task<IReadOnlyList<ProgrammeListing>> List(
        string? project, string? station, HttpContext http, IQuerySession db) =>
        await PagedLists.Programmes.FindAsync(http, db, station, project)
        ?? await ProgrammeListing.ListAsync(db, project, station);

    [WolverineGet("/api/me/waiting"), RequireRole(Role.Reader)]
    public static Task<IReadOnlyList<ProgrammeListing>> ListWaiting(HttpContext http, IQuerySession db) =>
        ProgrammeListing.WaitingForAsync(db, http.Author);

    [WolverineGet("/api/programmes/{name}"), RequireRole(Role.Reader)]
    public static Task<ProgrammeView> Show(string name, IQuerySession db) => ProgrammeView.LoadAsync(db, name);

    [WolverineGet(SkyQuery.ProgrammePlanRoute), RequireRole(Role.Reader)]
    public static Task<Plan> PlanNextNight(string name, HttpContext http, IQuerySession db, TimeProvider time)
    {
        var query = SkyQuery.Read(http);
        return NextNight.PlanAsync(db, name, query.Quantity, query.Method, query.TextFor, time.GetUtcNow());
    }

    [WolverinePost("/api/programmes"), RequireRole(Role.Supervisor)]
    public static Task<ProgrammeView> Create(CreateProgramme command, HttpContext http, IQuerySession db) =>
        SendAsync(command, command.Name, http, db);

    [WolverinePost("/api/programmes/{name}/change"), RequireRole(Role.Supervisor)]
    public static Task<ProgrammeView> Change(
        ChangeProgrammeRequest body, string name, HttpContext http, IQuerySession db)
    {
        var command = new ChangeProgramme(name, body.Reason, body.Deadline, body.Project, body.Observers)
        {
            Quantities = body.Quantities,
            ExpectedVersion = body.ExpectedVersion,
        };
        return SendAsync(command, name, http, db);
    }

    [WolverinePost("/api/programmes/{name}/sessions"), RequireRole(Role.Observer)]
    public static async Task<ProgrammeView> AddSession(
        AddSessionRequest body, string name, HttpContext http, IQuerySession db)
    {
        var sessionId = await Session.FindAsync(db, body.Session);
        return await SendAsync(new EnrolSession(name, sessionId), name, http, db);
    }

    [WolverinePost("/api/programmes/{name}/remove"), RequireRole(Role.Supervisor)]
    public static async Task<ProgrammeView> RemoveSession(
        RemoveSessionRequest body, string name, HttpContext http, IQuerySession db)
    {
        var sessionId = await Session.FindAsync(db, body.Session);
        return await SendAsync(new DischargeSession(name, sessionId, body.Reason), name, http, db);
    }

    [WolverinePost("/api/programmes/{name}/lost-nights"), RequireRole(Role.Observer)]
    public static Task<ProgrammeView> AddLostNight(
        LostNightRequest body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(new LoseNight(name, body.Night, body.Reason), name, http, db);

    [WolverinePost("/api/programmes/{name}/retract-lost-night"), RequireRole(Role.Observer)]
    public static Task<ProgrammeView> RemoveLostNight(
        LostNightRequest body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(new RetractLostNight(name, body.Night, body.Reason), name, http, db);

    [WolverinePost("/api/programmes/{name}/comments"), RequireRole(Role.Supervisor)]
    public static async Task<ProgrammeView> Comment(
        CommentRequest body, string name, HttpContext http, IQuerySession db)
    {
        Guid? sessionId = body.Session is null ? null : await Session.FindAsync(db, body.Session);
        return await SendAsync(new CommentOnProgramme(name, body.Text, sessionId, body.Set, body.Line), name, http, db);
    }

    [WolverinePost("/api/programmes/{name}/waive"), RequireRole(Role.Supervisor)]
    public static Task<ProgrammeView> Waive(WaiveRequest body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(new WaiveRequirement(name, body.Requirement, body.Reason), name, http, db);

    [WolverinePost("/api/programmes/{name}/unwaive"), RequireRole(Role.Supervisor)]
    public static Task<ProgrammeView> Unwaive(WaiveRequest body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(new WithdrawWaiver(name, body.Requirement, body.Reason), name, http, db);

    [WolverinePost("/api/programmes/{name}/return"), RequireRole(Role.Supervisor)]
    public static Task<ProgrammeView> Return(ReasonRequest body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(new ReturnProgramme(name, body.Reason), name, http, db);

    [WolverinePost("/api/programmes/{name}/resubmit"), RequireRole(Role.Observer)]
    public static Task<ProgrammeView> Resubmit(ReasonRequest body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(new ResubmitProgramme(name, body.Reason), name, http, db);

    [WolverinePost("/api/programmes/{name}/approve"), RequireRole(Role.Supervisor)]
    public static Task<ProgrammeView> Approve(ApproveRequest body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(new ApproveProgramme(name, body.Version, body.Remark), name, http, db);

    [WolverinePost("/api/programmes/{name}/cancel"), RequireRole(Role.Supervisor)]
    public static Task<ProgrammeView> Cancel(ReasonRequest body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(new CancelProgramme(name, body.Reason), name, http, db);

    private static async Task<ProgrammeView> SendAsync(object command, string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(command);
        return await Show(name, db);
    }
}
