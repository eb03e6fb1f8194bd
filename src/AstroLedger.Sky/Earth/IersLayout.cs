namespace AstroLedger.Sky.Earth;

/// <summary>The pole, and UT1 − UTC in seconds, at 0h UTC of one day.</summary>
/// <param name="Day">The modified Julian date.</param>
internal readonly record struct IersRow(double Day, double XArcsec, double YArcsec, double Ut1MinusUtc, bool Predicted)
{
    /// <summary>
    /// For a prediction that knows of no coming leap second, the day whose TAI − UTC it takes for granted. It then
    /// still gives the right UT1 with a table that has a later leap second.
    /// </summary>
    public int? UtcAsOnDay { get; init; }
}

/// <summary>The columns of one kind of IERS file. Its heading or a ReadMe in <c>data/iers</c> defines them.</summary>
internal abstract class IersLayout
{
    /// <summary>The series 14 C04 has this many lines of title at most, which are not marked as remarks.</summary>
    private const int MostTitleLines = 20;

    public static IEnumerable<(DataLine Line, IersRow Row)> ReadRows(DataFile file)
    {
        IersLayout? layout = null;
        var titleLines = 0;
        foreach (var line in file.Lines())
        {
            if (layout is null && Table.IsHeading(line.Text))
            {
                layout = new Table(line);
            }
            else if (layout is null && !char.IsAsciiDigit(line.Text.TrimStart()[0]) && titleLines < MostTitleLines)
            {
                titleLines++;
            }
            else
            {
                layout ??= Finals.Fits(line.Text) ? new Finals() : new C04(line);
                if (layout.Read(line) is { } row)
                {
                    yield return (line, row);
                }
            }
        }
    }

    /// <summary>The row on a line, or null for a line that holds only a date.</summary>
    protected abstract IersRow? Read(DataLine line);

    /// <summary><c>finals2000A</c>, whose values are each flagged I (measured) or P (predicted).</summary>
    private sealed class Finals : IersLayout
    {
        private const int DayPoint = 12;
        private const int DateEnd = 15;
        private const int PoleFlag = 16;
        private const int Ut1Flag = 57;
        private const int ValuesEnd = 68;

        public static bool Fits(string text) =>
            text.Length > PoleFlag && text[DayPoint] == '.' && text[DateEnd] == ' ' && IsFlag(text[PoleFlag]);

        protected override IersRow? Read(DataLine line)
        {
            var text = line.Text.AsSpan();
            if (text.TrimEnd().Length == DateEnd)
            {
                return null;
            }

            if (text.Length < ValuesEnd || !IsFlag(text[PoleFlag]) || !IsFlag(text[Ut1Flag]))
            {
                throw line.Refuse("the row is cut short or is not a row of finals2000A");
            }

            return new IersRow(
                Day: line.Number(text[7..DateEnd]),
                XArcsec: line.Number(text[18..27]),
                YArcsec: line.Number(text[37..46]),
                Ut1MinusUtc: line.Number(text[58..ValuesEnd]),
                Predicted: text[PoleFlag] == 'P' || text[Ut1Flag] == 'P');
        }

        private static bool IsFlag(char character) => character is 'I' or 'P';
    }

    /// <summary>The series C04, in which every row is as wide as the first.</summary>
    private sealed class C04 : IersLayout
    {
        private static readonly Columns[] Editions =
        [
            // 20 C04, at 0h or at 12h.
            new(Day: 16..26, X: 26..38, Y: 38..50, Ut1: 50..62),

            // 14 C04, and the editions before it.
            new(Day: 12..19, X: 19..30, Y: 30..41, Ut1: 41..53),
        ];

        private readonly Columns columns;
        private readonly int width;

        public C04(DataLine firstLine)
        {
            var text = firstLine.Text.TrimEnd();
            columns = Array.Find(Editions, edition => edition.Fit(text))
                ?? throw firstLine.Refuse("this is not a row of the IERS series 20 C04, 14 C04 or finals2000A");
            width = text.Length;
        }

        protected override IersRow? Read(DataLine line)
        {
            var text = line.Text.AsSpan().TrimEnd();
            if (text.Length != width || !columns.Fit(text))
            {
                throw line.Refuse("the row is cut short or damaged");
            }

            return new IersRow(
                Day: line.Number(text[columns.Day]),
                XArcsec: line.Number(text[columns.X]),
                YArcsec: line.Number(text[columns.Y]),
                Ut1MinusUtc: line.Number(text[columns.Ut1]),
                Predicted: false);
        }

        private sealed record Columns(Range Day, Range X, Range Y, Range Ut1)
        {
            /// <summary>The pole has six decimals, and UT1 − UTC seven.</summary>
            public bool Fit(ReadOnlySpan<char> text) =>
                text.Length >= Ut1.End.Value && text[X][^7] == '.' && text[Y][^7] == '.' && text[Ut1][^8] == '.';
        }
    }

    /// <summary>The CSV form of C04 and of <c>finals2000A</c>, in which a heading names the columns.</summary>
    private sealed class Table : IersLayout
    {
        private static readonly char[] Separators = [';', ','];

        private readonly char separator;
        private readonly string[] headings;
        private readonly int xColumn;
        private readonly int yColumn;
        private readonly int ut1Column;

        public Table(DataLine heading)
        {
            separator = heading.Text[heading.Text.IndexOfAny(Separators)];
            headings = heading.Text.Split(separator, StringSplitOptions.TrimEntries);
            xColumn = Require("x_pole");
            yColumn = Require("y_pole");
            ut1Column = Require("UT1-UTC");

            int Require(string name) => Array.IndexOf(headings, name) is >= 0 and var column
                ? column
                : throw heading.Refuse($"there is no column {name}");
        }

        public static bool IsHeading(string text) => text.Split(Separators) is ["MJD", _, ..];

        protected override IersRow? Read(DataLine line)
        {
            var fields = line.Text.Split(separator, StringSplitOptions.TrimEntries);
            if (fields.Length != headings.Length)
            {
                throw line.Refuse($"the row has {fields.Length} fields, and the heading {headings.Length}");
            }

            if (fields[xColumn] == "" && fields[yColumn] == "" && fields[ut1Column] == "")
            {
                return null;
            }

            return new IersRow(
                Day: line.Number(fields[0]),
                XArcsec: line.Number(fields[xColumn]),
                YArcsec: line.Number(fields[yColumn]),
                Ut1MinusUtc: line.Number(fields[ut1Column]),
                Predicted: IsPredicted(line, fields, xColumn) || IsPredicted(line, fields, ut1Column));
        }

        /// <summary>The column before a value, if it is named Type, says whether the value is a prediction.</summary>
        private bool IsPredicted(DataLine line, string[] fields, int column) =>
            headings[column - 1] == "Type" && fields[column - 1] switch
            {
                "" or "final" or "rapid" => false,
                "prediction" => true,
                var type => throw line.Refuse($"the type '{Spelling.Quotable(type)}' is not final or prediction"),
            };
    }
}
