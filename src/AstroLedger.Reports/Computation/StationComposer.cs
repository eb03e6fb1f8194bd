using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;
using AstroLedger.Reports.Formatting;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Reports.Computation;

/// <summary>
/// Composes a station's sheet: its values and how its sessions combine into them, with each session's own sheet as an
/// annex.
/// </summary>
public static class StationComposer
{
    private static readonly SheetNote AboutAnnexes = new("A session's notes and amendments are in its annex.");

    private static readonly SheetNote AboutHashes = new(
        "A record hash is the SHA-256 of the record's event at that version. "
        + "Each event holds the hash of the one before it, so the last seals them all.");

    private static readonly SheetNote AboutWeights = new(
        "The mean is the sum of each value times its weight. A weight is the inverse square of the session's total "
        + "error, after its scatter is pooled with the station's; the weights are scaled to add up to 1.");

    public static ComputationSheet Compose(SheetStation station, SheetBasis basis)
    {
        var current = station.Result.Current();
        var estimates = current?.Estimates().ToList() ?? [];
        var findings = CollectFindings(station);
        var findingsTable = ValueBlocks.FindingsTable(findings);

        var list = new SectionList();
        list.Add("Station", Particulars(station, basis), Coordinates(station), OwnFields(station));
        list.Add("Result", current is null ? [new SheetNote("The station has no values.")] : Values(current));
        list.Add("Approval", RecordBlocks.Approvals(basis));
        list.Add("Error budget", ValueBlocks.Budget(estimates));
        list.Add("Sessions", [ListSessions(station), .. SayWhichWereTypedTwice(station)]);
        list.Add("Combination", ShowCombination(station, estimates));
        list.Add("Other occupations", OtherOccupations(station));
        list.Add("Findings", station.Sessions.Count == 0 ? [findingsTable] : [findingsTable, AboutAnnexes]);
        list.Add("Amendments to the station", RecordBlocks.Amendments(station.Record));
        list.Add("Constants", RecordBlocks.DescribeConstants(basis.Constants));
        list.Add("Record", Hashes(station), AboutHashes);

        var subtitle = Phrases.JoinPresent("station", Figures.Span(current?.Observed));
        var reference = RecordBlocks.Reference("Station", station.Record, basis);
        return new ComputationSheet(station.Name, subtitle, reference, list.Sections)
        {
            Warnings =
            [
                .. RecordBlocks.Warnings(basis),
                .. ValueBlocks.Warnings(findings.Select(entry => entry.Finding), current?.Provisional == true),
            ],
            Annexes = [.. station.Sessions.Select(session => SessionComposer.Compose(session, basis, isAnnex: true))],
        };
    }

    private static SheetFacts Coordinates(SheetStation station) =>
        SheetFacts.Create(CoordinateFacts.List(station.Result.Geodetic, station.HasOwnCoordinates));

    private static SheetFacts OwnFields(SheetStation station) =>
        new([.. station.OwnFields.Select(own => new SheetFact(own.Name, own.Value))]);

    private static SheetFacts Particulars(SheetStation station, SheetBasis basis)
    {
        var fixedPosition = station.FixedPosition is { } site
            ? Exact.Position(site.Latitude.Degrees, site.Longitude.Degrees)
            : null;
        return SheetFacts.Create(
            ("identifier", station.Identifier),
            ("id", $"{station.Record.Id}"),
            ("fixed position", fixedPosition),
            ("result", RecordBlocks.DescribeResult(basis)));
    }

    private static IEnumerable<SheetBlock> Values(OccupationResult current) =>
    [
        ValueBlocks.Values(current.Estimates()),
        SheetFacts.Create([.. DatesOfValues(current), ValueBlocks.DeflectionFact(current.Deflection)]),
        SheetFacts.Create([.. Exact.Model(current.Deflection)]),
        ValueBlocks.Directions(current.Azimuths),
        .. GridBlocks.Describe(current.Azimuths),
        .. ValueBlocks.LaplaceSources(current.Azimuths),
        ValueBlocks.LinesToMarks(current.Azimuths),
        ValueBlocks.Correlations(current.Covariance),
    ];

    /// <summary>The values may come from different occupations, so each says when it was observed.</summary>
    private static IEnumerable<(string Name, string? Value)> DatesOfValues(OccupationResult current) =>
        from estimate in current.Estimates()
        select ($"{estimate.Quantity.Label} observed", Figures.Span(estimate.Value.Observed));

    /// <summary>The values that a later occupation has determined again.</summary>
    private static IEnumerable<SheetBlock> OtherOccupations(SheetStation station)
    {
        var occupations = station.Result.Occupations;
        foreach (var (index, occupation) in occupations.Index())
        {
            var later = occupations.Skip(index + 1).SelectMany(next => next.Estimates());
            var superseded = occupation.Estimates().IntersectBy(later.Select(KeyOfQuantity), KeyOfQuantity).ToList();
            if (superseded.Count > 0)
            {
                yield return ValueBlocks.Values(superseded, Figures.Span(occupation.Observed) ?? "At no known date");
            }
        }

        static string KeyOfQuantity(NamedEstimate estimate) => Names.Key(estimate.Quantity.Key);
    }

    private static SheetTable ListSessions(SheetStation station)
    {
        static TableRow Show(SheetSession session, int index) => TableRow
            .Create(
                $"{index + 1}",
                session.Record.ShortId,
                session.Result is null ? "gives no result" : Figures.Span(session.Result.Observed),
                session.Book.Text(Fields.Method),
                session.Book.Text(Fields.Observer),
                $"{session.Record.Amendments.Count}")
            .MarkedAs(RowKind.LeftOut, when: session.Result is null);

        return SheetTable.Create(
            [">annex", "session", "observed", "method", "observer", ">amendments"], station.Sessions.Select(Show));
    }

    private static IEnumerable<SheetBlock> SayWhichWereTypedTwice(SheetStation station)
    {
        if (station.Sessions.Any(session => session.Record.Typing is not null))
        {
            var twice = station.Sessions.Index()
                .Where(annex => annex.Item.Record.Typing is { IsTwice: true })
                .Select(annex => $"annex {annex.Index + 1}")
                .DefaultIfEmpty("none");
            yield return new SheetNote($"Books that were typed twice from their scans: {string.Join(", ", twice)}.");
        }
    }

    private static IEnumerable<SheetBlock> ShowCombination(SheetStation station, List<NamedEstimate> estimates)
    {
        var rows = new List<TableRow>();
        foreach (var (quantity, mean) in estimates)
        {
            var contributions = mean.Sessions!;
            rows.AddRange(contributions.Select(contribution => ContributionRow(station, quantity, contribution)));
            if (contributions.Count > 1)
            {
                rows.Add(MeanRow(quantity, mean));
            }
        }

        yield return SheetTable.Create(
            ["quantity", "session", "night of", ">value", ">total error", ">weight", ">from the mean"], rows);
        if (estimates.Exists(estimate => estimate.Value.Sessions!.Count > 1))
        {
            yield return AboutWeights;
        }
    }

    private static TableRow ContributionRow(SheetStation station, Quantity quantity, Contribution contribution)
    {
        var session = station.Sessions.First(candidate => candidate.Record.Id == contribution.Session);

        // A session may spell the name of a mark in another letter case than its station does.
        var own = session.Result!.Estimates().First(estimate => Names.Same(estimate.Quantity.Key, quantity.Key)).Value;
        var row = TableRow.Create(
            quantity.Label,
            session.Record.ShortId,
            $"{contribution.Night:O}",
            Exact.Value(quantity, own.Degrees),
            Exact.Error(own.TotalSigmaArcsec),
            $"{contribution.Weight:0.0000}",
            Exact.Difference(contribution.DifferenceArcsec));
        return row.MarkedAs(RowKind.LeftOut, when: contribution.Weight == 0);
    }

    private static TableRow MeanRow(Quantity quantity, Estimate mean)
    {
        var value = Exact.Value(quantity, mean.Degrees);
        var totalError = Exact.Error(mean.TotalSigmaArcsec);
        return TableRow.Create(quantity.Label, "mean", "", value, totalError, "", "").MarkedAs(RowKind.Result);
    }

    /// <summary>The station's own findings, and those of its sessions that are more than notes.</summary>
    private static List<SheetFinding> CollectFindings(SheetStation station) =>
    [
        .. from finding in station.Result.Findings ?? []
           select new SheetFinding(finding),
        .. from occupation in station.Result.Occupations
           from finding in occupation.Findings
           select new SheetFinding(finding),
        .. from session in station.Sessions
           from finding in session.Result?.Findings ?? []
           where finding.Severity > Severity.Note
           select new SheetFinding(finding, session.Record.ShortId),
    ];

    private static SheetTable Hashes(SheetStation station) => RecordBlocks.Hashes(
        [("station", station.Record), .. station.Sessions.Select(session => ("session", session.Record))]);
}
