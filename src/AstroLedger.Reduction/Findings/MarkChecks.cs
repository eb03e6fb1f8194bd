using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Findings;

/// <summary>The field checks on the marks: their closure, and the size and steadiness of the collimation.</summary>
internal static class MarkChecks
{
    /// <summary>Unless the instrument's class is known, a closure may be this many sigmas of one reading.</summary>
    private const double ClosureSigmas = 4;

    public static IEnumerable<Finding> Check(ForwardModel model, Solution solution) =>
        solution.Marks is not { } marks ? [] :
        [
            .. Blunders(marks, solution.Fit.Verdicts),
            .. Closures(marks, model.Precision),
            .. Collimations(marks, model.Precision.Class),
            .. OnOneFace(solution),
            .. BookedCollimation(marks, model),
            .. WithoutAzimuth(model.Observations.Book, solution),
        ];

    private static IEnumerable<Finding> Blunders(MarkReadings marks, Verdicts verdicts) =>
        from mark in marks.Sights
        where mark.Status == SightStatus.Blunder && verdicts.ReasonFor(mark.Sight.Line)!.Shift is null
        group mark by verdicts.ReasonFor(mark.Sight.Line) into readings
        select Finding.Warning(FindingCodes.Blunder, LinesOf(readings), Describe([.. readings], readings.Key, marks));

    private static string Describe(List<MarkSight> blunders, LineConflict conflict, MarkReadings marks)
    {
        var sight = blunders[0].Sight;
        if (conflict.Suspects.Count == 1 && blunders[0].ResidualArcsec is { } residualArcsec)
        {
            return $"The reading of {sight.Target} is {Figures.Size(residualArcsec)} from the others, and left out.";
        }

        var apart = (marks.WithoutCollimation(blunders[0]) - marks.WithoutCollimation(blunders[^1])).Signed();
        return $"The readings of {sight.Target} in {FindingCodes.SetName(sight.Set)} disagree by "
            + $"{Figures.Size(apart.Arcseconds)}. One is wrong, so both are left out.";
    }

    private static IEnumerable<Finding> Closures(MarkReadings marks, Precision precision)
    {
        var halfSets = marks.BySetAndMark
            .Where(readings => readings.Count > 1)
            .SelectMany(readings => readings.FindAll(mark => mark.IsUsed).GroupByFace(mark => mark.Sight.Face));
        foreach (var halfSet in halfSets.Where(readings => readings.Count > 1))
        {
            var first = halfSet[0];
            double OffsetArcsec(MarkSight mark) => (mark.Direction - first.Direction).Signed().Arcseconds;
            var closureArcsec = halfSet.Max(OffsetArcsec) - halfSet.Min(OffsetArcsec);
            var limitArcsec =
                precision.Limit(precision.Class.ClosureArcsec, ClosureSigmas * precision.DirectionArcsec(first.Sight));
            if (closureArcsec > limitArcsec)
            {
                yield return Finding.Warning(
                    FindingCodes.MarkClosure,
                    LinesOf(halfSet),
                    $"The readings of {first.Sight.Target} on one face of {FindingCodes.SetName(first.Sight.Set)} "
                    + $"differ by {Figures.Size(closureArcsec)}; the limit is {Figures.Size(limitArcsec)}. "
                    + "The instrument moved, or one is misread.");
            }
        }
    }

    private static IEnumerable<Finding> Collimations(MarkReadings marks, TheodoliteClass limits)
    {
        if (marks.Collimations.MaxBy(set => Math.Abs(set.TwoCArcsec)) is not { } worst)
        {
            yield break;
        }

        var limitArcsec = Math.Min(limits.DoubleCollimationArcsec, FaceLimits.GreatestTwoCArcsec);
        var ordered = marks.Collimations.OrderBy(set => set.TwoCArcsec).ToList();
        var driftArcsec = ordered[^1].TwoCArcsec - ordered[0].TwoCArcsec;
        if (Math.Abs(worst.TwoCArcsec) > limitArcsec)
        {
            var sight = worst.Sights[0].Sight;
            yield return Finding.Warning(
                FindingCodes.Collimation,
                LinesOf(worst.Sights),
                $"The two faces on {sight.Target} give 2c = {Figures.Size(worst.TwoCArcsec)} in "
                + $"{FindingCodes.SetName(sight.Set)}; the limit is {Figures.Size(limitArcsec)}. "
                + "A reading is wrong, or the collimation needs adjusting.");
        }
        else if (driftArcsec > 2 * limits.DoubleCollimationChangeArcsec)
        {
            yield return Finding.Warning(
                FindingCodes.Collimation,
                LinesOf([.. ordered[0].Sights, .. ordered[^1].Sights]),
                $"2c drifts by {Figures.Size(driftArcsec)} during the session; "
                + $"the limit is {Figures.Size(limits.DoubleCollimationChangeArcsec)} either way.");
        }
    }

    /// <summary>
    /// A body's two faces cancel its collimation, but a mark on one face keeps its own unless that is known.
    /// </summary>
    private static IEnumerable<Finding> OnOneFace(Solution solution)
    {
        var oneFaced = solution.MarksKeepingCollimation();
        oneFaced.RemoveAll(readings => readings[0].Sight.Set == solution.UnfinishedSet);
        if (oneFaced.Count > 0)
        {
            yield return Finding.Warning(
                FindingCodes.FaceImbalance,
                LinesOf(oneFaced.SelectMany(readings => readings)),
                $"{oneFaced[0][0].Sight.Target} is read on one face only and the collimation is not known, "
                + "so it stays in the azimuth.");
        }
    }

    private static IEnumerable<Finding> BookedCollimation(MarkReadings marks, ForwardModel model)
    {
        if (marks.Collimation is not { } shown
            || marks.Collimations[0].Sights[0].Sight.Conditions.Collimation is not { } booked)
        {
            yield break;
        }

        if (2 * (shown - booked).Abs().Arcseconds > model.Precision.Class.DoubleCollimationChangeArcsec)
        {
            yield return Finding.Warning(
                "booked-collimation",
                [model.Observations.LineOf(TheodoliteFields.Collimation)],
                $"The marks give a collimation of {AngleFormat.Difference(shown)}, "
                + $"but {AngleFormat.Difference(booked)} is booked, and used.");
        }
    }

    private static IEnumerable<Finding> WithoutAzimuth(FieldBook book, Solution solution) =>
        from line in book.Header
        where line.Key == Fields.Mark.Name && solution.Values.Count > 0
        let mark = line.Value.Written
        where !solution.Values.Any(value => Names.Same(value.Mark, mark))
        select Finding.WarningIf(
            solution.UnfinishedSet is null,
            "mark-not-read",
            [line.Line],
            $"{mark} gets no azimuth: no set that is used has a reading of it.");

    private static IEnumerable<int> LinesOf(IEnumerable<MarkSight> marks) =>
        marks.Select(mark => mark.Sight.Line).Order();
}
