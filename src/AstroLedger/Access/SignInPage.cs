using AstroLedger.Ledger;
using AstroLedger.Pages.Frame;
using AstroLedger.Sky;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Http.HttpResults;

namespace AstroLedger.Access;

/// <summary>Signing in, by password or by a one-time link, and signing out.</summary>
internal static class SignInPage
{
    public const string Path = "/sign-in";

    /// <summary>Where to sign in, and then come back to this request's page.</summary>
    public static string AddressFor(HttpRequest request) => Path + QueryString.Create("next", request.GetEncodedPathAndQuery());

    public static string Link(string server, string code) => $"{server.TrimEnd('/')}{Path}/link?code={code}";

    public static void MapSignIn(this IEndpointRouteBuilder app)
    {
        var open = app.MapGroup(Path).AllowAnonymous();
        open.MapGet("", (HttpContext http) => PageRoutes.Render<Entrance>(http));
        open.MapPost("", (Delegate)ByPasswordAsync).RequireRateLimiting(Callers.SignInLimit);
        open.MapGet("/link", ByLinkAsync).RequireRateLimiting(Callers.SignInLimit);
        app.MapPost("/sign-out", (Delegate)SignOutAsync);
    }

    private static async Task<IResult> ByPasswordAsync(HttpContext http)
    {
        var form = http.Request.HasFormContentType ? await http.Request.ReadFormAsync(http.RequestAborted) : FormCollection.Empty;
        try
        {
            return await EnterAsync(http, await http.Doorkeeper.SignInAsync(form["name"].ToString(), form["password"].ToString()))
                ?? Refuse(http, new RefusalException("The name or the password is wrong."), form);
        }
        catch (ThrottledException throttled)
        {
            http.Response.Headers.RetryAfter = $"{Math.Ceiling(throttled.Wait.TotalSeconds)}";
            return Refuse(http, throttled, form);
        }
    }

    private static async Task<IResult> ByLinkAsync(HttpContext http, string? code) =>
        await EnterAsync(http, await http.Doorkeeper.SignInByLinkAsync(code ?? ""))
        ?? Refuse(http, new RefusalException("This link has been used, or is over an hour old."), FormCollection.Empty);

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
    public static string Next(HttpContext http) =>
        http.Request.Query["next"] is [['/', ..] next] && RedirectHttpResult.IsLocalUrl(next) && next.All(char.IsAscii) ? next : "/";

    private static IResult Refuse(HttpContext http, RefusalException refusal, IFormCollection form)
    {
        Refused.Note(http, Path, refusal, form.Where(field => field.Key == "name"));
        http.Response.StatusCode = refusal is ThrottledException ? http.Response.StatusCode : StatusCodes.Status401Unauthorized;
        return PageRoutes.Render<Entrance>(http);
    }
}
