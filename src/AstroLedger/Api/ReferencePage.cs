using System.Security.Cryptography;
using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using Scalar.AspNetCore;

namespace AstroLedger.Api;

/// <summary>The OpenAPI document as a page, drawn by Scalar from a script that is built into the program.</summary>
internal static class ReferencePage
{
    private const int NonceDigits = 32;

    public static void MapReferencePage(this WebApplication app) =>
        app.MapScalarApiReference("/reference", Configure).RequireRole(Role.Reader);

    /// <remarks>All that would turn to Scalar's own servers is switched off, and the policy forbids it too.</remarks>
    private static void Configure(ScalarOptions options, HttpContext http)
    {
        var nonce = RandomNumberGenerator.GetHexString(NonceDigits);
        http.Response.Headers["Referrer-Policy"] = "same-origin";

        // Scalar writes its styles into the page, so they cannot be held to files as those of the other pages are.
        http.Response.Headers.ContentSecurityPolicy =
            $"default-src 'none'; script-src 'self' 'nonce-{nonce}'; style-src 'unsafe-inline'; "
            + "img-src 'self' data: blob:; connect-src 'self'; form-action 'none'; frame-ancestors 'none'; "
            + "base-uri 'none'";

        // One of its libraries would otherwise try whether it may compile code, which the policy reports as a breach.
        var withoutEval = $$"""<script nonce="{{nonce}}">globalThis.__zod_globalConfig = { jitless: true }</script>""";
        options
            .WithTitle("API reference · AstroLedger")
            .WithNonce(nonce)
            .AddHeadContent(withoutEval)
            .AddPreferredSecuritySchemes(ApiDocument.TokenScheme)
            .WithDefaultHttpClient(ScalarTarget.Shell, ScalarClient.Curl)
            .SortTagsAlphabetically()
            .DisableDefaultFonts()
            .DisableTelemetry()
            .DisableAgent()
            .DisableMcp()
            .HideDeveloperTools()
            .HideClientButton();
    }
}
