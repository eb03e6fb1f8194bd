using System.Security.Claims;
using AstroLedger.Ledger.Access;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;

namespace AstroLedger.Access;

/// <summary>The scheme for browsers. The cookie holds only the secret of a sign-in, and no name or role.</summary>
internal static class SignInCookie
{
    public const string SchemeName = CookieAuthenticationDefaults.AuthenticationScheme;

    private const string SecretClaim = "pass";

    public static AuthenticationBuilder AddSignInCookie(this AuthenticationBuilder authentication) =>
        authentication.AddCookie(SchemeName, options =>
        {
            options.Cookie.Name = "astroledger";
            options.ExpireTimeSpan = Authenticator.SignInLifetime;
            options.SlidingExpiration = false;
            options.Events.OnValidatePrincipal = LookUpAccountAsync;
        });

    public static Task BeginSignInAsync(this HttpContext http, string secret)
    {
        var identity = new ClaimsIdentity([new Claim(SecretClaim, secret)], SchemeName);
        return http.SignInAsync(SchemeName, new ClaimsPrincipal(identity));
    }

    /// <summary>Ends the sign-in in the database too, so that a copy of the cookie is of no use.</summary>
    public static async Task EndSignInAsync(this HttpContext http)
    {
        var cookie = await http.AuthenticateAsync(SchemeName);
        if (cookie.Principal?.FindFirstValue(SecretClaim) is { } secret)
        {
            await http.Authenticator.EndAsync(secret);
        }

        await http.SignOutAsync(SchemeName);
    }

    private static async Task LookUpAccountAsync(CookieValidatePrincipalContext cookie)
    {
        var secret = cookie.Principal?.FindFirstValue(SecretClaim) ?? "";
        if (await cookie.HttpContext.IdentifyAsync(secret, CredentialKind.SignIn, SchemeName) is not { } identity)
        {
            cookie.RejectPrincipal();
            return;
        }

        identity.AddClaim(new Claim(SecretClaim, secret));
        cookie.ReplacePrincipal(new ClaimsPrincipal(identity));
    }
}
