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

        solution = solution with { ClockToLocalMeanSeconds = ToLocalMeanSeconds(model, solution) };
        return model.Read.Scale.IsLocal ? WithoutLongitude(model, solution) : solution;
    }

    private static double ToLocalMeanSeconds(ForwardModel model, Solution solution)
    {
        var sights = solution.UsedPointings.ConvertAll(pointing => pointing.Sight);
        var reading = sights.Average(sight => sight.Time!.Value.Seconds);
        var nearest = sights.MinBy(sight => Math.Abs(sight.Time!.Value.Seconds - reading))!;
        var ut1 = model.MomentOf(nearest with { Time = new ClockTime(reading) }).Ut1;
        var toGreenwich = (ut1.DaysSinceJ2000 + 0.5) * Days.Seconds - reading % Days.Seconds;
        var longitude = model.Track.At(ut1.ModifiedJulianDate, solution.Site).Longitude;
        return Math.IEEERemainder(toGreenwich + longitude.TimeSeconds, Days.Seconds);
    }

    private static Solution WithoutLongitude(ForwardModel model, Solution solution)
    {
        var more = ClockText.Duration((solution.Site.Longitude - model.Site.Longitude).Signed().TimeSeconds);
        var note = Finding.Note("local-clock", [model.Read.LineOf(Fields.ClockKeeps)],
            $"A clock that keeps {model.Read.Scale.Name} time gives no longitude. "
            + $"The sights give its correction: it is {more} more than the book has.");
        static Determination Renamed(Determination value) =>
            value.Quantity == Quantities.Longitude ? value with { Quantity = Quantities.LocalTime } : value;
        return solution with
        {
            Site = solution.Site with { Longitude = model.Site.Longitude },
            Values = [.. solution.Values.Select(Renamed)],
            Findings = [.. solution.Findings, note],
        };
    }
}
