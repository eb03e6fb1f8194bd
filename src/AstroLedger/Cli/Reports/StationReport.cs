using AstroLedger.Ledger.Browsing;
using AstroLedger.Ledger.Results;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Explaining;
using AstroLedger.Reduction.Results;
using AstroLedger.Reports.Formatting;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Cli.Reports;

/// <summary>A station's values: as they stand, over time, and under two sets of constants.</summary>
internal static class StationReport
{
    public const string BehindNotice =
        "This result is behind its readings. A running server, or the next command that writes, brings it up to date.";

    public static void Write(TextWriter output, StationView station)
    {
        var result = station.Number is { } number ? $"result {number}" : "not a kept result";
        output.WriteLine($"{station.Name}: {CountSessions(station)}, constants {station.Constants.Name}, {result}");
        if (station.Identifier is { } identifier)
        {
            output.WriteLine($"identifier {identifier}");
        }

        if (station.Description is { } description)
        {
            output.WriteLine(description);
        }

        WriteCaveats(output, station);

        var estimates = ListEstimates(station);
        output.WriteLine(estimates.Count > 0 ? $"observed {Figures.Dates(station.Observed)}\n" : "It has no values.");
        ValuesReport.Write(output, estimates, station.Covariance);
        output.WriteSection("Reciprocal azimuths", TabulateReciprocals(station));
        output.WriteSection(
            "Geodetic coordinates",
            TextTable.FromFacts(CoordinateFacts.List(station.Geodetic, station.HasOwnCoordinates)));
        output.WriteSection("Deflection of the vertical", TextTable.FromFacts(
            ("northward, ξ", Brief.Xi(station.Deflection)),
            ("eastward, η", Brief.Eta(station.Deflection)),
            ("total", Brief.Total(station.Deflection)),
            ("on the datum", station.Deflection?.Datum),
            ("from", station.Deflection?.Source)));
        output.WriteSection("Model", TextTable.FromFacts([.. Brief.Model(station.Deflection)]));
        output.WriteSection(
            "Own fields", TextTable.FromFacts([.. (station.OwnFields ?? []).Select(own => (own.Name, own.Value))]));
        output.WriteSection("Sessions", TabulateSessions(station));
        foreach (var occupation in station.Occupations)
        {
            var superseded = occupation.Estimates()
                .Where(value => FindEstimate(station, value.Quantity)?.Observed != occupation.Observed);
            output.WriteSection(
                $"Occupation of {Figures.Dates(occupation.Observed)}", ValuesReport.Summarise(superseded));
        }

        output.WriteSection("Findings", TabulateFindings(station));
    }

    public static void WriteList(TextWriter output, IEnumerable<StationListing> stations) => stations
        .Tabulate(["station", "id", ">latitude", ">longitude", ">marks", ">sessions", "observed", ""], station =>
        [
            station.Name,
            station.Identifier,
            Brief.Value(Quantity.Latitude, station.Latitude?.Degrees),
            Brief.Value(Quantity.Longitude, station.Longitude?.Degrees),
            station.Azimuths?.Count.ToString(),
            $"{station.SessionCount}",
            station.Observed is null ? null : Figures.Dates(station.Observed),
            DescribeCaveat(station),
        ])
        .WriteOrSay(output, "There are no stations.");

    public static void WriteHistory(TextWriter output, IReadOnlyList<HistoryEntry> history)
    {
        if (history.Count == 0)
        {
            output.WriteLine("There is no result yet.");
        }

        HistoryEntry? previous = null;
        foreach (var entry in history)
        {
            if (previous is not null)
            {
                output.WriteLine();
            }

            output.WriteLine($"Result {entry.Number}, {Figures.When(entry.At)} UTC, constants {entry.Constants.Name}");
            foreach (var cause in entry.Causes)
            {
                var reason = cause.Reason is null ? "" : $": {cause.Reason}";
                output.WriteLine($"  {cause.What}, by {cause.Author}{reason}");
            }

            if (entry.SetAside is { } why)
            {
                output.WriteLine($"  {why}");
            }

            if (entry.EngineWas is { } engine)
            {
                output.WriteLine($"  computed by engine {entry.Engine}, and the result before it by engine {engine}");
            }

            ListEstimates(entry)
                .Tabulate(["", ">", ">", ">"], value => [.. ValuesReport.SummaryCells(value), Shift(previous, value)])
                .WriteTo(output, indent: "    ");
            foreach (var move in entry.Moves.Where(move => move.Kind != MoveKind.Moved))
            {
                output.WriteLine($"    {move.Describe(arcsec => Difference(arcsec))}");
            }

            previous = entry;
        }
    }

    /// <summary>Compares the values under the books' own almanac with those under today's constants.</summary>
    public static void WriteComparison(TextWriter output, StationView recorded, StationView today)
    {
        output.WriteLine($"{today.Name}: {CountSessions(today)}, observed {Figures.Dates(today.Observed)}\n");
        ListEstimates(today)
            .Tabulate(["", ">as recorded", ">today's constants", ">standard error", ">moved by"], estimate =>
            [
                estimate.Quantity.Label,
                Brief.Value(estimate.Quantity, FindEstimate(recorded, estimate.Quantity)?.Degrees),
                Brief.Value(estimate.Quantity, estimate.Value.Degrees),
                Brief.Error(estimate.Value.SigmaArcsec),
                Shift(recorded, estimate),
            ])
            .WriteTo(output, indent: "  ");
    }

    private static void WriteCaveats(TextWriter output, StationView station)
    {
        if (station.AsOf is { } moment)
        {
            output.WriteLine($"As it stood at {Figures.When(moment)} UTC.");
        }

        if (station.SetAside is { } why)
        {
            output.WriteLine($"This result was {why}");
        }

        if (station.Provisional == true)
        {
            output.WriteLine("Provisional: it rests on Earth orientation that is not final.");
        }

        if (station.Behind)
        {
            output.WriteLine(BehindNotice);
        }

        if (station.OlderEngine is { } engine)
        {
            output.WriteLine($"Computed by engine {engine}. A newer engine exists, and may give other values: "
                + "'astroledger constants try current' lists them.");
        }

        if (station.FixedPosition is { } known)
        {
            var height = known.HeightMetres is { } metres
                ? $" Its height of {metres} m is only on record: each session takes its own book's."
                : "";
            output.WriteLine($"Reduced at the fixed position {DescribePosition(known)}.{height}");
        }

        if (station.MergedInto is { } holder)
        {
            output.WriteLine($"It is merged into {holder.Name}.");
        }

        foreach (var merged in station.TookOver ?? [])
        {
            var setAside = merged.PositionSetAside is { } position
                ? $", but not its fixed position {DescribePosition(position)}"
                : "";
            setAside += merged.GeodeticSetAside is { } geodetic ? $", but not its coordinates {geodetic}" : "";
            output.WriteLine($"It has taken over {merged.Name}{setAside}. That station keeps its history.");
        }
    }

    private static string? Difference(double? arcsec) =>
        arcsec is { } value ? AngleFormat.Difference(Angle.FromArcseconds(value), decimals: 2) : null;

    private static string? DescribePosition(FixedView position) =>
        Brief.Position(position.LatitudeDegrees, position.LongitudeDegrees);

    private static string? DescribeCaveat(StationListing station)
    {
        if (station.Behind)
        {
            return "behind its readings";
        }

        return station.Provisional == true ? "provisional" : null;
    }

    private static TextTable TabulateReciprocals(StationView station) => (station.Reciprocals ?? [])
        .Tabulate(["mark", "station", ">its geodetic azimuth", ">misclosure", ">total error"], line =>
        [
            line.Mark,
            line.Station,
            Figures.Direction(line.BackDegrees),
            Difference(line.MisclosureArcsec),
            Brief.Error(line.SigmaArcsec),
        ]);

    private static TextTable TabulateSessions(StationView station)
    {
        var table = new TextTable(
            "session", "UT", "method", "gives", ">value", ">standard error", ">weight", ">difference");
        var withoutValue = station.Behind ? "nothing yet" : "nothing";
        foreach (var session in station.Sessions)
        {
            string?[] identity = [Session.ShortId(session.Id), Figures.When(session.Began), session.Method];
            var estimates = session.Estimates().ToList();
            if (estimates.Count == 0)
            {
                table.Add([.. identity, session.State == SessionState.Open ? "still open" : withoutValue]);
            }

            foreach (var (index, estimate) in estimates.Index())
            {
                var contribution = FindContribution(station, estimate.Quantity, session.Id);
                table.Add(
                [
                    .. index == 0 ? identity : new string?[identity.Length],
                    .. ValuesReport.SummaryCells(estimate),
                    contribution?.Weight.ToString("0.00"),
                    Brief.Difference(contribution?.DifferenceArcsec),
                ]);
            }
        }

        return table;
    }

    /// <summary>A session's share in a mean. A value that rests on one session is no mean, and gives null.</summary>
    private static Contribution? FindContribution(StationView station, Quantity quantity, Guid session) =>
        FindEstimate(station, quantity)?.Sessions is { Count: > 1 } contributions
            ? contributions.FirstOrDefault(contribution => contribution.Session == session)
            : null;

    /// <summary>A session's mere notes are left to <c>session show</c>, unless they qualify the bearings.</summary>
    private static TextTable TabulateFindings(StationView station) => station.Findings
        .Where(finding => finding.Session is null || finding.Severity > Severity.Note || finding.IsAboutLaplace())
        .Tabulate(["", "", ""], finding =>
            [DescribePlace(finding.Session, finding.Lines), finding.Severity.Word(), finding.Message]);

    private static string DescribePlace(Guid? session, IReadOnlyList<int> lines)
    {
        if (session is not { } id)
        {
            return "station";
        }

        return lines.Count == 0 ? Session.ShortId(id) : $"{Session.ShortId(id)}:{lines[0]}";
    }

    private static string CountSessions(StationView station) => Spelling.Count(station.Sessions.Count, "session");

    private static List<NamedEstimate> ListEstimates(StationValues values) => [.. values.Estimates()];

    /// <summary>The name of a mark may differ in its letter case from one result to another.</summary>
    private static Estimate? FindEstimate(StationValues values, Quantity quantity) =>
        ListEstimates(values).Find(estimate => Names.Same(estimate.Quantity.Key, quantity.Key)).Value;

    /// <summary>How far a value has moved since an earlier result, if that had it too.</summary>
    private static string? Shift(StationValues? earlier, NamedEstimate now) =>
        earlier is not null && FindEstimate(earlier, now.Quantity) is { } before
            ? AngleFormat.Difference((now.Value.Angle - before.Angle).Signed(), decimals: 2)
            : null;
}
