namespace AstroLedger.Reduction;

/// <summary>One reading of a mark.</summary>
/// <param name="Direction">As on face left, with the collimation still in it.</param>
internal sealed record MarkSight(Sight Sight, Angle ZenithDistance, Angle Direction, Use Use, double? ResidualArcsec = null)
{
    public bool IsUsed => Use == Use.Used;

    public double ByCollimation => (int)Sight.Face / Sin(ZenithDistance);
}

/// <summary>A session's readings of its marks, tested against each other, and the collimation that they show.</summary>
internal sealed class Marks
{
    private readonly ILookup<(string Mark, string Set), MarkSight> bySet;

    public Marks(ForwardModel model)
    {
        var read = (
            from sight in model.Read.Sights
            where sight.IsMark && sight.Horizontal is not null
            let z = model.Observed(sight) is { Degrees: > 1 and < 179 } measured ? measured : Right
            let use = sight.Verdict == Verdict.Rejected ? Use.Rejected : Use.Used
            select new MarkSight(sight, z, Theodolite.Direction(sight, z, Zero), use)).ToList();
        (Sights, Blunders, var test) = Screen(read, model);
        (SumOfSquares, Scale) = (test.Fit.SumOfSquares, test.Scale);
        bySet = Sights.ToLookup(mark => (mark.Sight.Target, mark.Sight.Set));
        Collimations = [.. bySet.Select(set => (Set: set.ToList(), Value: CollimationOf([.. set]))).Where(set => set.Value is not null)
            .Select(set => (set.Set, set.Value!.Value))];
        Collimation = Collimations.Count == 0 ? null : Typical([.. Collimations.Select(set => set.Value)]);
    }

    public IReadOnlyList<MarkSight> Sights { get; }

    /// <summary>Readings in one group cannot be told apart.</summary>
    public IReadOnlyList<IReadOnlyList<MarkSight>> Blunders { get; }

    /// <summary>From each mark in each set that has it on both faces.</summary>
    public IReadOnlyList<(List<MarkSight> Sights, Angle Value)> Collimations { get; }

    public Angle? Collimation { get; }

    /// <inheritdoc cref="LeastSquares.SumOfSquares"/>
    public double SumOfSquares { get; }

    /// <inheritdoc cref="BlunderTest.Scale"/>
    public double Scale { get; }

    public Angle CollimationAt(Sight sight) => sight.Conditions.Get(Fields.Collimation) ?? Collimation ?? Zero;

    /// <summary>The readings of a mark that go with a sight: those of its set on its face or, if there are none, on any.</summary>
    public List<MarkSight> For(string mark, Sight sight) =>
        bySet[(mark, sight.Set)].Where(read => read.Sight.Face == sight.Face).ToList() is { Count: > 0 } same ? same : [.. bySet[(mark, sight.Set)]];

    /// <summary>Null where they are all left out.</summary>
    public Angle? Direction(IEnumerable<MarkSight> readings) =>
        readings.Where(read => read.IsUsed).Select(read => read.Direction - CollimationAt(read.Sight) * read.ByCollimation).ToList() is { Count: > 0 } used
            ? Mean(used)
            : null;

    private static Angle? CollimationOf(List<MarkSight> set) =>
        set.Where(read => read.IsUsed).ToLookup(read => read.Sight.Face) is var faces && faces.Contains(Face.Left) && faces.Contains(Face.Right)
            ? (Mean(faces[Face.Left].Select(read => read.Direction)) - Mean(faces[Face.Right].Select(read => read.Direction))).Signed()
                * Sin(set[0].ZenithDistance) / 2
            : null;

    /// <summary>The mean, without a value that a misreading has put over 5′ out, which too few sets cannot show as a blunder.</summary>
    private static Angle? Typical(List<Angle> values) =>
        values.Where(value => value.Abs().Degrees < 1).OrderBy(value => value.Abs().Radians).ToList() is { Count: > 0 } small
            ? Mean(small.Where(value => (value - small[(small.Count - 1) / 2]).Abs().Arcseconds < 300))
            : null;

    /// <summary>The unknowns are each set's orientation, each mark's direction and one collimation.</summary>
    private static (List<MarkSight>, List<IReadOnlyList<MarkSight>>, BlunderTest) Screen(List<MarkSight> read, ForwardModel model)
    {
        var (sets, marks) = (read.Select(mark => mark.Sight.Set).Distinct().ToList(), model.Read.Marks);
        var (ofSet, ofMark) = (new Dictionary<string, Angle>(), new Dictionary<string, Angle>());
        var equations = read.Select(mark =>
        {
            // Rough values of the unknowns come off first, so that no equation wraps at 360°.
            var (set, target) = (mark.Sight.Set, mark.Sight.Target);
            var known = read.Find(other => other.Sight.Set == set && ofMark.ContainsKey(other.Sight.Target)) ?? mark;
            ofSet.TryAdd(set, known.Direction - ofMark.GetValueOrDefault(known.Sight.Target));
            ofMark.TryAdd(target, mark.Direction - ofSet[set]);
            return new Equation(
                [.. sets.Select(name => name == set ? 1.0 : 0), .. marks.Select(name => name == target ? 1.0 : 0), mark.ByCollimation],
                (mark.Direction - ofSet[set] - ofMark[target]).Signed().Arcseconds,
                model.Precision.Direction(mark.Sight));
        }).ToList();
        var tested = Enumerable.Range(0, read.Count).Where(i => read[i].Sight.Verdict == Verdict.None).ToList();
        var test = new BlunderTest(equations, tested, model.Precision.PriorDegreesOfFreedom);
        var blunders = test.Blunders.SelectMany(group => group).ToHashSet();
        List<MarkSight> screened =
        [
            .. read.Select((mark, i) => mark with
            {
                Use = blunders.Contains(i) ? Use.Blunder : mark.Use,
                ResidualArcsec = tested.Any(other => !blunders.Contains(other) && read[other].Sight.Set == mark.Sight.Set)
                    ? test.Fit.Residual(equations[i])
                    : null,
            }),
        ];
        return (screened, [.. test.Blunders.Select(group => (IReadOnlyList<MarkSight>)[.. group.Select(i => screened[i])])], test);
    }
}
