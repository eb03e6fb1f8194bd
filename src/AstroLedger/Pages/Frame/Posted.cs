using AstroLedger.Api;
using AstroLedger.FieldBooks;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using Marten;

namespace AstroLedger.Pages.Frame;

/// <summary>A form as it was sent.</summary>
internal sealed class Posted(HttpContext http, Place place, IFormCollection fields)
{
    public HttpContext Http => http;

    public IFormCollection Fields => fields;

    public IQuerySession Db => http.RequestServices.GetRequiredService<IQuerySession>();

    public Clerk Clerk => http.Clerk;

    public string Reason => this["reason"];

    public string this[string name] => fields[name].LastOrDefault() ?? "";

    public static async Task<Posted> ReadAsync(HttpContext http, Place place) =>
        new(http, place, http.Request.HasFormContentType ? await http.Request.ReadFormAsync(http.RequestAborted) : FormCollection.Empty);

    public string Route(string name) => Place.ValueOf(http, name);

    /// <summary>Null where it was left blank.</summary>
    public string? Optional(string name) => this[name].Trim() is [_, ..] text ? text : null;

    public int Number(string name) => int.TryParse(this[name], out var number)
        ? number
        : throw new RefusalException($"{name} '{Spelling.Quotable(this[name])}' is not a whole number.");

    public int? OptionalNumber(string name) => Optional(name) is null ? null : Number(name);

    /// <summary>A field that holds one item on each line.</summary>
    public string[] Lines(string name) => this[name].Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The fields that are named <c>prefix.NAME</c>, by NAME.</summary>
    public Dictionary<string, string> Group(string prefix) => fields.Keys
        .Where(name => name.StartsWith($"{prefix}.", StringComparison.Ordinal))
        .ToDictionary(name => name[(prefix.Length + 1)..], name => this[name]);

    public List<NamedFile> Files(string name) => [.. fields.Files.GetFiles(name).Where(file => file.FileName != "").Select(Uploads.Read)];

    public Task<Receipt?> SendAsync(object command) => http.SendAsync(command);

    /// <summary>To the page, without its query.</summary>
    public IResult Back(string notice) => To(place.Path + (Optional("anchor") is { } id ? $"#{Uri.EscapeDataString(id)}" : ""), notice);

    public IResult To(string address, string notice)
    {
        Notice.Leave(http, notice);
        return Results.LocalRedirect(address);
    }

    /// <summary>Shows the page again with something that is not kept, such as a new token.</summary>
    public IResult? Show<T>(T outcome)
    {
        http.Features.Set(outcome);
        return null;
    }
}
