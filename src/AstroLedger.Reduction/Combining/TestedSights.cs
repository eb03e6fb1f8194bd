using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Combining;

/// <summary>The sights of a session, each reduced to a value of one quantity.</summary>
internal sealed record SightSeries(Quantity Quantity, List<ReducedSight> Sights);

/// <summary>A session's sights, reduced at one position, tested for blunders and given their residuals.</summary>
/// <param name="Sights">Each sight or pair once, as the result lists them.</param>
/// <param name="Series">
/// The sights as values of each quantity. A latitude or a longitude has one series; azimuths have one for each mark.
/// </param>
/// <param name="Marks">Null for a method without marks.</param>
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

    /// <summary>
    /// Sets each sight's status by what the averaging did with it. It is used if any value rests on it. Otherwise it
    /// is left out, as unbalanced unless it has another reason already.
    /// </summary>
    /// <param name="averaged">The sights as the averaging left them. Each comes once for each quantity.</param>
    public static List<ReducedSight> WithStatuses(List<ReducedSight> sights, IEnumerable<ReducedSight> averaged)
    {
        var usedLines = averaged.Where(sight => sight.IsUsed).SortedLines();
        ReducedSight WithStatus(ReducedSight sight)
        {
            if (usedLines.BinarySearch(sight.Line) < 0)
            {
                return sight.LeftOut(SightStatus.Unbalanced);
            }

            return sight.IsUsed ? sight : sight with { Status = SightStatus.Used };
        }

        return sights.ConvertAll(WithStatus);
    }

    /// <summary>
    /// A sight of a body gives an azimuth of every mark that is read in its set, but the result shows one residual
    /// for it. So one mark's series is adjusted: that of the main mark, which has the most azimuths. A sight in a set
    /// without the main mark takes its azimuth and residual from the next mark that the set has.
    /// </summary>
    /// <param name="byMark">Every series has the same sights in the same order.</param>
    private static TestedSights AdjustAzimuths(
        List<SightSeries> byMark, MarkReadings marks, Func<List<ReducedSight>, SightFit> adjust)
    {
        if (byMark is [var only])
        {
            var onlyFit = adjust(only.Sights);
            return new TestedSights(onlyFit, onlyFit.Sights, [only with { Sights = onlyFit.Sights }], marks);
        }

        var mainMarkFirst = byMark.OrderByDescending(series => series.Sights.Count(sight => sight.HasValue)).ToList();
        var fit = adjust(mainMarkFirst[0].Sights);
        var sights = fit.Sights;
        static bool OnlyNextHasValue(ReducedSight sight, ReducedSight next) => !sight.HasValue && next.HasValue;
        foreach (var nextMark in mainMarkFirst.Skip(1))
        {
            if (sights.Zip(nextMark.Sights, OnlyNextHasValue).Contains(true))
            {
                var nextSights = adjust(nextMark.Sights).Sights;
                sights = [.. sights.Zip(nextSights, (sight, next) => OnlyNextHasValue(sight, next) ? next : sight)];
            }
        }

        var series = byMark.ConvertAll(mark => WithVerdictsAndResiduals(mark, fit.Verdicts, sights));
        return new TestedSights(fit, sights, series, marks);
    }

    /// <summary>A mark's series keeps its own azimuths, and takes each residual from the adjusted sight.</summary>
    private static SightSeries WithVerdictsAndResiduals(
        SightSeries series, Verdicts verdicts, List<ReducedSight> adjusted)
    {
        var sights = series.Sights.Zip(
            adjusted, (sight, withResidual) => verdicts.ApplyTo(sight) with
            {
                ResidualArcsec = withResidual.ResidualArcsec,
            });
        return series with { Sights = sights.ToList().WithoutWholeTurns() };
    }

    /// <summary>A mark's azimuth is its reading less the circle's north point, both freed of the collimation.</summary>
    /// <param name="northPoint">
    /// From one pointing at a body, or from a pair such as equal altitudes. For a pair, the mark's reading is the mean
    /// of those that go with its first and its last pointing.
    /// </param>
    private static ReducedSight AzimuthOf(string mark, ReducedSight northPoint, MarkReadings marks, ForwardModel model)
    {
        var firstSight = northPoint.Booked;
        var lastSight = northPoint.Pointings[^1].Sight;
        var firstMark = marks.For(mark, firstSight);
        var lastMark = northPoint.IsSingle ? firstMark : marks.For(mark, lastSight);
        if (firstMark?.Direction is not { } firstDirection || lastMark?.Direction is not { } lastDirection)
        {
            var reason = firstMark is null || lastMark is null ? SightStatus.Unpaired : SightStatus.Unbalanced;
            return northPoint.LeftOut(reason) with { HasValue = false };
        }

        var collimation = (marks.CollimationAt(firstSight) + marks.CollimationAt(lastSight)) / 2;
        var north = northPoint.Value - collimation * northPoint.ByCollimation;
        var markSigmaArcsec = model.Precision.MarkArcsec(firstSight) / Math.Sqrt(firstMark.Readings.Count);
        return northPoint with
        {
            Value = (Directions.Midway(firstDirection, lastDirection) - north).Signed(),
            SigmaArcsec = double.Hypot(northPoint.SigmaArcsec, markSigmaArcsec),
        };
    }
}
