using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Web;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

public sealed record AddAccountRequest(
    string Name,
    Role Role,
    string? Password = null,
    IReadOnlyList<string>? Observers = null,
    IReadOnlyList<string>? SystemUsers = null,
    string? Email = null);

/// <summary>What is left out stays as it is. An empty <c>email</c> removes the address.</summary>
public sealed record ChangeAccountRequest(
    Role? Role = null,
    bool? Disabled = null,
    IReadOnlyList<string>? Observers = null,
    IReadOnlyList<string>? SystemUsers = null,
    long? ExpectedVersion = null,
    string? Email = null,
    MailChoice? Mail = null);

/// <inheritdoc cref="ChangeAccountRequest"/>
public sealed record SetMailRequest(string? Email = null, MailChoice? Mail = null);

public sealed record TieAccountRequest(string Issuer, string Subject);

public sealed record SetPasswordRequest(string Password);

/// <param name="Current">It may be left out by somebody who came by a link and has no password yet.</param>
public sealed record ChangePasswordRequest(string Password, string? Current = null);

public sealed record IssueTokenRequest(string? Label = null);

[Tags("Accounts")]
public static class AccountEndpoints
{
    [WolverineGet("/api/users"), RequireRole(Role.Administrator)]
    public static Task<IReadOnlyList<AccountView>> List(IQuerySession db) => AccountView.ListAsync(db);

    [WolverineGet("/api/users/{name}"), RequireRole(Role.Administrator)]
    public static Task<AccountView> Show(string name, IQuerySession db) => AccountView.LoadAsync(db, name);

    [WolverinePost("/api/users"), RequireRole(Role.Administrator)]
    public static async Task<AccountView> Add(AddAccountRequest body, HttpContext http, IQuerySession db)
    {
        var password = body.Password is null ? null : new NewPassword(body.Password);
        await http.SendAsync(
            new AddAccount(body.Name, body.Role, password, body.Observers, body.SystemUsers, body.Email));
        return await Show(body.Name, db);
    }

    [WolverinePost("/api/users/{name}/change"), RequireRole(Role.Administrator)]
    public static async Task<AccountView> Change(
        ChangeAccountRequest body, string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new ChangeAccount(name, body.Role, body.Disabled, body.Observers, body.SystemUsers)
        {
            Email = body.Email,
            Mail = body.Mail,
            ExpectedVersion = body.ExpectedVersion,
            KeepsAnAdministrator = true,
        });
        return await Show(name, db);
    }

    [WolverinePost("/api/users/{name}/password"), RequireRole(Role.Administrator)]
    public static async Task<AccountView> ResetPassword(
        SetPasswordRequest body, string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new SetPassword(name, new NewPassword(body.Password)));
        return await Show(name, db);
    }

    [WolverinePost("/api/users/{name}/tie"), RequireRole(Role.Administrator)]
    public static async Task<AccountView> Tie(TieAccountRequest body, string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new TieAccount(name, body.Issuer, body.Subject));
        return await Show(name, db);
    }

    [WolverinePost("/api/users/{name}/untie"), RequireRole(Role.Administrator)]
    public static async Task<AccountView> Untie(string name, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new UntieAccount(name));
        return await Show(name, db);
    }

    [WolverinePost("/api/users/{name}/tokens/{id}/revoke"), RequireRole(Role.Administrator)]
    public static async Task<AccountView> Revoke(string name, string id, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new RevokeToken(name, id));
        return await Show(name, db);
    }

    [WolverineGet("/api/me"), RequireRole(Role.Reader)]
    public static Task<AccountView> ShowOwn(HttpContext http, IQuerySession db) => Show(http.Author, db);

    [WolverinePost("/api/me/password"), RequireRole(Role.Reader)]
    public static async Task<AccountView> ChangeOwnPassword(
        ChangePasswordRequest body, HttpContext http, IQuerySession db)
    {
        await http.ChangeOwnPasswordAsync(body.Current, body.Password);
        return await ShowOwn(http, db);
    }

    [WolverinePost("/api/me/mail"), RequireRole(Role.Reader)]
    public static async Task<AccountView> SetOwnMail(SetMailRequest body, HttpContext http, IQuerySession db)
    {
        await http.SendAsync(new ChangeAccount(http.Author) { Email = body.Email, Mail = body.Mail });
        return await ShowOwn(http, db);
    }

    [WolverinePost("/api/me/tokens"), RequireRole(Role.Reader), IdempotencyKey(KeyUse.Ignored)]
    public static Task<IssuedToken> IssueOwnToken(IssueTokenRequest body, HttpContext http) =>
        http.IssueTokenAsync(http.Author, body.Label);

    [WolverinePost("/api/me/tokens/{id}/revoke"), RequireRole(Role.Reader)]
    public static Task<AccountView> RevokeOwnToken(string id, HttpContext http, IQuerySession db) =>
        Revoke(http.Author, id, http, db);
}
