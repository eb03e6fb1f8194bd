namespace AstroLedger.Pages.Frame;

/// <summary>The theme and the notation that a reader has chosen.</summary>
/// <remarks>
/// They belong to the browser and not to the account, because one person wants other settings on a phone in the field
/// than at a desk. <c>site.js</c> writes the cookies, so the night theme can be chosen without a connection.
/// </remarks>
internal sealed record Preferences(string Theme, AngleNotation Angles)
{
    private const string DefaultTheme = "auto";

    public static readonly string[] Themes = [DefaultTheme, "light", "dark", "night"];

    public static Preferences Read(HttpContext http)
    {
        var cookies = http.Request.Cookies;
        var theme = Themes.FirstOrDefault(theme => theme == cookies["astroledger-theme"], DefaultTheme);
        return new Preferences(theme, new AngleNotation(InGon: cookies["astroledger-angles"] == "gon"));
    }
}
