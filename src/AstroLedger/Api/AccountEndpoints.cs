using AstroLedger.Access;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using Marten;
using Wolverine.Http;

namespace AstroLedger.Api;

public sealed record NewAccount(
    string Name, Role Role, string? Password = null, IReadOnlyList<string>? Observers = null, IReadOnlyList<string>? SystemUsers = null);

/// <summary>What is left out stays as it is.</summary>
public sealed record AccountChange(
    Role? Role = null, bool? Disabled = null, IReadOnlyList<string>? Observers = null, IReadOnlyList<string>? SystemUsers = null);

public sealed record PasswordReset(string Password);

public sealed record PasswordChange(string Current, string Password);

public sealed record NewToken(string? Label = null);

[Tags("Accounts")]
public static class AccountEndpoints
{
    [WolverineGet("/api/users")]
    public static Task<IReadOnlyList<AccountView>> List(IQuerySession db) => AccountView.ListAsync(db);

    [WolverineGet("/api/users/{name}")]
    public static Task<AccountView> Show(string name, IQuerySession db) => AccountView.LoadAsync(db, name.Decoded());

    [WolverinePost("/api/users")]
    public static Task<AccountView> Add(NewAccount body, HttpContext http, IQuerySession db) => SendAsync(http, db, body.Name, name =>
        new AddAccount(name, body.Role, body.Password is null ? null : new NewPassword(body.Password), body.Observers, body.SystemUsers));

    [WolverinePost("/api/users/{name}/change")]
    public static Task<AccountView> Change(AccountChange body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(http, db, name.Decoded(), user => new ChangeAccount(user, body.Role, body.Disabled, body.Observers, body.SystemUsers));

    [WolverinePost("/api/users/{name}/password")]
    public static Task<AccountView> Reset(PasswordReset body, string name, HttpContext http, IQuerySession db) =>
        SendAsync(http, db, name.Decoded(), user => new SetPassword(user, new NewPassword(body.Password)));

    [WolverinePost("/api/users/{name}/tokens/{id}/revoke")]
    public static Task<AccountView> Revoke(string name, string id, HttpContext http, IQuerySession db) =>
        SendAsync(http, db, name.Decoded(), user => new RevokeToken(user, id));

    [WolverineGet("/api/me")]
    public static Task<AccountView> Me(HttpContext http, IQuerySession db) => AccountView.LoadAsync(db, http.Author);

    [WolverinePost("/api/me/password")]
    public static async Task<AccountView> ChangeOwn(PasswordChange body, HttpContext http, IQuerySession db) =>
        await http.Doorkeeper.IsPasswordAsync(http.Author, body.Current)
            ? await SendAsync(http, db, http.Author, user => new SetPassword(user, new NewPassword(body.Password)))
            : throw new RefusalException("The current password is wrong.");

    [WolverinePost("/api/me/tokens")]
    public static Task<IssuedToken> IssueOwn(NewToken body, HttpContext http, Clerk clerk) =>
        IssuedToken.NewAsync(clerk, http.Author, body.Label, http.Author, http.RequestAborted);

    [WolverinePost("/api/me/tokens/{id}/revoke")]
    public static Task<AccountView> RevokeOwn(string id, HttpContext http, IQuerySession db) =>
        SendAsync(http, db, http.Author, user => new RevokeToken(user, id));

    private static async Task<AccountView> SendAsync(HttpContext http, IQuerySession db, string name, Func<string, object> command)
    {
        await http.SendAsync(command(name));
        return await AccountView.LoadAsync(db, name);
    }
}
