namespace AstroLedger.Reduction;

/// <summary>A vessel's run, as rhumb lines on WGS 84. Course and speed hold from their row on.</summary>
internal sealed class Track
{
    public const double MetresPerMile = 1852;

    private readonly List<Leg> legs;

    private Track(List<Leg> legs, double? fixDay) => (this.legs, FixDay) = (legs, fixDay);

    /// <summary>The instant to which a site refers. Null where no sight is timed: then each is taken at the site itself.</summary>
    public double? FixDay { get; }

    public static Track Of(Observations read, IEnumerable<Entry> booked, double? fixDay)
    {
        var entries = read.IsUnderWay ? booked.OrderBy(entry => entry.Day).ToList() : [];
        if (entries.Count == 0)
        {
            return new Track([], fixDay);
        }

        var byLog = Logged(read.Book, entries);
        List<double> days = [double.NegativeInfinity, .. entries.Select(entry => entry.Day), double.PositiveInfinity];

        // The header's course and speed hold until the first entry; where it has none, that entry's do.
        var header = read.Header;
        var first = entries[0].Sight;
        var isInHeader = header.Get(Fields.Course) is not null && (header.Knots is not null || byLog.Count > 0);
        var starts = entries.Select(entry => entry.Sight).Prepend(isInHeader ? first with { Conditions = header } : first);
        var legs = starts.Select((start, i) => LegFrom(start, days[i], days[i + 1], byLog));
        return new Track([.. legs], fixDay);
    }

    public static double MilesByLog(FieldBook book, Sight from, Sight to) =>
        (to.LogMiles - from.LogMiles)!.Value * (1 + (book.Get(Fields.LogCorrection) ?? 0) / 100);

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

    /// <summary>The mean speed from each reading of the log to the next.</summary>
    private static List<Leg> Logged(FieldBook book, List<Entry> entries)
    {
        // A rejected row may have its time or its log wrong, so it serves only where the run is not known without it.
        var all = entries.Where(entry => entry.Sight.LogMiles is not null).ToList();
        var sound = all.Where(entry => entry.Sight.Verdict != Verdict.Rejected).ToList();
        var logged = sound.Count >= 2 ? sound : all;
        Leg Between(Entry from, Entry to) => to.Sight.LogMiles >= from.Sight.LogMiles
            ? new Leg(from.Day, to.Day, MilesByLog(book, from.Sight, to.Sight) / (to.Day - from.Day) / 24, Zero)
            : throw new BookException(to.Sight.Line, "the log reads less than at the sight before.");
        return [.. logged.Zip(logged.Skip(1)).Where(run => run.Second.Day > run.First.Day).Select(run => Between(run.First, run.Second))];
    }

    /// <summary>At the log's speed between its readings; elsewhere at the booked speed, or failing that the log's nearest.</summary>
    private static Leg LegFrom(Sight start, double from, double to, List<Leg> byLog)
    {
        var nearest = byLog.FindLast(run => run.From <= from) ?? byLog.FirstOrDefault();
        var isLogged = from >= nearest?.From && from < nearest.To;
        var knots = (isLogged ? null : start.Conditions.Knots) ?? nearest?.Knots ?? 0;
        var course = start.Conditions.Get(Fields.Course);
        return course is not null || knots == 0
            ? new Leg(from, to, knots, course ?? Zero)
            : throw new BookException(start.Line, "a vessel under way needs the header line course.");
    }

    /// <summary>A sight, or an alteration of course or speed, at its instant.</summary>
    internal sealed record Entry(Sight Sight, double Day);

    private sealed record Leg(double From, double To, double Knots, Angle Course);
}
