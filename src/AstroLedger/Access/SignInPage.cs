using System.Net;
using AstroLedger.Ledger;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Http.HttpResults;

namespace AstroLedger.Access;

/// <summary>Signing in, by password or by a one-time link, and signing out.</summary>
internal static class SignInPage
{
    private const string Path = "/sign-in";

    /// <summary>Where to sign in, and then come back to this request's page.</summary>
    public static string AddressFor(HttpRequest request) => Path + QueryString.Create("next", request.GetEncodedPathAndQuery());

    public static string Link(string server, string code) => $"{server.TrimEnd('/')}{Path}/link?code={code}";

    public static void MapSignIn(this WebApplication app)
    {
        var open = app.MapGroup(Path).AllowAnonymous().ExcludeFromDescription();
        open.MapGet("", (HttpContext http) => Page(http));
        open.MapPost("", (Delegate)ByPasswordAsync).RequireRateLimiting(Callers.SignInLimit);
        open.MapGet("/link", ByLinkAsync).RequireRateLimiting(Callers.SignInLimit);
        app.MapPost("/sign-out", (Delegate)SignOutAsync).ExcludeFromDescription();
    }

    private static async Task<IResult> ByPasswordAsync(HttpContext http)
    {
        var form = http.Request.HasFormContentType ? await http.Request.ReadFormAsync(http.RequestAborted) : FormCollection.Empty;
        var name = form["name"].ToString();
        try
        {
            return await EnterAsync(http, await http.Doorkeeper.SignInAsync(name, form["password"].ToString()))
                ?? Page(http, StatusCodes.Status401Unauthorized, "The name or the password is wrong.", name);
        }
        catch (ThrottledException throttled)
        {
            http.Response.Headers.RetryAfter = $"{Math.Ceiling(throttled.Wait.TotalSeconds)}";
            return Page(http, StatusCodes.Status429TooManyRequests, throttled.Message, name);
        }
    }

    private static async Task<IResult> ByLinkAsync(HttpContext http, string? code) =>
        await EnterAsync(http, await http.Doorkeeper.SignInByLinkAsync(code ?? ""))
        ?? Page(http, StatusCodes.Status401Unauthorized, "This link has been used, or is over an hour old.");

    private static async Task<IResult> SignOutAsync(HttpContext http)
    {
        await http.EndSignInAsync();
        return Results.Redirect(Path);
    }

    private static async Task<IResult?> EnterAsync(HttpContext http, string? secret)
    {
        if (secret is null)
        {
            return null;
        }

        await http.BeginSignInAsync(secret);
        return Results.Redirect(Next(http));
    }

    /// <summary>Never a page of another site.</summary>
    private static string Next(HttpContext http) =>
        http.Request.Query["next"] is [['/', ..] next] && RedirectHttpResult.IsLocalUrl(next) && next.All(char.IsAscii) ? next : "/";

    private static IResult Page(HttpContext http, int status = StatusCodes.Status200OK, string? refusal = null, string name = "")
    {
        var tokens = http.RequestServices.GetRequiredService<IAntiforgery>().GetAndStoreTokens(http);
        var (action, fields) = http.Account is { } account
            ? ("/sign-out", $"<p>You are signed in as {WebUtility.HtmlEncode(account.Name)}.</p><button>Sign out</button>")
            : (Path + QueryString.Create("next", Next(http)), $"""
                <p><label>Name <input name="name" value="{WebUtility.HtmlEncode(name)}" autocomplete="username" required></label></p>
                <p><label>Password <input name="password" type="password" autocomplete="current-password" required></label></p>
                <button>Sign in</button>
                """);
        var page = $"""
            <!doctype html>
            <html lang="en">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Sign in · AstroLedger</title>
            <main>
            <h1>AstroLedger</h1>
            <p role="alert">{WebUtility.HtmlEncode(refusal)}</p>
            <form method="post" action="{WebUtility.HtmlEncode(action)}">
            <input type="hidden" name="{tokens.FormFieldName}" value="{tokens.RequestToken}">
            {fields}
            </form>
            </main>
            </html>
            """;
        return Results.Content(page, "text/html; charset=utf-8", statusCode: status);
    }
}
