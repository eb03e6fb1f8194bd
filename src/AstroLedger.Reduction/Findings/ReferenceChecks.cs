using static AstroLedger.Reduction.Codes;

namespace AstroLedger.Reduction;

/// <summary>What was assumed where the tables end, and what it may cost.</summary>
internal static class ReferenceChecks
{
    public static IEnumerable<Finding> Of(ForwardModel model, Solution solution) =>
        solution.Used.Any() ? [.. EarthOrientation(model, solution), .. Stars(model, solution)] : [];

    public static OrientationSource Source(Solution solution) =>
        solution.Used.SelectMany(measure => measure.Pointings).Select(pointing => pointing.Moment.Source).DefaultIfEmpty().Max();

    private static IEnumerable<Finding> EarthOrientation(ForwardModel model, Solution solution)
    {
        var (line, byTime) = (model.Read.LineOf(Fields.Date), solution.Values.Select(value => Math.Abs(value.Effects.Time)).DefaultIfEmpty().Max());
        var needsUt1 = model.Read.Scale.FollowsUtc && model.Read.Book.Find(Fields.Ut1MinusUtc) is null;
        var cost = 0.9 * 15 * byTime;
        switch (model.Constants.Sky.AppliesUt1 ? Source(solution) : OrientationSource.Measured)
        {
            case OrientationSource.Predicted:
                yield return new Finding(
                    "predicted-orientation", Severity.Note, [line], "The Earth's orientation on this date is a prediction, so the result is provisional.");
                break;
            case OrientationSource.BeforeTables:
                yield return new Finding(
                    "unknown-pole",
                    Severity.Note,
                    [line],
                    "The date is before the tables of Earth orientation. The time is taken as UT1 and the pole as zero, which may cost 0.5″.");
                break;
            case OrientationSource.AfterTables:
                yield return new Finding(
                    "unknown-orientation",
                    needsUt1 && cost > 1 && !model.Read.IsNautical ? Severity.Warning : Severity.Note,
                    [line],
                    "The date is after the tables of Earth orientation, so the result is provisional. The pole is taken as zero, which may cost 0.5″"
                    + (needsUt1 ? $", and UTC as UT1, which may cost {Size(cost)}. Add ut1-utc to the header, or use newer IERS files." : "."));
                break;
        }
    }

    private static IEnumerable<Finding> Stars(ForwardModel model, Solution solution) =>
        from sights in solution.Used.SelectMany(measure => measure.Pointings).GroupBy(pointing => pointing.Body)
        where sights.Key is Star
        let first = sights.First()
        let doubt = ((Star)sights.Key).Doubt(first.Moment.Tt).Arcseconds
        let accuracy = Math.Max(model.Precision.Altitude(first.Sight), model.Precision.Direction(first.Sight))
        where doubt > 0.3 * accuracy
        select new Finding(
            "star-motion",
            doubt > Math.Max(3 * accuracy, model.Precision.Class == InstrumentClass.Unknown ? 5 : 0) ? Severity.Warning : Severity.Note,
            [.. sights.Select(pointing => pointing.Sight.Line)],
            $"The motion of {sights.Key.Name} is doubtful: it may have stood {Size(doubt)} from its computed place.");
}
