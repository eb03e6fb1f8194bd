using static AstroLedger.Reduction.SkyParameters;

namespace AstroLedger.Reduction;

/// <summary>A body's apparent geocentric place and, from a site, its place without refraction.</summary>
/// <param name="At">The instant, as it was asked for.</param>
public sealed record SkyPlace(
    string Body,
    string At,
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
    public static IReadOnlyList<Parameter> Parameters { get; } = [SkyParameters.At, Latitude, Longitude, Height];

    public static SkyPlace Of(string name, Inquiry inquiry, Constants constants)
    {
        var (sky, body) = (constants.Sky, BodyNamed(name, constants.Sky));
        var moment = new Timepiece("UTC", Zero, sky).MomentOf(inquiry.Require(SkyParameters.At));
        var place = sky.Place(body, moment);
        var isFromSite = inquiry.Has(Latitude) || inquiry.Has(Longitude) || inquiry.Has(Height);
        HorizontalPlace? seen = isFromSite ? sky.HorizonOf(SiteOf(inquiry)).See(place, moment.Pole) : null;
        return new SkyPlace(
            body.Name, inquiry.AsWritten(SkyParameters.At), constants.Name, place.RightAscension.Degrees, place.Declination.Degrees,
            place.Gha.Degrees, place.SiderealTime.Degrees, place.Semidiameter.Arcseconds, place.Parallax.Arcseconds,
            seen?.Azimuth.Degrees, seen?.ZenithDistance.Degrees, moment.DeltaTSeconds, [.. Caveats(body, moment)]);
    }

    private static IEnumerable<Finding> Caveats(Body body, Moment moment)
    {
        switch (moment.Source)
        {
            case OrientationSource.Predicted:
                yield return Finding.Note("predicted-orientation", [], "UT1 − UTC and the pole are predictions. Months ahead, they "
                    + "may cost some tenths of a second of arc in the hour angle.");
                break;
            case OrientationSource.BeforeTables:
                yield return Finding.Note("unknown-pole", [], "This is before the Earth orientation tables. The time is taken as UT1 "
                    + "and the pole as zero, which may cost 0.5″ at a site; ΔT comes from the historical table.");
                break;
            case OrientationSource.AfterTables:
                yield return Finding.Note("unknown-orientation", [], "This is after the Earth orientation tables. UTC is taken as UT1, "
                    + "which may cost 14″ of hour angle while leap seconds continue, and the pole as zero (0.6″). ΔT is a forecast: "
                    + "each second of error in it moves the Moon by 0.5″.");
                break;
        }

        if (body is Star star && star.Doubt(moment.Tt) is { Arcseconds: >= 0.1 } doubt)
        {
            yield return Finding.Note(
                "star-motion", [], $"The motion of {star.Name} is doubtful: it may be {AngleFormat.Size(doubt)} away.");
        }
    }
}
