namespace AstroLedger.Reduction;

/// <summary>A session's value of one quantity.</summary>
/// <param name="SigmaArcsec">From the scatter; null where nothing is left to scatter.</param>
/// <param name="ExpectedArcsec">What the least believable scatter of a pointing would give.</param>
internal sealed record Determination(
    string Quantity,
    Angle Value,
    double? SigmaArcsec,
    int DegreesOfFreedom,
    double ExpectedArcsec,
    Effects Effects,
    List<SetMean> Sets)
{
    //-> Quantity
    public Quantity Determined => Quantity;

    /// <summary>What readings that contradict each other, and are all used, add to the error.</summary>
    public double DoubtArcsec { get; init; }

    /// <summary>For an azimuth, its mark.</summary>
    public string? Mark { get; init; }

    /// <summary>For a running fix, what the errors of the run between its sights add.</summary>
    public double RunArcsec { get; init; }

    public List<Measure> Measures
    {
        get
        {
            var measures = new List<Measure>(Sets.Sum(set => set.Measures.Count));
            Sets.ForEach(set => measures.AddRange(set.Measures));
            return measures;
        }
    }

    /// <summary>
    /// The plain mean of the sets. Its error comes from their scatter or, with one set, from that of the sights about each face.
    /// </summary>
    public static Determination? Of(string quantity, List<Measure> measures)
    {
        var sets = SetMean.Of(measures);
        var used = sets.FindAll(set => set.IsUsed);
        if (used.Count == 0)
        {
            return null;
        }

        var n = used.Count;
        var value = new Angle(used.Average(set => set.Value.Radians));
        var (sigma, degreesOfFreedom) = n > 1 ? BetweenSets(used, value) : WithinSet(used[0]);
        var expected = Math.Sqrt(used.Sum(set => set.SigmaArcsec * set.SigmaArcsec)) / n;
        var effects = default(Effects);
        used.ForEach(set => effects += set.Effects * (1.0 / n));
        return new Determination(quantity, value, sigma, degreesOfFreedom, expected, effects, sets);
    }

    public static Determination? OfMark(string mark, List<Measure> measures) =>
        Of(Quantities.Azimuth(mark), measures) is { } value ? value with { Mark = mark } : null;

    private static (double? Sigma, int DegreesOfFreedom) BetweenSets(List<SetMean> sets, Angle mean)
    {
        var squares = sets.Sum(set => Math.Pow((set.Value - mean).Arcseconds, 2));
        return (Math.Sqrt(squares / (sets.Count - 1) / sets.Count), sets.Count - 1);
    }

    private static (double? Sigma, int DegreesOfFreedom) WithinSet(SetMean set)
    {
        Equation AboutItsFace(Measure measure) =>
            new([1, set.FaceSplit is null ? 0 : measure.Effects.Face], (measure.Value - set.Value).Arcseconds, 1);
        var fit = new LeastSquares([.. set.Measures.Where(measure => measure.IsUsed).Select(AboutItsFace)], 2);
        return fit.DegreesOfFreedom > 0
            ? (Math.Sqrt(fit.SumOfSquares / fit.DegreesOfFreedom * set.VarianceShare), fit.DegreesOfFreedom)
            : (null, 0);
    }
}
