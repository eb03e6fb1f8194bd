using static AstroLedger.Reduction.Codes;

namespace AstroLedger.Reduction;

/// <summary>The field checks on the readings of the marks: closure, and the size and steadiness of the collimation.</summary>
internal static class MarkChecks
{
    public static IEnumerable<Finding> Of(ForwardModel model, Solution solution) =>
        solution.Marks is not { } marks ? [] : [.. Blunders(marks), .. Closures(marks, model), .. Collimations(marks, model), .. Unused(model, solution)];

    private static IEnumerable<Finding> Blunders(Marks marks) => marks.Blunders.Select(group => new Finding(
        Blunder,
        Severity.Warning,
        Lines(group),
        group is [{ ResidualArcsec: { } residual } only]
            ? $"The reading of {only.Sight.Target} is {Size(residual)} from the others, and left out."
            : $"The readings of {group[0].Sight.Target} in {SetName(group[0].Sight.Set)} disagree by "
                + $"{Size((Freed(marks, group[0]) - Freed(marks, group[^1])).Signed().Arcseconds)}. One is wrong, so both are left out."));

    private static IEnumerable<Finding> Closures(Marks marks, ForwardModel model) =>
        from halfSet in marks.Sights.Where(mark => mark.IsUsed).GroupBy(mark => (mark.Sight.Target, mark.Sight.Set, mark.Sight.Face))
        let offsets = halfSet.Select(mark => (mark.Direction - halfSet.First().Direction).Signed().Arcseconds).ToList()
        let limit = model.Precision.Limit(model.Precision.Class.Closure, 4 * model.Precision.Direction(halfSet.First().Sight))
        where offsets.Max() - offsets.Min() > limit
        select new Finding(
            MarkClosure,
            Severity.Warning,
            Lines(halfSet),
            $"The readings of {halfSet.Key.Target} on one face of {SetName(halfSet.Key.Set)} differ by {Size(offsets.Max() - offsets.Min())}; "
            + $"the limit is {Size(limit)}. The instrument moved, or one is misread.");

    private static IEnumerable<Finding> Collimations(Marks marks, ForwardModel model)
    {
        var limits = model.Precision.Class;
        var (size, change) = (Math.Min(limits.TwoC, 600), limits.TwoCChange);
        var large = marks.Collimations.Where(set => Math.Abs(2 * set.Value.Arcseconds) > size).ToList();
        if (large.Count > 0)
        {
            var worst = large.MaxBy(set => set.Value.Abs().Radians);
            yield return new Finding(
                Collimation,
                Severity.Warning,
                Lines(worst.Sights),
                $"The two faces on {worst.Sights[0].Sight.Target} give 2c = {Size(2 * worst.Value.Arcseconds)} in {SetName(worst.Sights[0].Sight.Set)}; "
                + $"the limit is {Size(size)}. A reading is wrong, or the collimation needs adjusting.");
        }
        else if (marks.Collimations.Count > 1 && marks.Collimations.OrderBy(set => set.Value.Radians).ToList() is [var least, .., var most]
            && 2 * (most.Value - least.Value).Arcseconds > 2 * change)
        {
            yield return new Finding(
                Collimation,
                Severity.Warning,
                Lines([.. least.Sights, .. most.Sights]),
                $"2c drifts by {Size(2 * (most.Value - least.Value).Arcseconds)} during the session; the limit is {Size(change)} either way.");
        }

        if (marks.Collimation is { } found && marks.Collimations[0].Sights[0].Sight.Conditions.Get(Fields.Collimation) is { } booked
            && 2 * Math.Abs((found - booked).Arcseconds) > change)
        {
            yield return new Finding(
                "booked-collimation",
                Severity.Warning,
                [model.Read.LineOf(Fields.Collimation)],
                $"The marks give a collimation of {AngleFormat.Difference(found)}, but {AngleFormat.Difference(booked)} is booked, and used.");
        }
    }

    private static IEnumerable<Finding> Unused(ForwardModel model, Solution solution) =>
        from line in model.Read.Book.Header
        where line.Key == Fields.Mark.Name && solution.Values.Count > 0 && solution.Values.All(value => !Names.Same(value.Mark, line.Value.Written))
        select new Finding("mark-not-read", Severity.Warning, [line.Line], $"{line.Value.Written} gets no azimuth: no set that is used has a reading of it.");

    private static Angle Freed(Marks marks, MarkSight mark) => mark.Direction - marks.CollimationAt(mark.Sight) * mark.ByCollimation;

    private static IReadOnlyList<int> Lines(IEnumerable<MarkSight> marks) => [.. marks.Select(mark => mark.Sight.Line).Order()];
}
