namespace AstroLedger.Reduction;

/// <summary>A set's value: the mean of its faces, each the plain mean of its sights.</summary>
/// <remarks>A set that is not used still shows a value, from whatever sights have one.</remarks>
internal sealed class SetMean
{
    /// <summary>The share of each measure in the value.</summary>
    private readonly double[] weights;

    private SetMean(List<Measure> measures, bool isUsed)
    {
        (IsUsed, weights) = (isUsed, new double[measures.Count]);
        Measures = isUsed ? measures : measures.ConvertAll(measure => measure.LeftOut(Use.Unbalanced));
        bool Counts(Measure measure) => isUsed ? measure.IsUsed : measure.HasValue;

        // By face: right, mean, left.
        Span<int> counts = stackalloc int[3];
        Span<double> sums = stackalloc double[3];
        foreach (var measure in measures)
        {
            counts[(int)measure.Face + 1] += Counts(measure) ? 1 : 0;
            sums[(int)measure.Face + 1] += Counts(measure) ? measure.Value.Radians : 0;
        }

        var faces = Math.Sign(counts[0]) + Math.Sign(counts[1]) + Math.Sign(counts[2]);
        var (value, effects, variance) = (Zero, default(Effects), 0.0);
        for (var i = 0; i < weights.Length; i++)
        {
            var measure = measures[i];
            var weight = weights[i] = Counts(measure) ? 1.0 / faces / counts[(int)measure.Face + 1] : 0;
            value += measure.Value * weight;
            effects += measure.Effects * weight;
            variance += measure.SigmaArcsec * weight * measure.SigmaArcsec * weight;
        }

        (Value, Effects, SigmaArcsec) = (value, effects, Math.Sqrt(variance));
        FaceSplit = counts is [> 0 and var right, _, > 0 and var left] ? new Angle(sums[2] / left - sums[0] / right) : null;
    }

    public string Name => Measures[0].Set;

    /// <summary>All of its measures; those of a set that is not used are marked so.</summary>
    public List<Measure> Measures { get; }

    public bool IsUsed { get; }

    public Angle Value { get; }

    public Effects Effects { get; }

    /// <summary>The least standard error that is believed of it.</summary>
    public double SigmaArcsec { get; }

    /// <summary>Face left less face right.</summary>
    public Angle? FaceSplit { get; }

    /// <summary>Its variance as a part of one sight's.</summary>
    public double VarianceShare => weights.Dot(weights);

    public bool HasValue => Measures.Exists(measure => measure.HasValue);

    public List<int> Lines => Codes.LinesOf(Measures);

    /// <summary>Null where it has sights on both sides.</summary>
    public Side? Side =>
        Measures.Find(one => one.HasValue)?.Side is { } side && Measures.TrueForAll(one => !one.HasValue || one.Side == side) ? side : null;

    /// <summary>
    /// A set that was observed on both faces and has lost one is left out whole, since the instrument's errors no longer cancel in
    /// it; unless no other set remains.
    /// </summary>
    /// <param name="belong">Whether two measures of one set go into one mean; by default all do.</param>
    public static List<SetMean> Of(List<Measure> measures, Func<Measure, Measure, bool>? belong = null)
    {
        var sets = measures.Groups(belong is null ? (a, b) => a.Set == b.Set : (a, b) => a.Set == b.Set && belong(a, b));
        var anyIsWhole = sets.Exists(IsWhole);
        return sets.ConvertAll(set => new SetMean(set, isUsed: anyIsWhole ? IsWhole(set) : set.Exists(measure => measure.IsUsed)));
    }

    /// <summary>A mean for each body of each set.</summary>
    public static List<SetMean> OfEachBody(List<Measure> measures) => Of(measures, AreOfOneBody);

    public static bool AreOfOneBody(Measure a, Measure b) => a.Pointing.Body.Name == b.Pointing.Body.Name;

    /// <summary>The mean of anything about its measures, with the weights that its value has.</summary>
    public double Weighted(Func<Measure, double> of)
    {
        var sum = 0.0;
        for (var i = 0; i < weights.Length; i++)
        {
            sum += of(Measures[i]) * weights[i];
        }

        return sum;
    }

    private static bool IsWhole(List<Measure> set) =>
        set.TrueForAll(one => one.IsUsed) || set.Groups((a, b) => a.Face == b.Face).TrueForAll(face => face.Exists(one => one.IsUsed));
}
