using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;

namespace AstroLedger.Sky.Earth;

/// <summary>The pole before 1962, from the IERS series C01. That begins in 1846, with 10 or 20 values a year.</summary>
/// <remarks>Its UT1 is not taken, since before 1956 it holds zeros or noise.</remarks>
internal sealed class EarlyPole
{
    private const int DayField = 0;
    private const int XField = 1;
    private const int YField = 2;
    private const int XErrorField = 6;
    private const int YErrorField = 7;

    /// <summary>The series' steps are of 18 and of 37 days.</summary>
    private const double ShortestStepDays = 10;

    private const double LongestStepDays = 40;
    private const double FarthestPoleArcsec = 1;

    /// <summary>Taken where a row states no error.</summary>
    private const double UnstatedSigmaArcsec = 0.1;

    private readonly List<double> days = [];
    private readonly List<Pole> poles = [];
    private readonly List<int> lineNumbers = [];

    private EarlyPole()
    {
    }

    /// <summary>The days that it serves for.</summary>
    public DaySpan Span => new(days[0], Math.Min(days[^1], Days.FirstOf1962 - 1));

    /// <summary>Of the IERS's files only this one begins a row with a date that has a fraction.</summary>
    public static bool Fits(DataFile file) =>
        file.Lines().FirstOrDefault() is { } line
        && Split(line) is { Length: > YErrorField } fields
        && fields[DayField].Contains('.')
        && fields[DayField].All(sign => sign is '-' or '.' || char.IsAsciiDigit(sign));

    public static EarlyPole Read(DataFile file)
    {
        var series = new EarlyPole();
        var width = Split(file.Lines().First()).Length;
        foreach (var line in file.Lines())
        {
            var fields = Split(line);
            series.Add(line, fields.Length == width ? fields : throw line.Refuse("the row is cut short or damaged"));
        }

        return series.days is [< Days.FirstOf1962, _, ..]
            ? series
            : throw file.Refuse("it holds no pole from before 1962, which is all that C01 is read for");
    }

    /// <summary>Null outside the series. The straight line between two rows misses the pole by under 0.01″.</summary>
    public Pole? At(double day)
    {
        if (day < days[0] || day > days[^1])
        {
            return null;
        }

        var found = days.BinarySearch(day);
        var next = Math.Max(1, found < 0 ? ~found : found);
        var (before, after) = (poles[next - 1], poles[next]);
        var fraction = (day - days[next - 1]) / (days[next] - days[next - 1]);
        return new Pole(before.X + (after.X - before.X) * fraction, before.Y + (after.Y - before.Y) * fraction)
        {
            SigmaArcsec = double.Lerp(before.SigmaArcsec, after.SigmaArcsec, fraction),
        };
    }

    /// <summary>The line of its file that holds the first row on or after a day of its span.</summary>
    public int LineOf(double day) => lineNumbers[days.FindIndex(own => own >= day)];

    private static string[] Split(DataLine line) =>
        line.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private void Add(DataLine line, string[] fields)
    {
        var day = line.Number(fields[DayField]);
        if (days is [.., var last] && day - last is < ShortestStepDays or > LongestStepDays)
        {
            throw line.Refuse(
                "the rows of C01 begin with a modified Julian date and are 18 or 37 days apart, "
                + $"but this one is {day - last:0.##} days after the one above");
        }

        double Arcsec(int field) => Math.Abs(line.Number(fields[field])) <= FarthestPoleArcsec
            ? line.Number(fields[field])
            : throw line.Refuse("the pole or its error has a value that the Earth cannot have");

        var sigmaArcsec = double.Hypot(Arcsec(XErrorField), Arcsec(YErrorField)) / Math.Sqrt(2);
        days.Add(day);
        lineNumbers.Add(line.LineNumber);
        poles.Add(new Pole(Angle.FromArcseconds(Arcsec(XField)), Angle.FromArcseconds(Arcsec(YField)))
        {
            SigmaArcsec = sigmaArcsec > 0 ? sigmaArcsec : UnstatedSigmaArcsec,
        });
    }
}
