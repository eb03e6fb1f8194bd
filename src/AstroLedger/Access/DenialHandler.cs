using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Input;
using AstroLedger.Sky;
using AstroLedger.Web;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;
using Microsoft.AspNetCore.Http.Extensions;

namespace AstroLedger.Access;

/// <summary>Tells a caller why a policy turned them away, or sends an unknown browser to sign in.</summary>
internal sealed class DenialHandler : IAuthorizationMiddlewareResultHandler
{
    public Task HandleAsync(
        RequestDelegate next, HttpContext http, AuthorizationPolicy policy, PolicyAuthorizationResult result)
    {
        if (result.Succeeded)
        {
            return next(http);
        }

        if (http.Account is { } account)
        {
            var refusal = new ForbiddenException(Explain(http.GetEndpoint(), account));
            return Results.Problem(refusal.ToProblem()).ExecuteAsync(http);
        }

        if (AsksForPage(http.Request))
        {
            var signIn = SignInAddress.ReturningTo(http.Request.GetEncodedPathAndQuery());
            return Results.Redirect(signIn).ExecuteAsync(http);
        }

        if (SignedOutForm.Find(http) is { } form)
        {
            return form.AnswerAsync(http);
        }

        http.Response.Headers.WWWAuthenticate = TokenAuthentication.SchemeName;
        return http.WriteProblemAsync(
            StatusCodes.Status401Unauthorized, "Sign in, or send a valid token as 'Authorization: Bearer TOKEN'.");
    }

    private static string Explain(Endpoint? route, Account account) =>
        route?.Metadata.GetMetadata<RequireRoleAttribute>() is { } needed
            ? $"This needs the role {needed.Role.Word()}, and '{account.Name}' has the role {account.Role.Word()}."
            : "This route declares no role, so it is closed to everyone.";

    private static bool AsksForPage(HttpRequest request) =>
        HttpMethods.IsGet(request.Method)
        && !request.Path.StartsWithSegments("/api")
        && !request.Path.StartsWithSegments("/openapi");
}
