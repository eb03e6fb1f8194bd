using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Pages.Frame;
using AstroLedger.Sky;
using Marten;

namespace AstroLedger.Pages.Programmes;

internal static class ProgrammeRoutes
{
    public static void MapProgrammes(this IEndpointRouteBuilder site)
    {
        site.MapPage<RegisterPage>("/register", Role.Reader);

        site.MapPage<ProgrammesPage>("/programmes", Role.Reader)
            .MapForm("create", Role.Supervisor, CreateAsync);

        site.MapPage<ProgrammePage>("/programmes/{name}", Role.Reader)
            .MapCommand("sessions", Role.Observer, "The session is added.", AddSessionAsync)
            .MapCommand<LoseNight>("lost-nights", Role.Observer, "The lost night is on record.")
            .MapCommand<RetractLostNight>("retract-lost-night", Role.Observer, "The report is taken back.")
            .MapCommand<ResubmitProgramme>("resubmit", Role.Observer, "The work is handed in again.")
            .MapCommand("remove", Role.Supervisor, "The session is taken out.", RemoveSessionAsync)
            .MapCommand("comments", Role.Supervisor, "The comment is recorded.", CommentAsync)
            .MapCommand<ChangeProgramme>("change", Role.Supervisor, "The programme is changed.")
            .MapCommand<WaiveRequirement>("waive", Role.Supervisor, "The requirement is waived.")
            .MapCommand<WithdrawWaiver>("unwaive", Role.Supervisor, "The waiver is withdrawn.")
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

    /// <summary>Leads to the planner, with its form filled in from what the programme lacks.</summary>
    private static async Task<IResult> RedirectToPlannerAsync(
        string name, string? quantity, HttpContext http, IQuerySession db, TimeProvider time)
    {
        var programme = await ProgrammeView.LoadAsync(db, name);
        var query = new Dictionary<string, string?> { ["programme"] = programme.Name, ["station"] = programme.Station };
        try
        {
            var outline = await NextNight.OutlineAsync(db, programme.Name, quantity, _ => null, time.GetUtcNow());
            query = new(outline.Parameters) { ["programme"] = programme.Name, ["method"] = outline.Method };
            if (!outline.HasPosition)
            {
                // Which night is the next depends on the longitude. Without a date, the planner only shows its form.
                query.Remove("date");
                FlashMessage.Leave(http, "The station has no position yet. Give a rough latitude and longitude.");
            }
        }
        catch (RefusalException refusal)
        {
            FlashMessage.Leave(http, refusal.Message);
        }

        return Results.LocalRedirect("/plan" + QueryString.Create(query.Where(entry => entry.Value is not null)));
    }

    private sealed record SessionForm(string Session);

    private sealed record CommentForm(string Text, string? Session, string? Set, int? Line);
}
