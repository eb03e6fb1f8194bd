using System.Collections.Frozen;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.Reduction.Instruments;

/// <summary>Every header key and column: those of any book, and those of each instrument.</summary>
public static class FieldCatalog
{
    private static readonly Field[] All =
    [
        .. Fields.Leading,
        .. InstrumentModels.All.SelectMany(instrument => instrument.OwnFields).Distinct(),
        .. Fields.Trailing,
    ];

    /// <summary>Each field under the name that a book stores its values by.</summary>
    internal static FrozenDictionary<string, Field> ByStoredName { get; } = All.ToFrozenDictionary(key => key.Name);

    /// <summary>The fields that may stand in any of the places, in the order in which a book lists them.</summary>
    public static IEnumerable<Field> In(FieldPlaces places) => All.Where(field => (field.Places & places) != 0);

    /// <summary>The field of that name, whatever its letter case and spacing; null if there is none.</summary>
    public static Field? Find(string name, FieldPlaces places)
    {
        var key = Names.Key(name.Replace('_', ' '));
        return In(places).FirstOrDefault(field => field.Name.Equals(key, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The field of that name.</summary>
    /// <exception cref="RefusalException">There is none. The message suggests the nearest.</exception>
    public static Field Named(string name, FieldPlaces places)
    {
        if (Find(name, places) is { } field)
        {
            return field;
        }

        var kind = places == FieldPlaces.Header ? "header key" : "column of this table";
        var suggestion = Spelling.Suggest(name, In(places).Select(known => known.Name));
        throw new RefusalException($"'{Spelling.Quotable(name)}' is not a {kind}.{suggestion}") { Field = name };
    }
}
