using AstroLedger.Ledger;
using AstroLedger.Pages.Frame;

namespace AstroLedger.Pages.Sessions;

internal static class SessionWords
{
    public static string Title(string? method, string? station) =>
        Say.Capital(method ?? "session") + (station is null ? "" : $" at {station}");

    /// <summary>A session as one of several to choose from.</summary>
    public static (string Value, string Label) Choice(SessionListing session) =>
        ($"{session.Id}", Say.Parts(Say.Minute(session.Began), session.Method, Session.Short(session.Id)));
}
