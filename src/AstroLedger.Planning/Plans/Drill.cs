namespace AstroLedger.Reduction;

/// <summary>One pointing that is to be made.</summary>
/// <param name="Body">Null for the mark.</param>
internal sealed record Step(Body? Body, Face Face, Limb Limb, Ut1Instant When)
{
    /// <summary>For equal altitudes, the zenith distance at which the line of sight is clamped to wait for the body.</summary>
    public Angle? Preset { get; init; }
}

/// <summary>The pointings of one set, in order.</summary>
internal sealed record Round(IReadOnlyList<Step> Steps)
{
    public Ut1Instant Start => Steps[0].When;

    /// <summary>Where each of its stars elongates, for the working ephemeris.</summary>
    public IReadOnlyList<(Body Star, Ut1Instant When)> Elongations { get; init; } = [];

    public IEnumerable<Step> Sights => Steps.Where(step => step.Body is not null);
}

/// <summary>The order of faces, limbs and marks within a set, as Pandul and Krasavtsev teach it.</summary>
internal sealed class Drill(Method method, PlannedInstrument instrument)
{
    private static readonly Limb Lower = new(-1, 0), Upper = new(1, 0), LeftLimb = new(0, -1), RightLimb = new(0, 1);

    /// <summary>From one pointing to the next.</summary>
    public double Seconds => instrument.PointingSeconds;

    public bool HasMark => method is AzimuthMethod;

    /// <summary>The bodies one after another, each on both faces.</summary>
    public Round Set(Ut1Instant start, params IEnumerable<Body> bodies) =>
        new([.. bodies.SelectMany(Visit).Select((aim, i) => new Step(aim.Body, aim.Face, aim.Limb, start.Plus(i * Seconds)))]);

    /// <summary>How long one body takes, with the time to reach the next.</summary>
    public double SecondsFor(Body body) => Visit(body).Count() * Seconds;

    public Ut1Instant After(Round round) => round.Steps[^1].When.Plus(Seconds);

    private IEnumerable<(Body? Body, Face Face, Limb Limb)> Visit(Body body)
    {
        var isSun = body == SolarSystemBody.Sun;
        if (instrument.Kind != InstrumentKind.Theodolite)
        {
            var hasLimb = isSun && instrument.Kind == InstrumentKind.Sextant;
            return Enumerable.Repeat<(Body?, Face, Limb)>((body, Face.Mean, hasLimb ? Lower : default), hasLimb ? 5 : 3);
        }

        Limb[] limbs = !isSun ? [default, default] : method is AzimuthByHourAngle ? [RightLimb, LeftLimb] : [Lower, Lower, Upper, Upper];
        IEnumerable<(Body?, Face, Limb)> HalfSet(Face face)
        {
            (Body?, Face, Limb)[] mark = HasMark ? [(null, face, default)] : [];
            return [.. mark, .. limbs.Select(limb => ((Body?)body, face, limb)), .. mark];
        }

        return [.. HalfSet(Face.Left), .. HalfSet(Face.Right)];
    }
}
