using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Pages.Frame;
using AstroLedger.Pages.Planning;
using AstroLedger.Web;
using Microsoft.AspNetCore.Antiforgery;

namespace AstroLedger.Pages.Observing;

/// <summary>The pages that begin and book a session, and what their scripts fetch. Commands go to the API.</summary>
internal static class ObservingRoutes
{
    public static void MapObserving(this IEndpointRouteBuilder site)
    {
        site.MapPage<BeginPage>("/observe", Role.Observer)
            .MapForm("begin", Role.Observer, BeginAsync);

        site.MapPage<BookingPage>("/observe/{id}", Role.Observer)
            .MapForm("close", Role.Observer, CloseAsync);

        site.MapPage<RunningResult>("/observe/{id}/progress", Role.Observer);

        site.MapGet("/observe/plan", PlanSession).RequireRole(Role.Observer);
        site.MapGet("/observe/token", DescribeSignIn).RequireRole(Role.Observer);
        site.MapGet("/observe/files", () => Asset.Addresses).RequireRole(Role.Observer);
    }

    private static SessionPlan PlanSession(HttpRequest request) => Timetables.PlanSession(
        name => request.Query[name].LastOrDefault()?.Trim() is { Length: > 0 } text ? text : null);

    /// <summary>A page that a device has kept may hold the token of an earlier sign-in.</summary>
    private static SignIn DescribeSignIn(HttpContext http, IAntiforgery antiforgery) =>
        new(http.Author, antiforgery.GetAndStoreTokens(http).RequestToken!);

    private static async Task<IResult> BeginAsync(PostedForm form)
    {
        var begin = form.Bind<BeginForm>();
        var header = begin.Header.Select(line => new HeaderEntry(line.Key, line.Value));
        var command = new OpenSession([.. header], begin.Meant, begin.Programme);
        var sessionId = await form.Http.OpenSessionAsync(command, idempotencyKey: begin.Request);
        return form.RedirectTo(Links.Booking(sessionId), "The session is open.");
    }

    private static async Task<IResult> CloseAsync(PostedForm form)
    {
        var sessionId = await Session.FindAsync(form.Db, form.Subject);
        await form.SendAsync(new CloseSession(sessionId));
        return form.RedirectTo(Links.Session(sessionId), "The session is closed.");
    }

    private sealed record SignIn(string Account, string Token);

    /// <param name="Meant">The station that is meant, where one of the header's name lies far away.</param>
    /// <param name="Request">A key by which a form that a weak connection sends twice opens one session.</param>
    private sealed record BeginForm(
        IReadOnlyDictionary<string, string> Header, string? Meant, string? Programme, string Request);
}
