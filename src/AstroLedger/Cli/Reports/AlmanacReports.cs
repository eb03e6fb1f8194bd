using AstroLedger.Planning.Almanacs;
using AstroLedger.Reduction.Results;
using AstroLedger.Reports.Formatting;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;
using static AstroLedger.Sky.Angles.Angle;

namespace AstroLedger.Cli.Reports;

/// <summary>The almanac's answers, for people to read.</summary>
internal static class AlmanacReports
{
    /// <summary>A page lists Aries, the Sun and the Moon first, and then the planets.</summary>
    private const int BodiesBeforePlanets = 3;

    public static void Write(TextWriter output, SkyPlace place)
    {
        static string? IfAny(double arcsec) => arcsec > 0 ? AngleFormat.Sexagesimal(FromArcseconds(arcsec), 2) : null;

        output.WriteLine($"{place.Body} at {place.At}, constants {place.Constants.Name}");
        output.WriteSection("From the Earth's centre", TextTable.FromFacts(
            ("right ascension", AngleFormat.Hours(FromDegrees(place.RaDegrees), 3)),
            ("declination", AngleFormat.Latitude(FromDegrees(place.DeclinationDegrees), 2)),
            ("Greenwich hour angle", Figures.Direction(place.GhaDegrees)),
            ("Greenwich sidereal time", AngleFormat.Hours(FromDegrees(place.SiderealTimeDegrees), 3)),
            ("semidiameter", IfAny(place.SemidiameterArcsec)),
            ("horizontal parallax", IfAny(place.ParallaxArcsec)),
            ("TT − UT1", $"{place.DeltaTSeconds:0.000} s")));
        if (place.ZenithDistanceDegrees is { } zenithDistance)
        {
            output.WriteSection("From the site, without refraction", TextTable.FromFacts(
                ("azimuth", Figures.Direction(place.AzimuthDegrees)),
                ("zenith distance", AngleFormat.Sexagesimal(FromDegrees(zenithDistance), 2)),
                ("altitude", AngleFormat.Sexagesimal(FromDegrees(90 - zenithDistance), 2))));
        }

        FindingsReport.WriteIfAny(output, place.Findings, place.Body);
    }

    public static void Write(TextWriter output, BodyEvents day)
    {
        var events = day.Events.Tabulate(["clock", "event", ">azimuth", ">altitude"], entry =>
        [
            entry.Clock,
            InWords(entry.Event),
            DegreesAndMinutes.Direction(entry.AzimuthDegrees),
            DegreesAndMinutes.Signed(entry.AltitudeDegrees),
        ]);
        var absent = day.NoEvents
            .GroupBy(missing => missing.Reason, missing => InWords(missing.Event))
            .Tabulate(["", ""], names => [string.Join(", ", names), names.Key]);

        output.WriteLine($"{day.Body} on {day.Date}, times in {day.ClockKeeps}, constants {day.Constants.Name}");
        output.WriteSection("Events, with the airless place of the centre", events);
        output.WriteSection("Not on this date", absent);
    }

    public static void Write(TextWriter output, TimeConversion times) => TextTable
        .FromFacts(
            ("UTC", $"{times.Utc}"),
            ("UT1", $"{times.Ut1}"),
            ($"zone time, {times.Zone}", $"{times.ZoneTime}"),
            ("local mean time", $"{times.LocalMean}"),
            ("local apparent time", $"{times.LocalApparent}"),
            ("local sidereal time", $"{times.LocalSidereal} (mean {times.LocalMeanSidereal})"),
            ("Greenwich sidereal time", times.GreenwichSidereal),
            ("apparent − mean time", ClockText.Duration(times.EquationOfTimeSeconds)),
            ("TT − UT1", $"{times.DeltaTSeconds:0.000} s"),
            ("Julian date, UT1", $"{times.JulianDate:0.000000}"))
        .WriteTo(output);

    public static void Write(TextWriter output, Identification identification)
    {
        identification.Candidates
            .Tabulate(["body", ">magnitude", ">altitude", ">azimuth", ">away"], candidate =>
            [
                candidate.Body,
                $"{candidate.Magnitude:0.0}",
                DegreesAndMinutes.Signed(candidate.AltitudeDegrees, decimals: 0),
                $"{candidate.AzimuthDegrees:0.0}°",
                $"{candidate.DistanceDegrees:0.0}°",
            ])
            .WriteTo(output);
        FindingsReport.WriteIfAny(output, identification.Findings, "identify");
    }

    public static void Write(TextWriter output, AlmanacPage page)
    {
        output.WriteLine($"Almanac for {page.Date}, hours of UT1, constants {page.Constants.Name}");
        output.WriteSection("Aries, Sun and Moon", TabulateHours([.. page.Bodies.Take(BodiesBeforePlanets)]));
        output.WriteSection("Planets", TabulateHours([.. page.Bodies.Skip(BodiesBeforePlanets)]));
        output.WriteSection("At noon", TabulateNoon(page));
        output.WriteLine(
            $"\n  Apparent − mean time is {ClockText.Duration(page.EquationOfTimeSeconds, 0)}. "
            + $"The Moon is {page.MoonLitFraction * 100:0} % lit.");
        output.WriteSection("Stars", TabulateStars(page));
    }

    private static TextTable TabulateHours(List<AlmanacBody> bodies)
    {
        static string?[] PlaceCells(AlmanacHour place) =>
        [
            DegreesAndMinutes.Direction(place.GhaDegrees),
            place.DeclinationDegrees is { } declination ? DegreesAndMinutes.Latitude(declination) : null,
        ];

        return bodies[0].Hours.Select(place => place.Hour).Tabulate(
            [">h", .. bodies.SelectMany(body => new[] { $">{body.Body} GHA", ">declination" })],
            hour => [$"{hour}", .. bodies.SelectMany(body => PlaceCells(body.Hours[hour]))]);
    }

    private static TextTable TabulateNoon(AlmanacPage page) =>
        page.Bodies.Tabulate(["body", ">magnitude", ">semidiameter", ">parallax", "Greenwich transit"], body =>
        [
            body.Body,
            $"{body.Magnitude:0.0}",
            $"{body.SemidiameterArcsec / 60:0.0′}",
            $"{body.ParallaxArcsec / 60:0.0′}",
            body.Transit ?? "none",
        ]);

    private static TextTable TabulateStars(AlmanacPage page) =>
        page.Stars.Tabulate(["star", ">magnitude", ">SHA", ">declination"], star =>
        [
            star.Body,
            $"{star.Magnitude:0.0}",
            DegreesAndMinutes.Direction(star.ShaDegrees),
            DegreesAndMinutes.Latitude(star.DeclinationDegrees),
        ]);

    private static string InWords(string eventName) => eventName.Replace('-', ' ');
}
