namespace AstroLedger.Reduction;

/// <summary>The prime meridians of old records, east of Greenwich.</summary>
internal static class Meridians
{
    /// <summary>Ferro is the conventional one, 20° west of Paris, and Pulkovo the centre of the observatory's round hall.</summary>
    private static readonly (string Name, string Longitude)[] Known =
        [("Greenwich", "0"), ("Paris", "2 20 14.025 E"), ("Pulkovo", "30 19 38.55 E"), ("Ferro", "17 39 45.975 W")];

    private static readonly Notation<Angle> Longitude = Notations.Angle(-180, 180, Hemispheres.EastWest);

    /// <summary>A name, or a longitude for a meridian that is not listed or was taken otherwise.</summary>
    public static Notation<Angle> Notation { get; } = Longitude with { Read = Read };

    private static Reading Read(string text)
    {
        if (Known.FirstOrDefault(meridian => Names.Same(meridian.Name, text)).Longitude is { } known)
        {
            return Longitude.Read(known) with { Written = text };
        }

        var names = string.Join(", ", Known.Select(meridian => meridian.Name));
        return text.Any(char.IsAsciiDigit)
            ? Longitude.Read(text)
            : throw new RefusalException($"is neither a longitude nor one of: {names}");
    }
}
