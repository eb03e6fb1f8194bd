using AstroLedger.Ledger.Access;
using Microsoft.AspNetCore.Authorization;

namespace AstroLedger.Access;

/// <summary>One authorisation policy for each role, and one that closes every route which names none.</summary>
internal static class RolePolicies
{
    public static string NameFor(Role role) => role.ToString();

    public static IServiceCollection AddRolePolicies(this IServiceCollection services)
    {
        var closed = new AuthorizationPolicyBuilder().RequireAuthenticatedUser().RequireAssertion(HasNoRoute).Build();
        var policies = services.AddAuthorizationBuilder().SetFallbackPolicy(closed).SetDefaultPolicy(closed);

        var roles = Enum.GetValues<Role>();
        foreach (var least in roles)
        {
            var admitted = roles.Where(role => role >= least).Select(role => role.ToString());
            policies.AddPolicy(NameFor(least), policy => policy.RequireRole(admitted));
        }

        return services.AddSingleton<IAuthorizationMiddlewareResultHandler, DenialHandler>();
    }

    /// <inheritdoc cref="RequireRoleAttribute"/>
    public static TBuilder RequireRole<TBuilder>(this TBuilder route, Role role)
        where TBuilder : IEndpointConventionBuilder => route.RequireAuthorization(new RequireRoleAttribute(role));

    /// <summary>A request that matches no route goes on, to be told that there is nothing at its address.</summary>
    private static bool HasNoRoute(AuthorizationHandlerContext context) =>
        context.Resource is HttpContext http && http.GetEndpoint() is not RouteEndpoint;
}
