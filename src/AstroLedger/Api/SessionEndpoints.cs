using AstroLedger.Ledger;
using AstroLedger.Sky;
using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using Wolverine.Http;

namespace AstroLedger.Api;

public sealed record NewReading(IReadOnlyDictionary<string, string> Cells, string Table = "sights");

public sealed record NewRow(
    IReadOnlyDictionary<string, string> Cells, string Reason, string Table = "sights", int? After = null, long? ExpectedVersion = null);

/// <summary>A line with a column for a reading, or a key for a header value.</summary>
public sealed record NewValue(
    string Value, string Reason, int? Line = null, string? Column = null, string? Key = null, long? ExpectedVersion = null);

public sealed record LineDecision(int Line, string Reason, long? ExpectedVersion = null);

public sealed record Withdrawal(string Reason, long? ExpectedVersion = null);

/// <param name="Station">Null to let the session stand alone.</param>
public sealed record Relocation(string? Station, string Reason, long? ExpectedVersion = null);

[Tags("Sessions")]
public static class SessionEndpoints
{
    [WolverineGet("/api/sessions")]
    public static Task<IReadOnlyList<SessionListing>> List(string? station, IQuerySession db) => SessionListing.ListAsync(db, station);

    [WolverineGet("/api/sessions/{id}")]
    public static async Task<SessionView> Show(string id, string? asOf, string? constants, IQuerySession db) =>
        await SessionView.LoadAsync(db, await Session.FindAsync(db, id), asOf, constants);

    [WolverineGet("/api/sessions/{id}/original")]
    public static async Task<FileContentHttpResult> Original(string id, string? file, IQuerySession db)
    {
        var (name, content) = await SessionView.OriginalAsync(db, await Session.FindAsync(db, id), file);
        return TypedResults.File(content, "application/octet-stream", name);
    }

    [WolverinePost("/api/sessions")]
    public static async Task<Created<SessionView>> Open(OpenSession command, HttpContext http, IQuerySession db)
    {
        // The new session's id is on the receipt, and only a request with a key gets one.
        var request = http.AsRequest();
        var receipt = await http.SendAsync(command, new Request(request.Author, request.IdempotencyKey ?? $"{Guid.NewGuid()}"));
        return TypedResults.Created($"/api/sessions/{receipt!.First.Stream}", await SessionView.LoadAsync(db, receipt.First.Stream));
    }

    [WolverinePost("/api/sessions/{id}/readings")]
    public static async Task<Booked> Book(NewReading body, string id, HttpContext http, IQuerySession db) =>
        http.AsRequest().IdempotencyKey is null
            ? throw new BadHttpRequestException($"A reading needs an {Requests.KeyHeader} header, so that it is safe to send it again.")
            : await Booked.LoadAsync(db, (await http.SendAsync(new BookReading(await Session.FindAsync(db, id), body.Table, body.Cells)))!);

    [WolverinePost("/api/sessions/{id}/close")]
    public static Task<SessionView> Close(string id, HttpContext http, IQuerySession db) =>
        MendAsync(http, db, id, null, session => new CloseSession(session));

    [WolverinePost("/api/sessions/{id}/amend")]
    public static Task<SessionView> Amend(NewValue body, string id, HttpContext http, IQuerySession db) =>
        MendAsync(http, db, id, body.ExpectedVersion, session => body switch
        {
            { Line: { } line, Column: { } column, Key: null } => new AmendCell(session, line, column, body.Value, body.Reason),
            { Column: null, Key: { } key } => new AmendHeader(session, key, body.Value, body.Reason, body.Line),
            _ => throw new RefusalException("Say what is to be amended: 'line' with 'column' for a reading, or 'key' for a header value."),
        });

    [WolverinePost("/api/sessions/{id}/insert")]
    public static Task<SessionView> Insert(NewRow body, string id, HttpContext http, IQuerySession db) =>
        MendAsync(http, db, id, body.ExpectedVersion, session => new InsertRow(session, body.Table, body.After, body.Cells, body.Reason));

    [WolverinePost("/api/sessions/{id}/strike")]
    public static Task<SessionView> Strike(LineDecision body, string id, HttpContext http, IQuerySession db) =>
        MendAsync(http, db, id, body.ExpectedVersion, session => new StrikeRow(session, body.Line, body.Reason));

    [WolverinePost("/api/sessions/{id}/reject")]
    public static Task<SessionView> Reject(LineDecision body, string id, HttpContext http, IQuerySession db) =>
        MendAsync(http, db, id, body.ExpectedVersion, session => new RejectSight(session, body.Line, body.Reason));

    [WolverinePost("/api/sessions/{id}/reinstate")]
    public static Task<SessionView> Reinstate(LineDecision body, string id, HttpContext http, IQuerySession db) =>
        MendAsync(http, db, id, body.ExpectedVersion, session => new ReinstateSight(session, body.Line, body.Reason));

    [WolverinePost("/api/sessions/{id}/move")]
    public static Task<SessionView> Move(Relocation body, string id, HttpContext http, IQuerySession db) =>
        MendAsync(http, db, id, body.ExpectedVersion, session => new MoveSession(session, body.Station, body.Reason));

    [WolverinePost("/api/sessions/{id}/withdraw")]
    public static Task<SessionView> Withdraw(Withdrawal body, string id, HttpContext http, IQuerySession db) =>
        MendAsync(http, db, id, body.ExpectedVersion, session => new WithdrawSession(session, body.Reason));

    private static async Task<SessionView> MendAsync(
        HttpContext http, IQuerySession db, string id, long? expectedVersion, Func<Guid, SessionCommand> command)
    {
        var session = await Session.FindAsync(db, id);
        await http.SendAsync(command(session) with { ExpectedVersion = expectedVersion });
        return await SessionView.LoadAsync(db, session);
    }
}
