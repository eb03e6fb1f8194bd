using System.Text;
using AstroLedger.Testing;

namespace AstroLedger.Tests.Updates;

/// <summary>
/// The files that the IERS might publish after the shipped ones. The Earth has kept to the shipped predictions, but
/// that UT1 has gained <see cref="Ut1GainSeconds"/> on them within the first twenty days.
/// </summary>
internal static class MadeIersFiles
{
    public const string C04 = "eopc04.1962-now";
    public const string Finals = "finals2000A.all";
    public const string LeapSeconds = "Leap_Second.dat";
    public const string C01 = "eopc01.iau2000.1846-now";

    public const double Ut1GainSeconds = 0.02;

    /// <summary>The modified Julian date to which the shipped files are measured: 2026-09-10.</summary>
    public const int ShippedMeasured = 61_293;

    private const int ShippedC04End = 61_266;
    private const int ShippedPredicted = 61_666;
    private const int FirstOfFinals = 41_684;
    private const int DaysToGain = 20;

    private static readonly string[] ShippedFinals = Shipped(Finals).Split('\n');

    /// <summary>The columns after UT1, which are not read.</summary>
    private static readonly string RestOfC04Row = Shipped(C04).Split('\n')[^2][62..] + '\n';

    public static string Shipped(string name) => File.ReadAllText(Path.Combine(Repository.Root, "data", "iers", name));

    public static Dictionary<string, string> MeasuredTo(int lastMeasured)
    {
        var lead = lastMeasured - ShippedMeasured;
        var c04 = new StringBuilder(Shipped(C04));
        for (var day = ShippedC04End + 1; day <= ShippedC04End + lead; day++)
        {
            // C04 is another solution, and so differs from Bulletin A in the last places.
            var (date, x, y, ut1) = Truth(day);
            c04.Append($"{date.Year,4}{date.Month,4}{date.Day,4}   0{day,10:0.00}{x + 2e-5,12:F6}{y,12:F6}{ut1,12:F7}");
            c04.Append(RestOfC04Row);
        }

        var finals = new StringBuilder().AppendJoin('\n', ShippedFinals[..(ShippedMeasured - FirstOfFinals + 1)]);
        for (var day = ShippedMeasured + 1; day <= ShippedPredicted + lead; day++)
        {
            var (date, x, y, ut1) = Truth(day);
            var flag = day > lastMeasured ? 'P' : 'I';
            var errorSeconds = 1e-5 * Math.Max(0, day - lastMeasured);
            var row = $"{date.Year % 100,2}{date.Month,2}{date.Day,2} {day:0.00} {flag} {x,9:F6} 0.000090 {y,9:F6} "
                + $"0.000091  {flag}{ut1 + errorSeconds,10:F7} 0.0000176";
            finals.Append('\n').Append(row.PadRight(ShippedFinals[0].Length));
        }

        return new() { [C04] = $"{c04}", [Finals] = $"{finals}\n", [LeapSeconds] = Shipped(LeapSeconds) };
    }

    /// <summary>A pole that stands still, with twenty rows a year from 1846 on.</summary>
    public static string StillPole(int years) => string.Concat(Enumerable.Range(0, 20 * years).Select(
        row => $"{-4703.268 + 18.262 * row,12:F3}  0.200000 -0.100000  0.0  0.0  0.0  0.030000  0.030000  0.0\n"));

    public static string WithoutLastLines(string file, int count) =>
        string.Join('\n', file.Split('\n')[..^(count + 1)]) + '\n';

    private static (DateOnly Date, double X, double Y, double Ut1) Truth(int day)
    {
        var row = ShippedFinals[Math.Min(day, ShippedPredicted) - FirstOfFinals];
        var gain = Ut1GainSeconds * Math.Clamp(day - ShippedMeasured, 0, DaysToGain) / DaysToGain;
        var date = new DateOnly(1858, 11, 17).AddDays(day);
        return (date, double.Parse(row[18..27]), double.Parse(row[37..46]), double.Parse(row[58..68]) + gain);
    }
}
