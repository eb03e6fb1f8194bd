using AstroLedger.Planning.Requests;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Lists;

/// <summary>One page of a list, or all of it.</summary>
/// <param name="Total">How many there were on all pages, when the first was asked for.</param>
/// <param name="Next">The cursor of the next page; null on the last.</param>
public sealed record ListPage<T>(IReadOnlyList<T> Items, int Total, string? Next);

/// <summary>A list that the database filters, sorts and pages. Only the rows of the page are loaded.</summary>
public abstract class RecordList<T>
{
    public IReadOnlyList<Parameter> Parameters =>
        [.. Filters.Select(filter => filter.Parameter), Sort, ListParameters.Limit, ListParameters.After];

    /// <summary>The tables. The station of a row is <c>station</c>, from <c>station_index</c>.</summary>
    private protected abstract string Tables { get; }

    private protected abstract string Id { get; }

    private protected abstract ListFilter[] Filters { get; }

    /// <summary>The first is the usual one. Ties are settled by the id.</summary>
    private protected abstract (string Name, string[] Keys)[] Orders { get; }

    /// <summary>The condition that <c>session</c> is one of a row's sessions.</summary>
    private protected virtual string HasSession => "false";

    private protected static string[] ByStationName => ["station.stem", "station.number", "station.name"];

    private Parameter Sort => new("sort", "KEY", $"One of: {OrderNames}. A minus sign before it reverses the order.");

    private string OrderNames => string.Join(", ", Orders.Select(order => order.Name));

    /// <param name="textFor">The text that was given for a parameter's name, or null if there is none.</param>
    public async Task<ListPage<T>> FindAsync(
        IQuerySession db, Func<string, string?> textFor, string? station = null, string? project = null)
    {
        var selection = Select(textFor);
        if (station is not null)
        {
            await selection.AddStationAsync(db, station);
        }

        if (project is not null)
        {
            await selection.AddProjectAsync(db, project);
        }

        var idsSql = $"""
            select array_agg({Id} order by {OrderSql(textFor(Sort.Name))})
            from {Tables} where {string.Join(" and ", selection.Conditions)}
            """;
        string?[] asked = [.. Filters.Select(filter => textFor(filter.Parameter.Name)), textFor(Sort.Name)];
        var question = string.Join('\n', [GetType().Name, station, project, .. asked]);
        var limit = new ParameterValues(textFor).Get(ListParameters.Limit);
        var page = textFor(ListParameters.After.Name) is { } cursor
            ? await KeptOrder.NextPageAsync(db, question, cursor, limit ?? ListParameters.DefaultLimit)
            : await KeptOrder.FirstPageAsync(db, question, idsSql, selection.Values, limit ?? int.MaxValue);
        return new ListPage<T>(await LoadAsync(db, page.Ids), page.Total, page.Next);
    }

    /// <summary>The rows as they now stand, in the order of the ids. One that is gone is left out.</summary>
    private protected abstract Task<IReadOnlyList<T>> LoadAsync(IQuerySession db, Guid[] ids);

    private static void RequireDatesInOrder(ListSelection selection)
    {
        var values = selection.Values.ToDictionary();
        if (values.GetValueOrDefault("from") is DateOnly from && values.GetValueOrDefault("to") is DateOnly to
            && to < from)
        {
            throw new RefusalException($"The dates run backwards, from {from:O} to {to:O}.") { Field = "to" };
        }
    }

    private ListSelection Select(Func<string, string?> textFor)
    {
        var selection = new ListSelection();
        var ofSession = new List<string>();
        foreach (var filter in Filters)
        {
            if (textFor(filter.Parameter.Name) is { } text)
            {
                selection.Values.AddRange(filter.Read(text));
                (filter.IsOfSession ? ofSession : selection.Conditions).Add(filter.Sql);
            }
        }

        if (ofSession.Count > 0)
        {
            selection.Conditions.Add($"""
                exists (select from ledger.session_index session
                    where {HasSession} and session.state <> 'withdrawn' and {string.Join(" and ", ofSession)})
                """);
        }

        RequireDatesInOrder(selection);
        return selection;
    }

    private string OrderSql(string? sort)
    {
        var isReversed = sort?.StartsWith('-') is true;
        var name = isReversed ? sort![1..] : sort ?? Orders[0].Name;
        var keys = Array.Find(Orders, order => order.Name == name).Keys
            ?? throw new RefusalException($"is not one of: {OrderNames}").About(Sort.Name, sort!);
        return string.Join(", ", keys.Append(Id).Select(key => isReversed ? $"{key} desc" : key));
    }
}
