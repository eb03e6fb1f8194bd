using AstroLedger.Reduction.Results;
using AstroLedger.Reports.Formatting;
using AstroLedger.Sky;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Reports.Computation;

/// <summary>Shows what both a session and a station have: values, their errors, and findings.</summary>
internal static class ValueBlocks
{
    public static SheetTable Values(IEnumerable<NamedEstimate> estimates, string? caption = null)
    {
        static TableRow Show(Quantity quantity, Estimate value) => TableRow.Create(
            quantity.Label,
            Exact.Value(quantity, value.Degrees),
            Exact.Error(value.SigmaArcsec) ?? "unknown",
            $"{value.DegreesOfFreedom}",
            Exact.Error(value.TotalSigmaArcsec),
            value.BetweenNightsArcsec is { } range ? Exact.Size(range) : null);

        return SheetTable.Create(
            ["quantity", ">value", ">standard error", ">degrees of freedom", ">total error", ">range of nights"],
            estimates.Select(estimate => Show(estimate.Quantity, estimate.Value).MarkedAs(RowKind.Result)),
            caption);
    }

    /// <summary>The way from each astronomic azimuth to the ellipsoid and the map.</summary>
    public static SheetTable Directions(IReadOnlyList<MarkAzimuth>? azimuths)
    {
        string[] headings =
        [
            "mark", ">centring, included", ">Laplace", ">geodetic azimuth", ">standard error", ">total error",
            ">convergence", ">arc to chord", ">grid bearing", "grid",
        ];
        var rows = (azimuths ?? [])
            .Where(azimuth => (azimuth.CentringArcsec ?? azimuth.GeodeticDegrees ?? azimuth.GridDegrees) is not null)
            .Select(azimuth => TableRow.Create(
                azimuth.Mark,
                Exact.Difference(azimuth.CentringArcsec),
                Exact.Difference(azimuth.LaplaceArcsec),
                Figures.Direction(azimuth.GeodeticDegrees),
                Exact.Error(azimuth.GeodeticSigmaArcsec),
                Exact.Error(azimuth.GeodeticTotalSigmaArcsec),
                Exact.Difference(azimuth.ConvergenceDegrees * 3600),
                Exact.Difference(azimuth.ArcToChordArcsec),
                Figures.Direction(azimuth.GridDegrees),
                azimuth.Grid));
        return SheetTable.Create(headings, rows, caption: "To the ellipsoid and the map");
    }

    /// <summary>The azimuths that coordinates give, beside the observed ones.</summary>
    public static SheetTable LinesToMarks(IReadOnlyList<MarkAzimuth>? azimuths)
    {
        var rows =
            from azimuth in azimuths ?? []
            let line = azimuth.FromCoordinates
            where line is not null
            select TableRow.Create(
                line.Station is null ? azimuth.Mark : $"{azimuth.Mark}, the station {line.Station}",
                line.Position.SpellCoordinates(),
                $"{line.DistanceMetres:0.000} m",
                Exact.WithError(Figures.Direction(line.Degrees), line.SigmaArcsec),
                Exact.WithError(Exact.Difference(line.DifferenceArcsec), line.DifferenceSigmaArcsec));
        string[] headings = ["mark", "its coordinates", ">distance", ">azimuth", ">observed less that"];
        return SheetTable.Create(headings, rows, caption: "From coordinates");
    }

    public static SheetTable Correlations(Covariance? covariance) => SheetTable.Create(
        ["between", ">correlation"],
        (covariance?.Describe() ?? []).Select(pair => TableRow.Create(pair.Name, WithMinusSign(pair.Value!))),
        caption: "Correlations of the standard errors");

    /// <summary>The astronomic position that each Laplace correction rests on.</summary>
    public static IEnumerable<SheetBlock> LaplaceSources(IReadOnlyList<MarkAzimuth>? azimuths) =>
        from azimuth in azimuths ?? []
        where azimuth.LaplaceSource is not null
        group azimuth.Mark by azimuth.LaplaceSource into marks
        select new SheetNote($"The Laplace correction of {string.Join(", ", marks)} rests on {marks.Key}.");

    public static (string Name, string? Value) DeflectionFact(Deflection? deflection)
    {
        var components = Phrases.JoinPresent(
            Exact.Xi(deflection) is { } xi ? $"ξ {xi} northward" : null,
            Exact.Eta(deflection) is { } eta ? $"η {eta} eastward" : null,
            Exact.Total(deflection) is { } total ? $"total {total}" : null,
            deflection?.Datum is { } datum ? $"on {datum}" : null,
            deflection?.Source is { } source ? $"from {source}" : null);
        return ("deflection of the vertical", components == "" ? null : components);
    }

    /// <summary>A row for each source of error, and a column for each value.</summary>
    public static IEnumerable<SheetBlock> Budget(IReadOnlyList<NamedEstimate> estimates)
    {
        if (estimates.Count == 0)
        {
            return [];
        }

        TableRow Across(string name, Func<Estimate, string?> cell) =>
            TableRow.Create([name, .. estimates.Select(estimate => cell(estimate.Value))]);

        var sources = estimates.SelectMany(estimate => estimate.Value.Budget).Select(item => item.Source).Distinct();
        TableRow[] rows =
        [
            .. sources.Select(source => Across(source, value => ErrorFromSource(value, source))),
            Across("total error", value => Exact.Error(value.TotalSigmaArcsec)).MarkedAs(RowKind.Result),
        ];
        return
        [
            SheetTable.Create(["source", .. estimates.Select(estimate => $">{estimate.Quantity.Label}")], rows),
            new SheetNote(
                "The total is the root of the sum of the squares. Each error is one standard deviation, "
                + "in seconds of its own coordinate: a longitude's is not multiplied by cos φ."),
        ];
    }

    /// <summary>The findings, with the gravest first.</summary>
    public static SheetBlock FindingsTable(IReadOnlyList<SheetFinding> findings)
    {
        if (findings.Count == 0)
        {
            return new SheetNote("None.");
        }

        var rows =
            from entry in findings
            let finding = entry.Finding
            orderby finding.Severity descending
            select TableRow.Create(
                finding.Severity.Word(), entry.Session, Lines(finding.Lines), $"{finding.Message} [{finding.Code}]");
        return SheetTable.Create(["grade", "session", "lines", "finding"], rows);
    }

    public static IEnumerable<string> Warnings(IEnumerable<Finding> findings, bool isProvisional)
    {
        if (findings.Any(finding => finding.Severity == Severity.Error))
        {
            yield return "A finding has the grade of an error: a result on this sheet is probably wrong.";
        }

        if (isProvisional)
        {
            yield return "The result is provisional: it rests on Earth orientation that is predicted or unknown.";
        }
    }

    /// <summary>Line numbers in runs, with the en dash of print.</summary>
    public static string Lines(IEnumerable<int> lines) => Figures.Runs(lines, '–');

    private static string? ErrorFromSource(Estimate value, string source) =>
        value.Budget.FirstOrDefault(item => item.Source == source) is { } item ? Exact.Size(item.Arcsec) : null;
}

/// <param name="Session">The short id of the session that it is about, on a sheet that covers several.</param>
internal sealed record SheetFinding(Finding Finding, string? Session = null);
