using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Solving;

/// <summary>The corrections for an instrument or a target that was not set up over its centre.</summary>
internal static class Centring
{
    /// <summary>The centre's latitude and longitude less the instrument's; null if it stood on the centre.</summary>
    public static Site? PositionCorrection(Observations observations, Solution solution)
    {
        if (ReadStationOffset(observations, solution) is not { } offset)
        {
            return null;
        }

        var instrument = solution.Site;
        var centre = Ellipsoid.Wgs84.Sail(instrument, offset.AzimuthToCentre, offset.Metres);
        return new Site(centre.Latitude - instrument.Latitude, centre.Longitude - instrument.Longitude);
    }

    /// <summary>
    /// The correction to a mark's azimuth, or null if neither end was off its centre. It is c, from
    /// sin c = (e sin θ + e₁ sin θ₁) / S, plus the convergence of the meridians of instrument and centre.
    /// </summary>
    /// <param name="knownMetres">The distance between the centres, for a book that gives none.</param>
    public static Angle? AzimuthCorrection(
        Observations observations, Solution solution, string mark, Angle azimuth, double? knownMetres)
    {
        var book = observations.Book;
        var stationOffset = ReadStationOffset(observations, solution);
        var targetAcrossMetres = ReadTargetAcrossMetres(book, mark);
        if (stationOffset is null && targetAcrossMetres is null)
        {
            return null;
        }

        var acrossMetres = (targetAcrossMetres ?? 0) + (stationOffset?.MetresAcross(azimuth) ?? 0);
        var metres = book.Get(Fields.MarkDistance, mark) ?? knownMetres;
        if (metres is not { } distanceMetres || distanceMetres <= Math.Abs(acrossMetres))
        {
            var offsetKey = stationOffset is null ? Fields.MarkOffset : Fields.StationOffset;
            var line = book.Find(Fields.MarkDistance, mark)?.Line ?? observations.LineOf(offsetKey);
            throw new BookException(line, Fields.MarkDistance,
                $"centring needs the mark distance of {mark}, on the line below its name, "
                + "and longer than the offsets. In a ledger, coordinates of the station and the mark on one datum "
                + "serve instead.");
        }

        var convergence = (PositionCorrection(observations, solution)?.Longitude ?? Zero) * Sin(solution.Site.Latitude);
        return Asin(acrossMetres / distanceMetres) + convergence;
    }

    /// <summary>How far the mark's centre lies to the right of the line to its target.</summary>
    private static double? ReadTargetAcrossMetres(FieldBook book, string mark)
    {
        if (book.Find(Fields.MarkOffset, mark) is not { } offset)
        {
            return null;
        }

        if (book.Get(Fields.MarkOffsetAngle, mark) is not { } angle)
        {
            throw new BookException(offset.Line, Fields.MarkOffsetAngle,
                "a mark offset needs its mark offset angle: clockwise at the target, from the centre to the station.");
        }

        return Fields.MarkOffset.Value(offset.Value) * Sin(angle);
    }

    private static StationOffset? ReadStationOffset(Observations observations, Solution solution)
    {
        var metres = observations.Book.Get(Fields.StationOffset);
        var azimuthToCentre = ReadAzimuthToCentre(observations, solution);
        if (metres == 0 || (metres is null && azimuthToCentre is null))
        {
            return null;
        }

        if (metres is null)
        {
            throw new BookException(observations.LineOf(Fields.StationOffsetAngle), Fields.StationOffset,
                "the direction of the centre is given, but not the station offset.");
        }

        if (azimuthToCentre is null)
        {
            throw new BookException(observations.LineOf(Fields.StationOffset), Fields.StationOffsetAzimuth,
                "a station offset needs station offset azimuth (from the instrument to the centre) or, where the "
                + "first mark gets an azimuth, station offset angle (clockwise from the centre to that mark).");
        }

        return new StationOffset(metres.Value, azimuthToCentre.Value);
    }

    /// <summary>It is booked either as an azimuth, or as an angle to the first mark.</summary>
    private static Angle? ReadAzimuthToCentre(Observations observations, Solution solution)
    {
        var book = observations.Book;
        var firstMark = observations.Marks.Count > 0 ? solution[Quantity.Azimuth(observations.Marks[0])] : null;
        return book.FromNorth(book.Get(Fields.StationOffsetAzimuth))
            ?? firstMark?.Value - book.Get(Fields.StationOffsetAngle);
    }

    /// <summary>Where the station's centre lies, as seen from the instrument.</summary>
    private readonly record struct StationOffset(double Metres, Angle AzimuthToCentre)
    {
        /// <summary>How far the centre lies to the left of a line from the instrument.</summary>
        public double MetresAcross(Angle azimuth) => Metres * Sin(azimuth - AzimuthToCentre);
    }
}
