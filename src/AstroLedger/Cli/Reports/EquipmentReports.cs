using AstroLedger.Ledger;
using AstroLedger.Reduction;
using AstroLedger.Sky;

namespace AstroLedger.Cli;

/// <summary>A chronometer's journal, an instrument's errors and a vessel's track.</summary>
internal static class EquipmentReports
{
    public static void Journal(TextWriter output, ChronometerView chronometer)
    {
        var signals = chronometer.Signals.Select(signal => (signal.At, Cells: (string?[])
        [
            ClockText.Duration(signal.CorrectionSeconds),
            signal.RateSecondsPerDay is { } rate ? ClockText.Duration(rate) : null,
            signal.Keeps,
            signal.Session is { } session ? $"session {Session.Short(session)}, line {signal.Line}" : $"line {signal.Line}",
        ]));
        var resets = chronometer.Resets.Select(
            reset => (reset.At, Cells: (string?[])["reset", null, null, $"line {reset.Line}: {reset.Reason}"]));
        output.WriteLine($"Chronometer {chronometer.Name}, named by {Spelling.Count(chronometer.Sessions.Count, "session")}\n");
        signals.Concat(resets).OrderBy(entry => entry.At)
            .Tabulate(["UT", ">correction", ">daily rate", "keeps", "recorded in"], entry => [Figures.When(entry.At), .. entry.Cells])
            .WriteOrSay(output, "Its journal has no time signals.");
    }

    public static void Errors(TextWriter output, InstrumentView instrument)
    {
        output.WriteLine($"Instrument {instrument.Name}\n");
        instrument.Sessions
            .Tabulate(["UT", "session", "station", ">zenith place", ">collimation"], use =>
            [
                Figures.When(use.Began),
                Session.Short(use.Id),
                use.Station,
                ValuesReport.Difference(use.ZenithPlaceArcsec),
                ValuesReport.Difference(use.CollimationArcsec),
            ])
            .WriteTo(output);
    }

    public static void Track(TextWriter output, VesselView vessel)
    {
        var table = new TextTable(
            "UT", "session", "method", ">latitude", ">longitude", ">ellipse", ">from reckoning", ">made good", ">speed");
        foreach (var point in vessel.Track)
        {
            table.Add(
                Figures.When(point.At),
                Session.Short(point.Session),
                point.Method,
                point.LatitudeDegrees is { } north ? Minutes.Declination(north) : null,
                point.LongitudeDegrees is { } east ? Minutes.Longitude(east) : null,
                point.Fix?.Ellipse is var (major, minor, _) ? $"{major / 60:0.0}′ by {minor / 60:0.0}′" : null,
                point.Fix is { DistanceMiles: { } off, SetDegrees: { } set } ? Run(off, set) : null,
                point.MadeGood is var (course, miles, _) ? Run(miles, course) : null,
                point.MadeGood?.Knots is { } knots ? $"{knots:0.0} kn" : null);
        }

        output.WriteLine($"Track of {vessel.Name}\n");
        table.WriteOrSay(output, "None of her sessions gives a latitude or a longitude.");
    }

    private static string Run(double miles, double degrees) => $"{miles:0.0} nmi, {Math.Round(degrees) % 360:000}°";
}
