using AstroLedger.Api;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;

namespace AstroLedger.Access;

/// <summary>Who may do what. It holds for every route that is not marked anonymous, of the API and the pages alike.</summary>
internal static class Permissions
{
    public static AuthorizationPolicy Policy { get; } = new AuthorizationPolicyBuilder()
        .RequireAssertion(context => context.Resource is HttpContext http && http.Account?.Role >= RoleFor(http))
        .Build();

    /// <param name="route">As it is declared, so that no name in a request can change the answer.</param>
    public static Role RoleFor(string method, string route) => route.Split('/', StringSplitOptions.RemoveEmptyEntries) switch
    {
        ["api", .. var rest] => RoleFor(method, string.Join('/', rest)),
        ["users" or "failures", ..] => Role.Administrator,
        ["import" or "observe", ..] => Role.Observer,
        [] or ["me" or "sign-out", ..] => Role.Reader,
        _ when HttpMethods.IsGet(method) || HttpMethods.IsHead(method) => Role.Reader,
        ["constants" or "standards" or "rebuild", ..] => Role.Administrator,
        ["programmes", _, "sessions" or "lost-nights" or "resubmit"] => Role.Observer,
        ["programmes" or "projects" or "checkpoints", ..] => Role.Supervisor,
        _ => Role.Observer,
    };

    private static Role RoleFor(HttpContext http) =>
        RoleFor(http.Request.Method, (http.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText ?? "");

    /// <summary>A program is told why it is turned away; a browser is sent to sign in.</summary>
    internal sealed class Answers : IAuthorizationMiddlewareResultHandler
    {
        public Task HandleAsync(RequestDelegate next, HttpContext http, AuthorizationPolicy policy, PolicyAuthorizationResult result)
        {
            if (result.Succeeded)
            {
                return next(http);
            }

            if (http.Account is { } account)
            {
                var (needed, held) = (RoleFor(http).Word(), account.Role.Word());
                return Problems.WriteAsync(
                    http, StatusCodes.Status403Forbidden, $"This needs the role {needed}, and '{account.Name}' has the role {held}.");
            }

            if (IsForBrowser(http.Request))
            {
                return Results.Redirect(SignInPage.AddressFor(http.Request)).ExecuteAsync(http);
            }

            http.Response.Headers.WWWAuthenticate = "Bearer";
            return Problems.WriteAsync(
                http, StatusCodes.Status401Unauthorized, "Sign in, or send a valid token as 'Authorization: Bearer TOKEN'.");
        }

        private static bool IsForBrowser(HttpRequest request) =>
            HttpMethods.IsGet(request.Method) && !request.Path.StartsWithSegments("/api") && !request.Path.StartsWithSegments("/openapi");
    }
}
