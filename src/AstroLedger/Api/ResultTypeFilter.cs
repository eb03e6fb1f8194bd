using Microsoft.AspNetCore.Mvc.ApiExplorer;

namespace AstroLedger.Api;

/// <summary>
/// Wolverine describes a route that returns a file as if it wrote ASP.NET's result object as JSON. This takes that
/// back before any schema is made of it. <see cref="DownloadsAttribute"/> says what the route does answer.
/// </summary>
internal sealed class ResultTypeFilter : IApiDescriptionProvider
{
    /// <summary>The first provider is the last to see the descriptions.</summary>
    public int Order => int.MinValue;

    public void OnProvidersExecuting(ApiDescriptionProviderContext context)
    {
    }

    public void OnProvidersExecuted(ApiDescriptionProviderContext context)
    {
        foreach (var answers in context.Results.Select(route => route.SupportedResponseTypes))
        {
            foreach (var answer in answers.Where(answer => typeof(IResult).IsAssignableFrom(answer.Type)).ToList())
            {
                answers.Remove(answer);
            }
        }
    }
}
