using AstroLedger.Access;
using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Browsing;
using AstroLedger.Sky;
using Marten;
using Microsoft.AspNetCore.Components;

namespace AstroLedger.Pages.Frame;

/// <summary>The base of every page, and of every part of one. It loads what it shows, and then renders once.</summary>
public abstract class PageComponent : ComponentBase
{
    private const int HighestPageNumber = 1_000_000;

    [CascadingParameter]
    public HttpContext Http { get; set; } = null!;

    protected IQuerySession Db => Http.RequestServices.GetRequiredService<IQuerySession>();

    protected DateTimeOffset Now => Http.RequestServices.GetRequiredService<TimeProvider>().GetUtcNow();

    protected AngleNotation Angles => Preferences.Read(Http).Angles;

    /// <summary>The page's address, without its query.</summary>
    protected string PagePath => CurrentPage.For(Http).Path;

    /// <summary>Why the form that this request sent was refused, if it was.</summary>
    protected RefusedForm? FormRefusal => RefusedForm.Find(Http);

    /// <summary>Which page of a long list is wanted, counting from 1.</summary>
    protected int PageNumber => Math.Clamp(QueryNumber("page") ?? 1, 1, HighestPageNumber);

    /// <remarks>Blazor's own life cycle would also render once before the loading has finished.</remarks>
    public override async Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        Load();
        await LoadAsync();
        StateHasChanged();
    }

    protected virtual void Load()
    {
    }

    protected virtual Task LoadAsync() => Task.CompletedTask;

    protected bool HasRole(Role role) => Http.Account?.Role >= role;

    protected string RouteValue(string name) => CurrentPage.RouteValue(Http, name);

    /// <summary>A parameter of the query, or null if it is missing or blank.</summary>
    protected string? Query(string name)
    {
        var text = Http.Request.Query[name].LastOrDefault();
        return string.IsNullOrWhiteSpace(text) ? null : text.Trim();
    }

    protected int? QueryNumber(string name) => int.TryParse(Query(name), out var number) ? number : null;

    /// <summary>Text that is no number gives NaN, which is refused as any unusable number is.</summary>
    protected double? QueryDecimal(string name) => Query(name)?.Replace(',', '.') switch
    {
        null => null,
        var text => double.TryParse(text, out var number) ? number : double.NaN,
    };

    /// <summary>This page's address with some of its query changed. A null value takes a parameter out.</summary>
    protected string ThisPageWith(params (string Name, object? Value)[] changes)
    {
        var unchanged = Http.Request.Query.Keys
            .Except(changes.Select(change => change.Name))
            .Select(name => (name, (object?)Query(name)));
        return Links.WithQuery(PagePath, [.. unchanged, .. changes]);
    }

    /// <summary>How many items of a long list are on the pages before this one.</summary>
    protected long ItemsBeforeThisPage => (PageNumber - 1L) * Browse.PageSize;

    /// <summary>The part of a long list that <see cref="PageNumber"/> asks for.</summary>
    protected IEnumerable<T> OnThisPage<T>(IEnumerable<T> items) =>
        items.Skip((PageNumber - 1) * Browse.PageSize).Take(Browse.PageSize);

    /// <summary>
    /// Answers what a form of this page asked in the query. If that is refused, the form shows why, and the answer is
    /// null.
    /// </summary>
    protected async Task<T?> AnswerFormAsync<T>(string form, Func<Task<T>> answer)
        where T : class
    {
        try
        {
            return await answer();
        }
        catch (RefusalException refusal)
        {
            RefusedForm.Keep(Http, form, refusal, Http.Request.Query);
            return null;
        }
    }

    /// <summary>The same as <see cref="AnswerFormAsync"/>, for an answer that needs no database.</summary>
    protected Task<T?> ComputeForFormAsync<T>(string form, Func<T> compute)
        where T : class => AnswerFormAsync(form, () => Task.FromResult(compute()));
}
