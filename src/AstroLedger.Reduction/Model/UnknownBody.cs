namespace AstroLedger.Reduction;

/// <summary>A body that the observer did not recognise, told by its altitude and its rough true bearing.</summary>
internal static class UnknownBody
{
    /// <summary>How far a hand bearing may put the body from its place.</summary>
    private const double BearingDegrees = 5;

    /// <summary>The altitude is exact, but the reckoning may be 90 miles out.</summary>
    private const double AltitudeDegrees = 1.5;

    public static bool IsBooked(Sight sight) => Names.Same(sight.Target, "unknown");

    public static Body Identify(ForwardModel model, Sight sight)
    {
        if (!model.Read.HasGuess || sight is not { Time: not null, Bearing: { } bearing } || model.Observed(sight) is not { } z)
        {
            throw new BookException(
                sight.Line, "an unknown body needs a clock reading, an altitude and its rough true bearing, and a position in the header.");
        }

        var altitude = Right - z;
        bool Fits(Candidate one) => one.Body is not ("Sun" or "Moon")
            && one.DistanceDegrees < BearingDegrees && Math.Abs(one.AltitudeDegrees - altitude.Degrees) < AltitudeDegrees;
        var where = $"{altitude.Degrees:0}° high on the bearing {bearing.Degrees:0}°";
        var candidates = BodySearch.Nearest(
            model.Constants, model.Site, model.MomentOf(sight), altitude, bearing, BodySearch.NavigationalMagnitude);
        return candidates.Where(Fits).ToList() switch
        {
            [var only] => model.Constants.Sky.Find(only.Body)!,
            [var first, var second, ..] => throw new BookException(
                sight.Line, $"both {first.Body} and {second.Body} stood about {where}. Book the target as one of them."),
            _ => throw new BookException(
                sight.Line, $"no planet or star of magnitude 3 or brighter stood {where}. Check the time, the reckoning and the bearing."),
        };
    }

    public static IEnumerable<Finding> Notes(ForwardModel model) => !model.Read.HasUnknownBody ? [] :
        from pointing in model.Pointings
        where IsBooked(pointing.Sight)
        group pointing.Sight.Line by pointing.Body.Name into lines
        select Finding.Note("identified", lines, $"The unknown body is taken to be {lines.Key}, by its altitude and bearing.");
}
