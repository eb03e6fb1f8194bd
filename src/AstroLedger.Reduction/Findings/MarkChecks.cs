using static AstroLedger.Reduction.Codes;
using static AstroLedger.Reduction.Figures;

namespace AstroLedger.Reduction;

/// <summary>The field checks on the readings of the marks: closure, and the size and steadiness of the collimation.</summary>
internal static class MarkChecks
{
    /// <summary>No instrument in working order has a greater 2c, whatever its class.</summary>
    private const double MostTwoCArcsec = 600;

    public static IEnumerable<Finding> Of(ForwardModel model, Solution solution) => solution.Marks is not { } marks ? [] :
    [
        .. marks.Blunders.Select(group => Misread(group, marks)),
        .. Closures(marks, model.Precision),
        .. Collimations(marks, model.Precision.Class),
        .. marks.Collimation is null ? OnOneFace(marks, solution) : [],
        .. BookedCollimation(marks, model),
        .. Unused(model.Read.Book, solution),
    ];

    private static Finding Misread(IReadOnlyList<MarkSight> group, Marks marks)
    {
        var sight = group[0].Sight;
        var apart = (marks.Freed(group[0]) - marks.Freed(group[^1])).Signed().Arcseconds;
        return Finding.Warning(Blunder, Lines(group), group is [{ ResidualArcsec: { } residual }]
            ? $"The reading of {sight.Target} is {Size(residual)} from the others, and left out."
            : $"The readings of {sight.Target} in {SetName(sight.Set)} disagree by {Size(apart)}. One is wrong, so both are left out.");
    }

    private static IEnumerable<Finding> Closures(Marks marks, Precision precision)
    {
        var halfSets = marks.Sights.FindAll(mark => mark.IsUsed)
            .Groups((a, b) => a.Sight.Face == b.Sight.Face && a.Sight.Set == b.Sight.Set && a.Sight.Target == b.Sight.Target);
        foreach (var halfSet in halfSets.FindAll(readings => readings.Count > 1))
        {
            var first = halfSet[0];
            double Offset(MarkSight mark) => (mark.Direction - first.Direction).Signed().Arcseconds;
            var closure = halfSet.Max(Offset) - halfSet.Min(Offset);
            var limit = precision.Limit(precision.Class.Closure, 4 * precision.Direction(first.Sight));
            if (closure > limit)
            {
                yield return Finding.Warning(MarkClosure, Lines(halfSet),
                    $"The readings of {first.Sight.Target} on one face of {SetName(first.Sight.Set)} differ by {Size(closure)}; "
                    + $"the limit is {Size(limit)}. The instrument moved, or one is misread.");
            }
        }
    }

    private static IEnumerable<Finding> Collimations(Marks marks, InstrumentClass limits)
    {
        if (marks.Collimations.MaxBy(set => Math.Abs(set.TwoCArcsec)) is not { } worst)
        {
            yield break;
        }

        var limit = Math.Min(limits.TwoC, MostTwoCArcsec);
        var ordered = marks.Collimations.OrderBy(set => set.TwoCArcsec).ToList();
        var drift = ordered[^1].TwoCArcsec - ordered[0].TwoCArcsec;
        if (Math.Abs(worst.TwoCArcsec) > limit)
        {
            var sight = worst.Sights[0].Sight;
            yield return Finding.Warning(Collimation, Lines(worst.Sights),
                $"The two faces on {sight.Target} give 2c = {Size(worst.TwoCArcsec)} in {SetName(sight.Set)}; "
                + $"the limit is {Size(limit)}. A reading is wrong, or the collimation needs adjusting.");
        }
        else if (drift > 2 * limits.TwoCChange)
        {
            yield return Finding.Warning(Collimation, Lines([.. ordered[0].Sights, .. ordered[^1].Sights]),
                $"2c drifts by {Size(drift)} during the session; the limit is {Size(limits.TwoCChange)} either way.");
        }
    }

    /// <summary>The body's two faces cancel its collimation, but a mark on one face keeps its own unless that is known.</summary>
    private static IEnumerable<Finding> OnOneFace(Marks marks, Solution solution)
    {
        var uncorrected = marks.Sights.Where(mark => mark.IsUsed && mark.Sight.Conditions.Collimation is null);
        var oneFaced = uncorrected.GroupBy(mark => mark.Sight.Target)
            .Where(readings => Math.Abs(readings.Sum(mark => (int)mark.Sight.Face)) == readings.Count()).SelectMany(mark => mark).ToList();
        if (oneFaced.Count > 0 && solution.Screening.FaceError is not null)
        {
            yield return Finding.Warning(FaceImbalance, Lines(oneFaced),
                $"{oneFaced[0].Sight.Target} is read on one face only and the collimation is not known, so it stays in the azimuth.");
        }
    }

    private static IEnumerable<Finding> BookedCollimation(Marks marks, ForwardModel model)
    {
        if (marks.Collimation is { } found && marks.Collimations[0].Sights[0].Sight.Conditions.Collimation is { } booked
            && 2 * (found - booked).Abs().Arcseconds > model.Precision.Class.TwoCChange)
        {
            var (shown, used) = (AngleFormat.Difference(found), AngleFormat.Difference(booked));
            yield return Finding.Warning("booked-collimation", [model.Read.LineOf(Fields.Collimation)],
                $"The marks give a collimation of {shown}, but {used} is booked, and used.");
        }
    }

    private static IEnumerable<Finding> Unused(FieldBook book, Solution solution) =>
        from line in book.Header
        where line.Key == Fields.Mark.Name && solution.Values.Count > 0
        let mark = line.Value.Written
        where !solution.Values.Any(value => Names.Same(value.Mark, mark))
        select Finding.Warning("mark-not-read", [line.Line], $"{mark} gets no azimuth: no set that is used has a reading of it.");

    private static IEnumerable<int> Lines(IEnumerable<MarkSight> marks) => marks.Select(mark => mark.Sight.Line).Order();
}
