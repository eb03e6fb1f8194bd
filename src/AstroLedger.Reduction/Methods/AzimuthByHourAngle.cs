namespace AstroLedger.Reduction;

/// <summary>Azimuth from the horizontal circle and the clock: the Sun, Polaris or any star. Each contact is reduced at its own time.</summary>
internal class AzimuthByHourAngle(string name = "azimuth by hour angle") : AzimuthMethod(name)
{
    public override string? Lacks(Sight sight) => sight.Horizontal is null ? "a horizontal reading" : sight.Time is null ? "a clock reading" : null;

    public override IEnumerable<Finding> Check(ForwardModel model, Solution solution) =>
    [
        .. Geometry.Weak(
            solution,
            measure => measure.View.Altitude.Degrees > 50 && measure.Pointings[0].Place.Declination.Abs().Degrees < 80,
            "over 50° high, where a tilt of the axis and an error of the clock grow in the azimuth"),
        .. solution.Used.All(measure => measure.Pointings[0].Place.Declination.Abs().Degrees > 80)
            ? []
            : Geometry.OneSided(solution, "an error of the latitude"),
    ];

    protected override List<Measure> NorthPoints(ForwardModel model, Marks marks) => NorthPoints(model, marks, model.Site);

    protected List<Measure> NorthPoints(ForwardModel model, Marks marks, Site site) => MeasureEach(model, pointing =>
    {
        var view = model.See(pointing, site);
        var effects = new Effects(view.AzimuthByLatitude, view.AzimuthByHourAngle, view.AzimuthByHourAngle, 0, 1);
        return Measure.Of(model, pointing, view, NorthPoint(model, marks, pointing, view), effects) with { Side = view.OfMeridian };
    });
}
