using static AstroLedger.FieldBooks.SheetFigures;

namespace AstroLedger.FieldBooks;

/// <summary>What a session and a station both determine: values, their errors, and what a checker has to say of them.</summary>
internal static class ValueBlocks
{
    public const string Provisional = "The result is provisional: it rests on Earth orientation that is predicted or unknown.";

    public static SheetTable Values(string? caption, IEnumerable<(string Quantity, Estimate Value)> values) => SheetTable.Of(
        caption,
        ["quantity", ">value", ">standard error", ">degrees of freedom", ">total error", ">range of nights"],
        values.Select(one => TableRow.Of(
            Figures.Label(one.Quantity),
            Value(one.Quantity, one.Value.Degrees),
            Error(one.Value.SigmaArcsec) ?? "unknown",
            $"{one.Value.DegreesOfFreedom}",
            Error(one.Value.TotalSigmaArcsec),
            one.Value.BetweenNightsArcsec is { } range ? Size(range) : null).As(RowKind.Result)));

    /// <summary>The way from each astronomic azimuth to the ellipsoid and the map.</summary>
    public static SheetTable Directions(IReadOnlyList<MarkAzimuth>? azimuths) => SheetTable.Of(
        "To the ellipsoid and the map",
        ["mark", ">centring, included", ">Laplace", ">geodetic azimuth", ">convergence", ">arc to chord", ">grid bearing", "grid"],
        (azimuths ?? []).Where(mark => (mark.CentringArcsec ?? mark.GeodeticDegrees ?? mark.GridDegrees) is not null)
            .Select(mark => TableRow.Of(
                mark.Mark, Shift(mark.CentringArcsec), Shift(mark.LaplaceArcsec), Figures.Direction(mark.GeodeticDegrees),
                Shift(mark.ConvergenceDegrees * 3600), Shift(mark.ArcToChordArcsec), Figures.Direction(mark.GridDegrees), mark.Grid)));

    public static (string, string?) Deflection(Deflection? deflection) => ("deflection of the vertical", deflection switch
    {
        ({ } xi, { } eta) => $"ξ {Shift(xi)} northward, η {Shift(eta)} eastward",
        ({ } xi, null) => $"ξ {Shift(xi)} northward",
        (null, { } eta) => $"η {Shift(eta)} eastward",
        _ => null,
    });

    public static IEnumerable<SheetBlock> Budget(IEnumerable<(string Quantity, Estimate Value)> values)
    {
        var all = values.ToList();
        if (all.Count == 0)
        {
            yield break;
        }

        static string? Share(Estimate value, string source) =>
            value.Budget.FirstOrDefault(item => item.Source == source) is { } item ? Size(item.Arcsec) : null;
        var sources = all.SelectMany(one => one.Value.Budget).Select(item => item.Source).Distinct();
        yield return SheetTable.Of(
            null,
            ["source", .. all.Select(one => ">" + Figures.Label(one.Quantity))],
            [
                .. sources.Select(source => TableRow.Of([source, .. all.Select(one => Share(one.Value, source))])),
                TableRow.Of(["total error", .. all.Select(one => Error(one.Value.TotalSigmaArcsec))]).As(RowKind.Result),
            ]);
        yield return new SheetNote("The total is the root of the sum of the squares. Each error is one standard deviation, "
            + "in seconds of its own coordinate: a longitude's is not multiplied by cos φ.");
    }

    /// <param name="findings">Each with the session that it is about, where the sheet has several.</param>
    public static SheetBlock Findings(IEnumerable<(string? Session, Finding Finding)> findings) =>
        findings.OrderByDescending(one => one.Finding.Severity).ToList() is [_, ..] ranked
            ? SheetTable.Of(null, ["grade", "session", "lines", "finding"], ranked.Select(one => TableRow.Of(
                one.Finding.Severity.Word(), one.Session, Lines(one.Finding.Lines), $"{one.Finding.Message} [{one.Finding.Code}]")))
            : new SheetNote("None.");

    public static IEnumerable<string> Errors(IEnumerable<Finding> findings) => findings.Any(finding => finding.Severity == Severity.Error)
        ? ["A finding has the grade of an error: a result on this sheet is probably wrong."]
        : [];
}
