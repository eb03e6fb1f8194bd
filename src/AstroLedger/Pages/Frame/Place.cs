using AstroLedger.Api;

namespace AstroLedger.Pages.Frame;

/// <summary>The page that a request is about. A form is posted to an address below it, and may be answered with it.</summary>
/// <param name="Pattern">Its route, as it is declared.</param>
internal sealed record Place(string Pattern, string Path)
{
    public static Place Of(HttpContext http) => http.Features.Get<Place>() ?? new("/", "/");

    public static Place Enter(HttpContext http, string pattern)
    {
        var steps = pattern.Split('/').Select(step => step is ['{', .. var name, '}'] ? Uri.EscapeDataString(ValueOf(http, name)) : step);
        var place = new Place(pattern, string.Join('/', steps));
        http.Features.Set(place);
        return place;
    }

    public static string ValueOf(HttpContext http, string name) => $"{http.Request.RouteValues[name]}".Decoded();
}
