namespace AstroLedger.Reduction;

/// <summary>Names are the same whatever their letter case and spacing.</summary>
public static class Names
{
    /// <summary>The name in capitals, with single spaces between its words.</summary>
    public static string Key(string name)
    {
        var singleSpaced = IsOneAsciiWord(name)
            ? name
            : string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return singleSpaced.ToUpperInvariant();
    }

    public static bool Same(string? a, string? b)
    {
        if (a == b)
        {
            return true;
        }

        return a is not null && b is not null && !BeginDifferently(a, b) && Key(a) == Key(b);
    }

    /// <summary>For the names of datums and ellipsoids, whose spaces and hyphens everyone sets differently.</summary>
    public static bool SameLettersAndDigits(string a, string b) => LettersAndDigits(a) == LettersAndDigits(b);

    /// <summary>In capitals. A plus sign counts as a letter, since CH1903+ is not CH1903.</summary>
    internal static string LettersAndDigits(string name) =>
        string.Concat(name.Where(letter => char.IsLetterOrDigit(letter) || letter == '+')).ToUpperInvariant();

    private static bool IsOneAsciiWord(string name) => !name.AsSpan().ContainsAnyExceptInRange('!', '~');

    /// <summary>Most names that are compared differ in their first letter, which spares making their keys.</summary>
    private static bool BeginDifferently(string a, string b)
    {
        static bool BeginsPlainly(string name) =>
            name.Length > 0 && !char.IsWhiteSpace(name[0]) && !char.IsSurrogate(name[0]);

        return BeginsPlainly(a) && BeginsPlainly(b) && char.ToUpperInvariant(a[0]) != char.ToUpperInvariant(b[0]);
    }
}
