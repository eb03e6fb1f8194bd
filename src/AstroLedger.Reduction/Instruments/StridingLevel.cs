using AstroLedger.Reduction.Books;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Instruments;

/// <summary>Where the zero of a level's scale is.</summary>
public enum LevelScale
{
    Centre,
    End,
}

/// <summary>The level that shows the tilt of a theodolite's horizontal axis.</summary>
internal static class StridingLevel
{
    /// <summary>
    /// The tilt as it is booked, or from the ends of the bubble; null if the row has neither. It is positive when the
    /// left end of the axis is high.
    /// </summary>
    public static Angle? ReadTilt(Row row, Conditions conditions)
    {
        var direct = ReadBubble(row, TheodoliteFields.LevelLeft, TheodoliteFields.LevelRight);
        var reversed = ReadBubble(row, TheodoliteFields.ReversedLeft, TheodoliteFields.ReversedRight);
        if (direct is null && reversed is null)
        {
            return row.Get(TheodoliteFields.Tilt);
        }

        if (direct is null)
        {
            throw BookException.Missing(
                row.Line, TheodoliteFields.LevelLeft, "the level is read reversed, but not direct.");
        }

        if (row.Has(TheodoliteFields.Tilt))
        {
            throw new BookException(
                row.Line, TheodoliteFields.Tilt, "the sight has both a tilt and level readings. Keep one.");
        }

        if (conditions.Get(TheodoliteFields.LevelValue) is not { } division)
        {
            throw BookException.Missing(
                row.Line,
                TheodoliteFields.LevelValue,
                "level readings need the header line level value, for one division.");
        }

        var divisions = conditions.Get(TheodoliteFields.LevelZero) == LevelScale.End
            ? DivisionsFromEnd(direct, reversed, row.Line)
            : DivisionsFromCentre(direct, reversed);
        return division * divisions;
    }

    /// <summary>A bubble runs to the high end. The signs of the readings are ignored, since habits differ.</summary>
    private static double DivisionsFromCentre(Bubble direct, Bubble? reversed)
    {
        static double Offset(Bubble bubble) => (Math.Abs(bubble.Left) - Math.Abs(bubble.Right)) / 2;

        return reversed is null ? Offset(direct) : (Offset(direct) + Offset(reversed)) / 2;
    }

    /// <summary>The scale grows towards the left in the position in which the left end reads more.</summary>
    private static double DivisionsFromEnd(Bubble direct, Bubble? reversed, int line)
    {
        var growsLeftward = Math.Sign(direct.Left - direct.Right);
        if (reversed is null || Math.Sign(reversed.Right - reversed.Left) != growsLeftward)
        {
            throw new BookException(
                line,
                TheodoliteFields.ReversedLeft,
                "a level numbered from one end must be read direct and reversed, with its zero at opposite ends.");
        }

        return growsLeftward * (direct.Left + direct.Right - reversed.Left - reversed.Right) / 4;
    }

    private static Bubble? ReadBubble(Row row, Field<double> leftColumn, Field<double> rightColumn)
    {
        var left = row.Get(leftColumn);
        var right = row.Get(rightColumn);
        if (left is null && right is null)
        {
            return null;
        }

        if (left is null || right is null)
        {
            var missing = left is null ? leftColumn : rightColumn;
            throw BookException.Missing(row.Line, missing, $"the level needs both {leftColumn} and {rightColumn}.");
        }

        return new Bubble(left.Value, right.Value);
    }

    /// <summary>The readings of the two ends of the bubble, in divisions.</summary>
    private sealed record Bubble(double Left, double Right);
}
