using static AstroLedger.FieldBooks.SheetFigures;

namespace AstroLedger.FieldBooks;

/// <summary>A session's sheet: its result first, then the way to it from the readings, then what it rests on.</summary>
public static class SessionComposer
{
    public static ComputationSheet Compose(SheetSession session, SheetBasis basis) => Compose(session, basis, isAnnex: false);

    /// <param name="isAnnex">The constants and the approvals are then on the station's own pages.</param>
    internal static ComputationSheet Compose(SheetSession session, SheetBasis basis, bool isAnnex)
    {
        var (result, record) = (session.Result, session.Record);
        IEnumerable<SheetBlock?> OfResult(Func<SessionResult, IEnumerable<SheetBlock?>> blocks) => result is null ? [] : blocks(result);
        var sections = SheetSection.Filled(
            ("Record", [Particulars(session, basis)]),
            ("Result", OfResult(Values)),
            ("Approval", isAnnex ? [] : [RecordBlocks.Approvals(basis)]),
            ("Error budget", ValueBlocks.Budget(result?.Values() ?? [])),
            ("Findings", OfResult(found => [ValueBlocks.Findings(found.Findings.Select(finding => ((string?)null, finding)))])),
            ("Readings as written", ReadingBlocks.Of(session, basis.Constants)),
            ("Amendments", [RecordBlocks.Amendments(record)]),
            ("Reduced with", OfResult(found => [Circumstances(found), ClockSources(session)])),
            ("Working", OfResult(found => WorkingBlocks.Of(session.Book, found, session.Working))),
            ("Sets", OfResult(Sets)),
            ("Constants", isAnnex || result is null ? [] : RecordBlocks.Constants(basis.Constants)));
        return new(
            session.Station ?? session.Book.Text(Fields.Station) ?? $"Session {record.ShortId}",
            string.Join(", ", new[] { session.Book.Text(Fields.Method), Figures.Span(result?.Observed) }.OfType<string>()),
            RecordBlocks.Reference("Session", record, basis),
            sections)
        {
            Warnings =
            [
                .. session.Warnings,
                .. isAnnex ? [] : RecordBlocks.Warnings(basis),
                .. ValueBlocks.Errors(result?.Findings ?? []),
                .. result?.Provisional == true ? [ValueBlocks.Provisional] : Array.Empty<string>(),
            ],
        };
    }

    private static SheetFacts Particulars(SheetSession session, SheetBasis basis) => SheetFacts.Of(
        ("observer", session.Book.Text(Fields.Observer)),
        ("instrument", session.Book.Text(Fields.Instrument)),
        ("recorded", $"{Figures.When(session.Record.Opening.At)} UTC by {session.Record.Opening.Author}, {session.Record.Opening.What}"),
        ("session", $"{session.Record.Id}, version {session.Record.Version}"),
        ("record hash", session.Record.Hash),
        RecordBlocks.Result(basis));

    private static IEnumerable<SheetBlock> Values(SessionResult result) =>
    [
        ValueBlocks.Values(null, result.Values()),
        SheetFacts.Of(
            ("readings", result.ReadingsLost == true ? "lost: these are the values that were published" : null),
            ("time of the fix", result.FixTime is { } time ? $"{time.UtcDateTime:yyyy-MM-dd HH:mm:ss} UT" : null),
            ("error ellipse", result.Fix?.Ellipse is var (major, minor, axis) ? $"{Size(major)} by {Size(minor)}, along {axis:0}°" : null),
            ("from the assumed position",
                result.Fix is { DistanceMiles: { } miles, SetDegrees: { } set } ? $"{miles:0.0} nautical miles towards {set:0}°" : null),
            ("altitudes too high by", Shift(result.Fix?.CommonErrorArcsec)),
            ("clock to local mean time", Lapse(result.ClockToLocalMeanSeconds)),
            ValueBlocks.Deflection(result.Deflection)),
        ValueBlocks.Directions(result.Azimuths),
        SheetTable.Of(
            "Against what was published at the time",
            ["quantity", ">published", ">by the book's own almanac", ">on this sheet"],
            (result.Published ?? []).Select(one => TableRow.Of(
            [
                Figures.Label(one.Quantity),
                .. new[] { one.PublishedDegrees, one.AsRecordedDegrees, one.Degrees }.Select(degrees => Value(one.Quantity, degrees)),
            ]))),
    ];

    private static SheetFacts Circumstances(SessionResult result) => SheetFacts.Of(
        ("assumed position",
            result.Assumed is var (latitude, longitude, source) ? $"{Position(latitude, longitude)}, from the {source}" : null),
        ("clock keeps", result.Clock?.Keeps),
        ("clock correction",
            result.Clock is { } clock ? $"{Lapse(clock.CorrectionSeconds)} at the mean reading ({clock.Source.Word()})" : null),
        ("clock rate", Lapse(result.Clock?.RateSecondsPerDay) is { } rate ? $"{rate} a day" : null),
        ("zenith place found", Shift(result.Instrument?.ZenithPlaceArcsec)),
        ("collimation", Shift(result.Instrument?.CollimationArcsec)));

    private static SheetTable ClockSources(SheetSession session) =>
        RecordBlocks.Hashes("Time signals taken from", session.ClockSources.Select(source => ("", source)));

    private static IEnumerable<SheetBlock?> Sets(SessionResult result) =>
    [
        .. result.Sets.GroupBy(set => set.Quantity).Select(sets => SheetTable.Of(
            null,
            ["set", "lines", "side", $">{Figures.Label(sets.Key)}", ">residual", ">face L − R", "margin"],
            sets.Select(set => TableRow.Of(
                set.Set, Lines(set.Lines), set.Side?.Word(), Value(set.Quantity, set.Degrees), Shift(set.ResidualArcsec),
                Shift(set.FaceSplitArcsec), set.Used ? null : "left out").As(RowKind.LeftOut, when: !set.Used)))),
        result.Sets.Count == 0 ? null : new SheetNote(Formulary.OfSets),
    ];
}
