using AstroLedger.Web;
using Microsoft.AspNetCore.Antiforgery;

namespace AstroLedger.Access;

/// <summary>
/// A browser sends its cookie with a request from any site's page, so a write must also bring an antiforgery token.
/// A caller with a bearer token needs none, because a browser never sends one unasked.
/// </summary>
internal static class ForgeryCheck
{
    public static IServiceCollection AddForgeryCheck(this IServiceCollection services) =>
        services.AddAntiforgery(options =>
        {
            options.HeaderName = "X-CSRF-Token";
            options.Cookie.Name = "astroledger-antiforgery";
            options.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        });

    public static async Task RefuseForgeryAsync(HttpContext http, RequestDelegate next)
    {
        var hasBearerToken = http.User.Identity?.AuthenticationType == TokenAuthentication.SchemeName;
        if (hasBearerToken || await HasAntiforgeryTokenAsync(http))
        {
            await next(http);
            return;
        }

        await http.WriteProblemAsync(
            StatusCodes.Status403Forbidden, "The antiforgery token is missing or out of date. Load the page again.");
    }

    private static async Task<bool> HasAntiforgeryTokenAsync(HttpContext http)
    {
        // The form is read first, because the antiforgery check would report one that is too large as a forgery.
        await http.ReadFormAsync();
        return await http.RequestServices.GetRequiredService<IAntiforgery>().IsRequestValidAsync(http);
    }
}
