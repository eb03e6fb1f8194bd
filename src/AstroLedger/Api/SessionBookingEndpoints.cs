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

/// <param name="DeviceTime">When the reading was booked, by the observer's device. It checks the book's date.</param>
/// <param name="Step">Where in the session's plan it was booked.</param>
/// <param name="After">For a reading that later ones have overtaken: the line that it follows, or 0 for none.</param>
public sealed record BookReadingRequest(
    IReadOnlyDictionary<string, string> Cells,
    string Table = "sights",
    DateTimeOffset? DeviceTime = null,
    PlanStep? Step = null,
    int? After = null);

/// <param name="Plan">Null to go on without a plan.</param>
public sealed record RecordPlanRequest(SessionPlan? Plan);

/// <summary>The routes by which a session is booked while it is observed.</summary>
[Tags("Sessions")]
public static class SessionBookingEndpoints
{
    [WolverinePost("/api/sessions"), RequireRole(Role.Observer)]
    public static async Task<Created<SessionView>> Open(OpenSession command, HttpContext http, IQuerySession db)
    {
        var sessionId = await http.OpenSessionAsync(command, http.IdempotencyKey);
        return TypedResults.Created($"/api/sessions/{sessionId}", await SessionView.LoadAsync(db, sessionId));
    }

    [WolverinePost("/api/sessions/{id}/readings"), RequireRole(Role.Observer), IdempotencyKey(KeyUse.Required)]
    public static async Task<Booked> Book(BookReadingRequest body, string id, HttpContext http, IQuerySession db)
    {
        if (http.IdempotencyKey is null)
        {
            throw new BadHttpRequestException(
                $"A reading needs an {LedgerRequests.IdempotencyKeyHeader} header, "
                + "so that it is safe to send it again.");
        }

        var command = new BookReading(await Session.FindAsync(db, id), body.Table, body.Cells)
        {
            DeviceTime = body.DeviceTime,
            Step = body.Step,
            After = body.After,
        };
        var receipt = await http.SendAsync(command);
        return await Booked.LoadAsync(db, receipt!);
    }

    [WolverinePost("/api/sessions/{id}/plan"), RequireRole(Role.Observer)]
    public static async Task<SessionView> Plan(RecordPlanRequest body, string id, HttpContext http, IQuerySession db)
    {
        var sessionId = await Session.FindAsync(db, id);
        await http.SendAsync(new RecordPlan(sessionId, body.Plan));
        return await SessionView.LoadAsync(db, sessionId);
    }
}
