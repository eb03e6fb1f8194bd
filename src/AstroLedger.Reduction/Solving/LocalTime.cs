using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.TimeScales;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Solving;

/// <summary>What a longitude says of the clock.</summary>
internal static class LocalTime
{
    /// <summary>
    /// Adds the clock's correction to local mean time. A clock that already keeps local time gives no longitude, so
    /// the value then stands only for that clock's error.
    /// </summary>
    public static Solution Add(ForwardModel model, Solution solution)
    {
        solution = solution with { ClockToLocalMeanSeconds = CorrectionAtMeanReadingSeconds(model, solution) };
        return model.Observations.Scale.IsLocal ? WithoutLongitude(model, solution) : solution;
    }

    private static double CorrectionAtMeanReadingSeconds(ForwardModel model, Solution solution)
    {
        var sights = solution.UsedPointings.ConvertAll(pointing => pointing.Sight);
        var readingSeconds = sights.Average(sight => sight.Time!.Value.Seconds);
        var nearest = sights.MinBy(sight => Math.Abs(sight.Time!.Value.Seconds - readingSeconds))!;
        var ut1 = model.MomentOf(nearest with { Time = new ClockTime(readingSeconds) }).Ut1;

        // J2000 is at noon, so half a day is added to count from midnight.
        var toGreenwichSeconds = (ut1.DaysSinceJ2000 + 0.5) * Days.Seconds - readingSeconds % Days.Seconds;
        var longitude = model.Track.At(ut1.ModifiedJulianDate, solution.Site).Longitude;
        return Math.IEEERemainder(toGreenwichSeconds + longitude.TimeSeconds, Days.Seconds);
    }

    private static Solution WithoutLongitude(ForwardModel model, Solution solution)
    {
        var excess = ClockText.Duration((solution.Site.Longitude - model.Site.Longitude).Signed().TimeSeconds);
        var note = Finding.Note(
            "local-clock",
            [model.Observations.LineOf(Fields.ClockKeeps)],
            $"A clock that keeps {model.Observations.Scale.Name} time gives no longitude. "
            + $"The sights give its correction: it is {excess} more than the book has.");
        static Determination AsLocalTime(Determination value) =>
            value.Quantity == Quantity.Longitude ? value with { Quantity = Quantity.LocalTime } : value;
        return solution with
        {
            Site = solution.Site with { Longitude = model.Site.Longitude },
            Values = solution.Values.ConvertAll(AsLocalTime),
            Findings = [.. solution.Findings, note],
        };
    }
}
