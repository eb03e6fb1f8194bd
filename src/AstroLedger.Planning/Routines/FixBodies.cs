using System.Numerics;

namespace AstroLedger.Reduction;

/// <summary>
/// Three or four bright bodies spread evenly round the horizon, so that the error ellipse is a circle and an error common to the
/// altitudes cancels. A sextant gets one fix, from the first twilight that has one; a theodolite goes on through the night.
/// </summary>
internal sealed class FixBodies(SkyLimits limits) : Routine("position", Targets.Stars, limits, usualSets: 4)
{
    private const int BrightestTried = 16;

    /// <summary>What a magnitude is worth beside <see cref="Unevenness"/>.</summary>
    private const double PerMagnitude = 0.05;

    /// <summary>Four bodies in one half of the sky score about 2.4.</summary>
    private const double MostUneven = 2;

    public override int UsualSets(InstrumentKind instrument) => instrument == InstrumentKind.Sextant ? 1 : base.UsualSets(instrument);

    public override IEnumerable<Round> Sets(Outlook outlook, int wanted)
    {
        if (outlook.Instrument.Kind == InstrumentKind.Theodolite)
        {
            return OneAfterAnother(
                outlook, when => outlook.IsDark(when) && Best(outlook, when, outlook.Stars) is { } fix ? [fix.Round] : []);
        }

        List<Body> bodies = [.. SolarSystemBody.All.Except([SolarSystemBody.Sun, SolarSystemBody.Moon]), .. outlook.Stars];
        return Windows(outlook)
            .Select(twilight => twilight.Every(120).Select(when => Best(outlook, outlook.Sky.OnTheMinute(when), bodies)).OfType<Choice>()
                .Take(15).MinBy(fix => fix.Fault)?.Round)
            .OfType<Round>().Take(1);
    }

    /// <summary>The first two harmonics of the azimuths: zero for three bodies 120° apart, or four 90° apart.</summary>
    private static double Unevenness(Standing[] bodies) =>
        Enumerable.Range(1, 2).Sum(harmonic => bodies
            .Aggregate(Complex.Zero, (sum, one) => sum + Complex.FromPolarCoordinates(1, harmonic * one.Azimuth.Radians)).Magnitude);

    private static IEnumerable<Standing[]> Choose(IEnumerable<Standing> bodies, int count) => count == 0
        ? [[]]
        : bodies.SelectMany((first, i) => Choose(bodies.Skip(i + 1), count - 1).Select(rest => (Standing[])[first, .. rest]));

    private Choice? Best(Outlook outlook, Ut1Instant start, IEnumerable<Body> bodies)
    {
        var (sky, count) = (outlook.Sky, outlook.Request.BodiesInFix);
        var middle = start.Plus(count * outlook.Drill.SecondsFor(SolarSystemBody.Venus) / 2);
        var pool = bodies.Where(body => outlook.Allows(body, middle, Limits)).Take(BrightestTried)
            .Select(body => new Standing(body, sky.See(body, middle).Azimuth, sky.Magnitude(body, middle))).ToList();

        // The eastern horizon fades first at dusk, and the eastern stars first at dawn. Faint bodies get the darker end.
        var isDusk = sky.HourAngle(SolarSystemBody.Sun, middle) > Zero;
        double Turn(Standing one) => (isDusk ? one.Magnitude : -one.Magnitude) - Sin(one.Azimuth);
        var choices =
            from chosen in Choose(pool, count)
            let uneven = Unevenness(chosen)
            where uneven <= MostUneven
            let fault = uneven + PerMagnitude * chosen.Sum(one => one.Magnitude)
            orderby fault
            select new Choice(outlook.Drill.Set(start, chosen.OrderBy(Turn).Select(one => one.Body)), fault);
        return choices.FirstOrDefault(choice => outlook.Allows(choice.Round, Limits));
    }

    private sealed record Standing(Body Body, Angle Azimuth, double Magnitude);

    private sealed record Choice(Round Round, double Fault);
}
