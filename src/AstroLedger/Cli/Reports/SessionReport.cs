using AstroLedger.Reduction;
using AstroLedger.Sky;
using static AstroLedger.Cli.ValuesReport;
using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Cli;

/// <summary>A session's result in the order in which a surveyor checks it: values, what they rest on, sets, sights, findings.</summary>
/// <param name="source">What the line numbers belong to: a file, or a session.</param>
/// <param name="placeOf">Where a line is, if not at that number in the source.</param>
internal sealed class SessionReport(SessionResult result, string source, Func<int, string>? placeOf = null)
{
    public void WriteTo(TextWriter output)
    {
        output.WriteLine(result.Station is null ? $"{source}: {result.Method}" : $"{result.Station}: {result.Method} ({source})");
        output.WriteLine($"{Observed()}constants {result.Constants.Name}{(result.Provisional == true ? ", provisional" : "")}\n");
        ValuesReport.Write(output, result.Latitude, result.Longitude, result.Azimuths, result.CompassCorrection);
        output.Section("Published values", Published());
        output.Section("Also found", AlsoFound());
        output.Section("Reduced with", Basis());
        output.Section("Sets", Sets());
        output.Section("Sights", Sights());
        FindingsReport.Write(output, result.Findings, source, placeOf);
    }

    private string Observed() => Span(result.Observed) is { } span ? $"observed {span}, " : "";

    private TextTable Published()
    {
        var table = new TextTable("", ">published", ">as recorded", ">now", ">now − published");
        foreach (var (quantity, published, asRecorded, now) in result.Published ?? [])
        {
            string? Shown(double? degrees) => degrees is { } value ? Value(quantity, value) : null;
            var change = now is null ? (double?)null : Angle.FromDegrees(now.Value - published).Signed().Arcseconds;
            table.Add(Label(quantity), Shown(published), Shown(asRecorded), Shown(now), Difference(change));
        }

        return table;
    }

    private TextTable AlsoFound() => TextTable.OfFacts(
        ("longitude in time", result.Longitude is { } longitude ? ClockText.Duration(longitude.Angle.Signed().TimeSeconds) : null),
        ("clock to local mean time", result.ClockToLocalMeanSeconds is { } seconds ? ClockText.Duration(seconds) : null),
        ("error ellipse", result.Fix?.Ellipse is var (major, minor, axis) ? $"{Size(major)} by {Size(minor)}, along {axis:0}°" : null),
        ("altitudes too high by", Difference(result.Fix?.CommonErrorArcsec)),
        ("from the assumed position",
            result.Fix is { DistanceMiles: { } miles, SetDegrees: { } set } ? $"{miles:0.0} nmi, {set:0}°" : null),
        ("deflection northward, ξ", Difference(result.Deflection?.XiArcsec)),
        ("deflection eastward, η", Difference(result.Deflection?.EtaArcsec)));

    private TextTable Basis() => TextTable.OfFacts(
        ("position", result.Assumed is var (latitude, longitude, origin)
            ? $"{Value(Quantities.Latitude, latitude)}, {Value(Quantities.Longitude, longitude)}, from the {origin}"
            : null),
        ("clock keeps", result.Clock?.Keeps),
        ("clock correction", result.Clock is { } clock ? $"{ClockText.Duration(clock.CorrectionSeconds)} ({clock.Source.Word()})" : null),
        ("clock rate", result.Clock?.RateSecondsPerDay is { } rate ? $"{ClockText.Duration(rate)} a day" : null),
        ("zenith place", Difference(result.Instrument?.ZenithPlaceArcsec)),
        ("collimation", Difference(result.Instrument?.CollimationArcsec)));

    private TextTable Sets()
    {
        var table = new TextTable("set", "of", ">value", ">residual", ">L − R", "side", "lines", "");
        var several = result.Sets.DistinctBy(set => set.Quantity).Count() > 1;
        foreach (var set in result.Sets)
        {
            table.Add(
                set.Set, several ? Label(set.Quantity) : null, Value(set.Quantity, set.Degrees), Difference(set.ResidualArcsec),
                Difference(set.FaceSplitArcsec), set.Side?.Word(), Runs(set.Lines), set.Used ? null : "left out");
        }

        return table;
    }

    private TextTable Sights()
    {
        var table = new TextTable(">line", "set", "target", "face", "UT1", ">azimuth", ">altitude", ">residual", "left out");
        foreach (var sight in result.Sights)
        {
            table.Add(
                $"{sight.Line}", sight.Set, sight.Target, sight.Face, TimeOfDay(sight.Mjd), sight.AzimuthDegrees?.ToString("0.0°"),
                sight.AltitudeDegrees?.ToString("0.0°"), Difference(sight.ResidualArcsec), sight.Used ? null : sight.LeftOut ?? "yes");
        }

        return table;
    }

    private static string? TimeOfDay(double? mjd) =>
        mjd is { } day ? ClockText.Reading(Math.Round((day - Math.Floor(day)) * Days.Seconds, 1) % Days.Seconds) : null;
}
