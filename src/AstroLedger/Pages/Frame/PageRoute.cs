using AstroLedger.Api;
using AstroLedger.Sky;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;

namespace AstroLedger.Pages.Frame;

/// <summary>A page's address, and the forms that are posted to addresses below it.</summary>
internal sealed class PageRoute<TPage>(IEndpointRouteBuilder routes, string pattern)
    where TPage : IComponent
{
    /// <summary>A form that sends one command, and leads back to the page.</summary>
    public PageRoute<TPage> Command(string action, string notice, Func<Posted, object> command) =>
        Command(action, notice, posted => Task.FromResult(command(posted)));

    /// <inheritdoc cref="Command(string, string, Func{Posted, object})"/>
    public PageRoute<TPage> Command(string action, string notice, Func<Posted, Task<object>> command) => Form(action, async posted =>
    {
        await posted.SendAsync(await command(posted));
        return posted.Back(notice);
    });

    /// <param name="act">Null as its answer shows the page again, with whatever it has put among the request's features.</param>
    public PageRoute<TPage> Form(string action, Func<Posted, Task<IResult?>> act, long mostBytes = Uploads.MostBytes)
    {
        routes.MapPost($"{pattern.TrimEnd('/')}/{action}", async http =>
        {
            var posted = await Posted.ReadAsync(http, Place.Enter(http, pattern));
            IResult? answer = null;
            try
            {
                answer = await act(posted);
            }
            catch (RefusalException refusal)
            {
                Refused.Note(http, posted.Optional("form") ?? action, refusal, posted.Fields);
            }

            await (answer ?? PageRoutes.Render<TPage>(http)).ExecuteAsync(http);
        }).WithMetadata(new RequestSizeLimitAttribute(mostBytes));
        return this;
    }
}

internal static class PageRoutes
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "form-action 'self'; frame-ancestors 'none'; base-uri 'none'";

    public static PageRoute<TPage> MapPage<TPage>(this IEndpointRouteBuilder routes, string pattern)
        where TPage : IComponent
    {
        routes.MapGet(pattern, http =>
        {
            Place.Enter(http, pattern);
            return Render<TPage>(http).ExecuteAsync(http);
        });
        return new(routes, pattern);
    }

    public static IResult Render<TPage>(HttpContext http)
        where TPage : IComponent
    {
        http.Response.Headers.ContentSecurityPolicy = Policy;
        http.Response.Headers["Referrer-Policy"] = "same-origin";
        return new RazorComponentResult<TPage> { PreventStreamingRendering = true };
    }
}
