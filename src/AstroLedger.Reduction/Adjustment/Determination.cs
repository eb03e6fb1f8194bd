namespace AstroLedger.Reduction;

/// <summary>A session's value of one quantity.</summary>
/// <param name="SigmaArcsec">From the scatter; null where nothing is left to scatter.</param>
/// <param name="ExpectedArcsec">What the least believable scatter of a pointing would give.</param>
internal sealed record Determination(
    string Quantity, Angle Value, double? SigmaArcsec, int DegreesOfFreedom, double ExpectedArcsec, Effects Effects, IReadOnlyList<SetMean> Sets)
{
    /// <summary>For an azimuth, its mark.</summary>
    public string? Mark { get; init; }

    /// <summary>For a running fix, what the errors of the run between its sights add.</summary>
    public double RunArcsec { get; init; }

    public IEnumerable<Measure> Measures => Sets.SelectMany(set => set.Measures);

    /// <summary>
    /// The plain mean of the sets. Its error comes from their scatter or, with one set, from that of the sights about each face.
    /// </summary>
    public static Determination? Of(string quantity, IEnumerable<Measure> measures)
    {
        var sets = SetMean.Of(measures, measure => measure.Set);
        var used = sets.Where(set => set.IsUsed).ToList();
        if (used.Count == 0)
        {
            return null;
        }

        var (n, value) = (used.Count, new Angle(used.Average(set => set.Value.Radians)));
        var (squares, degreesOfFreedom, share) = n > 1
            ? (used.Sum(set => Math.Pow((set.Value - value).Arcseconds, 2)), n - 1, 1.0 / n)
            : WithinSet(used[0]);
        return new Determination(
            quantity,
            value,
            degreesOfFreedom > 0 ? Math.Sqrt(squares / degreesOfFreedom * share) : null,
            Math.Max(0, degreesOfFreedom),
            Math.Sqrt(used.Sum(set => set.SigmaArcsec * set.SigmaArcsec)) / n,
            Effects.Sum(used.Select(set => set.Effects)) * (1.0 / n),
            sets);
    }

    private static (double Squares, int DegreesOfFreedom, double Share) WithinSet(SetMean set)
    {
        var used = set.Measures.Where(measure => measure.IsUsed).ToList();
        var fit = new LeastSquares(
            [.. used.Select(measure => new Equation([1, set.FaceSplit is null ? 0 : measure.Effects.Face], (measure.Value - set.Value).Arcseconds, 1))], 2);
        return (fit.SumOfSquares, fit.DegreesOfFreedom, set.Weights.Sum(weight => weight * weight));
    }
}
