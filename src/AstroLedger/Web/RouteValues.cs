namespace AstroLedger.Web;

internal static class RouteValues
{
    /// <summary>The middleware that lets a name hold a slash. Routing decodes every other character.</summary>
    public static Task DecodeSlashesAsync(HttpContext http, RequestDelegate next)
    {
        var values = http.Request.RouteValues;
        foreach (var name in values.Keys.ToList())
        {
            if (values[name] is string text)
            {
                values[name] = text.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);
            }
        }

        return next(http);
    }
}
