using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Coordinates;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Stations;
using AstroLedger.Pages.Frame;

namespace AstroLedger.Pages.Stations;

internal static class StationRoutes
{
    public static void MapStations(this IEndpointRouteBuilder site)
    {
        site.MapPage<StationsPage>("/stations", Role.Reader);
        site.MapGet("/map/stations", MapMarkers.InViewAsync).RequireRole(Role.Reader);

        site.MapPage<StationPage>("/stations/{id}", Role.Reader)
            .MapCommand("rename", Role.Observer, "The station is renamed.", BindAsync<RenameStation>)
            .MapForm("identify", Role.Observer, IdentifyAsync)
            .MapCommand("describe", Role.Observer, "The description is recorded.", BindAsync<DescribeStation>)
            .MapCommand("rename-mark", Role.Observer, "The mark is renamed.", BindAsync<RenameMark>)
            .MapCommand("restore-mark", Role.Observer, "The mark has its own name again.", BindAsync<RestoreMark>)
            .MapForm("merge", Role.Observer, MergeAsync)
            .MapForm("separate", Role.Observer, SeparateAsync)
            .MapCommand("coordinates", Role.Observer, "The coordinates are recorded.", BindAsync<SetCoordinates>)
            .MapCommand("remove-coordinates", Role.Observer, "They are removed.", BindAsync<RemoveCoordinates>)
            .MapCommand("fix", Role.Observer, "The position is fixed.", BindAsync<FixPosition>)
            .MapCommand("release", Role.Observer, "The position is released.", BindAsync<ReleasePosition>);
    }

    /// <summary>The page's address holds the station's id or a name, and a command takes a name.</summary>
    private static async Task<object> BindAsync<TCommand>(PostedForm form)
        where TCommand : StationCommand
    {
        var isId = Guid.TryParse(form.Subject, out _);
        var name = isId ? (await StationSearch.ByIdAsync(form.Db, form.Subject)).Name : form.Subject;
        return form.Bind<TCommand>(name);
    }

    /// <summary>The page's address may hold the very identifier that is changed.</summary>
    private static async Task<IResult> IdentifyAsync(PostedForm form)
    {
        var command = (IdentifyStation)await BindAsync<IdentifyStation>(form);
        var id = await StationSearch.IdOfAsync(form.Db, command.Station);
        await form.SendAsync(command);
        return form.RedirectTo(Links.Station(id!.Value), "The identifier is recorded.");
    }

    private static async Task<IResult> MergeAsync(PostedForm form)
    {
        var command = (MergeStations)await BindAsync<MergeStations>(form);
        await form.SendAsync(command);
        var holder = await StationView.LoadAsync(form.Db, command.Into);
        return form.RedirectTo(Links.Station(holder.Id), "The stations are merged.");
    }

    /// <summary>The form names the station, since it is also on the page of the one that took it over.</summary>
    private static async Task<IResult> SeparateAsync(PostedForm form)
    {
        var command = form.Bind<SeparateStation>();
        await form.SendAsync(command);
        var station = await StationView.LoadAsync(form.Db, command.Station);
        return form.RedirectTo(Links.Station(station.Id), "The stations are separate again.");
    }
}
