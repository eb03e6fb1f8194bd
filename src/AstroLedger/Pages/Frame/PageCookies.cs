namespace AstroLedger.Pages.Frame;

/// <summary>The cookies that carry something from one page to the next.</summary>
internal static class PageCookies
{
    public static CookieOptions Options(HttpContext http, TimeSpan lifetime) => new()
    {
        HttpOnly = true,
        Secure = http.Request.IsHttps,
        SameSite = SameSiteMode.Lax,
        MaxAge = lifetime,
    };
}
