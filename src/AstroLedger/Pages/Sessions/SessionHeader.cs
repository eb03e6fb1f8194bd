using AstroLedger.Ledger.Results;

namespace AstroLedger.Pages.Sessions;

internal static class SessionHeader
{
    /// <summary>The first value that the header gives for a key, as it was written.</summary>
    public static string? HeaderValue(this SessionView session, string key) =>
        session.Header.FirstOrDefault(line => line.Key == key)?.Value;
}
