using AstroLedger.Ledger;
using AstroLedger.Pages.Frame;
using AstroLedger.Reduction;
using AstroLedger.Sky;
using Marten;

namespace AstroLedger.Pages.Reviewing;

internal static class ProgrammeRoutes
{
    public static void MapProgrammes(this IEndpointRouteBuilder site)
    {
        site.MapPage<RegisterPage>("/register");
        site.MapPage<ProgrammesPage>("/programmes").Form("create", CreateAsync);
        site.MapGet("/programmes/{name}/plan", PlanAsync);
        site.MapPage<ProgrammePage>("/programmes/{name}")
            .Command("approve", "The programme is approved.", form =>
                new ApproveProgramme(Name(form), form.Number("version"), form.Optional("remark")))
            .Command("return", "The work is returned.", form => new ReturnProgramme(Name(form), form.Reason))
            .Command("resubmit", "The work is handed in again.", form => new ResubmitProgramme(Name(form), form.Reason))
            .Command("waive", "The requirement is waived.", form => new WaiveRequirement(Name(form), form["requirement"], form.Reason))
            .Command("comments", "The comment is recorded.", async form => new CommentOnProgramme(
                Name(form),
                form["comment"],
                form.Optional("session") is null ? null : await SessionAsync(form),
                form.Optional("set"),
                form.OptionalNumber("line")))
            .Command("sessions", "The session is added.", async form => new EnrolSession(Name(form), await SessionAsync(form)))
            .Command("remove", "The session is taken out.", async form =>
                new DischargeSession(Name(form), await SessionAsync(form), form.Reason))
            .Command("lost-nights", "The lost night is on record.", form => new LoseNight(Name(form), form["night"], form.Reason))
            .Command("change", "The programme is changed.", form =>
                new ChangeProgramme(Name(form), form.Reason, form["deadline"].Trim(), form["project"].Trim(), form.Lines("observers")))
            .Command("cancel", "The programme is cancelled.", form => new CancelProgramme(Name(form), form.Reason));
    }

    private static string Name(Posted form) => form.Route("name");

    private static Task<Guid> SessionAsync(Posted form) => Session.FindAsync(form.Db, form["session"]);

    private static async Task<IResult?> CreateAsync(Posted form)
    {
        await form.SendAsync(new CreateProgramme(form["name"], form["station"], form["standard"])
        {
            Quantities = form.Lines("quantities"),
            Project = form.Optional("project"),
            Observers = form.Lines("observers"),
            Deadline = form.Optional("deadline"),
        });
        return form.To(Links.Programme(form["name"].Trim()), "The programme is created.");
    }

    /// <summary>Leads to the planner, with its form filled in from what the programme lacks, as far as that is known.</summary>
    private static async Task<IResult> PlanAsync(HttpContext http, IQuerySession db, TimeProvider time, string? quantity)
    {
        var programme = await ProgrammeView.LoadAsync(db, Place.ValueOf(http, "name"));
        (string, object?)[] known = [("programme", programme.Name), ("station", programme.Station)];
        try
        {
            var plan = await NextNight.PlanAsync(db, programme.Name, quantity, null, _ => null, time.GetUtcNow());
            known = [.. known, .. Asked(plan)];
        }
        catch (RefusalException refusal)
        {
            Notice.Leave(http, $"The next night could not be planned from the programme alone: {refusal.Message}");
        }

        return Results.LocalRedirect(Links.Asking("/plan", known));
    }

    private static (string, object?)[] Asked(Plan plan) =>
    [
        ("method", plan.Method),
        ("latitude", plan.Books[0].Text(Fields.Latitude)),
        ("longitude", plan.Books[0].Text(Fields.Longitude)),
        ("date", Say.Day(plan.Pointings[0].Utc.AddHours(plan.LongitudeDegrees / 15 - (plan.Targets == Targets.Sun ? 0 : 12)))),
        ("sets", plan.Sets),
        ("sets-per-night", plan.Sets),
        ("mark", plan.Books[0].Text(Fields.Mark)),
        ("instrument", plan.Books[0].Text(Fields.Instrument)),
    ];
}
