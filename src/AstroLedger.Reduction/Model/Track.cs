namespace AstroLedger.Reduction;

/// <summary>A vessel's run, as rhumb lines on WGS 84. Course and speed hold from their row on.</summary>
internal sealed class Track
{
    private const double MetresPerMile = 1852;
    private readonly List<Leg> legs;

    private Track(List<Leg> legs, double? fixDay) => (this.legs, FixDay) = (legs, fixDay);

    /// <summary>The instant to which a site refers. Null where no sight is timed: then each is taken at the site itself.</summary>
    public double? FixDay { get; }

    public static Track Of(Observations read, IReadOnlyList<Pointing> pointings, double? fixDay)
    {
        if (!read.IsUnderWay || pointings.Count == 0)
        {
            return new Track([], fixDay);
        }

        var ordered = pointings.OrderBy(pointing => pointing.Day).ToList();
        var logged = ordered.Where(pointing => pointing.Sight.LogMiles is not null).ToList();
        var logFactor = 1 + (read.Book.Get(Fields.LogCorrection) ?? 0) / 100;
        var byLog = logged.Zip(logged.Skip(1), (from, to) => (From: from, To: to)).Where(run => run.To.Day > run.From.Day)
            .Select(run => (run.From, run.To, Knots: (run.To.Sight.LogMiles - run.From.Sight.LogMiles)!.Value * logFactor / (run.To.Day - run.From.Day) / 24))
            .ToList();
        if (byLog.Find(run => run.Knots < 0).To is { } backwards)
        {
            throw new BookException(backwards.Sight.Line, "the log reads less than at the sight before.");
        }

        Leg From(Pointing start, double from, double to)
        {
            var (conditions, within) = (start.Sight.Conditions, byLog.FindIndex(run => from >= run.From.Day && from < run.To.Day));
            var knots = within >= 0 ? byLog[within].Knots
                : conditions.Get(Fields.Speed) ?? (byLog.Count == 0 ? 0 : byLog[from < byLog[0].From.Day ? 0 : ^1].Knots);
            return new Leg(from, to, knots, conditions.Get(Fields.Course)
                ?? (knots == 0 ? Zero : throw new BookException(start.Sight.Line, "a vessel under way needs the header line course.")));
        }

        return new Track(
            [
                From(ordered[0], double.NegativeInfinity, ordered[0].Day),
                .. ordered.Select((start, i) => From(start, start.Day, i + 1 < ordered.Count ? ordered[i + 1].Day : double.PositiveInfinity)),
            ],
            fixDay);
    }

    /// <summary>Where a vessel was at an instant, given where it is at the time of the fix.</summary>
    public Site At(double day, Site atFix) => FixDay is { } fix ? Run(atFix, fix, day) : atFix;

    public Site Run(Site site, double fromDay, double toDay)
    {
        for (var i = 0; i < legs.Count; i++)
        {
            var leg = legs[toDay > fromDay ? i : ^(i + 1)];
            var days = Math.Clamp(toDay, leg.From, leg.To) - Math.Clamp(fromDay, leg.From, leg.To);
            site = days == 0 ? site : Ellipsoid.Wgs84.Sail(site, leg.Course, days * 24 * leg.Knots * MetresPerMile);
        }

        return site;
    }

    private readonly record struct Leg(double From, double To, double Knots, Angle Course);
}
