using System.Security.Claims;
using AstroLedger.Ledger.Dispatch;
using AstroLedger.Ledger.Streams;
using AstroLedger.Sky;
using AstroLedger.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace AstroLedger.Access;

/// <summary>
/// Single sign-on, by OpenID Connect's code flow with PKCE. ASP.NET Core's handler validates the provider's answer,
/// and lets the request go on to its route. That ends in the same kind of sign-in as a password does.
/// </summary>
internal static partial class ProviderSignIn
{
    public const string Path = $"{SignInAddress.Path}/provider";
    public const string CallbackPath = $"{Path}/callback";

    private const string SchemeName = OpenIdConnectDefaults.AuthenticationScheme;
    private const string UsePassword = "A local account can still sign in with its password.";

    private static readonly TimeSpan ProviderTimeout = TimeSpan.FromSeconds(10);

    public static IServiceCollection AddProviderSignIn(this IServiceCollection services, ProviderSettings provider)
    {
        services.AddAuthentication().AddOpenIdConnect(SchemeName, options => Configure(options, provider));
        return services.AddSingleton(provider);
    }

    extension(HttpContext http)
    {
        /// <summary>Null if the server has no single sign-on.</summary>
        public ProviderSettings? Provider => http.RequestServices.GetService<ProviderSettings>();

        /// <summary>Sends the browser to the provider.</summary>
        public async Task AskProviderAsync(string returnPath)
        {
            _ = http.Provider ?? throw new RefusalException("This server has no single sign-on.");
            try
            {
                await http.ChallengeAsync(SchemeName, new AuthenticationProperties { RedirectUri = returnPath });
            }
            catch (Exception fault) when (!http.RequestAborted.IsCancellationRequested)
            {
                LogFailed(LogOf(http), fault.GetBaseException().Message);
                throw new RefusalException($"The provider of single sign-on does not answer. {UsePassword}");
            }
        }

        /// <summary>Takes the provider's answer, with which the browser has come back.</summary>
        /// <returns>The secret of a new sign-in, and the page that the person had asked for.</returns>
        public async Task<(string Secret, string ReturnPath)> HearProviderAsync()
        {
            var answer = http.Features.Get<Answer>()
                ?? throw new RefusalException($"Single sign-on was cancelled, or has failed. Try again. {UsePassword}");
            var provider = http.Provider!;
            var command = provider.Interpret(answer.Person);
            if (command.Role is null)
            {
                LogNoRole(LogOf(http), command.Identity.Subject, provider.DescribeRoles(answer.Person));
            }

            await http.Dispatcher.RecordAsync(command, new Request(Stamp.ProgramAuthor), http.RequestAborted);
            return (await http.Authenticator.SignInByProviderAsync(command.Identity), answer.ReturnPath);
        }
    }

    private static void Configure(OpenIdConnectOptions options, ProviderSettings provider)
    {
        options.Authority = provider.Issuer;
        options.RequireHttpsMetadata = !new Uri(provider.Issuer).IsLoopback;
        options.BackchannelTimeout = ProviderTimeout;
        options.ClientId = provider.ClientId;
        options.ClientSecret = provider.ClientSecret;
        options.ResponseType = OpenIdConnectResponseType.Code;
        options.SignInScheme = SignInCookie.SchemeName;
        options.CallbackPath = CallbackPath;
        options.RemoteSignOutPath = PathString.Empty;
        options.SignedOutCallbackPath = PathString.Empty;
        options.Scope.Clear();
        foreach (var scope in provider.Scopes.Prepend(OpenIdConnectScope.OpenId).Distinct())
        {
            options.Scope.Add(scope);
        }

        // The answer comes as a plain link, so that its cookies need not be open to posts from other sites.
        options.ResponseMode = OpenIdConnectResponseMode.Query;
        foreach (var cookie in new[] { options.CorrelationCookie, options.NonceCookie })
        {
            cookie.SameSite = SameSiteMode.Lax;
            cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        }

        // Some providers put claims in the token, and others give them only when asked.
        options.MapInboundClaims = false;
        options.GetClaimsFromUserInfoEndpoint = true;
        options.ClaimActions.MapJsonKey(provider.RoleClaim, provider.RoleClaim);
        options.ClaimActions.MapUniqueJsonKey("preferred_username", "preferred_username");
        options.ClaimActions.MapUniqueJsonKey("email_verified", "email_verified");

        options.Events.OnTicketReceived = KeepAnswer;
        options.Events.OnRemoteFailure = NoteFailure;
    }

    private static Task KeepAnswer(TicketReceivedContext ticket)
    {
        ticket.HttpContext.Features.Set(new Answer(ticket.Principal!, ticket.ReturnUri ?? "/"));
        ticket.SkipHandler();
        return Task.CompletedTask;
    }

    private static Task NoteFailure(RemoteFailureContext failure)
    {
        // Whoever makes up an answer can choose its words, so they are kept to one line.
        LogFailed(LogOf(failure.HttpContext), failure.Failure?.GetBaseException().Message.ReplaceLineEndings(" "));
        failure.SkipHandler();
        return Task.CompletedTask;
    }

    private static ILogger LogOf(HttpContext http) =>
        http.RequestServices.GetRequiredService<ILogger<ProviderSettings>>();

    [LoggerMessage(LogLevel.Warning, "Single sign-on failed: {Cause}")]
    private static partial void LogFailed(ILogger log, string? cause);

    [LoggerMessage(LogLevel.Warning, "Single sign-on gives the subject {Subject} no role. {Claims}")]
    private static partial void LogNoRole(ILogger log, string subject, string claims);

    private sealed record Answer(ClaimsPrincipal Person, string ReturnPath);
}
