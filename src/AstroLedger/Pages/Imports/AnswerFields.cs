using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using AstroLedger.Ledger.Imports;
using AstroLedger.Pages.Frame;
using AstroLedger.Sky;

namespace AstroLedger.Pages.Imports;

/// <summary>
/// The part of the form that belongs to single books: the boxes of each book's choices, and a hidden field with what
/// the preview showed.
/// </summary>
internal static class AnswerFields
{
    public const string ShownBox = "shown";

    private const int KeyBytes = 8;

    private static readonly JsonSerializerOptions Strict = new()
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>The name of a book's own box. It does not depend on the book's place on the page.</summary>
    public static string Box(string choice, string book) =>
        $"{choice}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(book)), 0, KeyBytes)}";

    public static string Pack(IEnumerable<BookAnswer> answers) => JsonSerializer.Serialize(answers);

    /// <returns>The answers as they are now typed, and whether the preview was made with the same.</returns>
    public static (Dictionary<string, BookAnswer> Answers, bool IsAsPreviewed) Read(PostedForm form)
    {
        var shown = Unpack(form.Fields[ShownBox]);
        var typed = shown.ConvertAll(answer => answer with { Choices = ReadChoices(form, answer.Book) });
        var answers = typed.DistinctBy(answer => answer.Book).ToDictionary(answer => answer.Book);
        return (answers, IsAsPreviewed: shown.Count > 0 && typed.SequenceEqual(shown));
    }

    private static ImportChoices ReadChoices(PostedForm form, string book) => new()
    {
        Reason = form.TextIn(Box("reason", book)),
        Station = form.TextIn(Box("station", book)),
        Replaces = form.TextIn(Box("replaces", book)),
        AsNew = form.TextIn(Box("as-new", book)) is not null,
    };

    private static List<BookAnswer> Unpack(string? packed)
    {
        try
        {
            return [.. (JsonSerializer.Deserialize<BookAnswer?[]>(packed ?? "[]", Strict) ?? []).OfType<BookAnswer>()];
        }
        catch (JsonException)
        {
            throw new RefusalException("The form did not arrive whole. Choose the files again.");
        }
    }
}
