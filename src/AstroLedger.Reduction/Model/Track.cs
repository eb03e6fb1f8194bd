using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Observing;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Model;

/// <summary>A sight, or an alteration of course or speed, at its modified Julian date.</summary>
internal sealed record TrackEntry(Sight Sight, double Day);

/// <summary>A vessel's run, as rhumb lines on WGS 84. Course and speed hold from their row on.</summary>
internal sealed class Track
{
    public const double MetresPerMile = 1852;

    /// <summary>One leg before the first entry, and one from each entry on. There are none at a station.</summary>
    private readonly List<Leg> legs = [];

    /// <summary>The legs on which a new course begins. Only these cost a step, however many sights there are.</summary>
    private readonly List<Leg> turns = [];

    /// <param name="entries">In any order. They are not looked at unless the vessel is under way.</param>
    /// <exception cref="BookException">The vessel has no course, or her log runs backwards.</exception>
    public Track(Observations observations, IEnumerable<TrackEntry> entries, double? fixDay)
    {
        FixDay = fixDay;
        var ordered = observations.IsUnderWay ? entries.OrderBy(entry => entry.Day).ToList() : [];
        if (ordered.Count > 0)
        {
            LayLegs(observations, ordered);
        }
    }

    /// <summary>The instant to which a site refers. It is null where no sight is timed, so that none is run.</summary>
    public double? FixDay { get; }

    /// <summary>The distance between two readings of the log, with the log's correction.</summary>
    public static double MilesByLog(FieldBook book, Sight from, Sight to)
    {
        var correctionPercent = book.Get(Fields.LogCorrection) ?? 0;
        return (to.LogMiles - from.LogMiles)!.Value * (1 + correctionPercent / 100);
    }

    /// <summary>Where the vessel was at an instant, given where she was at the time of the fix.</summary>
    public Site At(double day, Site atFix) => FixDay is { } fixDay ? Run(atFix, fixDay, day) : atFix;

    /// <summary>Carries a position along the track, forwards or backwards in time.</summary>
    public Site Run(Site site, double fromDay, double toDay)
    {
        if (legs.Count == 0)
        {
            return site;
        }

        var direction = toDay > fromDay ? 1 : -1;
        var turn = turns.CountUpTo(leg => leg.FromDay, fromDay) - 1;
        for (var day = fromDay; turn >= 0 && turn < turns.Count && day != toDay; turn += direction)
        {
            var nextTurnDay = turn + 1 < turns.Count ? turns[turn + 1].FromDay : double.PositiveInfinity;
            var endDay = Math.Clamp(toDay, turns[turn].FromDay, nextTurnDay);
            site = Ellipsoid.Wgs84.Sail(site, turns[turn].Course, MetresRunBy(endDay) - MetresRunBy(day));
            day = endDay;
        }

        return site;
    }

    /// <summary>The mean speed from each reading of the log to the next.</summary>
    private static List<LoggedRun> FindLoggedRuns(FieldBook book, List<TrackEntry> entries)
    {
        // A rejected row may have its time or its log wrong, so it serves only where the run is not known without it.
        var all = entries.FindAll(entry => entry.Sight.LogMiles is not null);
        var unrejected = all.FindAll(entry => entry.Sight.Verdict != Verdict.Rejected);
        var readings = unrejected.Count >= 2 ? unrejected : all;
        var runs = new List<LoggedRun>();
        foreach (var (from, to) in readings.Zip(readings.Skip(1)).Where(pair => pair.Second.Day > pair.First.Day))
        {
            if (to.Sight.LogMiles < from.Sight.LogMiles)
            {
                throw new BookException(to.Sight.Line, Fields.Log, "the log reads less than at the sight before.");
            }

            var knots = MilesByLog(book, from.Sight, to.Sight) / (to.Day - from.Day) / 24;
            runs.Add(new LoggedRun(from.Day, to.Day, knots));
        }

        return runs;
    }

    /// <summary>The log's speed between its readings; elsewhere the booked speed, or else the log's nearest.</summary>
    private static double KnotsFrom(double day, Conditions conditions, List<LoggedRun> loggedRuns)
    {
        var nearest = loggedRuns.InForceAt(run => run.FromDay, day);
        if (nearest is not null && day >= nearest.FromDay && day < nearest.ToDay)
        {
            return nearest.Knots;
        }

        return conditions.Knots ?? nearest?.Knots ?? 0;
    }

    private void LayLegs(Observations observations, List<TrackEntry> entries)
    {
        var loggedRuns = FindLoggedRuns(observations.Book, entries);
        void AddLeg(double fromDay, TrackEntry entry, Conditions conditions)
        {
            var knots = KnotsFrom(fromDay, conditions, loggedRuns);
            var course = conditions.Get(Fields.Course);
            if (course is null && knots != 0)
            {
                throw BookException.Missing(
                    entry.Sight.Line, Fields.Course, "a vessel under way needs the header line course.");
            }

            var metresAtEntry = legs.Count == 0 ? 0 : legs[^1].MetresRunBy(entry.Day);
            legs.Add(new Leg(fromDay, course ?? Zero, knots, entry.Day, metresAtEntry));
            if (turns.Count == 0 || turns[^1].Course != legs[^1].Course)
            {
                turns.Add(legs[^1]);
            }
        }

        // The header's course and speed hold until the first entry. Where it has none, that entry's do.
        var header = observations.Header;
        var isInHeader = header.Get(Fields.Course) is not null && (header.Knots is not null || loggedRuns.Count > 0);
        AddLeg(double.NegativeInfinity, entries[0], isInHeader ? header : entries[0].Sight.Conditions);
        entries.ForEach(entry => AddLeg(entry.Day, entry, entry.Sight.Conditions));
    }

    /// <summary>The distance along the track from the first entry, negative before it.</summary>
    private double MetresRunBy(double day) => legs.InForceAt(leg => leg.FromDay, day)!.MetresRunBy(day);

    private sealed record LoggedRun(double FromDay, double ToDay, double Knots);

    /// <summary>A stretch of steady course and speed, which lasts until the next begins.</summary>
    /// <param name="EntryDay">When it begins; for the first leg, which has no beginning, when it ends.</param>
    /// <param name="MetresAtEntry">The distance that was run by then.</param>
    private sealed record Leg(double FromDay, Angle Course, double Knots, double EntryDay, double MetresAtEntry)
    {
        public double MetresRunBy(double day) => MetresAtEntry + (day - EntryDay) * 24 * Knots * MetresPerMile;
    }
}
