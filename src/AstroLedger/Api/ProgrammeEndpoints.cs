using AstroLedger.Ledger;
using AstroLedger.Reduction;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <param name="Version">The programme's version that the reviewer was looking at.</param>
public sealed record NewApproval(long Version, string? Remark = null);

public sealed record NewTerms(string Reason, string? Deadline = null, string? Project = null, IReadOnlyList<string>? Observers = null);

public sealed record Enrolment(string Session);

public sealed record Discharge(string Session, string Reason);

public sealed record NewLostNight(string Night, string Reason);

public sealed record NewComment(string Text, string? Session = null, string? Set = null, int? Line = null);

public sealed record NewWaiver(string Requirement, string Reason);

[Tags("Programmes")]
public static class ProgrammeEndpoints
{
    [WolverineGet("/api/programmes")]
    public static Task<IReadOnlyList<ProgrammeListing>> List(string? project, string? station, IQuerySession db) =>
        ProgrammeListing.ListAsync(db, project, station);

    [WolverineGet("/api/me/waiting")]
    public static Task<IReadOnlyList<ProgrammeListing>> Waiting(HttpContext http, IQuerySession db) =>
        ProgrammeListing.WaitingForAsync(db, http.Author);

    [WolverineGet("/api/programmes/{name}")]
    public static Task<ProgrammeView> Show(string name, IQuerySession db) => ProgrammeView.LoadAsync(db, name.Decoded());

    [WolverineGet("/api/programmes/{name}/plan")]
    public static Task<Plan> Plan(string name, HttpContext http, IQuerySession db, TimeProvider time)
    {
        var query = SkyEndpoints.CheckedQuery(http);
        return NextNight.PlanAsync(db, name.Decoded(), query["quantity"], query["method"], parameter => query[parameter], time.GetUtcNow());
    }

    [WolverinePost("/api/programmes")]
    public static async Task<ProgrammeView> Create(CreateProgramme command, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(command);
        return await ProgrammeView.LoadAsync(db, command.Name);
    }

    [WolverinePost("/api/programmes/{name}/change")]
    public static Task<ProgrammeView> Change(NewTerms body, string name, HttpContext http, IQuerySession db) =>
        MoveAsync(http, db, name, own => new ChangeProgramme(own, body.Reason, body.Deadline, body.Project, body.Observers));

    [WolverinePost("/api/programmes/{name}/sessions")]
    public static async Task<ProgrammeView> Add(Enrolment body, string name, HttpContext http, IQuerySession db)
    {
        var session = await Session.FindAsync(db, body.Session);
        return await MoveAsync(http, db, name, own => new EnrolSession(own, session));
    }

    [WolverinePost("/api/programmes/{name}/remove")]
    public static async Task<ProgrammeView> Remove(Discharge body, string name, HttpContext http, IQuerySession db)
    {
        var session = await Session.FindAsync(db, body.Session);
        return await MoveAsync(http, db, name, own => new DischargeSession(own, session, body.Reason));
    }

    [WolverinePost("/api/programmes/{name}/lost-nights")]
    public static Task<ProgrammeView> Lose(NewLostNight body, string name, HttpContext http, IQuerySession db) =>
        MoveAsync(http, db, name, own => new LoseNight(own, body.Night, body.Reason));

    [WolverinePost("/api/programmes/{name}/comments")]
    public static async Task<ProgrammeView> Comment(NewComment body, string name, HttpContext http, IQuerySession db)
    {
        Guid? session = body.Session is null ? null : await Session.FindAsync(db, body.Session);
        return await MoveAsync(http, db, name, own => new CommentOnProgramme(own, body.Text, session, body.Set, body.Line));
    }

    [WolverinePost("/api/programmes/{name}/waive")]
    public static Task<ProgrammeView> Waive(NewWaiver body, string name, HttpContext http, IQuerySession db) =>
        MoveAsync(http, db, name, own => new WaiveRequirement(own, body.Requirement, body.Reason));

    [WolverinePost("/api/programmes/{name}/return")]
    public static Task<ProgrammeView> Return(WithReason body, string name, HttpContext http, IQuerySession db) =>
        MoveAsync(http, db, name, own => new ReturnProgramme(own, body.Reason));

    [WolverinePost("/api/programmes/{name}/resubmit")]
    public static Task<ProgrammeView> Resubmit(WithReason body, string name, HttpContext http, IQuerySession db) =>
        MoveAsync(http, db, name, own => new ResubmitProgramme(own, body.Reason));

    [WolverinePost("/api/programmes/{name}/approve")]
    public static Task<ProgrammeView> Approve(NewApproval body, string name, HttpContext http, IQuerySession db) =>
        MoveAsync(http, db, name, own => new ApproveProgramme(own, body.Version, body.Remark));

    [WolverinePost("/api/programmes/{name}/cancel")]
    public static Task<ProgrammeView> Cancel(WithReason body, string name, HttpContext http, IQuerySession db) =>
        MoveAsync(http, db, name, own => new CancelProgramme(own, body.Reason));

    private static async Task<ProgrammeView> MoveAsync(HttpContext http, IQuerySession db, string name, Func<string, object> command)
    {
        await http.SendAsync(command(name.Decoded()));
        return await Show(name, db);
    }
}
