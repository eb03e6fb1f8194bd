using AstroLedger.Api;
using AstroLedger.Ledger;
using AstroLedger.Pages.Frame;

namespace AstroLedger.Pages.Observing;

/// <summary>The readings themselves go to the API, from <c>outbox.js</c>.</summary>
internal static class ObservingRoutes
{
    public static void MapObserving(this IEndpointRouteBuilder site)
    {
        site.MapPage<BeginPage>("/observe").Form("begin", BeginAsync);
        site.MapPage<BookingPage>("/observe/{id}").Form("close", CloseAsync);
        site.MapPage<RunningResult>("/observe/{id}/progress");
    }

    private static async Task<IResult?> BeginAsync(Posted form)
    {
        // The form's key makes one session of a request that a weak connection sends twice.
        List<HeaderEntry> header = [.. form.Group("header").Select(line => new HeaderEntry(line.Key, line.Value))];
        var command = new OpenSession(header, form.Optional("meant"), form.Optional("programme"));
        var receipt = await form.Http.SendAsync(command, new Request(form.Http.Author, form["request"]));
        return form.To(Links.Booking(receipt!.First.Stream) + form.Http.Request.QueryString, "The session is open.");
    }

    private static async Task<IResult?> CloseAsync(Posted form)
    {
        var id = await Session.FindAsync(form.Db, form.Route("id"));
        await form.SendAsync(new CloseSession(id));
        return form.To(Links.Session(id), "The session is closed.");
    }
}
