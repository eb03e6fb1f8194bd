using AstroLedger.Ledger.Access;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http.HttpResults;

namespace AstroLedger.Pages.Frame;

internal static class PageRoutes
{
    private const string ContentSecurityPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
        + "manifest-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'";

    /// <param name="role">The least role that may see the page. Each of its forms declares its own.</param>
    public static PageRoute<TPage> MapPage<TPage>(this IEndpointRouteBuilder routes, string pattern, Role role)
        where TPage : IComponent => new PageRoute<TPage>(routes, pattern).MapGet(role);

    public static IResult Render<TPage>(HttpContext http)
        where TPage : IComponent
    {
        var images = http.RequestServices.GetService<TileServer>()?.ImageSources;
        http.Response.Headers.ContentSecurityPolicy = $"{ContentSecurityPolicy}; img-src 'self'{images}";
        http.Response.Headers["Referrer-Policy"] = "same-origin";
        return new RazorComponentResult<TPage> { PreventStreamingRendering = true };
    }
}
