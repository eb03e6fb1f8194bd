using AstroLedger.Sky;
using AstroLedger.Web;
using Microsoft.Extensions.Primitives;

namespace AstroLedger.Pages.Frame;

/// <summary>Why a form was refused, and what had been typed into it.</summary>
/// <param name="Field">The name of the box that is at fault, if there is one.</param>
public sealed record RefusedForm(string Form, string Message, string? Field, IReadOnlyDictionary<string, string> Typed)
{
    public static RefusedForm? Find(HttpContext http) => http.Features.Get<RefusedForm>();

    /// <summary>Keeps a refusal for the page that is about to be rendered, and sets the answer's status.</summary>
    /// <param name="box">The box that the refusal's field stands for, where the two have different names.</param>
    /// <param name="fileBoxes">The boxes for files, which are not among the <paramref name="fields"/>.</param>
    public static void Keep(
        HttpContext http,
        string form,
        RefusalException refusal,
        IEnumerable<KeyValuePair<string, StringValues>> fields,
        string? box = null,
        IEnumerable<string>? fileBoxes = null)
    {
        var typed = fields.ToDictionary(field => field.Key, field => field.Value.LastOrDefault() ?? "");
        var visibleBoxes = typed.Keys.Except(typed.Keys.Select(ShownValues.BoxFor));
        var atFault = FindBox(box ?? refusal.Field, [.. visibleBoxes, .. fileBoxes ?? []]);
        http.Features.Set(new RefusedForm(form, refusal.Message, atFault, typed));
        http.Response.StatusCode = Problems.StatusFor(refusal);
    }

    /// <summary>
    /// A box bears the name of its field, perhaps after that of a group: <c>header.eye height</c>. The comparison
    /// ignores case and punctuation, because members, keys and boxes are each spelt in their own way.
    /// </summary>
    private static string? FindBox(string? field, List<string> boxes)
    {
        if (field is null)
        {
            return null;
        }

        return boxes.Find(IsField) ?? boxes.Find(box => IsField(WithoutGroup(box)));

        bool IsField(string name) => Letters(name).Equals(Letters(field), StringComparison.OrdinalIgnoreCase);
    }

    private static string WithoutGroup(string box) => box.Split('.', 2)[^1];

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit));
}
