using System.Security.Claims;
using System.Text.Encodings.Web;
using AstroLedger.Ledger.Access;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;

namespace AstroLedger.Access;

/// <summary>The scheme for programs, which send <c>Authorization: Bearer TOKEN</c>.</summary>
internal static class TokenAuthentication
{
    public const string SchemeName = "Bearer";

    private const string Prefix = $"{SchemeName} ";

    public static AuthenticationBuilder AddTokenScheme(this AuthenticationBuilder authentication) =>
        authentication.AddScheme<AuthenticationSchemeOptions, Handler>(SchemeName, configureOptions: null);

    public static string? TokenIn(HttpRequest request)
    {
        var header = request.Headers.Authorization.ToString();
        return header.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) ? header[Prefix.Length..].Trim() : null;
    }

    private sealed class Handler(
        IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logs, UrlEncoder encoder)
        : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
    {
        protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
        {
            if (TokenIn(Request) is not { } token)
            {
                return AuthenticateResult.NoResult();
            }

            var identity = await Context.IdentifyAsync(token, CredentialKind.Token, SchemeName);
            return identity is null
                ? AuthenticateResult.Fail("The token is not valid.")
                : AuthenticateResult.Success(new AuthenticationTicket(new ClaimsPrincipal(identity), SchemeName));
        }
    }
}
