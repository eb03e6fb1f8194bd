using AstroLedger.Ledger;
using AstroLedger.Reduction;
using AstroLedger.Sky;
using static AstroLedger.Cli.ValuesReport;
using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Cli;

/// <summary>A station's values: as they stand, over time, and under two sets of constants.</summary>
internal static class StationReport
{
    public const string Behind =
        "This result is behind its readings. A running server, or the next command that writes, brings it up to date.";

    public static void Write(TextWriter output, StationView station)
    {
        output.WriteLine($"{station.Name}: {Spelling.Count(station.Sessions.Count, "session")}, constants {station.Constants.Name}"
            + (station.Number is { } number ? $", result {number}" : ", not a kept result"));
        output.Write(station.AsOf is { } moment ? $"As it stood at {When(moment)} UTC.\n" : "");
        output.Write(station.Provisional == true ? "Provisional: it rests on Earth orientation that is not final.\n" : "");
        output.Write(station.Behind ? Behind + "\n" : "");
        output.Write(station.FixedPosition is var (latitude, longitude, _)
            ? $"Reduced at the fixed position {Value(Quantities.Latitude, latitude)}, {Value(Quantities.Longitude, longitude)}.\n"
            : "");
        output.WriteLine(Each(station).Any() ? $"observed {Dates(station.Observed)}\n" : "It has no values.");
        ValuesReport.Write(output, station.Latitude, station.Longitude, station.Azimuths);
        output.Section("Sessions", Sessions(station));
        foreach (var other in station.Occupations.Where(occupation => occupation.Observed != station.Observed))
        {
            output.Section($"Occupation of {Dates(other.Observed)}", Values(other.Latitude, other.Longitude, other.Azimuths));
        }

        output.Section("Findings", Findings(station));
    }

    public static void List(TextWriter output, IReadOnlyList<StationListing> stations) =>
        stations
            .Tabulate(["station", ">latitude", ">longitude", ">marks", ">sessions", "observed", ""], station =>
            [
                station.Name,
                station.Latitude is { } latitude ? Value(Quantities.Latitude, latitude.Degrees) : null,
                station.Longitude is { } longitude ? Value(Quantities.Longitude, longitude.Degrees) : null,
                station.Azimuths?.Count.ToString(),
                $"{station.SessionCount}",
                station.Observed is null ? null : Dates(station.Observed),
                station.Behind ? "behind its readings" : station.Provisional == true ? "provisional" : null,
            ])
            .WriteOrSay(output, "There are no stations.");

    public static void History(TextWriter output, IReadOnlyList<HistoryEntry> history)
    {
        output.Write(history.Count == 0 ? "There is no result yet.\n" : "");
        foreach (var (at, entry) in history.Index())
        {
            output.WriteLine($"{(at == 0 ? "" : "\n")}Result {entry.Number}, {When(entry.At)} UTC, constants {entry.Constants.Name}");
            foreach (var cause in entry.Causes)
            {
                output.WriteLine($"  {cause.What}, by {cause.Author}{(cause.Reason is null ? "" : $": {cause.Reason}")}");
            }

            Each(entry)
                .Tabulate(["", ">", ">", ">"], one =>
                [
                    Label(one.Quantity),
                    Value(one.Quantity, one.Value.Degrees),
                    Sigma(one.Value.SigmaArcsec),
                    at == 0 ? null : Moved(history[at - 1], one),
                ])
                .WriteTo(output, "    ");
        }
    }

    public static void SideBySide(TextWriter output, StationView recorded, StationView today)
    {
        output.WriteLine($"{today.Name}: {Spelling.Count(today.Sessions.Count, "session")}, observed {Dates(today.Observed)}\n");
        var table = new TextTable("", ">as recorded", ">today's constants", ">standard error", ">moved by");
        foreach (var one in Each(today))
        {
            var then = Find(recorded, one.Quantity) is { } found ? Value(one.Quantity, found.Degrees) : null;
            table.Add(
                Label(one.Quantity), then, Value(one.Quantity, one.Value.Degrees), Sigma(one.Value.SigmaArcsec), Moved(recorded, one));
        }

        table.WriteTo(output, "  ");
    }

    public static TextTable Values(
        Estimate? latitude, Estimate? longitude, IReadOnlyList<MarkAzimuth>? azimuths, Estimate? compass = null) =>
        Quantities.Of(latitude, longitude, azimuths, compass).Tabulate(
            ["", ">", ">"],
            one => [Label(one.Quantity), Value(one.Quantity, one.Value.Degrees), Sigma(one.Value.SigmaArcsec)]);

    private static TextTable Sessions(StationView station)
    {
        var table = new TextTable("session", "UT", "method", "gives", ">value", ">standard error", ">weight", ">difference");
        foreach (var session in station.Sessions)
        {
            string?[] heading = [Session.Short(session.Id), When(session.Began), session.Method];
            var values = Quantities.Of(session.Latitude, session.Longitude, session.Azimuths, session.CompassCorrection).ToList();
            if (values.Count == 0)
            {
                table.Add([.. heading, session.State == SessionState.Open ? "still open" : station.Behind ? "nothing yet" : "nothing"]);
            }

            foreach (var (at, (quantity, estimate)) in values.Index())
            {
                var share = Find(station, quantity)?.Sessions is { Count: > 1 } shares
                    ? shares.FirstOrDefault(one => one.Session == session.Id)
                    : null;
                table.Add(
                [
                    .. at == 0 ? heading : new string?[heading.Length], Label(quantity), Value(quantity, estimate.Degrees),
                    Sigma(estimate.SigmaArcsec), share?.Weight.ToString("0.00"), Difference(share?.DifferenceArcsec),
                ]);
            }
        }

        return table;
    }

    /// <summary>A session's notes are left to <c>session show</c>.</summary>
    private static TextTable Findings(StationView station) =>
        station.Findings.Where(finding => finding.Session is null || finding.Severity > Severity.Note)
            .Tabulate(["", "", ""], finding =>
            [
                finding.Session is { } id ? Session.Short(id) + (finding.Lines is [var line, ..] ? $":{line}" : "") : "station",
                finding.Severity.Word(),
                finding.Message,
            ]);

    private static IEnumerable<(string Quantity, Estimate Value)> Each(StationValues values) =>
        Quantities.Of(values.Latitude, values.Longitude, values.Azimuths);

    private static Estimate? Find(StationValues values, string quantity) =>
        Each(values).FirstOrDefault(one => Names.Same(one.Quantity, quantity)).Value;

    private static string? Moved(StationValues from, (string Quantity, Estimate Value) to) =>
        Find(from, to.Quantity) is { } was ? AngleFormat.Difference((to.Value.Angle - was.Angle).Signed(), 2) : null;
}
