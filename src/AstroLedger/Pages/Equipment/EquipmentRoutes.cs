using AstroLedger.Ledger;
using AstroLedger.Pages.Frame;

namespace AstroLedger.Pages.Equipment;

internal static class EquipmentRoutes
{
    public static void MapEquipment(this IEndpointRouteBuilder site)
    {
        site.MapPage<VesselPage>("/vessels/{name}");
        site.MapPage<InstrumentsPage>("/instruments");
        site.MapPage<InstrumentPage>("/instruments/{name}");
        site.MapPage<ChronometersPage>("/chronometers").Form("signal", async form =>
        {
            await form.SendAsync(Signal(form["name"], form));
            return form.To(Links.Chronometer(form["name"].Trim()), "The signal is logged.");
        });
        site.MapPage<ChronometerPage>("/chronometers/{name}")
            .Command("signal", "The signal is logged.", form => Signal(form.Route("name"), form))
            .Command("reset", "The reset is logged.", form => new ResetChronometer(form.Route("name"), form["instant"], form.Reason))
            .Command("strike", "The line is struck out.", form =>
                new StrikeJournalLine(form.Route("name"), form.Number("line"), form.Reason));
    }

    private static LogSignal Signal(string chronometer, Posted form) =>
        new(chronometer, form["date"], form["clock"], form["signal"], form.Optional("keeps"), form.Optional("longitude"));
}
