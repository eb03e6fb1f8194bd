using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Input;

/// <summary>Checks what a person gives outside a field book, before it is kept for ever.</summary>
/// <remarks>Each refusal names its field: the command's member, in camel case.</remarks>
internal static class UserInput
{
    private const int LongestName = 200;
    private const int LongestFileName = 255;
    private const int LongestNote = 2000;
    private const int EarliestYear = 1750;
    private const int LatestYear = 2999;

    public static string Reason(string? text) => Note("reason", text);

    public static string Name(string? text, string field = "name") =>
        RefuseDots(Text("name", text, LongestName, field), field);

    /// <remarks>In an address, one or two dots stand for a folder, so no record of that name could be opened.</remarks>
    public static string RefuseDots(string name, string field)
    {
        if (name is "." or "..")
        {
            var whose = field == "name" ? "" : $" for the {field}";
            throw new RefusalException($"'{name}' cannot be a name. Choose another{whose}.") { Field = field };
        }

        return name;
    }

    /// <summary>Names without repeats, in the order in which they were given.</summary>
    public static IReadOnlyList<string> NameList(IEnumerable<string>? names, string field) =>
        [.. (names ?? []).Select(name => Name(name, field)).DistinctBy(Names.Key)];

    /// <summary>The name of a file, without its folder.</summary>
    public static string FileName(string path, string field) =>
        RefuseDots(Text("file's name", Path.GetFileName(path), LongestFileName, field), field);

    /// <inheritdoc cref="Text"/>
    public static string Note(string what, string? text, string? field = null) => Text(what, text, LongestNote, field);

    /// <summary>A note that may be left blank, which gives null.</summary>
    public static string? OptionalNote(string what, string? text) =>
        string.IsNullOrWhiteSpace(text) ? null : Note(what, text);

    /// <summary>One line of text, trimmed.</summary>
    /// <param name="what">What a message calls it.</param>
    /// <param name="field">The command's member, where that has another name.</param>
    public static string Text(string what, string? text, int longest, string? field = null)
    {
        var trimmed = text?.Trim() ?? "";
        if (trimmed.Length == 0)
        {
            throw Refusal("is empty. It is kept with the record, so give one");
        }

        if (trimmed.Length > longest)
        {
            throw Refusal($"is longer than {longest} characters");
        }

        if (trimmed.Any(char.IsControl))
        {
            throw Refusal("holds a line break or a control character");
        }

        return trimmed;

        RefusalException Refusal(string fault) => new($"The {what} {fault}.") { Field = field ?? what };
    }

    public static DateOnly Date(string? text, string field)
    {
        if (DateOnly.TryParseExact(text?.Trim(), "yyyy-MM-dd", out var date)
            && date.Year is >= EarliestYear and <= LatestYear)
        {
            return date;
        }

        var message = $"The {field} '{Spelling.Quotable(text ?? "")}' is not a date. Write it like 2027-06-30.";
        throw new RefusalException(message) { Field = field };
    }

    /// <summary>Refuses an undefined value, since JSON lets any number stand for a member of an enumeration.</summary>
    public static T Choice<T>(T value, string field)
        where T : struct, Enum
    {
        if (Enum.IsDefined(value))
        {
            return value;
        }

        var choices = string.Join(", ", Enum.GetValues<T>().Select(choice => choice.Word()));
        throw new RefusalException($"'{value}' is not one of: {choices}.") { Field = field };
    }

    /// <summary>Runs a parser of one input, and marks its refusal with the field and line of that input.</summary>
    public static T Parse<T>(string field, Func<T> parse, int? line = null)
    {
        try
        {
            return parse();
        }
        catch (RefusalException refusal) when (refusal is not BookException)
        {
            throw new RefusalException(refusal.Message, refusal.Code) { Field = field, Line = line ?? refusal.Line };
        }
    }

    /// <summary>The key to look a name up by. PostgreSQL cannot even compare a text that holds a zero byte.</summary>
    public static string Key(string name) => Names.Key(name).Replace('\0', '\uFFFD');
}
