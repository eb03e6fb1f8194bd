using AstroLedger.Access;

namespace AstroLedger.Pages;

/// <summary>The pages, for people with a browser.</summary>
internal static class Website
{
    public static IServiceCollection AddPages(this IServiceCollection services) => services.AddRouting();

    public static void MapPages(this WebApplication app)
    {
        app.MapSignIn();
        app.MapGet("/", () => Results.Redirect("/api/stations")).ExcludeFromDescription();
    }
}
