using AstroLedger.Access;
using AstroLedger.Ledger.Access;

namespace AstroLedger.Pages.Frame;

/// <summary>The page that a request is about. For a posted form, it is the page that the form is on.</summary>
internal sealed class CurrentPage(HttpContext http, string pattern, IReadOnlyDictionary<string, Role> rolesByAction)
{
    /// <summary>The page's address, without its query.</summary>
    public string Path { get; } = string.Join('/', pattern.Split('/').Select(segment => Fill(segment, http)));

    /// <summary>The request's page. The sign-in page and a problem's page count as the home page.</summary>
    public static CurrentPage For(HttpContext http) =>
        http.Features.Get<CurrentPage>() ?? new CurrentPage(http, "/", new Dictionary<string, Role>());

    public static void Enter(HttpContext http, string pattern, IReadOnlyDictionary<string, Role> rolesByAction) =>
        http.Features.Set(new CurrentPage(http, pattern, rolesByAction));

    public static string RouteValue(HttpContext http, string name) => $"{http.Request.RouteValues[name]}";

    /// <summary>Whether the page has a form of this action, and the caller has the role that it declares.</summary>
    public bool AllowsPost(string action) =>
        rolesByAction.TryGetValue(action, out var needed) && http.Account?.Role >= needed;

    private static string Fill(string segment, HttpContext http) =>
        segment.StartsWith('{') ? Uri.EscapeDataString(RouteValue(http, segment.Trim('{', '}'))) : segment;
}
