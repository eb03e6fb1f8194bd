namespace AstroLedger.Reduction;

/// <summary>What a longitude says of the clock.</summary>
internal static class LocalTime
{
    /// <summary>Adds the correction to local mean time, at the mean reading.</summary>
    public static Solution Add(ForwardModel model, Solution solution)
    {
        if (solution.Values.Count == 0)
        {
            return solution;
        }

        var sights = solution.Used.SelectMany(measure => measure.Pointings).Select(pointing => pointing.Sight).ToList();
        var reading = sights.Average(sight => sight.Time!.Value.Seconds);
        var nearest = sights.MinBy(sight => Math.Abs(sight.Time!.Value.Seconds - reading))!;
        var ut1 = model.MomentOf(nearest with { Time = new ClockTime(reading) }).Ut1;
        var ahead = (ut1.DaysSinceJ2000 + 0.5) * Days.Seconds - reading % Days.Seconds;
        var longitude = model.Track.At(ut1.ModifiedJulianDate, solution.Site).Longitude;
        solution = solution with { ClockToLocalMeanSeconds = Math.IEEERemainder(ahead + longitude.TimeSeconds, Days.Seconds) };
        return !model.Read.Scale.IsLocal ? solution : solution with
        {
            Site = model.Site,
            Values = [solution.Values[0] with { Quantity = Quantities.LocalTime }],
            Findings =
            [
                new Finding(
                    "local-clock",
                    Severity.Note,
                    [model.Read.LineOf(Fields.ClockKeeps)],
                    $"A clock that keeps {model.Read.Scale.Name} time gives no longitude. The sights give its correction: it is "
                    + $"{ClockText.Duration((solution.Site.Longitude - model.Site.Longitude).Signed().TimeSeconds)} more than the book has."),
            ],
        };
    }
}
