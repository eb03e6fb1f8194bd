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

/// <summary>Readings of one mark in one set, and their mean without the collimation: null where they are all left out.</summary>
internal sealed record MarkMean(List<MarkSight> Readings, Angle? Direction);

/// <summary>A session's readings of its marks, tested against each other, and the collimation that they show.</summary>
internal sealed class Marks
{
    /// <summary>A collimation this far from the others comes from a misreading, which too few sets cannot show as a blunder.</summary>
    private const double MisreadArcsec = 300;

    /// <summary>So many readings of a set are enough to outvote a wrong one.</summary>
    private const int MostCompared = 8;

    /// <summary>For each mark of a set, the mean of each face and then that of all its readings.</summary>
    private readonly Dictionary<string, List<MarkMean>> bySet = [];

    public Marks(ForwardModel model)
    {
        var read = model.Read.Sights.FindAll(sight => sight.IsMark && sight.Horizontal is not null).ConvertAll(one => Read(model, one));
        var equations = Equations(read, model);
        var tested = read.PlacesOf(mark => mark.Sight.Verdict == Verdict.None);
        var test = new BlunderTest(equations, tested, model.Precision.PriorDegreesOfFreedom);
        var oriented = test.Sound.ConvertAll(i => read[i].Sight.Set).ToHashSet();
        MarkSight Judged(MarkSight mark, int i) => mark with
        {
            Use = test.IsBlunder(i) ? Use.Blunder : mark.Use,
            ResidualArcsec = oriented.Contains(mark.Sight.Set) ? test.Fit.Residual(equations[i]) : null,
        };
        Sights = [.. read.Select(Judged)];
        Blunders = [.. test.Blunders.Select(group => group.Select(i => Sights[i]).ToList())];
        (SumOfSquares, Scale) = (test.Fit.SumOfSquares, test.Scale);
        var ofOneMark = Sights.Groups((a, b) => a.Sight.Set == b.Sight.Set && a.Sight.Target == b.Sight.Target);
        Collimations = [.. ofOneMark.Select(CollimationOf).OfType<SetCollimation>()];
        Collimation = Typical(Collimations);
        foreach (var readings in ofOneMark)
        {
            var means = readings.Groups(AreOnOneFace).ConvertAll(MeanOf);
            means.Add(MeanOf(readings));
            if (!bySet.TryAdd(readings[0].Sight.Set, means))
            {
                bySet[readings[0].Sight.Set].AddRange(means);
            }
        }
    }

    public List<MarkSight> Sights { get; }

    /// <summary>Readings in one group cannot be told apart.</summary>
    public IReadOnlyList<IReadOnlyList<MarkSight>> Blunders { get; }

    /// <summary>From each mark in each set that has it on both faces.</summary>
    public IReadOnlyList<SetCollimation> Collimations { get; }

    public Angle? Collimation { get; }

    /// <inheritdoc cref="LeastSquares.SumOfSquares"/>
    public double SumOfSquares { get; }

    /// <inheritdoc cref="BlunderTest.Scale"/>
    public double Scale { get; }

    public Angle CollimationAt(Sight sight) => sight.Conditions.Collimation ?? Collimation ?? Zero;

    /// <summary>The readings of a mark that go with a sight: those of its set on its face or, if there are none, on any.</summary>
    public MarkMean? For(string mark, Sight sight)
    {
        MarkMean? found = null;
        foreach (var mean in bySet.TryGetValue(sight.Set, out var means) ? means : [])
        {
            var first = mean.Readings[0].Sight;
            if (first.Target == mark && first.Face == sight.Face)
            {
                return mean;
            }

            found = first.Target == mark ? mean : found;
        }

        return found;
    }

    /// <summary>A reading's direction without the collimation.</summary>
    public Angle Freed(MarkSight read) => read.Direction - CollimationAt(read.Sight) * read.ByCollimation;

    /// <summary>Null where it was not read, or is too near the plumb line to be a mark's.</summary>
    public static Angle? ZenithDistance(ForwardModel model, Sight sight) =>
        model.Observed(sight) is { Degrees: > 1 and < 179 } z ? z : null;

    private static MarkSight Read(ForwardModel model, Sight sight)
    {
        var z = ZenithDistance(model, sight) ?? Right;
        return new MarkSight(sight, z, Theodolite.Direction(sight, z, Zero), sight.Verdict == Verdict.Rejected ? Use.Rejected : Use.Used);
    }

    private static bool AreOnOneFace(MarkSight a, MarkSight b) => a.Sight.Face == b.Sight.Face;

    private MarkMean MeanOf(List<MarkSight> readings) => new(readings, Mean(readings, read => read.IsUsed ? Freed(read) : null));

    private static SetCollimation? CollimationOf(List<MarkSight> set)
    {
        Angle? On(Face face) => Mean(set, read => read.IsUsed && read.Sight.Face == face ? read.Direction : null);
        return On(Face.Left) - On(Face.Right) is { } split
            ? new SetCollimation(set, split.Signed() * Sin(set[0].ZenithDistance) / 2)
            : null;
    }

    /// <summary>The mean of those that lie near the median of the believable ones.</summary>
    private static Angle? Typical(IEnumerable<SetCollimation> sets)
    {
        var small = sets.Where(set => set.Value.Abs().Degrees < 1).OrderBy(set => set.Value.Abs().Radians).ToList();
        bool IsSound(SetCollimation set) => (set.Value - small[(small.Count - 1) / 2].Value).Abs().Arcseconds < MisreadArcsec;
        return Mean(small, set => IsSound(set) ? set.Value : null);
    }

    /// <summary>The unknowns are each set's orientation, each mark's direction and one collimation.</summary>
    private static List<Equation> Equations(List<MarkSight> read, ForwardModel model)
    {
        // Rough values of the unknowns come off first, so that no sound equation wraps at 360°.
        var sets = read.Groups((a, b) => a.Sight.Set == b.Sight.Set);
        var ofMark = RoughDirections(read, sets);
        var ofSet = sets.ConvertAll(set => Directions.Usual(set.ConvertAll(mark => mark.Direction - ofMark[mark.Sight.Target])));
        return read.ConvertAll(mark =>
        {
            var (set, target) = (sets.FindIndex(one => one[0].Sight.Set == mark.Sight.Set), mark.Sight.Target);
            var row = new double[sets.Count + model.Read.Marks.Count + 1];
            (row[set], row[sets.Count + model.Read.Marks.IndexOf(target)], row[^1]) = (1, 1, mark.ByCollimation);
            var miss = (mark.Direction - ofSet[set] - ofMark[target]).Signed();
            return new Equation(row, miss.Arcseconds, model.Precision.Direction(mark.Sight));
        });
    }

    /// <summary>Each mark's direction from the first, by its angles to the marks before it in every set that they share.</summary>
    private static Dictionary<string, Angle> RoughDirections(List<MarkSight> read, List<List<MarkSight>> sets)
    {
        var known = new Dictionary<string, Angle>();
        foreach (var target in read.Select(mark => mark.Sight.Target).Distinct())
        {
            var angles = known.Count == 0 ? [] : (
                from set in sets
                from own in set.Where(mark => mark.Sight.Target == target).Take(MostCompared)
                from other in set.Where(mark => known.ContainsKey(mark.Sight.Target)).Take(MostCompared)
                select own.Direction - other.Direction + known[other.Sight.Target]).ToList();
            known[target] = angles.Count > 0 ? Directions.Usual(angles) : Zero;
        }

        return known;
    }
}
