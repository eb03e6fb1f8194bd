namespace AstroLedger.Reduction;

/// <summary>Every azimuth ends alike: the body gives the circle's north point, and the mark's azimuth is its reading less that.</summary>
internal abstract class AzimuthMethod(string name) : Method(name)
{
    public override Solution Solve(ForwardModel model)
    {
        var marks = Read(model);
        var (screening, byMark) = Screen(model, marks, NorthPoints(model, marks));
        List<Determination> values =
        [
            .. byMark.Select(mark => Determination.Of(Quantities.Azimuth(mark.Name), mark.Measures) is { } value ? value with { Mark = mark.Name } : null)
                .OfType<Determination>(),
        ];
        return new Solution(Settled(screening, values.Select(value => value.Measures)), model.Site, values) { Marks = marks };
    }

    /// <summary>Measures whose value is the circle's reading towards north, and whose effects are those on a mark's azimuth.</summary>
    protected abstract List<Measure> NorthPoints(ForwardModel model, Marks marks);

    protected static Angle NorthPoint(ForwardModel model, Marks marks, Pointing pointing, View view) =>
        Theodolite.Direction(pointing.Sight, model.Refracted(pointing, view), marks.CollimationAt(pointing.Sight)) - view.Azimuth;

    protected static Marks Read(ForwardModel model) =>
        new Marks(model) is { Sights.Count: > 0 } marks ? marks : throw new BookException(
            model.Read.LineOf(Fields.Mark),
            model.Read.Marks.Count == 0 ? "an azimuth needs a mark. Name it in a header line such as mark,Hill." : "no mark is read on the horizontal circle.");

    /// <summary>The sights are tested once, as azimuths of the mark that is read in most sets, and the verdicts hold for all marks.</summary>
    protected static (Screening, List<(string Name, List<Measure> Measures)>) Screen(
        ForwardModel model, Marks marks, List<Measure> north, Func<Measure, double[]>? unknowns = null)
    {
        Measure To(string mark, Measure point)
        {
            var readings = point.Pointings.Select(pointing => marks.For(mark, pointing.Sight)).ToList();
            var directions = readings.Select(marks.Direction).OfType<Angle>().ToList();
            return directions.Count < readings.Count
                ? point.LeftOut(readings.Any(of => of.Count == 0) ? Use.Unpaired : Use.Unbalanced) with { HasValue = false }
                : point with
                {
                    Value = Mean(directions) - point.Value,
                    SigmaArcsec = double.Hypot(point.SigmaArcsec, model.Precision.Mark(point.Sight) / Math.Sqrt(readings[0].Count)),
                };
        }

        var all = model.Read.Marks.Select(mark => (Name: mark, Measures: north.Select(point => To(mark, point)).ToList())).ToList();
        var screening = Screening.Of(all.MaxBy(mark => mark.Measures.Count(measure => measure.HasValue)).Measures, model.Precision, unknowns);
        return (screening, [.. all.Select(mark => (mark.Name, Screening.Unwrapped([.. mark.Measures.Zip(screening.Measures, (own, tested) => own with
        {
            Use = tested.Use == Use.Blunder ? Use.Blunder : own.Use,
            ResidualArcsec = tested.ResidualArcsec,
        })])))]);
    }

    /// <summary>A sight counts as used if any mark's azimuth rests on it.</summary>
    protected static Screening Settled(Screening screening, IEnumerable<IEnumerable<Measure>> byMark)
    {
        var used = byMark.SelectMany(measures => measures).Where(measure => measure.IsUsed).SelectMany(measure => measure.Lines).ToHashSet();
        return screening with
        {
            Measures = [.. screening.Measures.Select(one => used.Contains(one.Sight.Line) ? one with { Use = Use.Used } : one.LeftOut(Use.Unbalanced))],
        };
    }
}
