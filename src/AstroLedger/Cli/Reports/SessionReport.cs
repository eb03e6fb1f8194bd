using AstroLedger.Reduction.Results;
using AstroLedger.Sky;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;
using static AstroLedger.Reports.Formatting.FigureStyle;

namespace AstroLedger.Cli.Reports;

/// <summary>
/// A session's result in the order in which a surveyor checks it: the values, what they rest on, the sets, the sights
/// and the findings.
/// </summary>
/// <param name="source">What the line numbers belong to: a file or a session.</param>
/// <param name="placeOf">Gives the place of a line, if that may differ from its number in the source.</param>
internal sealed class SessionReport(SessionResult result, string source, Func<int, string>? placeOf = null)
{
    public void WriteTo(TextWriter output)
    {
        var observed = Figures.Span(result.Observed) is { } span ? $"observed {span}, " : "";
        var provisional = result.Provisional == true ? ", provisional" : "";
        output.WriteLine(
            result.Station is null ? $"{source}: {result.Method}" : $"{result.Station}: {result.Method} ({source})");
        output.WriteLine($"{observed}constants {result.Constants.Name}{provisional}\n");
        ValuesReport.Write(output, [.. result.Estimates()], result.Covariance);
        output.WriteSection("Published values", TabulatePublished());
        output.WriteSection("Carried from the old computation", TabulateCarried());
        output.WriteSection("Also found", TabulateByProducts());
        output.WriteSection("Model", TextTable.FromFacts([.. Brief.Model(result.Deflection)]));
        output.WriteSection("Reduced with", TabulateBasis());
        output.WriteSection("Sets", TabulateSets());
        output.WriteSection("Sights", TabulateSights());
        FindingsReport.Write(output, result.Findings, source, placeOf);
    }

    private TextTable TabulatePublished() =>
        (result.Published ?? []).Tabulate(["", ">published", ">as recorded", ">now", ">now − published"], value =>
        [
            value.Quantity.Label,
            Brief.Value(value.Quantity, value.PublishedDegrees),
            Brief.Value(value.Quantity, value.AsRecordedDegrees),
            Brief.Value(value.Quantity, value.Degrees),
            Brief.Difference(ArcsecFromPublished(value)),
        ]);

    private TextTable TabulateCarried() =>
        TextTable.FromFacts([.. (result.Carried ?? []).SelectMany(value => value.Describe())]);

    private TextTable TabulateByProducts()
    {
        var offset = result.Fix is { DistanceMiles: { } miles, SetDegrees: { } direction }
            ? $"{miles:0.0} nmi, {direction:0}°"
            : null;
        return TextTable.FromFacts(
            ("longitude in time", Brief.Duration(result.Longitude?.Angle.Signed().TimeSeconds)),
            ("clock to local mean time", Brief.Duration(result.ClockToLocalMeanSeconds)),
            ("error ellipse", Brief.Ellipse(result.Fix?.Ellipse)),
            ("altitudes too high by", Brief.Difference(result.Fix?.CommonErrorArcsec)),
            ("from the assumed position", offset),
            ("deflection northward, ξ", Brief.Xi(result.Deflection)),
            ("deflection eastward, η", Brief.Eta(result.Deflection)),
            ("deflection, total", Brief.Total(result.Deflection)),
            ("deflection, on the datum", result.Deflection?.Datum),
            ("deflection, from", result.Deflection?.Source));
    }

    private TextTable TabulateBasis()
    {
        var clock = result.Clock;
        var correction = clock is null ? null : $"{Brief.Duration(clock.CorrectionSeconds)} ({clock.Source.Word()})";
        return TextTable.FromFacts(
        [
            ("position", Brief.Position(result.Assumed)),
            ("clock keeps", clock?.Keeps),
            ("clock correction", correction),
            ("clock rate", Brief.DailyRate(clock?.RateSecondsPerDay)),
            ("zenith place", Brief.Difference(result.UnfittedErrors.ZenithPlaceArcsec)),
            ("collimation", Brief.Difference(result.UnfittedErrors.CollimationArcsec)),
            .. result.Fitted?.Describe() ?? [],
        ]);
    }

    private TextTable TabulateSets()
    {
        var hasSeveralQuantities = result.Sets.DistinctBy(set => set.Quantity).Count() > 1;
        return result.Sets.Tabulate(["set", "of", ">value", ">residual", ">L − R", "side", "lines", ""], set =>
        [
            set.Set,
            hasSeveralQuantities ? set.Quantity.Label : null,
            Brief.Value(set.Quantity, set.Degrees),
            Brief.Difference(set.ResidualArcsec),
            Brief.Difference(set.FaceSplitArcsec),
            set.Side?.Word(),
            Figures.BriefRuns(set.Lines),
            set.Used ? null : "left out",
        ]);
    }

    private TextTable TabulateSights() => result.Sights.Tabulate(
        [
            ">line", "set", "target", "face", "UT1", ">azimuth", ">altitude",
            ">residual", ">in zenith distance", "left out",
        ],
        sight =>
        [
            $"{sight.Line}",
            sight.Set,
            sight.Target,
            sight.Face,
            sight.Mjd is { } mjd ? TimeOfDay(mjd) : null,
            sight.AzimuthDegrees is { } azimuth ? $"{Math.Round(azimuth, 1) % 360:0.0°}" : null,
            sight.AltitudeDegrees?.ToString("0.0°"),
            Brief.Difference(sight.DirectionOrOnlyResidualArcsec),
            Brief.Difference(sight.VerticalResidualArcsec),
            sight.Used ? null : sight.LeftOut ?? "yes",
        ]);

    private static double? ArcsecFromPublished(PublishedValue value) =>
        value.Degrees is { } now ? Angle.FromDegrees(now - value.PublishedDegrees).Signed().Arcseconds : null;

    private static string TimeOfDay(double mjd)
    {
        var seconds = Math.Round((mjd - Math.Floor(mjd)) * Days.Seconds, 1);
        return ClockText.Reading(seconds % Days.Seconds);
    }
}
