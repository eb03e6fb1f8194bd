using AstroLedger.Pages.Frame;

namespace AstroLedger.Pages.Sessions;

internal static class SessionWords
{
    public static string Title(string? method, string? station) =>
        Say.Capital(method ?? "session") + (station is null ? "" : $" at {station}");
}
