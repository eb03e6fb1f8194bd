using AstroLedger.Reduction;
using AstroLedger.Sky;
using static AstroLedger.Sky.Angle;

namespace AstroLedger.Cli;

/// <summary>The almanac's answers, for people to read.</summary>
internal static class AlmanacReports
{
    public static void Write(TextWriter output, SkyPlace place)
    {
        static string? IfAny(double arcsec) => arcsec > 0 ? AngleFormat.Sexagesimal(FromArcseconds(arcsec), 2) : null;
        output.WriteLine($"{place.Body} at {place.At}, constants {place.Constants.Name}");
        output.Section("From the Earth's centre", TextTable.OfFacts(
            ("right ascension", AngleFormat.Hours(FromDegrees(place.RaDegrees), 3)),
            ("declination", AngleFormat.Latitude(FromDegrees(place.DeclinationDegrees), 2)),
            ("Greenwich hour angle", AngleFormat.Direction(FromDegrees(place.GhaDegrees), 2)),
            ("Greenwich sidereal time", AngleFormat.Hours(FromDegrees(place.SiderealTimeDegrees), 3)),
            ("semidiameter", IfAny(place.SemidiameterArcsec)),
            ("horizontal parallax", IfAny(place.ParallaxArcsec)),
            ("TT − UT1", $"{place.DeltaTSeconds:0.000} s")));
        if ((place.AzimuthDegrees, place.ZenithDistanceDegrees) is ({ } azimuth, { } zenithDistance))
        {
            output.Section("From the site, without refraction", TextTable.OfFacts(
                ("azimuth", AngleFormat.Direction(FromDegrees(azimuth), 2)),
                ("zenith distance", AngleFormat.Sexagesimal(FromDegrees(zenithDistance), 2)),
                ("altitude", AngleFormat.Sexagesimal(FromDegrees(90 - zenithDistance), 2))));
        }

        if (place.Findings.Count > 0)
        {
            FindingsReport.Write(output, place.Findings, place.Body);
        }
    }

    public static void Write(TextWriter output, BodyEvents day)
    {
        output.WriteLine($"{day.Body} on {day.Date}, times in {day.ClockKeeps}, constants {day.Constants.Name}");
        output.Section("Events, with the airless place of the centre", day.Events.Tabulate(
            ["clock", "event", ">azimuth", ">altitude"],
            one => [one.Clock, Words(one.Event), Minutes.Direction(one.AzimuthDegrees), Minutes.Signed(one.AltitudeDegrees)]));
        output.Section("Not on this date", day.NoEvents.GroupBy(none => none.Reason, none => Words(none.Event))
            .Tabulate(["", ""], none => [string.Join(", ", none), none.Key]));
    }

    public static void Write(TextWriter output, TimeConversion times) => TextTable.OfFacts(
        ("UTC", $"{times.Utc}"),
        ("UT1", $"{times.Ut1}"),
        ($"zone time, {times.Zone}", $"{times.ZoneTime}"),
        ("local mean time", $"{times.LocalMean}"),
        ("local apparent time", $"{times.LocalApparent}"),
        ("local sidereal time", $"{times.LocalSidereal} (mean {times.LocalMeanSidereal})"),
        ("Greenwich sidereal time", times.GreenwichSidereal),
        ("apparent − mean time", ClockText.Duration(times.EquationOfTimeSeconds)),
        ("TT − UT1", $"{times.DeltaTSeconds:0.000} s"),
        ("Julian date, UT1", $"{times.JulianDate:0.000000}")).WriteTo(output);

    public static void Write(TextWriter output, Identification found)
    {
        found.Candidates.Tabulate(
            ["body", ">magnitude", ">altitude", ">azimuth", ">away"],
            one =>
            [
                one.Body, $"{one.Magnitude:0.0}", Minutes.Signed(one.AltitudeDegrees, 0), $"{one.AzimuthDegrees:0.0}°",
                $"{one.DistanceDegrees:0.0}°",
            ])
            .WriteTo(output);
        if (found.Findings.Count > 0)
        {
            FindingsReport.Write(output, found.Findings, "identify");
        }
    }

    public static void Write(TextWriter output, AlmanacPage page)
    {
        output.WriteLine($"Almanac for {page.Date}, hours of UT1, constants {page.Constants.Name}");
        output.Section("Aries, Sun and Moon", Hours([.. page.Bodies.Take(3)]));
        output.Section("Planets", Hours([.. page.Bodies.Skip(3)]));
        output.Section("At noon", page.Bodies.Tabulate(
            ["body", ">magnitude", ">semidiameter", ">parallax", "Greenwich transit"],
            body =>
            [
                body.Body, $"{body.Magnitude:0.0}", $"{body.SemidiameterArcsec / 60:0.0′}", $"{body.ParallaxArcsec / 60:0.0′}",
                body.Transit ?? "none",
            ]));
        output.WriteLine($"\n  Apparent − mean time is {ClockText.Duration(page.EquationOfTimeSeconds, 0)}. "
            + $"The Moon is {page.MoonLitFraction * 100:0} % lit.");
        output.Section("Stars", page.Stars.Tabulate(
            ["star", ">magnitude", ">SHA", ">declination"],
            star =>
                [star.Body, $"{star.Magnitude:0.0}", Minutes.Direction(star.ShaDegrees), Minutes.Declination(star.DeclinationDegrees)]));
    }

    private static string Words(string name) => name.Replace('-', ' ');

    private static TextTable Hours(List<AlmanacBody> bodies)
    {
        static string?[] Cells(AlmanacHour at) =>
            [Minutes.Direction(at.GhaDegrees), at.DeclinationDegrees is { } declination ? Minutes.Declination(declination) : null];
        return bodies[0].Hours.Tabulate(
            [">h", .. bodies.SelectMany(body => new[] { $">{body.Body} GHA", ">declination" })],
            at => [$"{at.Hour}", .. bodies.SelectMany(body => Cells(body.Hours[at.Hour]))]);
    }
}
