using System.Security.Claims;
using System.Threading.RateLimiting;
using AstroLedger.Api;
using AstroLedger.Ledger;
using Marten;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.XmlEncryption;
using Microsoft.AspNetCore.HttpOverrides;

namespace AstroLedger.Access;

/// <summary>Finds out who is calling: by a token or a cookie, and from the database at every request.</summary>
internal static class Callers
{
    public const string AntiforgeryHeader = "X-CSRF-Token";
    public const string SignInLimit = "sign-in";
    private const string Cookies = CookieAuthenticationDefaults.AuthenticationScheme;
    private const string PassClaim = "pass";
    private const string Bearer = "Bearer ";

    extension(HttpContext http)
    {
        /// <summary>Null where the caller is not known.</summary>
        public Account? Account => http.Features.Get<Account>();

        public Doorkeeper Doorkeeper => http.RequestServices.GetRequiredService<Doorkeeper>();

        private bool BearsToken => http.Request.Headers.Authorization.ToString().StartsWith(Bearer, StringComparison.OrdinalIgnoreCase);

        public Task BeginSignInAsync(string secret) =>
            http.SignInAsync(new ClaimsPrincipal(new ClaimsIdentity([new Claim(PassClaim, secret)], Cookies)));

        public async Task EndSignInAsync()
        {
            await http.Doorkeeper.EndAsync(await CookieSecretAsync(http) ?? "");
            await http.SignOutAsync();
        }
    }

    public static IServiceCollection AddAccess(this IServiceCollection services)
    {
        services.AddDataProtection().SetApplicationName("astroledger");
        services.AddOptions<KeyManagementOptions>().Configure<IDocumentStore>((keys, store) =>
            (keys.XmlRepository, keys.XmlEncryptor) = (new KeyRing(store), new NullXmlEncryptor()));
        services.AddAuthentication(Cookies).AddCookie(options =>
            (options.Cookie.Name, options.ExpireTimeSpan, options.SlidingExpiration) = ("astroledger", Doorkeeper.SignInLasts, false));
        services.AddAntiforgery(options =>
        {
            (options.Cookie.Name, options.HeaderName) = ("astroledger-antiforgery", AntiforgeryHeader);
            options.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        });
        services.AddAuthorizationBuilder().SetFallbackPolicy(Permissions.Policy).SetDefaultPolicy(Permissions.Policy);
        services.AddRateLimiter(limits =>
        {
            limits.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
            limits.AddPolicy(SignInLimit, http => RateLimitPartition.GetFixedWindowLimiter(
                $"{http.Connection.RemoteIpAddress}", _ => new() { PermitLimit = 60, Window = TimeSpan.FromMinutes(1) }));
        });
        return services
            .AddSingleton<Doorkeeper>()
            .AddSingleton<IAuthorizationMiddlewareResultHandler, Permissions.Answers>()
            .Configure<ForwardedHeadersOptions>(proxy =>
                proxy.ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto);
    }

    public static void UseAccess(this WebApplication app) =>
        app.UseForwardedHeaders().UseRateLimiter().UseAuthentication().Use(RecogniseAsync).UseAuthorization().Use(RefuseForgeryAsync);

    private static async Task RecogniseAsync(HttpContext http, RequestDelegate next)
    {
        var (secret, kind) = http.BearsToken
            ? (http.Request.Headers.Authorization.ToString()[Bearer.Length..].Trim(), PassKind.Token)
            : (await CookieSecretAsync(http), PassKind.SignIn);
        var account = secret is null ? null : await http.Doorkeeper.RecogniseAsync(secret, kind);
        http.Features.Set(account);
        http.User = new(account is null ? new ClaimsIdentity() : new ClaimsIdentity([new Claim(ClaimTypes.Name, account.Name)], $"{kind}"));
        (http.Response.Headers.XContentTypeOptions, http.Response.Headers.XFrameOptions) = ("nosniff", "DENY");
        await next(http);
    }

    /// <summary>A browser sends its cookie unasked, for any site's page. It never does so with a token.</summary>
    private static async Task RefuseForgeryAsync(HttpContext http, RequestDelegate next)
    {
        var isProgram = http.BearsToken && http.Account is not null;
        if (!isProgram && http.Request.HasFormContentType)
        {
            await ReadFormAsync(http);
        }

        var isGenuine = isProgram || await http.RequestServices.GetRequiredService<IAntiforgery>().IsRequestValidAsync(http);
        await (isGenuine ? next(http) : Problems.WriteAsync(
            http, StatusCodes.Status403Forbidden, "The antiforgery token is missing or out of date. Load the page again."));
    }

    /// <summary>Left to the antiforgery check, a form that is too large would be called a forgery.</summary>
    private static async Task ReadFormAsync(HttpContext http)
    {
        try
        {
            await http.Request.ReadFormAsync(http.RequestAborted);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException and not BadHttpRequestException)
        {
            throw new BadHttpRequestException($"The form could not be read. {fault.Message}");
        }
    }

    private static async Task<string?> CookieSecretAsync(HttpContext http) =>
        (await http.AuthenticateAsync()).Principal?.FindFirstValue(PassClaim);
}
