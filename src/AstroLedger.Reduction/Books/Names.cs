namespace AstroLedger.Reduction;

/// <summary>Names are the same whatever their letter case and spacing.</summary>
public static class Names
{
    public static string Key(string name) =>
        string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToUpperInvariant();

    public static bool Same(string? a, string? b) => a == b || (a is not null && b is not null && Key(a) == Key(b));
}
