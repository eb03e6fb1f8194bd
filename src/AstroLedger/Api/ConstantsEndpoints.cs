using AstroLedger.Ledger;
using AstroLedger.Reduction;
using AstroLedger.Sky;
using Marten;
using Microsoft.AspNetCore.Http.Features;
using Wolverine.Http;

namespace AstroLedger.Api;

/// <param name="Wait">Whether the answer waits until every result has followed.</param>
public sealed record NewAdoption(string Reason, bool Wait = true);

[Tags("Constants")]
public static class ConstantsEndpoints
{
    private static readonly string[] Texts = ["name", "base", "description", .. ModelChoice.All.Select(one => one.Name)];
    private static readonly string[] Files = [.. FileKind.All.Select(one => one.Option), "corrections"];

    [WolverineGet("/api/constants")]
    public static Task<IReadOnlyList<ConstantsView>> List(IQuerySession db) => ConstantsView.ListAsync(db);

    [WolverineGet("/api/constants/{name}")]
    public static Task<ConstantsView> Show(string name, IQuerySession db) => ConstantsView.LoadAsync(db, name.Decoded());

    /// <summary>The body is a multipart form, whose fields are the options of <c>constants add</c>.</summary>
    [WolverinePost("/api/constants")]
    public static async Task<ConstantsView> Add(HttpContext http, IQuerySession db)
    {
        var command = await ReadAsync(http);
        await http.SendAsync(command, new Request(http.Author));
        return await ConstantsView.WithFallbacksAsync(db, command.Name);
    }

    [WolverineGet("/api/constants/{name}/diff/{other}")]
    public static Task<ConstantsDiff> Diff(string name, string other, IQuerySession db) =>
        ConstantsDiff.LoadAsync(db, name.Decoded(), other.Decoded());

    [WolverineGet("/api/constants/{name}/trial")]
    public static Task<Trial> Try(string name, double? tolerance, IQuerySession db, CancellationToken cancel) =>
        Trial.RunAsync(db.DocumentStore, name.Decoded(), tolerance, null, cancel);

    [WolverinePost("/api/constants/{name}/adopt")]
    public static Task<AdoptionView> Adopt(NewAdoption body, string name, HttpContext http, Clerk clerk, IQuerySession db) =>
        clerk.AdoptAsync(db, new AdoptConstants(name.Decoded(), body.Reason), http.AsRequest(), body.Wait, http.RequestAborted);

    [WolverineGet("/api/adoption")]
    public static Task<AdoptionView> Progress(IQuerySession db) => AdoptionView.LatestAsync(db);

    /// <summary>A misspelt field is refused: passed over, it would make a set that silently lacks a part.</summary>
    private static async Task<AddConstants> ReadAsync(HttpContext http)
    {
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = Uploads.MostConstantsBytes;
        }

        var form = await FormAsync(http);
        if (form.Keys.Except(Texts).Concat(form.Files.Select(file => file.Name).Except(Files)).FirstOrDefault() is { } unknown)
        {
            throw new BadHttpRequestException($"'{Spelling.Quotable(unknown)}' is not a field here. "
                + $"Texts: {string.Join(", ", Texts)}. Files: {string.Join(", ", Files)}.");
        }

        string? Text(string name) => form[name].Count > 1 ? throw Twice(name) : form[name];
        string Needed(string name) => Text(name) ?? throw new BadHttpRequestException($"The form needs the field '{name}'.");
        return new(Needed("name"), Needed("base"))
        {
            Description = Text("description"),
            Files =
            [
                .. from kind in FileKind.All
                   from file in form.Files.GetFiles(kind.Option)
                   select new ConstantsFile(kind.Name, file.FileName, file.Read().Content),
            ],
            Corrections = form.Files.GetFiles("corrections") switch
            {
                [] => null,
                [var table] => table.Read(),
                _ => throw Twice("corrections"),
            },
            Choices = ModelChoice.All.ToDictionary(one => one.Name, one => Text(one.Name)),
        };
    }

    private static async Task<IFormCollection> FormAsync(HttpContext http)
    {
        try
        {
            return await http.Request.ReadFormAsync(http.RequestAborted);
        }
        catch (Exception fault)
            when (fault is InvalidOperationException or InvalidDataException or IOException and not BadHttpRequestException)
        {
            throw new BadHttpRequestException($"The body must be a multipart form. {fault.Message}");
        }
    }

    private static BadHttpRequestException Twice(string name) => new($"The field '{name}' is given twice.");
}
