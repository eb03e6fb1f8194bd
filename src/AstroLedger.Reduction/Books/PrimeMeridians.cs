using AstroLedger.Sky;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Books;

/// <summary>The meridians from which old records count their longitudes.</summary>
internal static class PrimeMeridians
{
    /// <summary>
    /// Each with its longitude from Greenwich. Ferro is the conventional one, 20° west of Paris. Pulkovo is the centre
    /// of the observatory's round hall.
    /// </summary>
    private static readonly (string Name, string Longitude)[] Known =
    [
        ("Greenwich", "0"),
        ("Paris", "2 20 14.025 E"),
        ("Pulkovo", "30 19 38.55 E"),
        ("Ferro", "17 39 45.975 W"),
    ];

    private static readonly Notation<Angle> Longitude = Notations.Angle(-180, 180, Hemispheres.EastWest);

    /// <summary>A meridian's name, or its longitude if it is not listed or was given another value.</summary>
    public static Notation<Angle> Notation { get; } = Longitude with { Read = Read };

    private static Reading Read(string text)
    {
        foreach (var (name, longitude) in Known)
        {
            if (Names.Same(name, text))
            {
                return Longitude.Read(longitude) with { Written = text };
            }
        }

        if (!text.Any(char.IsAsciiDigit))
        {
            var names = string.Join(", ", Known.Select(meridian => meridian.Name));
            throw new RefusalException($"is neither a longitude nor one of: {names}");
        }

        return Longitude.Read(text);
    }
}
