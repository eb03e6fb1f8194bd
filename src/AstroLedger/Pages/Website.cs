using System.Text.Encodings.Web;
using System.Text.Unicode;
using AstroLedger.Ledger.Access;
using AstroLedger.Pages.Administration;
using AstroLedger.Pages.Constants;
using AstroLedger.Pages.Equipment;
using AstroLedger.Pages.Frame;
using AstroLedger.Pages.Home;
using AstroLedger.Pages.Imports;
using AstroLedger.Pages.Observing;
using AstroLedger.Pages.Planning;
using AstroLedger.Pages.Programmes;
using AstroLedger.Pages.Scans;
using AstroLedger.Pages.Sessions;
using AstroLedger.Pages.Sheets;
using AstroLedger.Pages.Stations;
using Microsoft.AspNetCore.Http.Features;

namespace AstroLedger.Pages;

/// <summary>The pages, for people with a browser.</summary>
internal static class Website
{
    private const int MostFormFields = 10_000;

    public static IServiceCollection AddPages(this IServiceCollection services)
    {
        services.AddRazorComponents();
        return services
            .AddRouting()
            .AddSingleton<IProblemDetailsWriter, ProblemPageWriter>()
            .AddWebEncoders(encoders => encoders.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All))
            .Configure<FormOptions>(forms => forms.ValueCountLimit = MostFormFields);
    }

    public static void MapPages(this WebApplication app)
    {
        var site = app.MapGroup("").ExcludeFromDescription();
        site.MapAssets();
        site.MapSignIn();

        site.MapPage<HomePage>("/", Role.Reader);
        site.MapPage<SearchPage>("/search", Role.Reader);
        site.MapPage<ProfilePage>("/profile", Role.Reader);
        site.MapPage<PlanPage>("/plan", Role.Reader);
        site.MapPage<AlmanacDayPage>("/almanac", Role.Reader);
        site.MapPage<ShiftReportPage>("/constants/{name}/report", Role.Reader);
        site.MapPage<ShiftReportPage>("/adoption/report", Role.Reader);
        site.MapPage<SheetPage>("/sessions/{id}/sheet", Role.Reader);
        site.MapPage<SheetPage>("/stations/{id}/sheet", Role.Reader);
        site.MapPage<DatasheetPage>("/stations/{id}/datasheet", Role.Reader);

        site.MapStations();
        site.MapSessions();
        site.MapImport();
        site.MapScans();
        site.MapObserving();
        site.MapProgrammes();
        site.MapConstants();
        site.MapEquipment();
        site.MapAccounts();
        site.MapAdministration();
    }
}
