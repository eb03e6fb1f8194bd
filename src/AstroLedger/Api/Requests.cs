using AstroLedger.Access;
using AstroLedger.Ledger;

namespace AstroLedger.Api;

/// <summary>What the endpoints take from an HTTP request besides its body.</summary>
internal static class Requests
{
    public const string KeyHeader = "Idempotency-Key";

    extension(HttpContext http)
    {
        /// <summary>The caller's account, under whose name things are recorded.</summary>
        public string Author => http.Account!.Name;

        public Clerk Clerk => http.RequestServices.GetRequiredService<Clerk>();

        public Request AsRequest() => new(http.Author, http.Request.Headers[KeyHeader] is [_, ..] key ? key.ToString() : null);

        public Task<Receipt?> SendAsync(object command, Request? request = null) =>
            http.Clerk.SendAsync(command, request ?? http.AsRequest(), http.RequestAborted);
    }

    /// <summary>Routing decodes everything in a name but a slash.</summary>
    public static string Decoded(this string name) => name.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);
}

/// <summary>The JSON text <c>null</c> is well formed, and Wolverine would hand it to the endpoint.</summary>
public static class RequiredBody
{
    public static void Before(object? body) => _ = body ?? throw new BadHttpRequestException("The body must be a JSON object.");
}

/// <summary>The body of a command that needs nothing but its reason.</summary>
public sealed record WithReason(string Reason);
