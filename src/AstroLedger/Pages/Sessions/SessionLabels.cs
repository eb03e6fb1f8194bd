using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Pages.Frame;

namespace AstroLedger.Pages.Sessions;

/// <summary>How the pages name a session.</summary>
internal static class SessionLabels
{
    public static string Title(string? method, string? station)
    {
        var title = Wording.Capitalise(method ?? "session");
        return station is null ? title : $"{title} at {station}";
    }

    public static Choice AsChoice(SessionListing session)
    {
        var label = Wording.Join(Wording.DateAndTime(session.Began), session.Method, Session.ShortId(session.Id));
        return new Choice($"{session.Id}", label);
    }
}
