namespace AstroLedger.Reduction;

/// <summary>One reading of a mark.</summary>
/// <param name="Direction">As on face left, with the collimation still in it.</param>
internal sealed record MarkSight(Sight Sight, Angle ZenithDistance, Angle Direction, Use Use, double? ResidualArcsec = null)
{
    public bool IsUsed => Use == Use.Used;

    public double ByCollimation => (int)Sight.Face / Sin(ZenithDistance);
}

/// <summary>The collimation that one mark shows in one set.</summary>
internal sealed record SetCollimation(IReadOnlyList<MarkSight> Sights, Angle Value)
{
    public double TwoCArcsec => 2 * Value.Arcseconds;
}

/// <summary>A session's readings of its marks, tested against each other, and the collimation that they show.</summary>
internal sealed class Marks
{
    /// <summary>A collimation this far from the others comes from a misreading, which too few sets cannot show as a blunder.</summary>
    private const double MisreadArcsec = 300;

    private readonly ILookup<(string Mark, string Set), MarkSight> bySet;

    public Marks(ForwardModel model)
    {
        var read = model.Read.Sights.Where(sight => sight.IsMark && sight.Horizontal is not null).Select(one => Read(model, one)).ToList();
        var equations = Equations(read, model);
        var tested = Enumerable.Range(0, read.Count).Where(i => read[i].Sight.Verdict == Verdict.None).ToList();
        var test = new BlunderTest(equations, tested, model.Precision.PriorDegreesOfFreedom);
        var blunders = test.Blunders.SelectMany(group => group).ToHashSet();
        var oriented = tested.Except(blunders).Select(i => read[i].Sight.Set).ToHashSet();
        MarkSight Judged(MarkSight mark, int i) => mark with
        {
            Use = blunders.Contains(i) ? Use.Blunder : mark.Use,
            ResidualArcsec = oriented.Contains(mark.Sight.Set) ? test.Fit.Residual(equations[i]) : null,
        };

        Sights = [.. read.Select(Judged)];
        Blunders = [.. test.Blunders.Select(group => group.Select(i => Sights[i]).ToList())];
        (SumOfSquares, Scale) = (test.Fit.SumOfSquares, test.Scale);
        bySet = Sights.ToLookup(mark => (mark.Sight.Target, mark.Sight.Set));
        Collimations = [.. bySet.Select(set => CollimationOf([.. set])).OfType<SetCollimation>()];
        Collimation = Typical(Collimations.Select(set => set.Value));
    }

    public IReadOnlyList<MarkSight> Sights { get; }

    /// <summary>Readings in one group cannot be told apart.</summary>
    public IReadOnlyList<IReadOnlyList<MarkSight>> Blunders { get; }

    /// <summary>From each mark in each set that has it on both faces.</summary>
    public IReadOnlyList<SetCollimation> Collimations { get; }

    public Angle? Collimation { get; }

    /// <inheritdoc cref="LeastSquares.SumOfSquares"/>
    public double SumOfSquares { get; }

    /// <inheritdoc cref="BlunderTest.Scale"/>
    public double Scale { get; }

    public Angle CollimationAt(Sight sight) => sight.Conditions.Get(Fields.Collimation) ?? Collimation ?? Zero;

    /// <summary>The readings of a mark that go with a sight: those of its set on its face or, if there are none, on any.</summary>
    public List<MarkSight> For(string mark, Sight sight)
    {
        var ofSet = bySet[(mark, sight.Set)];
        var onItsFace = ofSet.Where(read => read.Sight.Face == sight.Face).ToList();
        return onItsFace.Count > 0 ? onItsFace : [.. ofSet];
    }

    /// <summary>A reading's direction without the collimation.</summary>
    public Angle Freed(MarkSight read) => read.Direction - CollimationAt(read.Sight) * read.ByCollimation;

    /// <summary>Null where they are all left out.</summary>
    public Angle? Direction(List<MarkSight> readings) =>
        readings.Any(read => read.IsUsed) ? Mean(readings.Where(read => read.IsUsed).Select(Freed)) : null;

    /// <summary>Null where it was not read, or is too near the plumb line to be a mark's.</summary>
    public static Angle? ZenithDistance(ForwardModel model, Sight sight) =>
        model.Observed(sight) is { Degrees: > 1 and < 179 } z ? z : null;

    private static MarkSight Read(ForwardModel model, Sight sight)
    {
        var z = ZenithDistance(model, sight) ?? Right;
        return new MarkSight(sight, z, Theodolite.Direction(sight, z, Zero), sight.Verdict == Verdict.Rejected ? Use.Rejected : Use.Used);
    }

    private static SetCollimation? CollimationOf(List<MarkSight> set)
    {
        var faces = set.Where(read => read.IsUsed).ToLookup(read => read.Sight.Face, read => read.Direction);
        return faces.Contains(Face.Left) && faces.Contains(Face.Right)
            ? new SetCollimation(set, (Mean(faces[Face.Left]) - Mean(faces[Face.Right])).Signed() * Sin(set[0].ZenithDistance) / 2)
            : null;
    }

    /// <summary>The mean of those that lie near the median of the believable ones.</summary>
    private static Angle? Typical(IEnumerable<Angle> values)
    {
        var small = values.Where(value => value.Abs().Degrees < 1).OrderBy(value => value.Abs().Radians).ToList();
        bool IsSound(Angle value) => (value - small[(small.Count - 1) / 2]).Abs().Arcseconds < MisreadArcsec;
        return small.Count > 0 ? Mean(small.Where(IsSound)) : null;
    }

    /// <summary>The unknowns are each set's orientation, each mark's direction and one collimation.</summary>
    private static List<Equation> Equations(List<MarkSight> read, ForwardModel model)
    {
        static IEnumerable<double> Picking(IEnumerable<string> names, string name) => names.Select(one => one == name ? 1.0 : 0);
        var sets = read.Select(mark => mark.Sight.Set).Distinct().ToList();
        var (ofSet, ofMark) = (new Dictionary<string, Angle>(), new Dictionary<string, Angle>());
        var equations = new List<Equation>();
        foreach (var mark in read)
        {
            // Rough values of the unknowns come off first, so that no equation wraps at 360°.
            var (set, target) = (mark.Sight.Set, mark.Sight.Target);
            var known = read.Find(other => other.Sight.Set == set && ofMark.ContainsKey(other.Sight.Target)) ?? mark;
            ofSet.TryAdd(set, known.Direction - ofMark.GetValueOrDefault(known.Sight.Target));
            ofMark.TryAdd(target, mark.Direction - ofSet[set]);
            equations.Add(new Equation(
                [.. Picking(sets, set), .. Picking(model.Read.Marks, target), mark.ByCollimation],
                (mark.Direction - ofSet[set] - ofMark[target]).Signed().Arcseconds,
                model.Precision.Direction(mark.Sight)));
        }

        return equations;
    }
}
