using System.Text.Json;

namespace AstroLedger.Ledger.Audit.Checks;

/// <summary>Compares a stored result with a computed one leaf by leaf, so that no member can be forgotten.</summary>
/// <param name="isOfSharedNumbers">
/// Whether only the numbers that both have are compared. Another engine has other members and other words.
/// </param>
internal sealed class JsonComparison(bool isOfSharedNumbers)
{
    private const double ToleranceArcsec = 0.001;
    private const double ToleranceWithoutUnit = 1e-5;
    private const double DegreesInCircle = 360;

    /// <summary>The last bits may differ between machines. A member's name ends in its unit.</summary>
    private static readonly (string Unit, double Tolerance)[] Tolerances =
    [
        ("arcsec", ToleranceArcsec),
        ("degrees", ToleranceArcsec / 3600),
        ("radians", double.DegreesToRadians(ToleranceArcsec / 3600)),
        ("seconds", ToleranceArcsec / 15),
        ("metres", 0.03),
    ];

    public static JsonComparison Whole { get; } = new(isOfSharedNumbers: false);

    public static JsonComparison SharedNumbers { get; } = new(isOfSharedNumbers: true);

    /// <param name="name">The member that holds these values.</param>
    /// <returns>
    /// The path to the first difference, such as <c>result.sessions[0].id</c>; null if there is none.
    /// </returns>
    public string? FindDifference(string name, JsonElement stored, JsonElement computed) =>
        FindWithin(name, stored, computed) is { } path ? name + path : null;

    private static bool AreClose(string name, double stored, double computed)
    {
        var (unit, tolerance) = Tolerances.FirstOrDefault(
            known => name.EndsWith(known.Unit, StringComparison.OrdinalIgnoreCase),
            (Unit: "", Tolerance: ToleranceWithoutUnit));
        var apart = Math.Abs(stored - computed);
        return apart <= tolerance || (unit == "degrees" && Math.Abs(apart - DegreesInCircle) <= tolerance);
    }

    /// <returns>The path below these values, which is empty if they differ themselves.</returns>
    private string? FindWithin(string name, JsonElement stored, JsonElement computed) =>
        (stored.ValueKind, computed.ValueKind) switch
        {
            (JsonValueKind.Object, JsonValueKind.Object) => FindInMembers(stored, computed),
            (JsonValueKind.Array, JsonValueKind.Array) => FindInItems(name, stored, computed),
            (JsonValueKind.Number, JsonValueKind.Number) =>
                AreClose(name, stored.GetDouble(), computed.GetDouble()) ? null : "",
            _ => isOfSharedNumbers || JsonElement.DeepEquals(stored, computed) ? null : "",
        };

    private string? FindInMembers(JsonElement stored, JsonElement computed)
    {
        foreach (var member in stored.EnumerateObject())
        {
            if (!computed.TryGetProperty(member.Name, out var expected))
            {
                if (!isOfSharedNumbers)
                {
                    return $".{member.Name}";
                }
            }
            else if (FindDifference(member.Name, member.Value, expected) is { } path)
            {
                return $".{path}";
            }
        }

        if (isOfSharedNumbers || stored.GetPropertyCount() == computed.GetPropertyCount())
        {
            return null;
        }

        return $".{computed.EnumerateObject().First(member => !stored.TryGetProperty(member.Name, out _)).Name}";
    }

    private string? FindInItems(string name, JsonElement stored, JsonElement computed)
    {
        if (stored.GetArrayLength() != computed.GetArrayLength())
        {
            return isOfSharedNumbers ? null : "";
        }

        foreach (var (index, (item, expected)) in stored.EnumerateArray().Zip(computed.EnumerateArray()).Index())
        {
            if (FindWithin(name, item, expected) is { } path)
            {
                return $"[{index}]{path}";
            }
        }

        return null;
    }
}
