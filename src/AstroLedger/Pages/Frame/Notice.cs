namespace AstroLedger.Pages.Frame;

/// <summary>A line that says what a form has done, carried across the redirect that follows it and shown once.</summary>
internal static class Notice
{
    private const string Cookie = "astroledger-notice";

    public static void Leave(HttpContext http, string text) => http.Response.Cookies.Append(
        Cookie, text, new() { HttpOnly = true, SameSite = SameSiteMode.Strict, MaxAge = TimeSpan.FromMinutes(1) });

    public static string? Take(HttpContext http)
    {
        if (http.Request.Cookies[Cookie] is not { } text)
        {
            return null;
        }

        http.Response.Cookies.Delete(Cookie);
        return text;
    }
}
