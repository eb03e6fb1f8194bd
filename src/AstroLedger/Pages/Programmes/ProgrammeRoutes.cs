using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Pages.Frame;
using AstroLedger.Planning.Plans;
using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;
using Marten;

namespace AstroLedger.Pages.Programmes;

internal static class ProgrammeRoutes
{
    private const double DegreesPerHour = 15;
    private const double HoursFromMidnightToNoon = 12;

    public static void MapProgrammes(this IEndpointRouteBuilder site)
    {
        site.MapPage<RegisterPage>("/register", Role.Reader);

        site.MapPage<ProgrammesPage>("/programmes", Role.Reader)
            .MapForm("create", Role.Supervisor, CreateAsync);

        site.MapPage<ProgrammePage>("/programmes/{name}", Role.Reader)
            .MapCommand("sessions", Role.Observer, "The session is added.", AddSessionAsync)
            .MapCommand<LoseNight>("lost-nights", Role.Observer, "The lost night is on record.")
            .MapCommand<ResubmitProgramme>("resubmit", Role.Observer, "The work is handed in again.")
            .MapCommand("remove", Role.Supervisor, "The session is taken out.", RemoveSessionAsync)
            .MapCommand("comments", Role.Supervisor, "The comment is recorded.", CommentAsync)
            .MapCommand("change", Role.Supervisor, "The programme is changed.", Change)
            .MapCommand<WaiveRequirement>("waive", Role.Supervisor, "The requirement is waived.")
            .MapCommand<ReturnProgramme>("return", Role.Supervisor, "The work is returned.")
            .MapCommand<ApproveProgramme>("approve", Role.Supervisor, "The programme is approved.")
            .MapCommand<CancelProgramme>("cancel", Role.Supervisor, "The programme is cancelled.");

        site.MapGet("/programmes/{name}/plan", RedirectToPlannerAsync).RequireRole(Role.Reader);
    }

    private static async Task<IResult> CreateAsync(PostedForm form)
    {
        var command = form.Bind<CreateProgramme>();
        await form.SendAsync(command);
        return form.RedirectTo(Links.Programme(command.Name.Trim()), "The programme is created.");
    }

    private static async Task<object> AddSessionAsync(PostedForm form)
    {
        var sessionId = await Session.FindAsync(form.Db, form.Bind<SessionForm>().Session);
        return new EnrolSession(form.Subject, sessionId);
    }

    private static async Task<object> RemoveSessionAsync(PostedForm form)
    {
        var sessionId = await Session.FindAsync(form.Db, form.Bind<SessionForm>().Session);
        return form.Bind<DischargeSession>(form.Subject, sessionId);
    }

    private static async Task<object> CommentAsync(PostedForm form)
    {
        var comment = form.WithBox("comment", nameof(CommentForm.Text)).Bind<CommentForm>();
        Guid? sessionId = comment.Session is null ? null : await Session.FindAsync(form.Db, comment.Session);
        return new CommentOnProgramme(form.Subject, comment.Text, sessionId, comment.Set, comment.Line);
    }

    /// <summary>The form shows the present terms, so a blank box takes one away. Null would leave it.</summary>
    private static ChangeProgramme Change(PostedForm form)
    {
        var command = form.Bind<ChangeProgramme>(form.Subject);
        return command with { Deadline = command.Deadline ?? "", Project = command.Project ?? "" };
    }

    /// <summary>Leads to the planner, with its form filled in from what the programme lacks.</summary>
    private static async Task<IResult> RedirectToPlannerAsync(
        string name, string? quantity, HttpContext http, IQuerySession db, TimeProvider time)
    {
        var programme = await ProgrammeView.LoadAsync(db, name);
        List<(string Name, object? Value)> query = [("programme", programme.Name), ("station", programme.Station)];
        try
        {
            var plan = await NextNight.PlanAsync(db, programme.Name, quantity, null, _ => null, time.GetUtcNow());
            query.AddRange(PlannerQuery(plan));
        }
        catch (RefusalException refusal)
        {
            FlashMessage.Leave(
                http, $"The next night could not be planned from the programme alone: {refusal.Message}");
        }

        return Results.LocalRedirect(Links.WithQuery("/plan", [.. query]));
    }

    private static (string Name, object? Value)[] PlannerQuery(Plan plan)
    {
        var book = plan.Books[0];
        return
        [
            ("method", plan.Method),
            ("latitude", book.Text(Fields.Latitude)),
            ("longitude", book.Text(Fields.Longitude)),
            ("date", LocalDate(plan)),
            ("sets", plan.Sets),
            ("sets-per-night", plan.Sets),
            ("mark", book.Text(Fields.Mark)),
            ("instrument", book.Text(Fields.Instrument)),
        ];
    }

    /// <summary>The date of the first pointing in local mean time. A night has the date of its evening.</summary>
    private static string LocalDate(Plan plan)
    {
        var localTime = plan.Pointings[0].Utc.AddHours(plan.LongitudeDegrees / DegreesPerHour);
        var day = plan.Targets == Targets.Sun ? localTime : localTime.AddHours(-HoursFromMidnightToNoon);
        return $"{day:yyyy-MM-dd}";
    }

    private sealed record SessionForm(string Session);

    private sealed record CommentForm(string Text, string? Session, string? Set, int? Line);
}
