using AstroLedger.Planning.Nights;
using AstroLedger.Planning.Requests;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Model;
using AstroLedger.Sky.Bodies;
using AstroLedger.Sky.Time;

namespace AstroLedger.Planning.Routines;

/// <summary>
/// Two stars at nearly one altitude on opposite sides of the sky, so that errors of refraction and flexure cancel. For
/// a latitude or a longitude the pair is one set. For a direction, each star is a set by itself.
/// </summary>
/// <param name="firstSide">The side on which the first star of each pair stands.</param>
internal sealed class StarPairs(string methodName, Side firstSide) : Routine(methodName, Targets.Stars)
{
    private const double MaxAltitudeDifferenceDegrees = 5;

    /// <summary>A star so far from its best place counts like a magnitude, or a degree between the altitudes.</summary>
    private const double DegreesOffPerPenalty = 4;

    /// <summary>A sextant has only the twilight, which is long enough for one pair.</summary>
    public override int UsualSetsWith(InstrumentKind instrument) =>
        instrument == InstrumentKind.Sextant ? 1 : UsualSets;

    public override IEnumerable<PlannedSet> FindSets(ObservingNight night, int wanted)
    {
        // Every pair has fresh stars, so that the catalogue's errors average out.
        var usedStars = new HashSet<Body>();
        return OneAfterAnother(night, start =>
        {
            if (!night.IsDark(start))
            {
                return [];
            }

            var sets = FindBestPair(night, start, [.. night.Stars.Where(star => !usedStars.Contains(star))]);
            usedStars.UnionWith(sets.SelectMany(set => set.Sights).Select(sight => sight.Body!));
            return sets;
        });
    }

    private PlannedSet[] FindBestPair(ObservingNight night, Ut1Instant start, List<Star> unusedStars)
    {
        var faintestMagnitude = night.FaintestMagnitudeAt(start);
        var stars = unusedStars.TakeWhile(star => star.Magnitude <= faintestMagnitude).ToList();
        if (stars.Count == 0)
        {
            return [];
        }

        var sequence = night.Sequence;
        var secondStart = start.Plus(sequence.SecondsFor(stars[0]));
        var firstStars = FindCandidates(night, stars, start, onFirstSide: true);
        var secondStars = FindCandidates(night, stars, secondStart, onFirstSide: false);
        var pairs =
            from first in firstStars
            from second in secondStars
            where AltitudeDifferenceDegrees(first, second) <= MaxAltitudeDifferenceDegrees && first.Star != second.Star
            orderby Penalty(first, second)
            select new Pair(first.Star, second.Star);
        if (pairs.FirstOrDefault() is not { } best)
        {
            return [];
        }

        return Method.GivesDirection
            ? [sequence.BuildSet(start, best.First), sequence.BuildSet(secondStart, best.Second)]
            : [sequence.BuildSet(start, best.First, best.Second)];
    }

    private List<PlacedStar> FindCandidates(ObservingNight night, List<Star> stars, Ut1Instant start, bool onFirstSide)
    {
        var middle = start.Plus(night.Sequence.SecondsFor(stars[0]) / 2);
        var candidates =
            from star in stars
            let direction = night.Sky.Direction(star, middle)
            where IsOnFirstSide(direction) == onFirstSide && Limits.Contains(direction)
            where night.CanObserve(night.Sequence.BuildSet(start, star), Limits)
            select new PlacedStar(star, direction);
        return [.. candidates];
    }

    private bool IsOnFirstSide(ComputedDirection direction) =>
        direction.SideOfMeridian == firstSide || direction.SideOfZenith == firstSide;

    private double Penalty(PlacedStar first, PlacedStar second)
    {
        var degreesOff = Limits.DegreesFromBest(first.Direction) + Limits.DegreesFromBest(second.Direction);
        return AltitudeDifferenceDegrees(first, second) + degreesOff / DegreesOffPerPenalty
            + first.Star.Magnitude + second.Star.Magnitude;
    }

    private static double AltitudeDifferenceDegrees(PlacedStar first, PlacedStar second) =>
        (first.Direction.Altitude - second.Direction.Altitude).Abs().Degrees;

    private sealed record PlacedStar(Star Star, ComputedDirection Direction);

    private sealed record Pair(Star First, Star Second);
}
