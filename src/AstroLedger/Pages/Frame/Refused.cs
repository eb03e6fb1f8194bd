using System.Text.RegularExpressions;
using AstroLedger.Ledger;
using AstroLedger.Sky;
using Microsoft.Extensions.Primitives;

namespace AstroLedger.Pages.Frame;

/// <summary>Why a form was refused, and what had been typed into it.</summary>
/// <param name="Field">The one that the message speaks of, if any.</param>
public sealed record Refused(string Form, string Message, string? Field, IReadOnlyDictionary<string, string> Typed)
{
    public static Refused? Of(HttpContext http) => http.Features.Get<Refused>();

    public static void Note(HttpContext http, string form, RefusalException refusal, IEnumerable<KeyValuePair<string, StringValues>> fields)
    {
        var typed = fields.ToDictionary(field => field.Key, field => field.Value.LastOrDefault() ?? "");
        http.Features.Set(new Refused(form, refusal.Message, FieldIn(refusal.Message, typed), typed));
        http.Response.StatusCode = refusal switch
        {
            ConflictException => StatusCodes.Status409Conflict,
            ThrottledException => StatusCodes.Status429TooManyRequests,
            _ => StatusCodes.Status422UnprocessableEntity,
        };
    }

    /// <summary>The ledger's messages quote the value at fault, or begin by naming its field, or both.</summary>
    private static string? FieldIn(string message, Dictionary<string, string> typed)
    {
        static string Words(string name) => name.Split('.')[^1].Replace('-', ' ');
        var plain = message.Replace('-', ' ');
        return typed
            .Where(field => field.Key is not ("form" or "anchor" or "version"))
            .Select(field => (
                Name: field.Key,
                IsQuoted: message.Contains($"'{Spelling.Quotable(field.Value.Trim())}'", StringComparison.Ordinal),
                Named: Regex.Match(plain, $@"\b{Regex.Escape(Words(field.Key))}\b", RegexOptions.IgnoreCase)))
            .Where(field => field.IsQuoted || field.Named.Success)
            .OrderByDescending(field => field.IsQuoted)
            .ThenBy(field => field.Named.Success ? field.Named.Index : int.MaxValue)
            .ThenByDescending(field => field.Named.Length)
            .Select(field => field.Name)
            .FirstOrDefault();
    }
}
