using NodaTime;
using static AstroLedger.Reduction.SkyParameters;

namespace AstroLedger.Reduction;

/// <param name="Hour">Of UT1, from 0 to 24.</param>
/// <param name="DeclinationDegrees">Null for Aries.</param>
public sealed record AlmanacHour(int Hour, double GhaDegrees, double? DeclinationDegrees);

/// <summary>One column of the page. What is not given by the hour is for noon.</summary>
/// <param name="Transit">The UT1 of its first upper transit at Greenwich; null on a date without one.</param>
public sealed record AlmanacBody(
    string Body, double? Magnitude, double? SemidiameterArcsec, double? ParallaxArcsec, string? Transit, IReadOnlyList<AlmanacHour> Hours);

public sealed record AlmanacStar(string Body, double Magnitude, double ShaDegrees, double DeclinationDegrees);

/// <summary>A day's page of a nautical almanac: apparent geocentric places, by the hour of UT1.</summary>
/// <param name="EquationOfTimeSeconds">Apparent less mean solar time, at noon.</param>
/// <param name="Stars">At noon, in order of right ascension.</param>
public sealed record AlmanacPage(
    string Date,
    ConstantsName Constants,
    double EquationOfTimeSeconds,
    double MoonLitFraction,
    IReadOnlyList<AlmanacBody> Bodies,
    IReadOnlyList<AlmanacStar> Stars)
{
    private const double NavigationalMagnitude = 2.3;

    public static IReadOnlyList<Parameter> Parameters { get; } = [SkyParameters.Date, Magnitude];

    public static AlmanacPage Of(Inquiry inquiry, Constants constants) =>
        Of(inquiry.Require(SkyParameters.Date), constants, inquiry.Get(Magnitude, NavigationalMagnitude));

    public static AlmanacPage Of(LocalDate date, Constants constants, double faintest = NavigationalMagnitude)
    {
        var greenwich = new LocalSky(constants, default, date, "UT1");
        var (day, noon) = (greenwich.Day, greenwich.Noon);
        AlmanacBody Column(string name, Func<Ut1Instant, (Angle Gha, Angle? Declination)> at) => new(
            name, null, null, null,
            day.Changes(when => at(when).Gha.Signed() > Zero).Where(change => change.Begins)
                .Select(change => greenwich.Clock.Show(change.When).Clock).FirstOrDefault(),
            [.. day.Every(3600).Append(day.To).Select(at)
                .Select((place, hour) => new AlmanacHour(hour, place.Gha.Degrees, place.Declination?.Degrees))]);

        var aries = Column("Aries", when => (constants.Sky.SiderealTime(greenwich.Clock.MomentOf(when)), null));
        var bodies =
            from body in SolarSystemBody.All
            select Column(body.Name, when => greenwich.Place(body, when) is var place ? (place.Gha, place.Declination) : default) with
            {
                Magnitude = Math.Round(greenwich.Magnitude(body, noon), 1),
                SemidiameterArcsec = greenwich.Place(body, noon).Semidiameter.Arcseconds,
                ParallaxArcsec = greenwich.Place(body, noon).Parallax.Arcseconds,
            };
        var stars =
            from star in constants.Sky.Stars
            where star.Magnitude <= faintest
            let place = greenwich.Place(star, noon)
            orderby place.RightAscension.Radians
            select new AlmanacStar(star.Name, star.Magnitude, (-place.RightAscension).Positive().Degrees, place.Declination.Degrees);
        return new AlmanacPage(
            Days.Text(Days.Of(date)), constants.Name, TimeConversion.EquationOfTime(greenwich.Clock.MomentOf(noon), constants.Sky),
            Brightness.LitFraction(SolarSystemBody.Moon, greenwich.Constants.Sky, greenwich.Clock.MomentOf(noon)), [aries, .. bodies], [.. stars]);
    }
}
