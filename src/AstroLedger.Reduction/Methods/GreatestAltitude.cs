using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Places;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Methods;

/// <summary>The instant of a sight that was taken without a clock, when the body stood highest.</summary>
internal static class GreatestAltitude
{
    private const int Rounds = 3;
    private const double SecondsPerHour = 3600;

    /// <summary>
    /// Near a pole the altitude may have no greatest value within this time; the transit then stands for it.
    /// </summary>
    private const double MaxSecondsFromTransit = 4 * SecondsPerHour;

    /// <summary>The interval between the three altitudes through which a parabola is laid.</summary>
    private const double StepSeconds = 30;

    /// <summary>
    /// The sight moved to that instant, which the vessel's northing and the body's part from the transit.
    /// </summary>
    public static Pointing Find(ForwardModel model, Pointing pointing)
    {
        // An astronomical day begins, and a nautical day ends, with the noon that bears its date.
        if (pointing.Body == SolarSystemBody.Sun && model.Observations.Book.Get(Fields.DayStartsHour) is { } hours)
        {
            pointing = model.Later(pointing, -hours * SecondsPerHour);
        }

        for (var round = 0; round < Rounds; round++)
        {
            pointing = model.Later(pointing, -pointing.HourAngle(model.Site).TimeSeconds);
        }

        for (var round =
            0; round < Rounds && AstronomicalTriangle.SolveForLatitude(model, pointing) is { } solved; round++)
        {
            var seconds = SecondsToGreatest(model, pointing, solved.Site);
            pointing = Math.Abs(seconds) < MaxSecondsFromTransit ? model.Later(pointing, seconds) : pointing;
        }

        return pointing;
    }

    /// <summary>Under way a latitude belongs to an instant, which the observer did not note.</summary>
    public static IEnumerable<Finding> NoteInstant(ForwardModel model, Solution solution)
    {
        if (model.Observations.IsUnderWay && solution.Used.Find(sight => sight.Booked.Time is null) is { } untimed)
        {
            var isForThen = model.Track.FixDay is null ? " The latitude is for that instant." : "";
            yield return Finding.Note(
                "greatest-altitude",
                untimed.Lines,
                $"The body stood highest at {Days.TextWithTime(untimed.Pointing.Day)} UT.{isForThen}");
        }
    }

    /// <summary>The time to the top of a parabola through the sines of three altitudes.</summary>
    private static double SecondsToGreatest(ForwardModel model, Pointing pointing, Site site)
    {
        double SineAfter(double seconds)
        {
            var then = model.Later(pointing, seconds);
            var there = model.Track.FixDay is null ? model.Track.Run(site, pointing.Day, then.Day) : site;
            return Sin(model.DirectionTo(then, there).Altitude);
        }

        var before = SineAfter(-StepSeconds);
        var now = SineAfter(0);
        var after = SineAfter(StepSeconds);
        return StepSeconds * (after - before) / (2 * (2 * now - before - after));
    }
}
