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

        var pointings = solution.Used.SelectMany(measure => measure.Pointings).ToList();
        var ahead = pointings.Average(pointing => pointing.Moment.Ut1.DaysSinceJ2000 * Days.Seconds + Days.Seconds / 2
            - (pointing.Sight.Time!.Value.Seconds - Days.Seconds * Math.Floor(pointings[0].Sight.Time!.Value.Seconds / Days.Seconds)));
        var longitude = model.Track.At(pointings.Average(pointing => pointing.Day), solution.Site).Longitude;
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
