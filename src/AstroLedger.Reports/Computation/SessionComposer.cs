using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Reports.Formatting;
using AstroLedger.Sky;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Reports.Computation;

/// <summary>Composes a session's sheet: its result, the way to it from the readings, and what it rests on.</summary>
public static class SessionComposer
{
    public static ComputationSheet Compose(SheetSession session, SheetBasis basis) =>
        Compose(session, basis, isAnnex: false);

    /// <param name="isAnnex">An annex leaves the constants and the approvals to the station's own pages.</param>
    internal static ComputationSheet Compose(SheetSession session, SheetBasis basis, bool isAnnex)
    {
        var result = session.Result;
        var title = session.Station ?? session.Book.Text(Fields.Station) ?? $"Session {session.Record.ShortId}";
        var subtitle = Phrases.JoinPresent(session.Book.Text(Fields.Method), Figures.Span(result?.Observed));
        var reference = RecordBlocks.Reference("Session", session.Record, basis);
        return new ComputationSheet(title, subtitle, reference, ComposeSections(session, basis, isAnnex))
        {
            Warnings =
            [
                .. session.Warnings,
                .. isAnnex ? [] : RecordBlocks.Warnings(basis),
                .. ValueBlocks.Warnings(result?.Findings ?? [], isProvisional: result?.Provisional == true),
            ],
        };
    }

    private static IReadOnlyList<SheetSection> ComposeSections(SheetSession session, SheetBasis basis, bool isAnnex)
    {
        var result = session.Result;
        var list = new SectionList();
        list.Add("Record", Particulars(session, basis));
        list.Add("Result", result is null ? [] : Values(result));
        list.Add("Approval", isAnnex ? [] : [RecordBlocks.Approvals(basis)]);
        if (result is not null)
        {
            var findings = result.Findings.Select(finding => new SheetFinding(finding));
            list.Add("Error budget", ValueBlocks.Budget([.. result.Estimates()]));
            list.Add("Findings", ValueBlocks.FindingsTable([.. findings]));
        }

        list.Add("Readings as written", ReadingBlocks.Compose(session, basis.Constants));
        list.Add("Amendments", RecordBlocks.Amendments(session.Record));
        if (result is not null)
        {
            list.Add("Reduced with", Circumstances(result), ClockSources(session));
            list.Add("Working", WorkingBlocks.Compose(result, session.Working));
            list.Add("Sets", Sets(result));
            list.Add("Constants", isAnnex ? [] : RecordBlocks.DescribeConstants(basis.Constants));
        }

        return list.Sections;
    }

    private static SheetFacts Particulars(SheetSession session, SheetBasis basis)
    {
        var record = session.Record;
        return SheetFacts.Create(
            ("observer", session.Book.Text(Fields.Observer)),
            ("instrument", session.Book.Text(Fields.Instrument)),
            ("recorded", $"{Figures.When(record.Opening.At)} UTC by {record.Opening.Author}, {record.Opening.What}"),
            ("typed", record.Typing?.Description),
            ("session", $"{record.Id}, version {record.Version}"),
            ("record hash", record.Hash),
            ("result", RecordBlocks.DescribeResult(basis)));
    }

    private static IEnumerable<SheetBlock> Values(SessionResult result) =>
    [
        ValueBlocks.Values(result.Estimates()),
        SheetFacts.Create(
            ("readings", DescribeLoss(result)),
            ("time of the fix", result.FixTime is { } time ? $"{time.UtcDateTime:yyyy-MM-dd HH:mm:ss} UT" : null),
            ("error ellipse", Exact.Ellipse(result.Fix?.Ellipse)),
            ("from the assumed position", DescribeOffset(result.Fix)),
            ("altitudes too high by", Exact.Difference(result.Fix?.CommonErrorArcsec)),
            ("clock to local mean time", Exact.Duration(result.ClockToLocalMeanSeconds)),
            ValueBlocks.DeflectionFact(result.Deflection)),
        SheetFacts.Create([.. Exact.Model(result.Deflection)]),
        SheetFacts.Create([.. (result.Carried ?? []).SelectMany(value => value.Describe())]),
        ValueBlocks.Directions(result.Azimuths),
        .. GridBlocks.Describe(result.Azimuths),
        .. ValueBlocks.LaplaceSources(result.Azimuths),
        ValueBlocks.Correlations(result.Covariance),
        PublishedComparison(result.Published ?? []),
    ];

    private static string? DescribeLoss(SessionResult result) => result switch
    {
        { ReadingsLost: not true } => null,
        { Carried: null } => "lost: these are the values that were published",
        _ => "lost: these are the old values, with what is listed below added",
    };

    private static string? DescribeOffset(Fix? fix) => fix is { DistanceMiles: { } miles, SetDegrees: { } direction }
        ? $"{miles:0.0} nautical miles towards {direction:0}°"
        : null;

    private static SheetTable PublishedComparison(IEnumerable<PublishedValue> values) => SheetTable.Create(
        ["quantity", ">published", ">by the book's own almanac", ">on this sheet"],
        values.Select(value => TableRow.Create(
            value.Quantity.Label,
            Exact.Value(value.Quantity, value.PublishedDegrees),
            Exact.Value(value.Quantity, value.AsRecordedDegrees),
            Exact.Value(value.Quantity, value.Degrees))),
        caption: "Against what was published at the time");

    private static SheetFacts Circumstances(SessionResult result)
    {
        var clock = result.Clock;
        var correction = clock is null
            ? null
            : $"{Exact.Duration(clock.CorrectionSeconds)} at the mean reading ({clock.Source.Word()})";
        return SheetFacts.Create(
        [
            ("assumed position", Exact.Position(result.Assumed)),
            ("clock keeps", clock?.Keeps),
            ("clock correction", correction),
            ("clock rate", Exact.DailyRate(clock?.RateSecondsPerDay)),
            ("zenith place found", Exact.Difference(result.UnfittedErrors.ZenithPlaceArcsec)),
            ("collimation", Exact.Difference(result.UnfittedErrors.CollimationArcsec)),
            .. result.Fitted?.Describe() ?? [],
        ]);
    }

    private static SheetTable ClockSources(SheetSession session) => RecordBlocks.Hashes(
        session.ClockSources.Select(source => (Kind: "", source)), caption: "Time signals taken from");

    private static IEnumerable<SheetBlock> Sets(SessionResult result)
    {
        foreach (var sets in result.Sets.GroupBy(set => set.Quantity))
        {
            yield return SheetTable.Create(
                ["set", "lines", "side", $">{sets.Key.Label}", ">residual", ">face L − R", "margin"],
                sets.Select(set => SetRow(set).MarkedAs(RowKind.LeftOut, when: !set.Used)));
        }

        if (result.Sets.Count > 0)
        {
            var aboutSights = result.Covariance is null ? Formulary.AboutSets : Formulary.AboutAdjustedSets;
            yield return new SheetNote(result.ReadingsLost == true ? Formulary.AboutAbstractedSets : aboutSights);
        }
    }

    private static TableRow SetRow(SetResult set) => TableRow.Create(
        set.Set,
        Figures.BriefRuns(set.Lines, '–'),
        set.Side?.Word(),
        Exact.Value(set.Quantity, set.Degrees),
        Exact.Difference(set.ResidualArcsec),
        Exact.Difference(set.FaceSplitArcsec),
        set.Used ? null : "left out");
}
