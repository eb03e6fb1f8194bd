namespace AstroLedger.Reduction;

/// <summary>From a sextant's reading to the apparent altitude above the level.</summary>
internal static class Sextant
{
    public static HorizonKind HorizonOf(Sight sight) => sight.Conditions.Get(Fields.Horizon) ?? HorizonKind.Sea;

    /// <summary>A rising or a setting is an altitude of zero above the visible horizon.</summary>
    public static Angle ApparentAltitude(Sight sight, FieldBook book)
    {
        if (sight.Altitude is not { } reading)
        {
            return -Dip(sight);
        }

        var angle = OnArc(reading) + IndexCorrection(sight) + InstrumentCorrection(sight, book);
        return HorizonOf(sight) switch
        {
            HorizonKind.Artificial => angle / 2,
            HorizonKind.ArtificialBack => (Straight - angle) / 2,
            HorizonKind.Back => Straight - (angle - Dip(sight)),
            _ => angle - Dip(sight),
        };
    }

    /// <summary>As booked, or from the two contacts of the Sun's limbs.</summary>
    public static Angle IndexCorrection(Sight sight) =>
        sight.Conditions.Get(Fields.IndexCorrection) ?? (IndexReadings(sight) is var (on, off) ? -(on + off) / 2 : Zero);

    public static (Angle On, Angle Off)? IndexReadings(Sight sight) =>
        (sight.Conditions.Get(Fields.IndexOnArc), sight.Conditions.Get(Fields.IndexOffArc)) switch
        {
            (null, null) => null,
            ({ } on, { } off) => (OnArc(on), OnArc(off)),
            _ => throw new BookException(sight.Line, "the index correction needs both index on arc and index off arc."),
        };

    public static Angle InstrumentCorrection(Sight sight, FieldBook book) =>
        sight.Conditions.Get(Fields.InstrumentCorrection)
        ?? (book.Text(Fields.Certificate) is { } term ? new SextantCertificate(term).At(OnArc(sight.Altitude!.Value)) : Zero);

    /// <summary>Whether the altitude was booked already corrected.</summary>
    public static bool IsTrueAltitude(Sight sight) => sight.Altitude is not null && HorizonOf(sight) == HorizonKind.True;

    public static bool HasDip(Sight sight) => sight.Event is not null
        || (sight.Altitude is not null && HorizonOf(sight) is HorizonKind.Sea or HorizonKind.Shore or HorizonKind.Back);

    /// <summary>With a coefficient of terrestrial refraction of 0.16.</summary>
    public static Angle Dip(Sight sight)
    {
        if (!HasDip(sight))
        {
            return Zero;
        }

        var eyeMetres = sight.Conditions.Get(Fields.EyeHeight) ?? 0;
        return sight.Conditions.Get(Fields.Dip) ?? (HorizonOf(sight) == HorizonKind.Shore ? ShoreDip(sight, eyeMetres) : SeaDip(eyeMetres));
    }

    public static Angle SeaDip(double eyeMetres) => FromArcminutes(1.76 * Math.Sqrt(eyeMetres));

    /// <summary>A shore beyond the sea horizon hides nothing, and has the ordinary dip.</summary>
    private static Angle ShoreDip(Sight sight, double eyeMetres)
    {
        var miles = sight.Conditions.Get(Fields.ShoreDistance) / Track.MetresPerMile
            ?? throw new BookException(sight.Line, "a shore horizon needs the header line shore distance.");
        var horizonMiles = 2.08 * Math.Sqrt(eyeMetres);
        return miles < horizonMiles ? FromArcminutes(0.414 * miles + 1.856 * eyeMetres / miles) : SeaDip(eyeMetres);
    }

    /// <summary>The arc runs from −5°, which is engraved 355°.</summary>
    private static Angle OnArc(Angle reading) => reading.Degrees > 270 ? reading - Turn : reading;
}
