using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.TimeScales;
using AstroLedger.Sky;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Sessions;

/// <summary>The steps of the computation sheet from a clock's reading to UT1.</summary>
internal static class TimeSteps
{
    public static IEnumerable<SheetStep?> List(ForwardModel model, Pointing pointing)
    {
        var ut1Seconds = (pointing.Moment.Ut1.DaysSinceJ2000 + 0.5) * Days.Seconds;
        var ut1 = SheetStep.ForTimeOfDay($"UT1 on {Days.Text(pointing.Day)}", ut1Seconds);
        if (pointing.Sight.Time is not { } reading)
        {
            return [ut1];
        }

        var scale = model.Observations.Scale;
        var asBooked = model.MomentOf(pointing.Sight);
        var shiftSeconds = SecondsBetween(asBooked, pointing.Moment);
        var correctionSeconds = MomentAsRead(model, reading) is { } asRead
            ? SecondsBetween(asRead, asBooked)
            : model.Clock.AtMeanReading!.CorrectionSeconds;
        var toUt1Seconds =
            Math.IEEERemainder(ut1Seconds - shiftSeconds - correctionSeconds - reading.Seconds, Days.Seconds);

        // A zone differs from UTC by whole minutes, and GPS time by leap seconds. What is left over is UT1 − UTC.
        var leapSeconds = scale.SecondsFromLeaps(reading, model.Constants.Sky);
        var toGreenwichSeconds =
            scale.FollowsUtc ? 60 * Math.Round((toUt1Seconds + leapSeconds) / 60) - leapSeconds : toUt1Seconds;
        var shift = SheetStep.ForTimeCorrection("shift to equal altitudes", shiftSeconds);
        return
        [
            SheetStep.ForTimeOfDay("clock", reading.Seconds),
            SheetStep.ForTimeCorrection("clock correction", correctionSeconds),
            SheetStep.ForTimeCorrection($"from {scale.Name} to Greenwich", toGreenwichSeconds),
            SheetStep.ForTimeCorrection("UT1 − UTC", toUt1Seconds - toGreenwichSeconds),
            shift is null ? null : shift with { Formulas = [SheetFormulas.ShiftToEqualAltitudes] },
            ut1,
        ];
    }

    private static double SecondsBetween(Moment from, Moment to) =>
        (to.Ut1.DaysSinceJ2000 - from.Ut1.DaysSinceJ2000) * Days.Seconds;

    /// <summary>Null where the uncorrected reading is no time at all, as in the hour that summer time skips.</summary>
    private static Moment? MomentAsRead(ForwardModel model, ClockTime reading)
    {
        try
        {
            return model.Observations.Scale.MomentOf(reading, model.Site.Longitude, model.Constants.Sky);
        }
        catch (RefusalException)
        {
            return null;
        }
    }
}
