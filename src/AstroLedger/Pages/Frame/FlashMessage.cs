namespace AstroLedger.Pages.Frame;

/// <summary>A line that says what a form has done. It is carried across the redirect, and shown once.</summary>
internal static class FlashMessage
{
    private const string CookieName = "astroledger-notice";

    public static void Leave(HttpContext http, string text)
    {
        var options = new CookieOptions
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Strict,
            MaxAge = TimeSpan.FromMinutes(1),
        };
        http.Response.Cookies.Append(CookieName, text, options);
    }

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
