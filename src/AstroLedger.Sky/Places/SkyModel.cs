using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Earth;
using AstroLedger.Sky.Time;
using static AstroLedger.Sky.Bodies.PhysicalConstants;

namespace AstroLedger.Sky.Places;

/// <summary>Where each body is at any moment, under one choice of models and data.</summary>
/// <param name="Ephemerides">Read when first needed. The first that covers a moment serves for it.</param>
public sealed record SkyModel(
    Lazy<Ephemeris>[] Ephemerides,
    PrecessionNutation Precession,
    StarDirectory Directory,
    EarthOrientation Earth)
{
    /// <summary>The constant of aberration that the Earth's true velocity amounts to, in seconds of arc.</summary>
    internal const double TrueAberrationArcsec = 20.49552;

    /// <summary>Aberration, parallax and the pole together move no star by as much as this.</summary>
    private static readonly Angle AberrationMargin = Angle.FromArcseconds(30);

    /// <summary>Without it, a time in UTC is taken as UT1.</summary>
    public bool AppliesUt1 { get; init; } = true;

    public bool AppliesPolarMotion { get; init; } = true;

    /// <summary>Takes the pole from other files than UT1, so that the effects of the two can be told apart.</summary>
    public EarthOrientation? PoleFrom { get; init; }

    public bool AppliesDiurnalAberration { get; init; } = true;

    public double AberrationArcsec { get; init; } = TrueAberrationArcsec;

    public double SolarRadiusKm { get; init; } = SolarSystemBody.Sun.RadiusKm;

    public IEnumerable<Star> Stars => Directory.Stars;

    /// <summary>The names that bodies are printed under, without mere numbers, which are all alike.</summary>
    public IEnumerable<string> Names => SolarSystemBody.All.Concat<Body>(Stars)
        .Select(body => body.Name)
        .Where(name => !char.IsAsciiDigit(name[^1]));

    public Body? Find(string name)
    {
        foreach (var body in SolarSystemBody.All)
        {
            if (name.AsSpan().Trim().Equals(body.Name, StringComparison.OrdinalIgnoreCase))
            {
                return body;
            }
        }

        if (Directory.Find(name) is { } star)
        {
            return star;
        }

        if ((CyrillicNames.Standard(name) ?? OtherStarNames.Designation(name)) is { } standardName)
        {
            return Find(standardName);
        }

        // Almanacs print both names, as in "α Argus (Canopus)". They must mean one star.
        if (name.Trim().Split('(', ')') is [var outer, var inner, ""])
        {
            return Find(outer) is { } named && named == Find(inner) ? named : null;
        }

        return StarNames.InPartsOfArgo(name).Select(Find).FirstOrDefault(found => found is not null);
    }

    /// <summary>The stars whose apparent places lie in a region, and perhaps some within 1′ of it.</summary>
    /// <param name="faintest">A magnitude.</param>
    public List<Star> StarsIn(SkyRegion region, in Moment moment, double faintest = double.PositiveInfinity)
    {
        var (toDate, siderealTime) = Precession.At(moment);
        var centre = toDate.Undo(region.Centre.InAxesTurnedBy(-siderealTime));
        var ring = new Ring(centre, region.Inner - AberrationMargin, region.Outer + AberrationMargin);
        return Directory.In(ring, moment.Tt.DaysSinceJ2000 / Days.PerJulianYear, faintest);
    }

    /// <remarks>A refusal's message continues a sentence that begins with the time.</remarks>
    public Moment At(UtcInstant utc)
    {
        // A 60th second that never was goes to the Earth's orientation in any case, to be refused there.
        var isTakenAsUt1 = !AppliesUt1 && Earth.LeapSeconds.Has(utc);
        return isTakenAsUt1 ? At(utc.TakenAsUt1()) : WithChosenPole(Earth.At(utc));
    }

    /// <inheritdoc cref="At(UtcInstant)"/>
    public Moment At(Ut1Instant ut1) => WithChosenPole(Earth.At(ut1));

    /// <summary>Greenwich apparent sidereal time.</summary>
    public Angle SiderealTime(in Moment moment) => Precession.At(moment).SiderealTime.Positive();

    /// <summary>Reads the files that nearly every session needs, so that a command can overlap that work.</summary>
    public void ReadAhead() => _ = Place(SolarSystemBody.Sun, At(new Ut1Instant(0)));

    public Horizon HorizonOf(Site site) => new(site, AppliesDiurnalAberration);

    /// <summary>The apparent place of a body.</summary>
    /// <remarks>
    /// It allows for space motion or light time, the Sun's deflection, annual aberration, precession and nutation.
    /// </remarks>
    public GeocentricPlace Place(Body body, in Moment moment) =>
        body is Star star ? PlaceOfStar(star, moment) : PlaceInSolarSystem((SolarSystemBody)body, moment);

    /// <summary>In units of the speed of light, and scaled to a constant of aberration.</summary>
    internal Vector EarthVelocityOfDate(in Moment moment, double aberrationArcsec)
    {
        var (earth, _) = EphemerisAt(moment.Tt).Interpolated(moment.Tt);
        return Precession.At(moment).ToDate * earth.Velocity * (aberrationArcsec / TrueAberrationArcsec / LightKmPerS);
    }

    private GeocentricPlace PlaceOfStar(Star star, in Moment moment)
    {
        var (toDate, siderealTime) = Precession.At(moment);
        var (earth, sun) = EphemerisAt(moment.Tt).Interpolated(moment.Tt);
        var sunToEarthAu = (earth.Position - sun) / KmPerAu;
        var direction = star.Motion.SeenFrom(earth.Position / KmPerAu, moment.Tt);
        var deflected = Light.Deflect(direction, sunToSource: direction, sunToEarthAu);
        var apparent = Aberrate(deflected, earth, sunToEarthAu, AberrationArcsec);
        return new GeocentricPlace(toDate * apparent, siderealTime);
    }

    private GeocentricPlace PlaceInSolarSystem(SolarSystemBody body, in Moment moment)
    {
        var (toDate, siderealTime) = Precession.At(moment);
        var (apparent, geometric) = ApplyLightTime(body, EphemerisAt(moment.Tt), moment.Tt.TdbSeconds);
        var distanceKm = geometric.Position.Length;
        var radiusKm = body == SolarSystemBody.Sun ? SolarRadiusKm : body.RadiusKm;
        return new GeocentricPlace(toDate * apparent, siderealTime)
        {
            Semidiameter = Angle.Asin(radiusKm / distanceKm),
            Parallax = Angle.Asin(Horizon.EquatorialRadiusKm / distanceKm),
            Velocity = (toDate * geometric.Velocity).InAxesTurnedBy(siderealTime) / LightKmPerS,
        };
    }

    /// <summary>The direction in which a body is seen from the Earth's centre, and where it truly is by then.</summary>
    private (Vector Apparent, State Geometric) ApplyLightTime(SolarSystemBody body, Ephemeris ephemeris, double tdb)
    {
        var earth = ephemeris.EarthAt(tdb);
        var now = ephemeris.StateAt(body.Code, tdb);
        var geometric = now - earth;

        // A light time along the path's tangent is good to 1 part in 10⁷, so one more look at the ephemeris is enough.
        var roughLightSeconds = geometric.Position.Length / LightKmPerS;
        var lightSeconds = (geometric.Position - now.Velocity * roughLightSeconds).Length / LightKmPerS;
        var atEmission = ephemeris.StateAt(body.Code, tdb - lightSeconds).Position;
        var direction = (atEmission - earth.Position).Unit;

        var isSun = body == SolarSystemBody.Sun;
        var sun = isSun ? now.Position : ephemeris.StateAt(SolarSystemBody.Sun.Code, tdb).Position;
        var sunToEarthAu = (earth.Position - sun) / KmPerAu;
        var deflected = isSun ? direction : Light.Deflect(direction, (atEmission - sun).Unit, sunToEarthAu);

        // The Moon travels with the Earth, so an old constant of aberration never entered its place.
        var aberrationArcsec = body == SolarSystemBody.Moon ? TrueAberrationArcsec : AberrationArcsec;
        return (Aberrate(deflected, earth, sunToEarthAu, aberrationArcsec), geometric);
    }

    private static Vector Aberrate(Vector direction, in State earth, Vector sunToEarthAu, double constantArcsec)
    {
        var scale = constantArcsec / TrueAberrationArcsec;
        return Light.Aberrate(direction, earth.Velocity * (scale / LightKmPerS), sunToEarthAu.Length);
    }

    private Moment WithChosenPole(Moment moment)
    {
        // A moment outside the ephemeris is refused here, where the caller still knows which reading gave it.
        _ = EphemerisAt(moment.Tt);
        if (!AppliesPolarMotion)
        {
            return moment with { Pole = default };
        }

        return PoleFrom is null ? moment : moment with { Pole = PoleFrom.At(moment.Ut1).Pole };
    }

    private Ephemeris EphemerisAt(TtInstant tt)
    {
        foreach (var ephemeris in Ephemerides)
        {
            if (ephemeris.Value.Span.Contains(tt.DaysSinceJ2000 + Days.J2000))
            {
                return ephemeris.Value;
            }
        }

        throw new RefusalException($"lies outside the ephemeris, which covers {Ephemerides[^1].Value.Span}");
    }
}
