namespace AstroLedger.FieldBooks;

/// <summary>Angles as calculators and total stations pack them: 117.39438 is 117°39′43.8″.</summary>
internal static class PackedAngles
{
    public const string Unit = "packed";

    /// <summary>Four figures of a decimal fraction pass for minutes and seconds 36 times in 100; five such, 6 in 1000.</summary>
    private const int Convincing = 5;

    /// <summary>A spreadsheet drops the zeros at the end, so 117.3 is 117°30′.</summary>
    public static string Unpack(string number)
    {
        var (degrees, fraction) = number.Split('.') is [var whole, var rest] ? (whole, rest.PadRight(4, '0')) : (number, "0000");
        return $"{degrees} {fraction[..2]} {fraction[2..4]}" + (fraction.Length > 4 ? "." + fraction[4..] : "");
    }

    /// <summary>Decimal degrees and packed angles look alike, so says which were taken wherever the other may be meant.</summary>
    public static void Check(FieldBook book, Conventions conventions, Margin margin)
    {
        if (conventions.Angles is null)
        {
            var fractions = (
                from row in book.Rows
                from cell in row.Cells.Where(cell => cell.Value.Exact is not null && Numbers.IsPlain(cell.Value.Written))
                let fraction = FractionOfDegrees(cell.Key, cell.Value)
                where fraction?.Length >= 4
                select new { row.Line, Fraction = fraction }).DistinctBy(cell => cell.Fraction).ToList();
            if (fractions.Count >= Convincing && fractions.All(cell => cell.Fraction is [< '6', _, < '6', ..]))
            {
                margin.Warn("angles-look-packed", [fractions[0].Line], "The angles were read as decimal degrees, but all of them could be "
                    + "packed as DDD.MMSS. Add the header line 'angles,packed' or 'angles,degrees' to say which they are.");
            }
        }
        else if (conventions.Angles == Unit)
        {
            foreach (var line in book.Header.Where(IsPackedCoordinate))
            {
                margin.Note("packed-coordinate", [line.Line], $"The {line.Key} was read as packed, like the other angles: "
                    + $"{Angle.FromMicroarcseconds(line.Value.Exact!.Value)}. If it is in decimal degrees, put ° after it.");
            }
        }
    }

    private static bool IsPackedCoordinate(HeaderLine line) =>
        Vocabulary.Find(line.Key, Places.Header) is Field<Angle> field
        && Numbers.BareAngle(Numbers.WithPoints(line.Value.Written)) is not null
        && Kinds.IsCoordinate(field);

    private static string? FractionOfDegrees(string column, Reading reading) =>
        Numbers.WithPoints(reading.Written) is var text && text.Split('.') is [_, var fraction]
        && Vocabulary.Find(column, ~Places.Header) is Field<Angle> field && reading.Means(field.TryRead(text))
            ? fraction
            : null;
}
