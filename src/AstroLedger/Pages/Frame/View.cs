using AstroLedger.Access;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using Marten;
using Microsoft.AspNetCore.Components;

namespace AstroLedger.Pages.Frame;

/// <summary>A page, or a part of one. It loads what it shows, and is then rendered once.</summary>
public abstract class View : ComponentBase
{
    [CascadingParameter]
    public HttpContext Http { get; set; } = null!;

    protected IQuerySession Db => Http.RequestServices.GetRequiredService<IQuerySession>();

    protected DateTimeOffset Now => Http.RequestServices.GetRequiredService<TimeProvider>().GetUtcNow();

    protected Angles Angles => Preferences.Of(Http).Angles;

    /// <summary>The page's address, without its query.</summary>
    protected string Here => Place.Of(Http).Path;

    /// <summary>Which page of a long list is wanted, from 1.</summary>
    protected int PageNumber => int.TryParse(Query("page"), out var number) ? Math.Clamp(number, 1, 1_000_000) : 1;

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

    protected string Route(string name) => Place.ValueOf(Http, name);

    /// <summary>Null where it is missing or blank.</summary>
    protected string? Query(string name) => Http.Request.Query[name].LastOrDefault()?.Trim() is [_, ..] text ? text : null;

    /// <summary>This page with some of its query changed; null takes a parameter out.</summary>
    protected string With(params (string Name, object? Value)[] changes) => Here + QueryString.Create(Http.Request.Query
        .Where(given => changes.All(change => change.Name != given.Key))
        .Select(given => KeyValuePair.Create(given.Key, given.Value.LastOrDefault()))
        .Concat(changes.Select(change => KeyValuePair.Create(change.Name, change.Value?.ToString())))
        .Where(given => !string.IsNullOrEmpty(given.Value)));

    /// <summary>The part of a long list that <see cref="PageNumber"/> asks for.</summary>
    protected IEnumerable<T> OnThisPage<T>(IEnumerable<T> all) => all.Skip((PageNumber - 1) * Browse.PageSize).Take(Browse.PageSize);

    protected bool Holds(Role role) => Http.Account?.Role >= role;

    /// <summary>Answers a question that one of the page's forms put in its query. A refusal goes back to that form.</summary>
    protected async Task<T?> AnswerAsync<T>(string form, Func<Task<T>> answer)
        where T : class
    {
        try
        {
            return await answer();
        }
        catch (RefusalException refusal)
        {
            Refused.Note(Http, form, refusal, Http.Request.Query);
            return null;
        }
    }

    /// <inheritdoc cref="AnswerAsync{T}(string, Func{Task{T}})"/>
    protected Task<T?> ComputeAsync<T>(string form, Func<T> answer)
        where T : class => AnswerAsync(form, () => Task.FromResult(answer()));
}
