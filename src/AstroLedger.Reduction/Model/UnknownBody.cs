using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;

namespace AstroLedger.Reduction.Model;

/// <summary>
/// Identifies a body that the observer did not recognise, by its altitude and its rough true bearing.
/// </summary>
internal static class UnknownBody
{
    /// <summary>How far a hand bearing may put the body from its place.</summary>
    private const double BearingToleranceDegrees = 5;

    /// <summary>The altitude is exact, but the reckoning may be 90 miles out.</summary>
    private const double AltitudeToleranceDegrees = 1.5;

    /// <exception cref="BookException">No body fits, or more than one does.</exception>
    public static Body Identify(ForwardModel model, Sight sight)
    {
        if (!model.Observations.HasHeaderPosition
            || sight.Time is null
            || sight.Bearing is not { } bearing
            || model.ObservedZenithDistance(sight) is not { } zenithDistance)
        {
            throw new BookException(
                sight.Line,
                "an unknown body needs a clock reading, an altitude and its rough true bearing, "
                + "and a position in the header.");
        }

        var altitude = Right - zenithDistance;
        var nearest = BodySearch.Nearest(
            model.Constants, model.Site, model.MomentOf(sight), altitude, bearing, BodySearch.NavigationalMagnitude);
        var fitting = nearest.FindAll(candidate => Fits(candidate, altitude));
        if (fitting.Count == 1)
        {
            return model.Constants.Sky.Find(fitting[0].Body)!;
        }

        var where = $"{altitude.Degrees:0}° high on the bearing {bearing.Degrees:0}°";
        var message = fitting.Count == 0
            ? $"no planet or star of magnitude 3 or brighter stood {where}. "
                + "Check the time, the reckoning and the bearing."
            : $"both {fitting[0].Body} and {fitting[1].Body} stood about {where}. Book the target as one of them.";
        throw new BookException(sight.Line, Fields.Target, message);
    }

    /// <summary>A note for each body that was identified.</summary>
    public static IEnumerable<Finding> Notes(ForwardModel model)
    {
        if (!model.Observations.HasUnknownBody)
        {
            return [];
        }

        return
            from pointing in model.Pointings
            where Observations.IsOfUnknownBody(pointing.Sight)
            group pointing.Sight.Line by pointing.Body.Name into lines
            select Finding.Note(
                "identified", lines, $"The unknown body is taken to be {lines.Key}, by its altitude and bearing.");
    }

    /// <summary>Nobody fails to recognise the Sun or the Moon.</summary>
    private static bool Fits(Candidate candidate, Angle altitude) =>
        candidate.Body is not ("Sun" or "Moon")
        && candidate.DistanceDegrees < BearingToleranceDegrees
        && Math.Abs(candidate.AltitudeDegrees - altitude.Degrees) < AltitudeToleranceDegrees;
}
