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
        var (station, target) = (ToCentre(read, solution), TargetAcross(read.Book, mark));
        if (station is null && target is null)
        {
            return null;
        }

        var across = (target ?? 0) + (station is var (metres, toCentre) ? metres * Sin(azimuth - toCentre) : 0);
        if (read.Book.Get(Fields.MarkDistance, mark) is not { } distance || distance <= Math.Abs(across))
        {
            throw new BookException(
                read.Book.Find(Fields.MarkDistance, mark)?.Line ?? read.LineOf(station is null ? Fields.MarkOffset : Fields.StationOffset),
                $"centring needs the mark distance of {mark}, on the line below its name, and longer than the offsets.");
        }

        var convergence = (Shift(read, solution)?.Longitude ?? Zero) * Sin(solution.Site.Latitude);
        return Asin(across / distance) + convergence;
    }

    /// <summary>How many metres the mark's centre lies to the right of the line to its target.</summary>
    private static double? TargetAcross(FieldBook book, string mark)
    {
        if (book.Find(Fields.MarkOffset, mark) is not { } offset)
        {
            return null;
        }

        var angle = book.Get(Fields.MarkOffsetAngle, mark) ?? throw new BookException(
            offset.Line, "a mark offset needs its mark offset angle: clockwise at the target, from the centre to the station.");
        return Fields.MarkOffset.Value(offset.Value) * Sin(angle);
    }

    private static (double Metres, Angle Azimuth)? ToCentre(Observations read, Solution solution)
    {
        var book = read.Book;
        var firstMark = read.Marks.Count > 0 ? solution[Quantities.Azimuth(read.Marks[0])]?.Value : null;
        var azimuth = book.FromNorth(book.Get(Fields.StationOffsetAzimuth)) ?? firstMark - book.Get(Fields.StationOffsetAngle);
        return (book.Get(Fields.StationOffset), azimuth) switch
        {
            (null, null) or (0, _) => null,
            ({ } metres, { } towards) => (metres, towards),
            (null, _) => throw new BookException(
                read.LineOf(Fields.StationOffsetAngle), "the direction of the centre is given, but not the station offset."),
            _ => throw new BookException(
                read.LineOf(Fields.StationOffset),
                "a station offset needs station offset azimuth (from the instrument to the centre) or, where the first mark gets an "
                + "azimuth, station offset angle (clockwise from the centre to that mark)."),
        };
    }
}
