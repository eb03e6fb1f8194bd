using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Web;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

public sealed record InsertRowRequest(
    IReadOnlyDictionary<string, string> Cells,
    string Reason,
    string Table = "sights",
    int? After = null,
    long? ExpectedVersion = null);

/// <summary>It gives a line with a column for a reading, or a key for a header value.</summary>
/// <param name="AllowDistant">Whether the station that the header then names may lie over 10′ from the session.</param>
public sealed record AmendRequest(
    string Value,
    string Reason,
    int? Line = null,
    string? Column = null,
    string? Key = null,
    bool AllowDistant = false,
    long? ExpectedVersion = null);

/// <param name="Cells">Only those that change, by column. An empty value takes the cell out.</param>
public sealed record AmendRowRequest(
    int Line,
    IReadOnlyDictionary<string, string> Cells,
    string Reason,
    long? ExpectedVersion = null,
    IReadOnlyDictionary<string, string>? Was = null);

public sealed record LineRequest(int Line, string Reason, long? ExpectedVersion = null);

public sealed record SessionReasonRequest(string Reason, long? ExpectedVersion = null);

public sealed record WithdrawSessionRequest(string Reason, long? ExpectedVersion = null);

/// <param name="Station">Null lets the session stand alone.</param>
/// <param name="AllowDistant">Whether the station may lie over 10′ from the session.</param>
public sealed record MoveSessionRequest(
    string? Station, string Reason, bool AllowDistant = false, long? ExpectedVersion = null);

[Tags("Sessions")]
public static class SessionEndpoints
{
    [WolverineGet("/api/sessions"), RequireRole(Role.Reader)]
    public static async Task<IReadOnlyList<SessionListing>> List(string? station, HttpContext http, IQuerySession db) =>
        await PagedLists.Sessions.FindAsync(http, db, station) ?? await SessionListing.ListAsync(db, station);

    [WolverineGet("/api/sessions/{id}"), RequireRole(Role.Reader)]
    public static async Task<SessionView> Show(string id, string? asOf, string? constants, IQuerySession db) =>
        await SessionView.LoadAsync(db, await Session.FindAsync(db, id), asOf, constants);

    [WolverineGet("/api/sessions/{id}/original"), RequireRole(Role.Reader), Downloads("application/octet-stream")]
    public static async Task<FileContentHttpResult> DownloadOriginal(string id, string? file, IQuerySession db)
    {
        var sessionId = await Session.FindAsync(db, id);
        var (name, content) = await SessionView.OriginalAsync(db, sessionId, file);
        return TypedResults.File(content, "application/octet-stream", name);
    }

    [WolverinePost("/api/sessions/{id}/close"), RequireRole(Role.Observer)]
    public static async Task<SessionView> Close(string id, HttpContext http, IQuerySession db)
    {
        var command = new CloseSession(await Session.FindAsync(db, id));
        return await SendAsync(command, expectedVersion: null, http, db);
    }

    [WolverinePost("/api/sessions/{id}/reopen"), RequireRole(Role.Observer)]
    public static async Task<SessionView> Reopen(
        SessionReasonRequest body, string id, HttpContext http, IQuerySession db)
    {
        var command = new ReopenSession(await Session.FindAsync(db, id), body.Reason);
        return await SendAsync(command, body.ExpectedVersion, http, db);
    }

    [WolverinePost("/api/sessions/{id}/amend"), RequireRole(Role.Observer)]
    public static async Task<SessionView> Amend(AmendRequest body, string id, HttpContext http, IQuerySession db)
    {
        var amendment = new ValueAmendment(body.Value, body.Reason)
        {
            Line = body.Line,
            Column = body.Column,
            Key = body.Key,
            AllowDistant = body.AllowDistant,
        };
        var command = amendment.ToCommand(await Session.FindAsync(db, id));
        return await SendAsync(command, body.ExpectedVersion, http, db);
    }

    [WolverinePost("/api/sessions/{id}/amend-row"), RequireRole(Role.Observer)]
    public static async Task<SessionView> AmendRow(AmendRowRequest body, string id, HttpContext http, IQuerySession db)
    {
        var command = new AmendRow(await Session.FindAsync(db, id), body.Line, body.Cells, body.Reason)
        {
            Was = body.Was,
        };
        return await SendAsync(command, body.ExpectedVersion, http, db);
    }

    [WolverinePost("/api/sessions/{id}/insert"), RequireRole(Role.Observer)]
    public static async Task<SessionView> Insert(InsertRowRequest body, string id, HttpContext http, IQuerySession db)
    {
        var command = new InsertRow(await Session.FindAsync(db, id), body.Table, body.After, body.Cells, body.Reason);
        return await SendAsync(command, body.ExpectedVersion, http, db);
    }

    [WolverinePost("/api/sessions/{id}/strike"), RequireRole(Role.Observer)]
    public static async Task<SessionView> Strike(LineRequest body, string id, HttpContext http, IQuerySession db)
    {
        var command = new StrikeRow(await Session.FindAsync(db, id), body.Line, body.Reason);
        return await SendAsync(command, body.ExpectedVersion, http, db);
    }

    [WolverinePost("/api/sessions/{id}/restore-row"), RequireRole(Role.Observer)]
    public static async Task<SessionView> RestoreRow(LineRequest body, string id, HttpContext http, IQuerySession db)
    {
        var command = new RestoreRow(await Session.FindAsync(db, id), body.Line, body.Reason);
        return await SendAsync(command, body.ExpectedVersion, http, db);
    }

    [WolverinePost("/api/sessions/{id}/reject"), RequireRole(Role.Observer)]
    public static async Task<SessionView> Reject(LineRequest body, string id, HttpContext http, IQuerySession db)
    {
        var command = new RejectSight(await Session.FindAsync(db, id), body.Line, body.Reason);
        return await SendAsync(command, body.ExpectedVersion, http, db);
    }

    [WolverinePost("/api/sessions/{id}/reinstate"), RequireRole(Role.Observer)]
    public static async Task<SessionView> Reinstate(LineRequest body, string id, HttpContext http, IQuerySession db)
    {
        var command = new ReinstateSight(await Session.FindAsync(db, id), body.Line, body.Reason);
        return await SendAsync(command, body.ExpectedVersion, http, db);
    }

    [WolverinePost("/api/sessions/{id}/move"), RequireRole(Role.Observer)]
    public static async Task<SessionView> Move(MoveSessionRequest body, string id, HttpContext http, IQuerySession db)
    {
        var command = new MoveSession(await Session.FindAsync(db, id), body.Station, body.Reason, body.AllowDistant);
        return await SendAsync(command, body.ExpectedVersion, http, db);
    }

    [WolverinePost("/api/sessions/{id}/withdraw"), RequireRole(Role.Observer)]
    public static async Task<SessionView> Withdraw(
        WithdrawSessionRequest body, string id, HttpContext http, IQuerySession db)
    {
        var command = new WithdrawSession(await Session.FindAsync(db, id), body.Reason);
        return await SendAsync(command, body.ExpectedVersion, http, db);
    }

    [WolverinePost("/api/sessions/{id}/restore"), RequireRole(Role.Observer)]
    public static async Task<SessionView> Restore(
        SessionReasonRequest body, string id, HttpContext http, IQuerySession db)
    {
        var command = new RestoreSession(await Session.FindAsync(db, id), body.Reason);
        return await SendAsync(command, body.ExpectedVersion, http, db);
    }

    private static async Task<SessionView> SendAsync(
        SessionCommand command, long? expectedVersion, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(command with { ExpectedVersion = expectedVersion });
        return await SessionView.LoadAsync(db, command.SessionId);
    }
}
