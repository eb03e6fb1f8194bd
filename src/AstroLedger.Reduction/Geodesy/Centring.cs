namespace AstroLedger.Reduction;

/// <summary>From an instrument and a target that stood off their centres, to the centres.</summary>
internal static class Centring
{
    /// <summary>The centre's latitude and longitude less the instrument's; null where the instrument stood on it.</summary>
    public static Site? Shift(Observations read, Solution solution)
    {
        if (ToCentre(read, solution) is not var (metres, azimuth))
        {
            return null;
        }

        var centre = Ellipsoid.Wgs84.Sail(solution.Site, azimuth, metres);
        return new Site(centre.Latitude - solution.Site.Latitude, centre.Longitude - solution.Site.Longitude);
    }

    /// <summary>sin c = (e sin θ + e₁ sin θ₁) / S, and the convergence of the meridians of instrument and centre.</summary>
    public static Angle? OfAzimuth(Observations read, Solution solution, string mark, Angle azimuth)
    {
        var (book, station) = (read.Book, ToCentre(read, solution));
        var target = book.Find(Fields.MarkOffset, mark) is not { } offset ? (double?)null
            : Fields.MarkOffset.Value(offset.Value) * Sin(book.Get(Fields.MarkOffsetAngle, mark)
                ?? throw new BookException(offset.Line, "a mark offset needs its mark offset angle: clockwise at the target, from the centre to the station."));
        if (station is null && target is null)
        {
            return null;
        }

        var across = (target ?? 0) + (station is var (metres, toCentre) ? metres * Sin(azimuth - toCentre) : 0);
        var distance = book.Get(Fields.MarkDistance, mark) is { } length && length > Math.Abs(across) ? length : throw new BookException(
            book.Find(Fields.MarkDistance, mark)?.Line ?? read.LineOf(station is null ? Fields.MarkOffset : Fields.StationOffset),
            $"centring needs the mark distance of {mark}, on the line below its name, and longer than the offsets.");
        return Asin(across / distance) + (Shift(read, solution)?.Longitude ?? Zero) * Sin(solution.Site.Latitude);
    }

    private static (double Metres, Angle Azimuth)? ToCentre(Observations read, Solution solution)
    {
        var (book, first) = (read.Book, read.Marks.Count > 0 ? solution[Quantities.Azimuth(read.Marks[0])]?.Value : null);
        var azimuth = book.Get(Fields.StationOffsetAzimuth) + (book.Get(Fields.AzimuthsFromSouth) == true ? Straight : Zero)
            ?? first - book.Get(Fields.StationOffsetAngle);
        return (book.Get(Fields.StationOffset), azimuth) switch
        {
            (null, null) or (0, _) => null,
            ({ } metres, { } towards) => (metres, towards),
            (null, _) => throw new BookException(read.LineOf(Fields.StationOffsetAngle), "the direction of the centre is given, but not the station offset."),
            _ => throw new BookException(
                read.LineOf(Fields.StationOffset),
                "a station offset needs station offset azimuth (from the instrument to the centre) or, where the first mark gets an azimuth, "
                + "station offset angle (clockwise from the centre to that mark)."),
        };
    }
}
