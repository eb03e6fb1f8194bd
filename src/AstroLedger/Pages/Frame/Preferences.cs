namespace AstroLedger.Pages.Frame;

/// <summary>How a reader likes the pages. It belongs to the browser: a phone in the field is not a screen in the office.</summary>
/// <remarks><c>site.js</c> writes the cookies, so that the night theme can be had without a connection.</remarks>
internal sealed record Preferences(string Theme, Angles Angles)
{
    public static readonly string[] Themes = ["auto", "light", "dark", "night"];

    public static Preferences Of(HttpContext http) => new(
        Array.Find(Themes, theme => theme == http.Request.Cookies["astroledger-theme"]) ?? Themes[0],
        new Angles(InGon: http.Request.Cookies["astroledger-angles"] == "gon"));
}
