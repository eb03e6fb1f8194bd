using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Combining;

/// <summary>The sights of a session, each reduced to a value of one quantity.</summary>
internal sealed record SightSeries(Quantity Quantity, List<ReducedSight> Sights);

/// <summary>
/// A session's sights, reduced at one position and tested, as a series for each quantity that they give.
/// </summary>
/// <param name="Sights">
/// One for each sight or pair. With several marks, it holds the azimuth of the most-read one.
/// </param>
internal sealed record TestedSights(
    SightFit Fit, List<ReducedSight> Sights, List<SightSeries> Series, MarkReadings? Marks)
{
    /// <param name="verdicts">Null to have the blunder test give them.</param>
    public static TestedSights Reduce(Method method, ForwardModel model, Site site, Verdicts? verdicts)
    {
        var unknowns = method.UnknownsIn(model.Observations.Book);
        var markSights = method.HasMarks ? MarkSight.ReadAll(model) : null;
        var sights = method.ReduceSights(model, site);
        verdicts ??= BlunderSearch.Run(model, unknowns, sights, markSights);
        SightFit Adjust(List<ReducedSight> values) => new(model, unknowns, values, verdicts);
        if (markSights is null)
        {
            var fit = Adjust(sights);
            return new TestedSights(fit, fit.Sights, [new SightSeries(unknowns[0].Gives!, fit.Sights)], Marks: null);
        }

        var marks = new MarkReadings(model, markSights, verdicts);
        SightSeries AzimuthsOf(string mark) =>
            new(Quantity.Azimuth(mark), sights.ConvertAll(northPoint => AzimuthOf(mark, northPoint, marks, model)));
        return AdjustAzimuths(model.Observations.Marks.ConvertAll(AzimuthsOf), marks, Adjust);
    }

    /// <summary>The sights, of which those count as used that any of the values rests on.</summary>
    public static List<ReducedSight> WithUse(List<ReducedSight> sights, IEnumerable<ReducedSight> averaged)
    {
        var usedLines = averaged.Where(sight => sight.IsUsed).SortedLines();
        ReducedSight Marked(ReducedSight sight)
        {
            if (usedLines.BinarySearch(sight.Line) < 0)
            {
                return sight.LeftOut(SightStatus.Unbalanced);
            }

            return sight.IsUsed ? sight : sight with { Status = SightStatus.Used };
        }

        return sights.ConvertAll(Marked);
    }

    /// <summary>Each sight takes its residual as an azimuth of the most-read mark of its set.</summary>
    private static TestedSights AdjustAzimuths(
        List<SightSeries> byMark, MarkReadings marks, Func<List<ReducedSight>, SightFit> adjust)
    {
        var mostReadFirst = byMark.OrderByDescending(mark => mark.Sights.Count(sight => sight.HasValue)).ToList();
        var fit = adjust(mostReadFirst[0].Sights);
        if (byMark is [var only])
        {
            return new TestedSights(fit, fit.Sights, [only with { Sights = fit.Sights }], marks);
        }

        var sights = fit.Sights;
        static bool FillsGap(ReducedSight first, ReducedSight other) => !first.HasValue && other.HasValue;
        foreach (var mark in mostReadFirst.Skip(1))
        {
            if (sights.Zip(mark.Sights, FillsGap).Contains(true))
            {
                var others = adjust(mark.Sights).Sights;
                sights = [.. sights.Zip(others, (first, other) => FillsGap(first, other) ? other : first)];
            }
        }

        ReducedSight Judged(ReducedSight own, ReducedSight tested) =>
            fit.Verdicts.ApplyTo(own) with { ResidualArcsec = tested.ResidualArcsec };
        SightSeries JudgedSeries(SightSeries mark) =>
            mark with { Sights = mark.Sights.Zip(sights, Judged).ToList().Unwrapped() };
        return new TestedSights(fit, sights, byMark.ConvertAll(JudgedSeries), marks);
    }

    /// <summary>A mark's azimuth is its reading less the circle's north point, both freed of the collimation.</summary>
    private static ReducedSight AzimuthOf(string mark, ReducedSight northPoint, MarkReadings marks, ForwardModel model)
    {
        var lastSight = northPoint.Pointings[^1].Sight;
        var first = marks.For(mark, northPoint.Booked);
        var last = northPoint.IsSingle ? first : marks.For(mark, lastSight);
        if (first?.Direction is not { } before || last?.Direction is not { } after)
        {
            var reason = first is null || last is null ? SightStatus.Unpaired : SightStatus.Unbalanced;
            return northPoint.LeftOut(reason) with { HasValue = false };
        }

        var collimation = (marks.CollimationAt(northPoint.Booked) + marks.CollimationAt(lastSight)) / 2;
        var north = northPoint.Value - collimation * northPoint.ByCollimation;
        var markSigmaArcsec = model.Precision.MarkArcsec(northPoint.Booked) / Math.Sqrt(first.Readings.Count);
        return northPoint with
        {
            Value = (Directions.Midway(before, after) - north).Signed(),
            SigmaArcsec = double.Hypot(northPoint.SigmaArcsec, markSigmaArcsec),
        };
    }
}
