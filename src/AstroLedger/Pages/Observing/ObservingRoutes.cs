using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Pages.Frame;
using AstroLedger.Web;

namespace AstroLedger.Pages.Observing;

/// <summary>Begins and closes a session. The booking page's script sends the readings to the API.</summary>
internal static class ObservingRoutes
{
    public static void MapObserving(this IEndpointRouteBuilder site)
    {
        site.MapPage<BeginPage>("/observe", Role.Observer)
            .MapForm("begin", Role.Observer, BeginAsync);

        site.MapPage<BookingPage>("/observe/{id}", Role.Observer)
            .MapForm("close", Role.Observer, CloseAsync);

        site.MapPage<RunningResult>("/observe/{id}/progress", Role.Observer);
    }

    private static async Task<IResult> BeginAsync(PostedForm form)
    {
        var begin = form.Bind<BeginForm>();
        var header = begin.Header.Select(line => new HeaderEntry(line.Key, line.Value));
        var command = new OpenSession([.. header], begin.Meant, begin.Programme);
        var sessionId = await form.Http.OpenSessionAsync(command, idempotencyKey: begin.Request);
        return form.RedirectTo(Links.Booking(sessionId) + form.Http.Request.QueryString, "The session is open.");
    }

    private static async Task<IResult> CloseAsync(PostedForm form)
    {
        var sessionId = await Session.FindAsync(form.Db, form.Subject);
        await form.SendAsync(new CloseSession(sessionId));
        return form.RedirectTo(Links.Session(sessionId), "The session is closed.");
    }

    /// <param name="Meant">The station that is meant, where one of the header's name lies far away.</param>
    /// <param name="Request">A key by which a form that a weak connection sends twice opens one session.</param>
    private sealed record BeginForm(
        IReadOnlyDictionary<string, string> Header, string? Meant, string? Programme, string Request);
}
