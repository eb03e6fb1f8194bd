namespace AstroLedger.Reduction;

/// <summary>Names are the same whatever their letter case and spacing.</summary>
public static class Names
{
    public static string Key(string name) => IsOneWord(name)
        ? name.ToUpperInvariant()
        : string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToUpperInvariant();

    public static bool Same(string? a, string? b) => a == b || (a is not null && b is not null && BeginAlike(a, b) && Key(a) == Key(b));

    private static bool IsOneWord(string name) => !name.AsSpan().ContainsAnyExceptInRange('!', '~');

    /// <summary>Most names that are compared differ in their first letter, which spares making their keys.</summary>
    private static bool BeginAlike(string a, string b) =>
        a is not [var x, ..] || b is not [var y, ..]
        || char.ToUpperInvariant(x) == char.ToUpperInvariant(y) || char.IsWhiteSpace(x) || char.IsWhiteSpace(y) || char.IsSurrogate(x);
}
