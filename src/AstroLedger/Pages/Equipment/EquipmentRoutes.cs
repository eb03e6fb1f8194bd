using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Chronometers;
using AstroLedger.Pages.Frame;

namespace AstroLedger.Pages.Equipment;

internal static class EquipmentRoutes
{
    private const string SignalLogged = "The signal is logged.";

    public static void MapEquipment(this IEndpointRouteBuilder site)
    {
        site.MapPage<VesselPage>("/vessels/{name}", Role.Reader);
        site.MapPage<InstrumentsPage>("/instruments", Role.Reader);
        site.MapPage<InstrumentPage>("/instruments/{name}", Role.Reader);

        site.MapPage<ChronometersPage>("/chronometers", Role.Reader)
            .MapForm("signal", Role.Observer, LogFirstSignalAsync);

        site.MapPage<ChronometerSessionsPage>("/chronometers/{name}/sessions", Role.Reader);
        site.MapPage<ChronometerPage>("/chronometers/{name}", Role.Reader)
            .MapCommand<LogSignal>("signal", Role.Observer, SignalLogged)
            .MapCommand("reset", Role.Observer, "The reset is logged.", Reset)
            .MapCommand<StrikeJournalLine>("strike", Role.Observer, "The line is struck out.");
    }

    private static async Task<IResult> LogFirstSignalAsync(PostedForm form)
    {
        var command = form.WithBox("name", nameof(LogSignal.Chronometer)).Bind<LogSignal>();
        await form.SendAsync(command);
        return form.RedirectTo(Links.Chronometer(command.Chronometer.Trim()), SignalLogged);
    }

    private static ResetChronometer Reset(PostedForm form) =>
        form.WithBox("instant", nameof(ResetChronometer.At)).Bind<ResetChronometer>(form.Subject);
}
