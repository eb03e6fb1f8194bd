using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Pages.Frame;
using AstroLedger.Web;

namespace AstroLedger.Pages.Administration;

/// <summary>A secret that was just made. It is shown only this once.</summary>
internal sealed record Secret(string What, string Text);

internal static class AccountRoutes
{
    private const string TokenRevoked = "The token is revoked.";

    public static void MapAccounts(this IEndpointRouteBuilder site)
    {
        site.MapPage<AccountsPage>("/users", Role.Administrator)
            .MapForm("add", Role.Administrator, AddAsync);

        site.MapPage<AccountPage>("/users/{name}", Role.Administrator)
            .MapCommand("change", Role.Administrator, "The account is changed.", Change)
            .MapCommand<RevokeToken>("revoke", Role.Administrator, TokenRevoked)
            .MapCommand<TieAccount>("tie", Role.Administrator, "The account is tied to the provider.")
            .MapCommand<UntieAccount>("untie", Role.Administrator, "The account is a local one.")
            .MapCommand("password", Role.Administrator, "The password is set.", ResetPassword)
            .MapForm("token", Role.Administrator, form => IssueTokenAsync(form, form.Subject))
            .MapForm("link", Role.Administrator, IssueLinkAsync);

        site.MapPage<OwnAccountPage>("/me", Role.Reader)
            .MapCommand("revoke", Role.Reader, TokenRevoked, form => form.Bind<RevokeToken>(form.Http.Author))
            .MapForm("token", Role.Reader, form => IssueTokenAsync(form, form.Http.Author))
            .MapCommand("mail", Role.Reader, "Your choice is saved.", ChangeOwnMail)
            .MapForm("password", Role.Reader, ChangeOwnPasswordAsync);
    }

    private static async Task<IResult> AddAsync(PostedForm form)
    {
        var account = form.Bind<AccountForm>();
        var password = account.Password == "" ? null : new NewPassword(account.Password);
        await form.SendAsync(new AddAccount(account.Name, account.Role, password));
        return form.RedirectTo(Links.User(account.Name.Trim()), "The account is added.");
    }

    /// <summary>The command may leave the role as it is, but the form may not leave it blank.</summary>
    private static ChangeAccount Change(PostedForm form) => form.Bind<ChangeAccount>(form.Subject) with
    {
        Role = form.IsUntouched("role") ? null : form.Bind<RoleForm>().Role,
        KeepsAnAdministrator = true,
    };

    private static ChangeAccount ChangeOwnMail(PostedForm form)
    {
        var wanted = form.Bind<MailForm>();
        return new(form.Http.Author)
        {
            Email = wanted.Email,
            Mail = wanted.Mail,
            ExpectedVersion = wanted.ExpectedVersion,
        };
    }

    private static SetPassword ResetPassword(PostedForm form) =>
        new(form.Subject, new NewPassword(form.Bind<PasswordForm>().Password));

    private static async Task<IResult> ChangeOwnPasswordAsync(PostedForm form)
    {
        var passwords = form.Bind<PasswordForm>();
        await form.Http.ChangeOwnPasswordAsync(passwords.Current, passwords.Password);
        return form.RedirectTo(SignInAddress.Path, "The password is set. Sign in with the new one.");
    }

    private static async Task<IResult> IssueTokenAsync(PostedForm form, string account)
    {
        var issued = await form.Http.IssueTokenAsync(account, form.Bind<TokenForm>().Label);
        return form.ShowPage(new Secret("The new token", issued.Token));
    }

    private static async Task<IResult> IssueLinkAsync(PostedForm form)
    {
        var request = form.Http.Request;
        var code = await form.Http.Authenticator.NewLinkAsync(form.Subject);
        var link = SignInAddress.OneTimeLink($"{request.Scheme}://{request.Host}", code);
        return form.ShowPage(new Secret("A link that signs in once, within an hour", link));
    }

    private sealed record AccountForm(string Name, Role Role, string Password);

    private sealed record MailForm(string? Email, MailChoice? Mail, long? ExpectedVersion);

    private sealed record RoleForm(Role Role);

    private sealed record PasswordForm(string Current, string Password);

    private sealed record TokenForm(string? Label);
}
