using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Stations;
using AstroLedger.Pages.Frame;

namespace AstroLedger.Pages.Stations;

internal static class StationRoutes
{
    public static void MapStations(this IEndpointRouteBuilder site)
    {
        site.MapPage<StationsPage>("/stations", Role.Reader);

        site.MapPage<StationPage>("/stations/{id}", Role.Reader)
            .MapCommand("rename", Role.Observer, "The station is renamed.", BindAsync<RenameStation>)
            .MapCommand("rename-mark", Role.Observer, "The mark is renamed.", BindAsync<RenameMark>)
            .MapCommand("merge", Role.Observer, "The stations are merged.", BindAsync<MergeStations>)
            .MapCommand("fix", Role.Observer, "The position is fixed.", BindAsync<FixPosition>)
            .MapCommand("release", Role.Observer, "The position is released.", BindAsync<ReleasePosition>);
    }

    /// <summary>The page's address holds the station's id, and a command takes its name.</summary>
    private static async Task<object> BindAsync<TCommand>(PostedForm form)
        where TCommand : class
    {
        var station = await StationSearch.ByIdAsync(form.Db, form.Subject);
        return form.Bind<TCommand>(station.Name);
    }
}
