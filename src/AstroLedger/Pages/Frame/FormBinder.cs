using System.Reflection;
using System.Text.Json;
using AstroLedger.Sky;

namespace AstroLedger.Pages.Frame;

/// <summary>Makes a record from a form. A member <c>SystemUsers</c> is read from the box system-users.</summary>
/// <remarks>
/// The framework's binder answers a bad value with a bare 400, but a page must show the form with the box marked.
/// </remarks>
internal sealed class FormBinder(IFormCollection fields)
{
    private readonly Dictionary<string, string> boxesByMember = new(StringComparer.OrdinalIgnoreCase);
    private readonly NullabilityInfoContext nullability = new();

    public void UseBox(string box, string member) => boxesByMember[member] = box;

    public string BoxFor(string member) =>
        boxesByMember.GetValueOrDefault(member) ?? JsonNamingPolicy.KebabCaseLower.ConvertName(member);

    /// <summary>
    /// Fills a record's constructor and its settable properties. A blank box gives null where the member allows it.
    /// A list is read from the lines of one box, and a dictionary from the boxes that are named <c>box.KEY</c>.
    /// </summary>
    /// <remarks>
    /// In a form that sends changes, an untouched box gives null where the member allows it, and is left out of a
    /// dictionary. A box of text that was cleared then gives an empty text.
    /// </remarks>
    /// <param name="leading">The first arguments of the constructor, which the form cannot supply or override.</param>
    public T Bind<T>(params object?[] leading)
        where T : class
    {
        var constructor = typeof(T).GetConstructors().Single();
        var parameters = constructor.GetParameters();
        var record = (T)constructor.Invoke([.. leading, .. parameters.Skip(leading.Length).Select(ReadArgument)]);

        var properties = typeof(T).GetProperties()
            .Where(property => property.SetMethod?.IsPublic == true)
            .Where(property => parameters.All(parameter => parameter.Name != property.Name));
        foreach (var property in properties)
        {
            if (ReaderFor(nullability.Create(property)) is { } read)
            {
                property.SetValue(record, read(BoxFor(property.Name)));
            }
        }

        return record;
    }

    public string? OptionalText(string box) => string.IsNullOrWhiteSpace(Text(box)) ? null : Text(box).Trim();

    /// <summary>Whether the form sends changes, and this box came back as it was shown.</summary>
    public bool IsUntouched(string box) => ShownValues.IsUntouched(box, name => fields[name].LastOrDefault());

    private object? ReadArgument(ParameterInfo parameter)
    {
        var read = ReaderFor(nullability.Create(parameter))
            ?? throw new NotSupportedException($"No box can hold {parameter}, of {parameter.Member.DeclaringType}.");
        return read(BoxFor(parameter.Name!));
    }

    /// <summary>How a box is read for a member, or null if no box can hold the member's type.</summary>
    private Func<string, object?>? ReaderFor(NullabilityInfo member)
    {
        var isOptional = member.WriteState == NullabilityState.Nullable;
        var read = ReaderFor(Nullable.GetUnderlyingType(member.Type) ?? member.Type, isOptional);
        if (read is null || !isOptional)
        {
            return read;
        }

        return box => IsUntouched(box) ? null : read(box);
    }

    private Func<string, object?>? ReaderFor(Type type, bool isOptional)
    {
        return type switch
        {
            _ when type == typeof(string) => isOptional ? TextOrChange : Text,
            _ when type == typeof(bool) => box => Text(box) == "yes",
            _ when type == typeof(IReadOnlyList<string>) => Lines,
            _ when type == typeof(IReadOnlyDictionary<string, string>) => Group,
            _ when type == typeof(int) => UnlessBlank(box => Parse<int>(box, "a whole number")),
            _ when type == typeof(long) => UnlessBlank(box => Parse<long>(box, "a whole number")),
            _ when type == typeof(Guid) => UnlessBlank(box => Parse<Guid>(box, "an id")),
            _ when type.IsEnum => UnlessBlank(box => Choice(box, type)),
            _ => null,
        };

        Func<string, object?> UnlessBlank(Func<string, object> read) =>
            box => isOptional && OptionalText(box) is null ? null : read(box);
    }

    private string Text(string box) => fields[box].LastOrDefault() ?? "";

    private string? TextOrChange(string box) =>
        fields.ContainsKey(ShownValues.BoxFor(box)) ? Text(box).Trim() : OptionalText(box);

    private string[] Lines(string box) =>
        Text(box).Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private Dictionary<string, string> Group(string box)
    {
        var prefix = $"{box}.";
        return fields.Keys
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal) && !IsUntouched(name))
            .ToDictionary(name => name[prefix.Length..], Text);
    }

    private T Parse<T>(string box, string expected)
        where T : IParsable<T>
    {
        return T.TryParse(Text(box), provider: null, out var value)
            ? value
            : throw new RefusalException($"is not {expected}").About(box, Text(box));
    }

    private object Choice(string box, Type enumeration)
    {
        var name = Enum.GetNames(enumeration)
            .FirstOrDefault(name => name.Equals(Text(box), StringComparison.OrdinalIgnoreCase))
            ?? throw new RefusalException($"Choose a {box}.") { Field = box };
        return Enum.Parse(enumeration, name);
    }
}
