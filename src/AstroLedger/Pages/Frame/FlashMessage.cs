namespace AstroLedger.Pages.Frame;

/// <summary>A line that says what a form has done. It is carried across the redirect, and shown once.</summary>
internal static class FlashMessage
{
    private const string CookieName = "astroledger-notice";

    public static void Leave(HttpContext http, string text) =>
        http.Response.Cookies.Append(CookieName, text, PageCookies.Options(http, TimeSpan.FromMinutes(1)));

    public static string? Take(HttpContext http)
    {
        if (http.Request.Cookies[CookieName] is not { } text)
        {
            return null;
        }

        http.Response.Cookies.Delete(CookieName);
        return text;
    }
}
