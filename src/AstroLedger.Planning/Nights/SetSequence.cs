using AstroLedger.Reduction.Books;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Time;

namespace AstroLedger.Planning.Nights;

/// <summary>The order of faces, limbs and marks within a set, as Pandul and Krasavtsev teach it.</summary>
/// <param name="readsVerticalCircle">If a theodolite's is not read, the Sun is taken by its side limbs.</param>
internal sealed class SetSequence(PlannedInstrument instrument, bool hasMark, bool readsVerticalCircle)
{
    /// <summary>A sextant takes a series of this many sights of the Sun.</summary>
    private const int SightsInSunSeries = 5;

    /// <summary>A sextant or a compass takes this many of anything else.</summary>
    private const int SightsInSeries = 3;

    private static readonly Limb Centre = new(Up: 0, Right: 0);
    private static readonly Limb UpperLimb = new(Up: 1, Right: 0);
    private static readonly Limb LeftLimb = new(Up: 0, Right: -1);
    private static readonly Limb RightLimb = new(Up: 0, Right: 1);

    public static Limb LowerLimb { get; } = new(Up: -1, Right: 0);

    /// <summary>The time from one pointing to the next.</summary>
    public double PointingSeconds => instrument.PointingSeconds;

    public bool HasMark => hasMark;

    /// <summary>A set that takes the bodies one after another.</summary>
    public PlannedSet BuildSet(Ut1Instant start, params IEnumerable<Body> bodies)
    {
        var steps = bodies.SelectMany(StepsFor)
            .Select((step, i) => new SetStep(step.Body, step.Face, step.Limb, start.Plus(i * PointingSeconds)));
        return new PlannedSet([.. steps]);
    }

    /// <summary>How long one body takes, including the time to reach the next.</summary>
    public double SecondsFor(Body body) => StepsFor(body).Count() * PointingSeconds;

    /// <summary>The earliest time at which another set can follow this one.</summary>
    public Ut1Instant EndOf(PlannedSet set) => set.Steps[^1].When.Plus(PointingSeconds);

    private IEnumerable<UntimedStep> StepsFor(Body body)
    {
        if (instrument.Kind == InstrumentKind.Theodolite)
        {
            return HalfSet(body, Face.Left).Concat(HalfSet(body, Face.Right));
        }

        return instrument.Kind == InstrumentKind.Sextant && body == SolarSystemBody.Sun
            ? Enumerable.Repeat(new UntimedStep(body, Face.Mean, LowerLimb), SightsInSunSeries)
            : Enumerable.Repeat(new UntimedStep(body, Face.Mean, Centre), SightsInSeries);
    }

    private IEnumerable<UntimedStep> HalfSet(Body body, Face face)
    {
        var sights = LimbsInHalfSet(body).Select(limb => new UntimedStep(body, face, limb));
        var mark = new UntimedStep(Body: null, face, Centre);
        return hasMark ? [mark, .. sights, mark] : sights;
    }

    private Limb[] LimbsInHalfSet(Body body)
    {
        if (body != SolarSystemBody.Sun)
        {
            return [Centre, Centre];
        }

        return readsVerticalCircle ? [LowerLimb, LowerLimb, UpperLimb, UpperLimb] : [RightLimb, LeftLimb];
    }

    private readonly record struct UntimedStep(Body? Body, Face Face, Limb Limb);
}
