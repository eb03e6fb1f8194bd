using AstroLedger.Access;
using AstroLedger.Api;
using AstroLedger.Ledger;
using AstroLedger.Pages.Frame;
using AstroLedger.Sky;

namespace AstroLedger.Pages.Administration;

/// <summary>A secret that was just made. It is shown this once.</summary>
internal sealed record Secret(string What, string Text);

internal static class AdministrationRoutes
{
    public static void MapAdministration(this IEndpointRouteBuilder site)
    {
        site.MapPage<AccountsPage>("/users").Form("add", AddAsync);
        site.MapPage<AccountPage>("/users/{name}")
            .Command("change", "The account is changed.", form => new ChangeAccount(
                form.Route("name"), RoleIn(form), form["disabled"] == "yes", form.Lines("observers"), form.Lines("system-users")))
            .Command("password", "The password is set.", form => new SetPassword(form.Route("name"), new NewPassword(form["password"])))
            .Command("revoke", "The token is revoked.", form => new RevokeToken(form.Route("name"), form["token"]))
            .Form("token", form => IssueAsync(form, form.Route("name")))
            .Form("link", LinkAsync);
        site.MapPage<OwnAccountPage>("/me")
            .Command("revoke", "The token is revoked.", form => new RevokeToken(form.Http.Author, form["token"]))
            .Form("token", form => IssueAsync(form, form.Http.Author))
            .Form("password", ChangePasswordAsync);
        site.MapPage<StandardsPage>("/standards");
        site.MapPage<StandardPage>("/standards/{name}").Form("define", DefineAsync);
        site.MapPage<AuditPage>("/checkpoints")
            .Form("sign", async form => form.Back($"Checkpoint {(await AuditEndpoints.Make(form.Http)).Number} is signed."));
        site.MapPage<FailuresPage>("/failures").Form("retry", RetryAsync);
    }

    private static Role RoleIn(Posted form) =>
        Enum.TryParse<Role>(form["role"], ignoreCase: true, out var role) ? role : throw new RefusalException("Choose a role.");

    private static async Task<IResult?> AddAsync(Posted form)
    {
        await form.SendAsync(new AddAccount(form["name"], RoleIn(form), form["password"] == "" ? null : new NewPassword(form["password"])));
        return form.To(Links.User(form["name"].Trim()), "The account is added.");
    }

    private static async Task<IResult?> IssueAsync(Posted form, string name)
    {
        var issued = await IssuedToken.NewAsync(form.Clerk, name, form.Optional("label"), form.Http.Author, form.Http.RequestAborted);
        return form.Show(new Secret("The new token", issued.Token));
    }

    private static async Task<IResult?> LinkAsync(Posted form)
    {
        var (request, code) = (form.Http.Request, await form.Http.Doorkeeper.NewLinkAsync(form.Route("name")));
        return form.Show(
            new Secret("A link that signs in once, within an hour", SignInPage.Link($"{request.Scheme}://{request.Host}", code)));
    }

    private static async Task<IResult?> ChangePasswordAsync(Posted form)
    {
        await AccountEndpoints.ChangeOwn(new(form["current"], form["password"]), form.Http, form.Db);
        return form.To(SignInPage.Path, "The password is changed. Sign in with the new one.");
    }

    private static async Task<IResult?> DefineAsync(Posted form)
    {
        string Given(string name) => form.Optional(name) ?? DefineStandard.None;
        IReadOnlyDictionary<string, string> LimitsOf(string kind) =>
            Limit.All.ToDictionary(one => one.Name, one => Given($"{kind}.{one.Name}"));
        await form.SendAsync(new DefineStandard(form["name"], form.Reason)
        {
            Base = form.Route("name"),
            RestsOn = form.Optional("rests-on"),
            Limits = Standard.Kinds.ToDictionary(kind => kind, LimitsOf),
            DeadlineDays = Given("deadline-days"),
            ReminderDays = Given("reminder-days"),
        });
        return form.To(Links.Standard(form["name"].Trim()), "The standard is saved.");
    }

    private static async Task<IResult?> RetryAsync(Posted form)
    {
        await form.Clerk.RetryAsync(Guid.TryParse(form["id"], out var id) ? id : default, form.Http.AsRequest(), form.Http.RequestAborted);
        return form.Back("The message is handled.");
    }
}
