using static AstroLedger.FieldBooks.SheetFigures;

namespace AstroLedger.FieldBooks;

/// <summary>A station's sheet: its values and how its sessions combine into them, with each session's own sheet annexed.</summary>
public static class StationComposer
{
    private static readonly SheetNote OnAnnexes = new("A session's notes and amendments are in its annex.");

    private static readonly SheetNote OnHashes = new("A record hash is the SHA-256 of the record's event at that version. "
        + "Each event holds the hash of the one before it, so the last seals them all.");

    public static ComputationSheet Compose(SheetStation station, SheetBasis basis)
    {
        var current = station.Result.Current();
        var values = current?.Values().ToList() ?? [];
        var findings = Findings(station).ToList();
        var sections = SheetSection.Filled(
            ("Station", [Particulars(station, basis)]),
            ("Result", current is null ? [new SheetNote("The station has no values.")] : Values(current)),
            ("Approval", [RecordBlocks.Approvals(basis)]),
            ("Error budget", ValueBlocks.Budget(values)),
            ("Sessions", [Sessions(station)]),
            ("Combination", Combination(station, values)),
            ("Other occupations", station.Result.Occupations.Where(visit => !ReferenceEquals(visit, current))
                .Select(visit => ValueBlocks.Values(Figures.Span(visit.Observed) ?? "At no known date", visit.Values()))),
            ("Findings", [ValueBlocks.Findings(findings), station.Sessions.Count == 0 ? null : OnAnnexes]),
            ("Amendments to the station", [RecordBlocks.Amendments(station.Record)]),
            ("Constants", RecordBlocks.Constants(basis.Constants)),
            ("Record", [Hashes(station), OnHashes]));
        return new(
            station.Name,
            Figures.Span(current?.Observed) is { } span ? $"station, {span}" : "station",
            RecordBlocks.Reference("Station", station.Record, basis),
            sections)
        {
            Warnings =
            [
                .. RecordBlocks.Warnings(basis),
                .. ValueBlocks.Errors(findings.Select(one => one.Finding)),
                .. current?.Provisional == true ? [ValueBlocks.Provisional] : Array.Empty<string>(),
            ],
            Annexes = [.. station.Sessions.Select(session => SessionComposer.Compose(session, basis, isAnnex: true))],
        };
    }

    private static SheetFacts Particulars(SheetStation station, SheetBasis basis) => SheetFacts.Of(
        ("id", $"{station.Record.Id}"),
        ("fixed position", station.FixedPosition is { } site ? Position(site.Latitude.Degrees, site.Longitude.Degrees) : null),
        RecordBlocks.Result(basis));

    private static IEnumerable<SheetBlock> Values(OccupationResult current) =>
    [
        ValueBlocks.Values(null, current.Values()),
        SheetFacts.Of(ValueBlocks.Deflection(current.Deflection)),
        ValueBlocks.Directions(current.Azimuths),
    ];

    private static SheetTable Sessions(SheetStation station) => SheetTable.Of(
        null,
        [">annex", "session", "observed", "method", "observer", ">amendments"],
        station.Sessions.Select((session, at) => TableRow.Of(
            $"{at + 1}",
            session.Record.ShortId,
            session.Result is null ? "gives no result" : Figures.Span(session.Result.Observed),
            session.Book.Text(Fields.Method),
            session.Book.Text(Fields.Observer),
            $"{session.Record.Amendments.Count}").As(RowKind.LeftOut, when: session.Result is null)));

    private static IEnumerable<SheetBlock> Combination(SheetStation station, List<(string Quantity, Estimate Value)> values)
    {
        TableRow Share(string quantity, Contribution share)
        {
            var session = station.Sessions.First(one => one.Record.Id == share.Session);
            var own = session.Result!.Values().First(one => Names.Same(one.Quantity, quantity)).Value;
            return TableRow.Of(
                Figures.Label(quantity), session.Record.ShortId, $"{share.Night:O}", Value(quantity, own.Degrees),
                Error(own.TotalSigmaArcsec), $"{share.Weight:0.0000}", Shift(share.DifferenceArcsec))
                .As(RowKind.LeftOut, when: share.Weight == 0);
        }

        static TableRow Mean(string quantity, Estimate value) => TableRow
            .Of(Figures.Label(quantity), "mean", null, Value(quantity, value.Degrees), Error(value.TotalSigmaArcsec), null, null)
            .As(RowKind.Result);

        yield return SheetTable.Of(
            null,
            ["quantity", "session", "night of", ">value", ">total error", ">weight", ">from the mean"],
            values.SelectMany(one => one.Value.Sessions!.Select(share => Share(one.Quantity, share))
                .Concat(one.Value.Sessions!.Count > 1 ? [Mean(one.Quantity, one.Value)] : [])));
        if (values.Any(one => one.Value.Sessions!.Count > 1))
        {
            yield return new SheetNote("The mean is the sum of each value times its weight. A weight is the inverse square of the "
                + "session's total error, after its scatter is pooled with the station's; the weights are scaled to add up to 1.");
        }
    }

    private static IEnumerable<(string? Session, Finding Finding)> Findings(SheetStation station) =>
    [
        .. station.Result.Occupations.SelectMany(visit => visit.Findings).Select(finding => ((string?)null, finding)),
        .. from session in station.Sessions
           from finding in session.Result?.Findings ?? []
           where finding.Severity > Severity.Note
           select (session.Record.ShortId, finding),
    ];

    private static SheetTable Hashes(SheetStation station) =>
        RecordBlocks.Hashes(null, [("station", station.Record), .. station.Sessions.Select(session => ("session", session.Record))]);
}
