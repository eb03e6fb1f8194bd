namespace AstroLedger.Reduction;

/// <summary>Every azimuth ends alike: the body gives the circle's north point, and the mark's azimuth is its reading less that.</summary>
internal abstract class AzimuthMethod(string name) : Method(name)
{
    public override IReadOnlyList<QuantityKind> Determines => [QuantityKind.Azimuth];

    public override bool HasMarks => true;

    public override string? SightOutcome => "azimuth of the mark";

    public override Solution Solve(ForwardModel model)
    {
        var marks = Read(model);
        var (screening, byMark) = Screen(model, marks, NorthPoints(model, marks));
        var values = byMark.Select(mark => Determination.OfMark(mark.Name, mark.Measures)).OfType<Determination>().ToList();
        return new Solution(Settled(screening, [.. values.SelectMany(value => value.Measures)]), model.Site, values) { Marks = marks };
    }

    /// <summary>Measures whose value is the circle's reading towards north, and whose effects are those on a mark's azimuth.</summary>
    protected abstract List<Measure> NorthPoints(ForwardModel model, Marks marks);

    protected static Measure NorthPoint(ForwardModel model, Marks marks, Pointing pointing, View view, Effects effects)
    {
        var direction = Theodolite.Direction(pointing.Sight, model.Refracted(pointing, view), marks.CollimationAt(pointing.Sight));
        return Measure.Of(model, pointing, view, direction - view.Azimuth, effects, view.OfMeridian);
    }

    protected static Marks Read(ForwardModel model)
    {
        var fault = model.Read.Marks.Count == 0
            ? "an azimuth needs a mark. Name it in a header line such as mark,Hill."
            : "no mark is read on the horizontal circle.";
        return new Marks(model) is { Sights.Count: > 0 } marks ? marks : throw new BookException(model.Read.LineOf(Fields.Mark), fault);
    }

    /// <summary>Each sight is tested once, as an azimuth of the most-read mark of its set; the verdict holds for all marks.</summary>
    protected static (Screening, List<MarkMeasures>) Screen(
        ForwardModel model, Marks marks, List<Measure> north, Func<Measure, double[]>? unknowns = null)
    {
        MarkMeasures To(string mark) => new(mark, north.ConvertAll(point => Azimuth(model, marks, mark, point)));
        var all = model.Read.Marks.Select(To).ToList();
        var mostRead = all.OrderByDescending(mark => mark.Measures.Count(measure => measure.HasValue)).ToList();
        var screening = Screening.Of(mostRead[0].Measures, model.Precision, unknowns);
        foreach (var mark in mostRead.Skip(1))
        {
            if (screening.Measures.Zip(mark.Measures).Any(both => !both.First.HasValue && both.Second.HasValue))
            {
                var other = Screening.Of(mark.Measures, model.Precision, unknowns).Measures;
                screening = screening with { Measures = [.. screening.Measures.Zip(other, (a, b) => !a.HasValue && b.HasValue ? b : a)] };
            }
        }

        return (screening, all is [var only]
            ? [only with { Measures = screening.Measures }]
            : all.ConvertAll(mark => mark.JudgedBy(screening)));
    }

    /// <summary>A sight counts as used if any mark's azimuth rests on it.</summary>
    protected static Screening Settled(Screening screening, List<Measure> ofAllMarks)
    {
        var used = Codes.LinesOf(ofAllMarks.FindAll(measure => measure.IsUsed));
        return screening.With(one =>
            used.BinarySearch(one.Sight.Line) < 0 ? one.LeftOut(Use.Unbalanced) : one.IsUsed ? one : one with { Use = Use.Used });
    }

    private static Measure Azimuth(ForwardModel model, Marks marks, string mark, Measure north)
    {
        var first = marks.For(mark, north.Sight);
        var last = north.IsSingle ? first : marks.For(mark, north.Pointings[^1].Sight);
        if (first?.Direction is not { } before || last?.Direction is not { } after)
        {
            return north.LeftOut(first is null || last is null ? Use.Unpaired : Use.Unbalanced) with { HasValue = false };
        }

        var direction = before + (after - before).Signed() / 2;
        var ofMark = model.Precision.Mark(north.Sight) / Math.Sqrt(first.Readings.Count);
        return north with { Value = (direction - north.Value).Signed(), SigmaArcsec = double.Hypot(north.SigmaArcsec, ofMark) };
    }

    /// <summary>The azimuth of one mark by each sight of a body.</summary>
    protected sealed record MarkMeasures(string Name, List<Measure> Measures)
    {
        public MarkMeasures JudgedBy(Screening screening) =>
            this with { Measures = Screening.Unwrapped([.. Measures.Zip(screening.Measures, Judged)]) };

        private static Measure Judged(Measure own, Measure tested) =>
            own with { Use = tested.Use == Use.Blunder ? Use.Blunder : own.Use, ResidualArcsec = tested.ResidualArcsec };
    }
}
