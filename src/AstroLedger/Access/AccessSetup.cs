using Marten;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.XmlEncryption;
using Microsoft.AspNetCore.HttpOverrides;
using IPNetwork = System.Net.IPNetwork;

namespace AstroLedger.Access;

/// <summary>Sets up who is calling (authentication), and what they may do (authorisation).</summary>
internal static class AccessSetup
{
    /// <summary>The scheme that hands each request on to the scheme that can authenticate it.</summary>
    private const string TokenOrCookie = "TokenOrCookie";

    public static IServiceCollection AddAccess(this IServiceCollection services, int requestsPerSecond)
    {
        services.AddSingleton<AstroLedger.Ledger.Access.Authenticator>();
        services.AddAuthentication(TokenOrCookie)
            .AddPolicyScheme(TokenOrCookie, displayName: null, scheme => scheme.ForwardDefaultSelector = ChooseScheme)
            .AddTokenScheme()
            .AddSignInCookie();

        services.AddDataProtection().SetApplicationName("astroledger");
        services.AddOptions<KeyManagementOptions>().Configure<IDocumentStore>((keys, store) =>
        {
            keys.XmlRepository = new CookieKeyRepository(store);
            keys.XmlEncryptor = new NullXmlEncryptor();
        });

        services.Configure<ForwardedHeadersOptions>(
            proxy => proxy.ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto);
        return services.AddRolePolicies().AddForgeryCheck().AddRateLimits(requestsPerSecond);
    }

    /// <summary>Believes what these proxies say of a caller's address and use of TLS, as it does on loopback.</summary>
    public static IServiceCollection TrustProxies(this IServiceCollection services, IEnumerable<IPNetwork> proxies) =>
        services.Configure<ForwardedHeadersOptions>(forwarded =>
        {
            foreach (var network in proxies)
            {
                forwarded.KnownIPNetworks.Add(network);
            }
        });

    /// <remarks>The rate is limited before authentication, which costs a query.</remarks>
    public static void UseAccess(this WebApplication app) => app
        .UseForwardedHeaders()
        .UseRateLimiter()
        .Use(AddSafetyHeadersAsync)
        .UseAuthentication()
        .UseAuthorization()
        .Use(ForgeryCheck.RefuseForgeryAsync);

    private static string ChooseScheme(HttpContext http) =>
        TokenAuthentication.TokenIn(http.Request) is null ? SignInCookie.SchemeName : TokenAuthentication.SchemeName;

    private static Task AddSafetyHeadersAsync(HttpContext http, RequestDelegate next)
    {
        http.Response.Headers.XContentTypeOptions = "nosniff";
        http.Response.Headers.XFrameOptions = "DENY";
        return next(http);
    }
}
