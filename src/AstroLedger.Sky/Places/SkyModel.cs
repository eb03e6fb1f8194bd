namespace AstroLedger.Sky;

/// <summary>Where each body is at any moment, under one choice of models and data.</summary>
/// <param name="Ephemerides">Read when first needed. The first that covers a moment serves for it.</param>
/// <param name="Catalogues">Read when first needed. The first that has a star serves for it.</param>
public sealed record SkyModel(
    Lazy<Ephemeris>[] Ephemerides, PrecessionNutation Precession, Lazy<StarCatalogue>[] Catalogues, EarthOrientation Earth)
{
    /// <summary>The constant of aberration that the Earth's true velocity amounts to, in seconds of arc.</summary>
    private const double TrueAberrationArcsec = 20.49552;

    internal const double LightKmPerS = 299_792.458;
    internal const double KmPerAu = 149_597_870.7;

    /// <summary>Without it, a time in UTC is taken as UT1.</summary>
    public bool AppliesUt1 { get; init; } = true;

    public bool AppliesPolarMotion { get; init; } = true;

    /// <summary>Where the pole is to come from other files than UT1, so that the effects of the two can be told apart.</summary>
    public EarthOrientation? PoleFrom { get; init; }

    public bool AppliesDiurnalAberration { get; init; } = true;

    public double AberrationArcsec { get; init; } = TrueAberrationArcsec;

    public double SolarRadiusKm { get; init; } = SolarSystemBody.Sun.RadiusKm;

    public IEnumerable<Star> Stars =>
        Catalogues.SelectMany(catalogue => catalogue.Value.Stars).DistinctBy(star => star.Hip == 0 ? star.Name : $"{star.Hip}");

    public Body? Find(string name)
    {
        foreach (var body in SolarSystemBody.All)
        {
            if (name.AsSpan().Trim().Equals(body.Name, StringComparison.OrdinalIgnoreCase))
            {
                return body;
            }
        }

        foreach (var catalogue in Catalogues)
        {
            if (catalogue.Value.Find(name) is { } star)
            {
                return star;
            }
        }

        return (CyrillicNames.Standard(name) ?? OtherStarNames.Designation(name)) is { } standard ? Find(standard) : null;
    }

    /// <summary>Every body's first name, to suggest from.</summary>
    public IEnumerable<string> Names => SolarSystemBody.All.Concat<Body>(Stars).Select(body => body.Name);

    /// <remarks>A refusal's message continues a sentence that begins with the time.</remarks>
    public Moment At(UtcInstant utc) => AppliesUt1 || !Earth.LeapSeconds.Has(utc) ? Chosen(Earth.At(utc)) : At(utc.TakenAsUt1());

    /// <inheritdoc cref="At(UtcInstant)"/>
    public Moment At(Ut1Instant ut1) => Chosen(Earth.At(ut1));

    /// <summary>Greenwich apparent sidereal time.</summary>
    public Angle SiderealTime(in Moment moment) => Precession.At(moment).SiderealTime.Positive();

    /// <summary>Reads the files that nearly every session needs. A short command has that done while it reads its book.</summary>
    public void ReadAhead()
    {
        _ = Place(SolarSystemBody.Sun, At(new Ut1Instant(0)));
        _ = Catalogues[0].Value;
    }

    public Horizon HorizonOf(Site site) => new(site, AppliesDiurnalAberration);

    /// <summary>The apparent place: space motion or light time, the Sun's deflection, annual aberration, precession and nutation.</summary>
    public GeocentricPlace Place(Body body, in Moment moment)
    {
        var (toDate, siderealTime) = Precession.At(moment);
        var ephemeris = EphemerisAt(moment.Tt);
        if (body is Star star)
        {
            var (earth, sun) = ephemeris.Interpolated(moment.Tt);
            var direction = star.Motion.SeenFrom(earth.Position / KmPerAu, moment.Tt);
            var fromSun = (earth.Position - sun) / KmPerAu;
            return new GeocentricPlace(toDate * Aberrate(Erfa.Deflect(direction, direction, fromSun), earth, fromSun), siderealTime);
        }

        var near = (SolarSystemBody)body;
        var (apparent, geometric) = Retarded(near, ephemeris, moment.Tt.TdbSeconds);
        var distance = geometric.Position.Length;
        return new GeocentricPlace(toDate * apparent, siderealTime)
        {
            Semidiameter = Angle.Asin((near == SolarSystemBody.Sun ? SolarRadiusKm : near.RadiusKm) / distance),
            Parallax = Angle.Asin(Horizon.EquatorialRadiusKm / distance),
            Velocity = (toDate * geometric.Velocity).InAxesTurnedBy(siderealTime) / LightKmPerS,
        };
    }

    private (Vector Apparent, State Geometric) Retarded(SolarSystemBody body, Ephemeris ephemeris, double tdb)
    {
        var (earth, now) = (ephemeris.Earth(tdb), ephemeris.Of(body.Code, tdb));
        var geometric = new State(now.Position - earth.Position, now.Velocity - earth.Velocity);

        // A light time from the path's tangent is good to 1 part in 10⁷, so one more look at the ephemeris is enough.
        var lightTime = (geometric.Position - now.Velocity * (geometric.Position.Length / LightKmPerS)).Length / LightKmPerS;
        var then = ephemeris.Of(body.Code, tdb - lightTime).Position;
        var direction = (then - earth.Position).Unit;

        var isSun = body == SolarSystemBody.Sun;
        var sun = isSun ? now.Position : ephemeris.Of(SolarSystemBody.Sun.Code, tdb).Position;
        var fromSun = (earth.Position - sun) / KmPerAu;
        var deflected = isSun ? direction : Erfa.Deflect(direction, (then - sun).Unit, fromSun);
        return (Aberrate(deflected, earth, fromSun, body != SolarSystemBody.Moon), geometric);
    }

    /// <param name="byConstant">False for the Moon: it travels with the Earth, so its place never held the constant.</param>
    private Vector Aberrate(Vector direction, in State earth, Vector fromSun, bool byConstant = true)
    {
        var scale = byConstant ? AberrationArcsec / TrueAberrationArcsec : 1;
        return Erfa.Aberrate(direction, earth.Velocity * (scale / LightKmPerS), fromSun.Length);
    }

    private Moment Chosen(Moment moment)
    {
        _ = EphemerisAt(moment.Tt);
        return moment with { Pole = AppliesPolarMotion ? PoleFrom?.At(moment.Ut1).Pole ?? moment.Pole : default };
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
