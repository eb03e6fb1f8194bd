using AstroLedger.Reduction;
using AstroLedger.Sky;
using static AstroLedger.Reduction.Figures;
using static AstroLedger.Sky.Angle;

namespace AstroLedger.Cli;

/// <summary>A plan as an observer takes it to the instrument.</summary>
internal sealed class PlanReport(Plan plan)
{
    private static readonly string[] SettingHeadings = [">L horizontal", ">L vertical", ">R horizontal", ">R vertical"];

    private string Night => plan.Targets == Targets.Sun ? "day" : "night";

    public void WriteTo(TextWriter output)
    {
        output.WriteLine($"Plan for {plan.Method} at {AngleFormat.Latitude(FromDegrees(plan.LatitudeDegrees), 0)}, "
            + $"{AngleFormat.Longitude(FromDegrees(plan.LongitudeDegrees), 0)}: "
            + $"{Spelling.Count(plan.Sets, "set")} in {Spelling.Count(plan.Nights.Count, Night)}");
        output.Section("Standard error to expect", plan.Expected.Tabulate(
            ["", ">total", "of which"],
            error =>
            [
                error.Quantity, Size(error.TotalSigmaArcsec),
                string.Join(", ", error.Budget.Select(item => $"{item.Source} {Size(item.Arcsec)}")),
            ]));
        output.Section("Planned with", Basis());
        foreach (var night in plan.Nights)
        {
            var windows = string.Join(", ", night.Windows.Select(window => $"{window.From[..5]} to {window.Until[..5]}"));
            output.Section($"{char.ToUpperInvariant(Night[0])}{Night[1..]} {night.Night}, {night.Date}: "
                + $"{Spelling.Count(night.Sets, "set")}; "
                + $"work is possible {windows}", Timetable(night.Night));
        }

        output.Section("Working ephemeris, for a circle that reads 0° towards north", Ephemeris());
        if (plan.Findings.Count > 0)
        {
            FindingsReport.Write(output, plan.Findings, "plan");
        }
    }

    private static string?[] Settings(params CircleSetting?[] faces) =>
    [
        .. faces.SelectMany(face => face is null
            ? new string?[2]
            : [Minutes.Direction(face.HorizontalDegrees), Minutes.Direction(face.VerticalDegrees)]),
    ];

    private TextTable Basis()
    {
        var instrument = plan.Instrument;
        string?[] scatter =
        [
            instrument.DirectionSigmaArcsec is { } direction ? $"{Size(direction)} in direction" : null,
            instrument.AltitudeSigmaArcsec is { } altitude ? $"{Size(altitude)} in altitude" : null,
            $"{instrument.TimingSigmaSeconds} s in time",
        ];
        var targets = plan.Targets switch { Targets.Sun => "the Sun", Targets.Stars => "stars", _ => "the pole star" };
        return TextTable.OfFacts(
            ("targets", $"{targets}, {plan.Limits}"),
            ("instrument", instrument.Name),
            ("one pointing", $"{string.Join(", ", scatter.OfType<string>())}; it takes {instrument.PointingSeconds} s"),
            ("clock keeps", plan.ClockKeeps),
            ("constants", plan.Constants.Name));
    }

    private TextTable Timetable(int night)
    {
        var northReadings = plan.Pointings.DistinctBy(one => one.Set).ToDictionary(one => one.Set, one => one.NorthReadingDegrees);
        var atBodies = plan.Pointings.Where(one => one.Night == night).Select(one => (one.Utc, one.Set, Cells: (string?[])
        [
            one.Clock, one.Target, plan.Targets == Targets.Sun ? null : $"{one.Magnitude:0.0}", one.Face, one.Limb,
            .. Settings(one.Left, one.Right),
            one.Left is null ? $"{one.AzimuthDegrees:0.0}°" : null,
            one.SextantDegrees is { } reading ? Minutes.Signed(reading) : null,
            plan.Instrument.Kind == InstrumentKind.Compass ? $"{90 - one.ZenithDistanceDegrees:0}°" : null,
        ]));
        var atMark = plan.MarkPointings.Where(one => one.Night == night).Select(one => (one.Utc, one.Set, Cells: (string?[])
        [
            one.Clock, one.Target, null, one.Face, null, .. new string?[one.Face == "L" ? 0 : 2],
            one.HorizontalDegrees is { } reading ? Minutes.Direction(reading) : null,
        ]));
        var table = new TextTable(
            [">set", ">north at", "clock", "target", ">mag", "face", "limb", .. SettingHeadings, ">true bearing", ">sextant", ">altitude"]);
        var previous = 0;
        foreach (var (_, set, cells) in atBodies.Concat(atMark).OrderBy(row => row.Utc))
        {
            table.Add([set == previous ? null : $"{set}", set == previous ? null : $"{northReadings[set]:0°}", .. cells]);
            previous = set;
        }

        return table;
    }

    private TextTable Ephemeris() => plan.Ephemeris.Tabulate(
        ["date", "clock", "sidereal", "target", ">azimuth", ">zenith distance", .. SettingHeadings, ""],
        row =>
        [
            row.Date, row.Clock, row.SiderealTime, row.Target, Minutes.Direction(row.AzimuthDegrees),
            Minutes.Signed(row.ZenithDistanceDegrees),
            .. Settings(row.Left, row.Right), row.Visible ? null : "not visible",
        ]);
}
