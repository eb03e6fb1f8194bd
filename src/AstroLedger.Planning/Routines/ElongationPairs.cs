using AstroLedger.Planning.Almanacs;
using AstroLedger.Planning.Nights;
using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Time;

namespace AstroLedger.Planning.Routines;

/// <summary>
/// Kutserib's pairs: a west and an east star that elongate within an hour of each other, each at least 20° from the
/// zenith, and at least 100° − φ apart in azimuth.
/// </summary>
internal sealed class ElongationPairs(string methodName) : Routine(methodName, Targets.Stars)
{
    private const double MaxWaitSeconds = 3600;
    private const double MinSpreadAtEquatorDegrees = 100;
    private const double LowestLatitudeDegrees = 5;
    private const double RecommendedLatitudeDegrees = 60;
    private const double HighestLatitudeDegrees = 69;

    /// <summary>Pointings are timed from the nearest multiple of this, which is easier to keep to.</summary>
    private const double RoundingSeconds = 10;

    /// <summary>Each pair is worth 1. Its geometry adds so little that the number of pairs counts most.</summary>
    private const double MeritPerWorth = 20;

    protected override double TheodolitePointingSeconds => 120;

    public override IEnumerable<PlannedSet> FindSets(ObservingNight night, int wanted)
    {
        var minSpread = FromDegrees(MinSpreadAtEquatorDegrees) - night.Sky.Site.Latitude.Abs();
        var westStars = FindElongations(night, Side.West);
        var eastStars = FindElongations(night, Side.East);
        var candidates =
            from west in westStars
            from east in eastStars
            where west.Star != east.Star && WaitSeconds(west, east) <= MaxWaitSeconds
            where (west.FromPole + east.FromPole).Radians >= minSpread.Radians
            let set = BuildSet(night, west, east)
            where night.CanObserve(set, Limits)
            select new RatedSet(set, Worth(west, east));
        return ChooseWithoutClashes([.. candidates], night.Sequence);
    }

    public override IEnumerable<TimedBody> EphemerisRows(ObservingNight firstNight, IEnumerable<PlannedSet> sets) =>
        sets.SelectMany(set => set.Elongations);

    public override string? WhyNotAt(Angle latitude) => latitude.Abs().Degrees switch
    {
        < LowestLatitudeDegrees =>
            "so near the equator stars elongate on the horizon, at azimuths that hardly depend on the latitude",
        > HighestLatitudeDegrees => "so near the pole every star elongates within 20° of the zenith",
        _ => null,
    };

    public override IEnumerable<Finding> Caveats(Angle latitude)
    {
        if (latitude.Abs().Degrees > RecommendedLatitudeDegrees)
        {
            yield return Finding.Note("high-latitude", [],
                $"Kutserib recommends the method up to latitude {RecommendedLatitudeDegrees}°; "
                + "beyond it, pairs are few.");
        }
    }

    private List<StarAtElongation> FindElongations(ObservingNight night, Side side)
    {
        var sky = night.Sky;
        var elongations = new List<StarAtElongation>();
        foreach (var star in night.Stars)
        {
            var declination = sky.Place(star, night.Hours.Middle).Declination;
            if (ElongationPlace.Find(sky.Site.Latitude, declination) is not { } place)
            {
                continue;
            }

            var hourAngle = side == Side.West ? place.HourAngle : -place.HourAngle;
            var when = sky.NextAtHourAngle(star, hourAngle, night.Hours.From);
            if (night.Hours.Contains(when) && night.CanObserve(star, when, Limits))
            {
                elongations.Add(new StarAtElongation(star, when, place.FromPole));
            }
        }

        return elongations;
    }

    private static double WaitSeconds(StarAtElongation west, StarAtElongation east) =>
        Math.Abs(east.When.SecondsSince(west.When));

    /// <summary>A wide angle helps the latitude, unequal azimuths help both results, and waiting costs time.</summary>
    private static double Worth(StarAtElongation west, StarAtElongation east)
    {
        var spread = west.FromPole + east.FromPole;
        var inequality = (west.FromPole - east.FromPole).Abs();
        var merit = (spread + inequality) / Straight - WaitSeconds(west, east) / MaxWaitSeconds / 2;
        return 1 + merit / MeritPerWorth;
    }

    /// <summary>Each star is taken on face left before its elongation, and on face right after it.</summary>
    private static PlannedSet BuildSet(ObservingNight night, StarAtElongation west, StarAtElongation east)
    {
        var isWestFirst = east.When.SecondsSince(west.When) > 0;
        var first = isWestFirst ? west : east;
        var second = isWestFirst ? east : west;

        const int pointingsPerStar = 4;
        var secondsPerStar = pointingsPerStar * night.Sequence.PointingSeconds + RoundingSeconds;
        SetStep[] steps = WaitSeconds(west, east) < secondsPerStar
            ? Interleaved(night, first, second)
            : [.. Alone(night, first), .. Alone(night, second)];
        return new PlannedSet(steps) { Elongations = [new(first.Star, first.When), new(second.Star, second.When)] };
    }

    private static SetStep[] Alone(ObservingNight night, StarAtElongation elongation)
    {
        var centre = night.Sky.Clock.Round(elongation.When, RoundingSeconds);
        Ut1Instant After(double pointings) => centre.Plus(pointings * night.Sequence.PointingSeconds);

        return
        [
            SetStep.AtMark(Face.Left, After(-1.5)),
            new(elongation.Star, Face.Left, Limb: default, After(-0.5)),
            new(elongation.Star, Face.Right, Limb: default, After(0.5)),
            SetStep.AtMark(Face.Right, After(1.5)),
        ];
    }

    /// <summary>Two stars that elongate close together share their readings of the mark.</summary>
    private static SetStep[] Interleaved(ObservingNight night, StarAtElongation first, StarAtElongation second)
    {
        var between = new TimeInterval(first.When, second.When);
        var centre = night.Sky.Clock.Round(between.Middle, RoundingSeconds);
        Ut1Instant After(double pointings) => centre.Plus(pointings * night.Sequence.PointingSeconds);

        // The outer two sights must lie beyond the elongations, which may be several pointings apart.
        var outer = Math.Max(1.5, 0.5 + Math.Ceiling(between.Seconds / night.Sequence.PointingSeconds / 2));
        return
        [
            SetStep.AtMark(Face.Left, After(-outer - 1)),
            new(first.Star, Face.Left, Limb: default, After(-outer)),
            new(second.Star, Face.Left, Limb: default, After(-0.5)),
            new(first.Star, Face.Right, Limb: default, After(0.5)),
            new(second.Star, Face.Right, Limb: default, After(outer)),
            SetStep.AtMark(Face.Right, After(outer + 1)),
        ];
    }

    /// <summary>The sets of greatest total worth that do not overlap: weighted interval scheduling.</summary>
    private static PlannedSet[] ChooseWithoutClashes(List<RatedSet> candidates, SetSequence sequence)
    {
        // Each schedule is the best that is over by its end, and is better than the one before it.
        List<Schedule> schedules = [new(EndDay: double.NegativeInfinity, Worth: 0, Sets: [])];
        foreach (var (set, worth) in candidates.OrderBy(candidate => sequence.EndOf(candidate.Set).DaysSinceJ2000))
        {
            var earlier = schedules.FindLast(schedule => schedule.EndDay <= set.Start.DaysSinceJ2000)!;
            var totalWorth = earlier.Worth + worth;
            if (totalWorth > schedules[^1].Worth)
            {
                schedules.Add(new Schedule(sequence.EndOf(set).DaysSinceJ2000, totalWorth, [.. earlier.Sets, set]));
            }
        }

        return schedules[^1].Sets;
    }

    private sealed record StarAtElongation(Star Star, Ut1Instant When, Angle FromPole);

    private sealed record RatedSet(PlannedSet Set, double Worth);

    private sealed record Schedule(double EndDay, double Worth, PlannedSet[] Sets);
}
