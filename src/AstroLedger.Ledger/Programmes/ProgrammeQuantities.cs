using AstroLedger.Ledger.Input;
using AstroLedger.Ledger.Standards;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky;

namespace AstroLedger.Ledger.Programmes;

/// <summary>Reads what a programme is to determine.</summary>
internal static class ProgrammeQuantities
{
    /// <summary>With none given, they are all that the standard covers.</summary>
    public static List<Quantity> Read(IReadOnlyList<string>? texts, Standard standard)
    {
        var names = UserInput.NameList(texts, "quantities");
        return names.Count == 0 ? standard.Covered() : [.. names.Select(text => ReadQuantity(text, standard))];
    }

    /// <summary>People may type a quantity in any case, and with spaces round the colon.</summary>
    private static Quantity ReadQuantity(string text, Standard standard)
    {
        var parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        var covered = standard.Covered();
        var kind = covered.Find(quantity => Names.Same(quantity.Key, parts[0]));
        if (kind is not null && parts.Length == 1)
        {
            return kind;
        }

        if (kind == Quantity.AnyAzimuth)
        {
            return Quantity.Azimuth(UserInput.Name(parts[1], "quantities"));
        }

        var message = $"The standard {standard.Name} has no limits for '{Spelling.Quotable(text)}'. "
            + $"It covers: {string.Join(", ", covered)}.";
        throw new RefusalException(message) { Field = "quantities" };
    }
}
