using AstroLedger.Ledger.Equipment;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction.Results;
using AstroLedger.Reports.Formatting;
using AstroLedger.Sky;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Cli.Reports;

/// <summary>A chronometer's journal, an instrument's errors and a vessel's track.</summary>
internal static class EquipmentReports
{
    public static void WriteJournal(TextWriter output, ChronometerView chronometer)
    {
        var entries = new List<(DateTimeOffset? At, string?[] Cells)>();
        foreach (var signal in chronometer.Signals)
        {
            var session = signal.Session is { } id ? $"session {Session.ShortId(id)}" : null;
            var place = Phrases.JoinPresent(session, $"line {signal.Line}");
            var correction = Brief.Duration(signal.CorrectionSeconds);
            entries.Add((signal.At, [correction, Brief.Duration(signal.RateSecondsPerDay), signal.Keeps, place]));
        }

        foreach (var reset in chronometer.Resets)
        {
            entries.Add((reset.At, ["reset", null, null, $"line {reset.Line}: {reset.Reason}"]));
        }

        var sessions = Spelling.Count(chronometer.Sessions.Count, "session");
        output.WriteLine($"Chronometer {chronometer.Name}, named by {sessions}\n");
        entries.OrderBy(entry => entry.At)
            .Tabulate(["UT", ">correction", ">daily rate", "keeps", "recorded in"], entry =>
                [Figures.When(entry.At), .. entry.Cells])
            .WriteOrSay(output, "Its journal has no time signals.");
        if (chronometer.SessionListings.Count > 0)
        {
            output.WriteLine("\nSessions");
            chronometer.SessionListings
                .Tabulate(["UT", "session", "method", "station"], session =>
                    [Figures.When(session.Began), Session.ShortId(session.Id), session.Method, session.Station])
                .WriteTo(output);
        }

        FindingsReport.WriteIfAny(output, chronometer.Findings, $"chronometer {chronometer.Name}");
    }

    public static void WriteInstrumentErrors(TextWriter output, InstrumentView instrument)
    {
        output.WriteLine($"Instrument {instrument.Name}\n");
        instrument.Sessions
            .Tabulate(["UT", "session", "station", ">zenith place", ">collimation"], session =>
            [
                Figures.When(session.Began),
                Session.ShortId(session.Id),
                session.Station,
                Brief.Difference(session.ZenithPlaceArcsec),
                Brief.Difference(session.CollimationArcsec),
            ])
            .WriteTo(output);
    }

    public static void WriteTrack(TextWriter output, VesselView vessel)
    {
        string[] headings =
        [
            "UT", "session", "method", ">latitude", ">longitude", ">ellipse", ">from reckoning", ">made good", ">speed",
        ];
        output.WriteLine($"Track of {vessel.Name}\n");
        vessel.Track
            .Tabulate(headings, point =>
            [
                Figures.When(point.At),
                Session.ShortId(point.Session),
                point.Method,
                point.LatitudeDegrees is { } latitude ? DegreesAndMinutes.Latitude(latitude) : null,
                point.LongitudeDegrees is { } longitude ? DegreesAndMinutes.Longitude(longitude) : null,
                point.Fix?.Ellipse is { } ellipse ? InMinutes(ellipse) : null,
                point.Fix is { DistanceMiles: { } distance, SetDegrees: { } set } ? DescribeRun(distance, set) : null,
                point.MadeGood is var (course, miles, _) ? DescribeRun(miles, course) : null,
                point.MadeGood?.Knots is { } knots ? $"{knots:0.0} kn" : null,
            ])
            .WriteOrSay(output, "None of her sessions gives a latitude or a longitude.");
    }

    private static string InMinutes(ErrorEllipse ellipse) =>
        $"{ellipse.MajorArcsec / 60:0.0}′ by {ellipse.MinorArcsec / 60:0.0}′";

    private static string DescribeRun(double miles, double directionDegrees) =>
        $"{miles:0.0} nmi, {Math.Round(directionDegrees) % 360:000}°";
}
