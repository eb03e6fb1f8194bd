namespace AstroLedger.Reduction;

/// <summary>What an observer can see in one night's or one day's working hours.</summary>
internal sealed class Outlook(LocalSky sky, PlanRequest request, PlannedInstrument instrument, Drill drill, Stretch hours)
{
    /// <summary>A theodolite's telescope shows Polaris in full daylight.</summary>
    private const double DaylightMagnitude = 2.1;

    /// <summary>A doubt of a star's place goes unnoticed below this share of a pointing's scatter.</summary>
    private const double TolerableDoubt = 0.15;

    public LocalSky Sky => sky;

    public PlanRequest Request => request;

    public PlannedInstrument Instrument => instrument;

    public Drill Drill => drill;

    public Stretch Hours => hours;

    /// <summary>Those that are bright enough and whose motion is sure, the brightest first.</summary>
    public IReadOnlyList<Star> Stars => field ??= [.. sky.Constants.Sky.Stars.Where(IsFit).OrderBy(star => star.Magnitude)];

    /// <summary>The darkness that the instrument needs for stars, in words.</summary>
    public string Darkness => instrument.Kind == InstrumentKind.Sextant
        ? "between 3° and 9° below the horizon"
        : $"{request.SunBelow.Degrees:0.#}° below the horizon";

    public double SunDepression(Ut1Instant when) => -sky.See(SolarSystemBody.Sun, when).Altitude.Degrees;

    /// <summary>A sextant needs the stars and the horizon at once.</summary>
    public bool IsDark(Ut1Instant when) =>
        instrument.Kind == InstrumentKind.Sextant ? SunDepression(when) is >= 3 and <= 9 : SunDepression(when) >= request.SunBelow.Degrees;

    public bool Allows(Round round, SkyLimits limits, bool byDay = false) =>
        round.Steps.All(step => hours.Contains(step.When)) && round.Sights.All(step => Allows(step.Body!, step.When, limits, byDay));

    /// <param name="byDay">Whether a star may be taken before dark, if it is bright enough.</param>
    public bool Allows(Body body, Ut1Instant when, SkyLimits limits, bool byDay = false) =>
        limits.Hold(sky.See(body, when)) && Shows(body, when, byDay);

    public bool Shows(Body body, Ut1Instant when, bool byDay = false)
    {
        var view = sky.See(body, when);
        return view.Altitude > Zero && !request.Mask.Hides(view)
            && (body == SolarSystemBody.Sun
                || ((byDay || IsDark(when)) && sky.Magnitude(body, when) <= FaintestAt(when) && !IsDazzled(view, when)));
    }

    /// <summary>A rule of thumb: as twilight deepens, a telescope gains a magnitude in 3° and the eye in 2°.</summary>
    public double FaintestAt(Ut1Instant when) => Math.Min(
        instrument.FaintestMagnitude,
        instrument.Kind == InstrumentKind.Theodolite
            ? DaylightMagnitude + Math.Max(0, SunDepression(when)) / 3
            : (SunDepression(when) - 1) / 2);

    private bool IsDazzled(View view, Ut1Instant when) =>
        sky.See(SolarSystemBody.Moon, when) is var moon && moon.Altitude > Zero && LocalSky.Between(view, moon) < request.MoonDistance;

    private bool IsFit(Star star) =>
        star.Magnitude <= instrument.FaintestMagnitude
        && star.Doubt(new TtInstant(hours.From.DaysSinceJ2000)).Arcseconds
            <= TolerableDoubt * (instrument.DirectionSigmaArcsec ?? instrument.AltitudeSigmaArcsec);
}
