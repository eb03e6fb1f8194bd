using System.Text.Json;
using System.Text.Json.Serialization;
using AstroLedger.Reduction;
using AstroLedger.Sky;
using static AstroLedger.Sky.Angle;

namespace AstroLedger.Cli;

/// <summary>A body's apparent geocentric place and, from a site, its place without refraction.</summary>
public sealed record SkyPlace(
    string Body,
    ConstantsName Constants,
    double RaDegrees,
    double DeclinationDegrees,
    double GhaDegrees,
    double SiderealTimeDegrees,
    double SemidiameterArcsec,
    double ParallaxArcsec,
    double? AzimuthDegrees,
    double? ZenithDistanceDegrees,
    double DeltaTSeconds,
    IReadOnlyList<Finding> Findings)
{
    public static SkyPlace Of(Body body, Moment moment, Site? site, Constants constants)
    {
        var place = constants.Sky.Place(body, moment);
        var seen = site is null ? (HorizontalPlace?)null : constants.Sky.HorizonOf(site.Value).See(place, moment.Pole);
        return new SkyPlace(
            body.Name, constants.Name, place.RightAscension.Degrees, place.Declination.Degrees, place.Gha.Degrees,
            place.SiderealTime.Degrees, place.Semidiameter.Arcseconds, place.Parallax.Arcseconds, seen?.Azimuth.Degrees,
            seen?.ZenithDistance.Degrees, moment.DeltaTSeconds, [.. Caveats(body, moment)]);
    }

    public void WriteTo(TextWriter output, string instant)
    {
        output.WriteLine($"{Body} at {instant}, constants {Constants.Name}");
        output.Section("From the Earth's centre", TextTable.OfFacts(
            ("right ascension", AngleFormat.Hours(FromDegrees(RaDegrees), 3)),
            ("declination", AngleFormat.Latitude(FromDegrees(DeclinationDegrees), 2)),
            ("Greenwich hour angle", AngleFormat.Direction(FromDegrees(GhaDegrees), 2)),
            ("Greenwich sidereal time", AngleFormat.Hours(FromDegrees(SiderealTimeDegrees), 3)),
            ("semidiameter", SemidiameterArcsec > 0 ? AngleFormat.Sexagesimal(FromArcseconds(SemidiameterArcsec), 2) : null),
            ("horizontal parallax", ParallaxArcsec > 0 ? AngleFormat.Sexagesimal(FromArcseconds(ParallaxArcsec), 2) : null),
            ("TT − UT1", $"{DeltaTSeconds:0.000} s")));
        if ((AzimuthDegrees, ZenithDistanceDegrees) is ({ } azimuth, { } zenithDistance))
        {
            output.Section("From the site, without refraction", TextTable.OfFacts(
                ("azimuth", AngleFormat.Direction(FromDegrees(azimuth), 2)),
                ("zenith distance", AngleFormat.Sexagesimal(FromDegrees(zenithDistance), 2)),
                ("altitude", AngleFormat.Sexagesimal(FromDegrees(90 - zenithDistance), 2))));
        }

        if (Findings.Count > 0)
        {
            FindingsReport.Write(output, Findings, Body);
        }
    }

    private static IEnumerable<Finding> Caveats(Body body, Moment moment)
    {
        static Finding Note(string code, string message) => new(code, Severity.Note, [], message);
        switch (moment.Source)
        {
            case OrientationSource.Predicted:
                yield return Note("predicted-orientation", "UT1 − UTC and the pole are predictions. Months ahead, they may cost "
                    + "some tenths of a second of arc in the hour angle.");
                break;
            case OrientationSource.BeforeTables:
                yield return Note("unknown-pole", "This is before the Earth orientation tables. The time is taken as UT1 and the "
                    + "pole as zero, which may cost 0.5″ at a site; ΔT comes from the historical table.");
                break;
            case OrientationSource.AfterTables:
                yield return Note("unknown-orientation", "This is after the Earth orientation tables. UTC is taken as UT1, which may cost "
                    + "14″ of hour angle while leap seconds continue, and the pole as zero (0.6″). ΔT is a forecast: each second of "
                    + "error in it moves the Moon by 0.5″.");
                break;
        }

        if (body is Star star && star.Doubt(moment.Tt) is { Arcseconds: >= 0.1 } doubt)
        {
            yield return Note("star-motion", $"The motion of {star.Name} is doubtful: it may be {AngleFormat.Size(doubt)} away.");
        }
    }
}

[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web,
    WriteIndented = true,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    Converters = [typeof(JsonWord<Targets>), typeof(JsonWord<InstrumentKind>)])]
[JsonSerializable(typeof(SkyPlace))]
[JsonSerializable(typeof(BodyEvents))]
[JsonSerializable(typeof(AlmanacPage))]
[JsonSerializable(typeof(TimeConversion))]
[JsonSerializable(typeof(Identification))]
[JsonSerializable(typeof(Plan))]
internal sealed partial class SkyJson : JsonSerializerContext;
