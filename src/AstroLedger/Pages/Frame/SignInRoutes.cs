using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Sky;
using AstroLedger.Web;

namespace AstroLedger.Pages.Frame;

/// <summary>Signing in, by password, by a one-time link or through a provider, and signing out.</summary>
internal static class SignInRoutes
{
    public static void MapSignIn(this IEndpointRouteBuilder site)
    {
        var signIn = site.MapGroup(SignInAddress.Path).AllowAnonymous();
        signIn.MapGet("", PageRoutes.Render<SignInPage>);
        signIn.MapPost("", ByPasswordAsync).RequireRateLimiting(RateLimits.SignIn);
        signIn.MapGet("/link", ByLinkAsync).RequireRateLimiting(RateLimits.SignIn);

        var provider = site.MapGroup("").AllowAnonymous().RequireRateLimiting(RateLimits.SignIn);
        provider.MapGet(ProviderSignIn.Path, ToProviderAsync);
        provider.MapGet(ProviderSignIn.CallbackPath, FromProviderAsync);
        site.MapPost("/sign-out", SignOutAsync).RequireRole(Role.Reader);
    }

    private static async Task<IResult> ByPasswordAsync(HttpContext http, Authenticator authenticator)
    {
        var credentials = new FormBinder(await http.ReadFormAsync()).Bind<Credentials>();
        try
        {
            var secret = await authenticator.SignInAsync(credentials.Name, credentials.Password);
            return secret is null
                ? Deny(http, "The name or the password is wrong.", credentials.Name)
                : await AdmitAsync(http, secret);
        }
        catch (ThrottledException throttled)
        {
            http.Response.Headers.RetryAfter = $"{Math.Ceiling(throttled.Wait.TotalSeconds)}";
            return ShowRefused(http, throttled, credentials.Name);
        }
        catch (RefusalException refusal)
        {
            return Deny(http, refusal.Message, credentials.Name);
        }
    }

    private static async Task ToProviderAsync(HttpContext http)
    {
        try
        {
            await http.AskProviderAsync(SignInAddress.ReturnPath(http.Request));
        }
        catch (RefusalException refusal)
        {
            await TurnAwayAsync(http, refusal);
        }
    }

    private static async Task FromProviderAsync(HttpContext http)
    {
        try
        {
            var (secret, returnPath) = await http.HearProviderAsync();
            await http.BeginSignInAsync(secret);
            http.Response.Redirect(returnPath);
        }
        catch (RefusalException refusal)
        {
            await TurnAwayAsync(http, refusal);
        }
    }

    private static async Task<IResult> ByLinkAsync(HttpContext http, Authenticator authenticator, string? code)
    {
        var secret = await authenticator.SignInByLinkAsync(code ?? "");
        if (secret is null)
        {
            return Deny(http, "This link has been used, or is over an hour old.", typedName: "");
        }

        var account = await authenticator.RecogniseAsync(secret, CredentialKind.SignIn);
        if (account is { Identity: null } && !await authenticator.HasPasswordAsync(account.Name))
        {
            FlashMessage.Leave(http, "You have no password yet. To set one, choose your name in the menu.");
        }

        return await AdmitAsync(http, secret);
    }

    private static async Task SignOutAsync(HttpContext http)
    {
        await http.EndSignInAsync();
        http.Response.Redirect(SignInAddress.Path);
    }

    private static async Task<IResult> AdmitAsync(HttpContext http, string secret)
    {
        await http.BeginSignInAsync(secret);
        return Results.Redirect(SignInAddress.ReturnPath(http.Request));
    }

    /// <summary>The refusal is not that of the form for a password, so it is not shown there.</summary>
    private static Task TurnAwayAsync(HttpContext http, RefusalException refusal)
    {
        RefusedForm.Keep(http, ProviderSignIn.Path, refusal, []);
        http.Response.StatusCode = StatusCodes.Status401Unauthorized;
        return PageRoutes.Render<SignInPage>(http).ExecuteAsync(http);
    }

    private static IResult Deny(HttpContext http, string message, string typedName)
    {
        var page = ShowRefused(http, new RefusalException(message), typedName);
        http.Response.StatusCode = StatusCodes.Status401Unauthorized;
        return page;
    }

    /// <summary>The name is shown again as it was typed, and the password never is.</summary>
    private static IResult ShowRefused(HttpContext http, RefusalException refusal, string typedName)
    {
        RefusedForm.Keep(http, SignInAddress.Path, refusal, [new("name", typedName)]);
        return PageRoutes.Render<SignInPage>(http);
    }

    private sealed record Credentials(string Name, string Password);
}
