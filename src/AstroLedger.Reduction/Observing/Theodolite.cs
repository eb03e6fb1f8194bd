namespace AstroLedger.Reduction;

/// <summary>What a theodolite's circles, level and micrometer mean.</summary>
internal static class Theodolite
{
    /// <summary>The zenith distance of the line of sight, freed of the zenith place.</summary>
    public static Angle ZenithDistance(Angle reading, Face face, VerticalCircle circle, Angle zenithPlace)
    {
        var left = face != Face.Right;
        var r = reading - zenithPlace;
        var z = circle switch
        {
            VerticalCircle.Zenith => left ? r : Turn - r,
            VerticalCircle.Altitude => left ? Right - r : r - Right,
            VerticalCircle.AltitudeRight => left ? r - Right : Right - r,
            _ => left ? 3 * Right - 2 * reading + zenithPlace : 2 * reading - zenithPlace - Right,
        };
        return (z - Right).Signed() + Right;
    }

    /// <summary>What the vertical circle reads at a zenith distance, when its zenith place is zero.</summary>
    public static Angle Setting(Angle z, Face face, VerticalCircle circle) => ((circle, face != Face.Right) switch
    {
        (VerticalCircle.Zenith, var left) => left ? z : Turn - z,
        (VerticalCircle.Altitude, var left) => left ? Right - z : Right + z,
        (VerticalCircle.AltitudeRight, var left) => left ? Right + z : Right - z,
        (_, var left) => left ? (3 * Right - z) / 2 : (Right + z) / 2,
    }).Positive();

    /// <summary>The zenith place from one target read on both faces.</summary>
    public static Angle ZenithPlace(Angle left, Angle right, VerticalCircle circle) => circle switch
    {
        VerticalCircle.Zenith => (left + right).Signed() / 2,
        VerticalCircle.HalfAngle => (left + right - Straight).Signed(),
        _ => (left + right - Straight).Signed() / 2,
    };

    /// <summary>How a face-left zenith distance changes with the zenith place that is taken: by +1 or −1.</summary>
    public static int ZenithPlaceSign(VerticalCircle circle) => circle is VerticalCircle.Zenith or VerticalCircle.AltitudeRight ? -1 : 1;

    /// <summary>The rows of <c>[zenith place]</c>.</summary>
    public static List<Determined> ZenithPlaces(FieldBook book) =>
    [
        .. book.In(Table.ZenithPlace).Where(row => row.Verdict != Verdict.Rejected)
            .Select(row => (row.Get(Fields.Left), row.Get(Fields.Right)) is ({ } left, { } right)
                ? new Determined(row.Line, ZenithPlace(left, right, book.Get(Fields.Circle) ?? VerticalCircle.Zenith))
                : throw new BookException(row.Line, "the zenith place needs a reading on each face, under left and right.")),
    ];

    /// <summary>The horizontal reading as on face left, freed of collimation, tilt and the micrometer's offset.</summary>
    /// <param name="z">Of the line of sight.</param>
    public static Angle Direction(Sight sight, Angle z, Angle collimation) =>
        sight.Horizontal!.Value - (sight.Face == Face.Right ? Straight : Zero)
        + (sight.Micrometer - (int)sight.Face * collimation) / Sin(z) + sight.Tilt / Tan(z);

    /// <summary>The tilt of the horizontal axis, as booked or from the two ends of the level's bubble.</summary>
    public static Angle? Tilt(FieldBook book, Row row)
    {
        var direct = Bubble(row, Fields.LevelLeft, Fields.LevelRight);
        var reversed = Bubble(row, Fields.ReversedLeft, Fields.ReversedRight);
        if (direct is not var (left, right))
        {
            return reversed is null
                ? row.Get(Fields.Tilt)
                : throw new BookException(row.Line, "the level is read reversed, but not direct.");
        }

        if (row.Has(Fields.Tilt))
        {
            throw new BookException(row.Line, "the sight has both a tilt and level readings. Keep one.");
        }

        var division = book.Get(Fields.LevelValue)
            ?? throw new BookException(row.Line, "level readings need the header line level value, for one division.");

        // A bubble runs to the high end.
        return division * ((book.Get(Fields.LevelZero) ?? LevelScale.Centre, reversed) switch
        {
            (LevelScale.Centre, null) => (Math.Abs(left) - Math.Abs(right)) / 2,
            (LevelScale.Centre, var (l, r)) => (Math.Abs(left) - Math.Abs(right) + Math.Abs(l) - Math.Abs(r)) / 4,

            // The scale grows towards the left in the position in which the left end reads more.
            (_, var (l, r)) when Math.Sign(left - right) == Math.Sign(r - l) => Math.Sign(left - right) * (left + right - l - r) / 4,
            _ => throw new BookException(
                row.Line, "a level numbered from one end must be read direct and reversed, with its zero at opposite ends."),
        });
    }

    /// <summary>A positive micrometer value means that on face left the readings grow as the wire moves to the right on the sky.</summary>
    public static Angle Micrometer(FieldBook book, Row row, Face face)
    {
        if (row.Get(Fields.Micrometer) is not { } reading)
        {
            return Zero;
        }

        var offset = book.Get(Fields.MicrometerValue) * (reading - book.Get(Fields.MicrometerCentre))
            ?? throw new BookException(row.Line, "a micrometer reading needs the header lines micrometer value and micrometer centre.");
        return face == Face.Right ? -offset : offset;
    }

    private static (double Left, double Right)? Bubble(Row row, Field<double> left, Field<double> right) =>
        (row.Get(left), row.Get(right)) switch
        {
            (null, null) => null,
            ({ } l, { } r) => (l, r),
            _ => throw new BookException(row.Line, $"the level needs both {left} and {right}."),
        };

    internal sealed record Determined(int Line, Angle Value);
}
