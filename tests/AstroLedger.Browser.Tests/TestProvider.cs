using System.Security.Claims;
using System.Security.Cryptography;
using Microsoft.AspNetCore;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.Tokens;
using OpenIddict.Abstractions;
using OpenIddict.Server.AspNetCore;
using static OpenIddict.Server.OpenIddictServerEvents;

namespace AstroLedger.Browser.Tests;

/// <summary>An OpenID Connect provider on loopback, by OpenIddict. Its page asks only who is there.</summary>
internal sealed class TestProvider : IAsyncDisposable
{
    public const string ClientId = "ledger";
    public const string ClientSecret = "the-secret-of-the-client";

    private const string Scheme = OpenIddictServerAspNetCoreDefaults.AuthenticationScheme;

    private WebApplication server;

    /// <summary>The claims of each subject.</summary>
    public Dictionary<string, (string Type, string Value)[]> People { get; } = [];

    /// <summary>Another host name than the ledger's, so that the browser takes it for another site.</summary>
    public string Issuer { get; private set; }

    public bool IsDown { get; set; }

    public static async Task<TestProvider> StartAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting().AddOpenIddict().AddServer(Configure);
        var provider = new TestProvider { server = builder.Build() };
        provider.server.Use(provider.AnswerUnlessDownAsync).UseAuthentication();
        provider.server.MapMethods("/authorize", ["GET", "POST"], provider.Authorize);
        await provider.server.StartAsync();
        provider.Issuer = provider.server.Urls.Single().Replace("127.0.0.1", "localhost");
        return provider;
    }

    public ValueTask DisposeAsync() => server.DisposeAsync();

    private static void Configure(OpenIddictServerBuilder options)
    {
        options.SetAuthorizationEndpointUris("authorize").SetTokenEndpointUris("token");
        options.AllowAuthorizationCodeFlow().RequireProofKeyForCodeExchange().RegisterScopes("profile", "email");
        options.AddEphemeralSigningKey().AddEncryptionKey(new SymmetricSecurityKey(RandomNumberGenerator.GetBytes(32)));
        options.UseAspNetCore().EnableAuthorizationEndpointPassthrough().DisableTransportSecurityRequirement();

        // In this mode OpenIddict has no database, and leaves the knowing of clients to these two handlers.
        options.EnableDegradedMode();
        options.AddEventHandler<ValidateAuthorizationRequestContext>(handler => handler.UseInlineHandler(
            context => RejectUnless(context.ClientId == ClientId, context)));
        options.AddEventHandler<ValidateTokenRequestContext>(handler => handler.UseInlineHandler(
            context => RejectUnless(context.Request.ClientSecret == ClientSecret, context)));
    }

    private static ValueTask RejectUnless(bool isKnown, BaseValidatingContext context)
    {
        if (!isKnown)
        {
            context.Reject(OpenIddictConstants.Errors.InvalidClient);
        }

        return ValueTask.CompletedTask;
    }

    private Task AnswerUnlessDownAsync(HttpContext http, RequestDelegate next) =>
        IsDown ? Results.StatusCode(StatusCodes.Status503ServiceUnavailable).ExecuteAsync(http) : next(http);

    private IResult Authorize(HttpContext http)
    {
        var request = http.GetOpenIddictServerRequest();
        if ((string)request["subject"] is not { } subject)
        {
            var buttons = People.Keys.Append("nobody")
                .Select(name => $"<button name=subject value={name}>{name}</button>");
            var kept = http.Request.Query.Select(pair => $"<input type=hidden name={pair.Key} value='{pair.Value}'>");
            return Results.Content($"<form method=post>{string.Concat(kept.Concat(buttons))}</form>", "text/html");
        }

        if (!People.TryGetValue(subject, out var claims))
        {
            return Results.Forbid(authenticationSchemes: [Scheme]);
        }

        var person = new ClaimsPrincipal(new ClaimsIdentity(
            claims.Select(claim => new Claim(claim.Type, claim.Value)).Append(new Claim("sub", subject)), Scheme));
        person.SetScopes(request.GetScopes()).SetDestinations(_ => [OpenIddictConstants.Destinations.IdentityToken]);
        return Results.SignIn(person, authenticationScheme: Scheme);
    }
}
