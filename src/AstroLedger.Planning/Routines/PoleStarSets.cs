namespace AstroLedger.Reduction;

/// <summary>Sets on Polaris or σ Octantis: in the dark if there is any, else by day where the star is bright enough.</summary>
internal sealed class PoleStarSets(string method, SkyLimits limits, int usualSets) : Routine(method, Targets.PoleStar, limits, usualSets)
{
    private const double EphemerisStepSeconds = 20 * 60;

    /// <summary>The air is unsteady for this long on either side of sunrise and sunset.</summary>
    private const double UnsteadySeconds = 30 * 60;

    public override string? Objection(Angle latitude) => latitude.Abs().Degrees switch
    {
        var degrees when degrees < Limits.Lowest - 1 => $"the pole star is under {Limits.Lowest}° high at this latitude",
        var degrees when degrees > Limits.Highest + 1 => $"the pole star is over {Limits.Highest}° high at this latitude",
        _ => null,
    };

    public override IEnumerable<Round> Sets(Outlook outlook, int wanted)
    {
        var star = PoleStar(outlook.Sky);
        IReadOnlyList<Round> StartingAt(Ut1Instant when) =>
            outlook.Drill.Set(when, star) is var round && outlook.Allows(round, Limits, ByDay(outlook))
            && round.Steps.All(step => IsSteady(outlook, step.When)) ? [round] : [];
        return OneAfterAnother(outlook, StartingAt).OrderByDescending(round => outlook.IsDark(round.Start));
    }

    public override IEnumerable<Stretch> Windows(Outlook outlook) =>
        outlook.Hours.Where(when => outlook.Allows(PoleStar(outlook.Sky), when, Limits, ByDay(outlook)) && IsSteady(outlook, when));

    public override string Lack(Outlook outlook) =>
        PoleStar(outlook.Sky) is var star && outlook.Hours.Where(when => Limits.Hold(outlook.Sky.See(star, when))).Any()
            ? $"{star.Name}, of magnitude {star.Magnitude:0.0}, is too faint for this instrument in this sky"
            : $"{star.Name} is not {Limits}";

    public override IEnumerable<(Body Body, Ut1Instant When)> Ephemeris(Outlook first, IEnumerable<Round> sets)
    {
        var from = first.Sky.Clock.Round(first.Hours.From, EphemerisStepSeconds);
        return new Stretch(from, first.Hours.To).Every(EphemerisStepSeconds).Select(when => ((Body)PoleStar(first.Sky), when));
    }

    private static bool ByDay(Outlook outlook) => outlook.Instrument.Kind == InstrumentKind.Theodolite;

    private static bool IsSteady(Outlook outlook, Ut1Instant when) =>
        !ByDay(outlook) || outlook.SunDepression(when.Plus(-UnsteadySeconds)) * outlook.SunDepression(when.Plus(UnsteadySeconds)) > 0;

    private static Star PoleStar(LocalSky sky) =>
        (Star)SkyParameters.BodyNamed(sky.Site.Latitude < Zero ? "sigma Oct" : "Polaris", sky.Constants.Sky);
}
