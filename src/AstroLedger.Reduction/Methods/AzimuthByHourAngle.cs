namespace AstroLedger.Reduction;

/// <summary>Azimuth from the horizontal circle and the clock: the Sun, Polaris or any star, each contact at its own time.</summary>
internal class AzimuthByHourAngle(string name) : AzimuthMethod(name)
{
    public AzimuthByHourAngle()
        : this("azimuth by hour angle")
    {
    }

    protected override Need[] Needs { get; } = [Need.Horizontal, Need.Clock];

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) =>
    [
        .. Geometry.Weak(
            solution,
            measure => measure.View.Altitude.Degrees > 50 && !IsPoleStar(measure),
            "over 50° high, where a tilt of the axis and an error of the clock grow in the azimuth"),
        .. solution.Used.All(IsPoleStar) ? [] : Geometry.OneSided(solution, "an error of the latitude"),
    ];

    protected override List<Measure> NorthPoints(ForwardModel model, Marks marks) => NorthPoints(model, marks, model.Site);

    protected List<Measure> NorthPoints(ForwardModel model, Marks marks, Site site) => MeasureEach(model, pointing =>
    {
        var view = model.See(pointing, site);
        return NorthPoint(model, marks, pointing, view, Effects.OfAzimuthByTime(view));
    });

    private static bool IsPoleStar(Measure measure) => measure.Pointing.IsWithin(degreesOfPole: 10);
}
