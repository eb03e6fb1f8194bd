using AstroLedger.Ledger;
using AstroLedger.Pages.Frame;

namespace AstroLedger.Pages.Stations;

internal static class StationRoutes
{
    public static void MapStations(this IEndpointRouteBuilder site)
    {
        site.MapPage<StationsPage>("/stations");
        site.MapPage<StationPage>("/stations/{id}")
            .Command("rename", "The station is renamed.", By((station, form) => new RenameStation(station, form["name"], form.Reason)))
            .Command("rename-mark", "The mark is renamed.", By((station, form) =>
                new RenameMark(station, form["mark"], form["name"], form.Reason)))
            .Command("merge", "The stations are merged.", By((station, form) => new MergeStations(station, form["into"], form.Reason)))
            .Command("fix", "The position is fixed.", By((station, form) =>
                new FixPosition(station, form["latitude"], form["longitude"], form.Optional("height"), form.Reason)))
            .Command("release", "The position is released.", By((station, form) => new ReleasePosition(station, form.Reason)));
    }

    private static Func<Posted, Task<object>> By(Func<string, Posted, object> command) =>
        async form => command((await StationSearch.ByIdAsync(form.Db, form.Route("id"))).Name, form);
}
