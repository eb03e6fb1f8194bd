namespace AstroLedger.Sky.Earth;

/// <summary>The pole, and UT1 − UTC in seconds, at 0h UTC of one day.</summary>
/// <param name="Day">The modified Julian date.</param>
internal readonly record struct IersRow(double Day, double XArcsec, double YArcsec, double Ut1MinusUtc, bool Predicted);

/// <summary>The fixed columns of one kind of IERS file. The ReadMe files in <c>data/iers</c> define them.</summary>
internal abstract class IersLayout
{
    public static IersLayout Recognise(DataLine firstLine) =>
        Finals.Fits(firstLine.Text) ? new Finals() : new C04(firstLine);

    /// <summary>The row on a line, or null for a line that holds only a date.</summary>
    public abstract IersRow? Read(DataLine line);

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

        public override IersRow? Read(DataLine line)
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

    /// <summary>The series 20 C04, in which every row is as wide as the first.</summary>
    private sealed class C04 : IersLayout
    {
        private const int DayPoint = 23;
        private const int XPoint = 31;
        private const int ValuesEnd = 62;

        private readonly int width;

        public C04(DataLine firstLine)
        {
            var text = firstLine.Text.AsSpan().TrimEnd();
            if (!Fits(text))
            {
                throw firstLine.Refuse("this is not a row of the IERS 20 C04 series or of finals2000A");
            }

            width = text.Length;
        }

        public override IersRow? Read(DataLine line)
        {
            var text = line.Text.AsSpan().TrimEnd();
            if (text.Length != width || !Fits(text))
            {
                throw line.Refuse("the row is cut short or damaged");
            }

            return new IersRow(
                Day: line.Number(text[16..26]),
                XArcsec: line.Number(text[26..38]),
                YArcsec: line.Number(text[38..50]),
                Ut1MinusUtc: line.Number(text[50..ValuesEnd]),
                Predicted: false);
        }

        private static bool Fits(ReadOnlySpan<char> text) =>
            text.Length >= ValuesEnd && text[DayPoint] == '.' && text[XPoint] == '.';
    }
}
