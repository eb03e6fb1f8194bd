using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky.Angles;

namespace AstroLedger.FieldBooks.Values;

/// <summary>Angles as calculators and total stations pack them: 117.39438 is 117°39′43.8″.</summary>
internal static class PackedAngles
{
    /// <summary>Two figures of minutes and two of seconds.</summary>
    private const int PackedFigures = 4;

    /// <summary>
    /// A decimal fraction passes for minutes and seconds 36 times in 100. Five different fractions all do so only
    /// 6 times in 1000.
    /// </summary>
    private const int FractionsThatConvince = 5;

    /// <summary>Gives degrees, minutes and seconds. A spreadsheet drops closing zeros, so 117.3 is 117°30′.</summary>
    public static string Unpack(string number)
    {
        var parts = number.Split('.');
        var figures = (parts.Length > 1 ? parts[1] : "").PadRight(PackedFigures, '0');
        var fractionOfSecond = figures.Length > PackedFigures ? "." + figures[PackedFigures..] : "";
        return $"{parts[0]} {figures[..2]} {figures[2..PackedFigures]}{fractionOfSecond}";
    }

    /// <summary>Decimal degrees and packed angles look alike, so this says which were read if it is in doubt.</summary>
    public static void ReportDoubts(FieldBook book, Conventions conventions, ReaderFindings findings)
    {
        if (conventions.AngleUnit is null)
        {
            WarnIfAllLookPacked(book, findings);
        }
        else if (conventions.AngleUnit == Conventions.Packed)
        {
            NotePackedCoordinates(book, findings);
        }
    }

    private static void WarnIfAllLookPacked(FieldBook book, ReaderFindings findings)
    {
        var angles =
            from row in book.Rows
            from cell in row.Cells
            let fraction = FractionOfDecimalDegrees(cell.Key, cell.Value)
            where fraction?.Length >= PackedFigures
            select (row.Line, Fraction: fraction);
        var distinct = angles.DistinctBy(angle => angle.Fraction).ToList();
        if (distinct.Count >= FractionsThatConvince && distinct.All(angle => CouldBePacked(angle.Fraction)))
        {
            findings.Warn(
                "angles-look-packed",
                [distinct[0].Line],
                "The angles were read as decimal degrees, but all of them could be packed as DDD.MMSS. "
                + "Add the header line 'angles,packed' or 'angles,degrees' to say which they are.");
        }
    }

    private static void NotePackedCoordinates(FieldBook book, ReaderFindings findings)
    {
        foreach (var line in book.Header.Where(IsBareCoordinate))
        {
            var angle = Angle.FromMicroarcseconds(line.Value.Exact!.Value);
            findings.Note(
                "packed-coordinate",
                [line.Line],
                $"The {line.Key} was read as packed, like the other angles: {angle}. "
                + "If it is in decimal degrees, put ° after it.");
        }
    }

    /// <summary>Whether the figures that would be minutes and seconds are both under 60.</summary>
    private static bool CouldBePacked(string fraction) => fraction[0] < '6' && fraction[2] < '6';

    private static bool IsBareCoordinate(HeaderLine line) =>
        Vocabulary.FindField(line.Key, FieldPlaces.Header) is Field<Angle> field
        && Numbers.SplitBareAngle(Numbers.WithPoints(line.Value.Written)) is not null
        && field.IsCoordinate();

    /// <summary>The figures after the point, if the reading is an angle that was read as decimal degrees.</summary>
    private static string? FractionOfDecimalDegrees(string column, Reading reading)
    {
        if (reading.Exact is null || !Numbers.IsPlain(reading.Written))
        {
            return null;
        }

        var text = Numbers.WithPoints(reading.Written);
        if (text.Split('.') is not [_, var fraction]
            || Vocabulary.FindField(column, ~FieldPlaces.Header) is not Field<Angle> field)
        {
            return null;
        }

        return reading.SaysTheSameAs(field.TryRead(text)) ? fraction : null;
    }
}
