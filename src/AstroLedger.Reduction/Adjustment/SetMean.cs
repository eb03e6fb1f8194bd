namespace AstroLedger.Reduction;

/// <summary>A set's value: the mean of its faces, each the plain mean of its sights.</summary>
/// <param name="Measures">All of its measures; those of a set that is not used are marked so.</param>
/// <param name="Weights">The share of each measure in the value.</param>
/// <param name="FaceSplit">Face left less face right.</param>
internal sealed record SetMean(string Name, IReadOnlyList<Measure> Measures, IReadOnlyList<double> Weights, bool IsUsed, Angle? FaceSplit)
{
    public Angle Value => new(Weighted(measure => measure.Value.Radians));

    public Effects Effects => Effects.Sum(Measures.Zip(Weights, (measure, weight) => measure.Effects * weight));

    /// <summary>The least standard error that is believed of it.</summary>
    public double SigmaArcsec => Math.Sqrt(Measures.Zip(Weights, (measure, weight) => Math.Pow(measure.SigmaArcsec * weight, 2)).Sum());

    /// <summary>Its variance as a part of one sight's.</summary>
    public double VarianceShare => Weights.Sum(weight => weight * weight);

    public bool HasValue => Measures.Any(measure => measure.HasValue);

    public IEnumerable<int> Lines => Measures.SelectMany(measure => measure.Lines).Order();

    /// <summary>Null where it has sights on both sides.</summary>
    public Side? Side => Measures.Where(one => one.HasValue).Select(one => one.Side).Distinct().ToList() is [var only] ? only : null;

    /// <summary>
    /// A set that was observed on both faces and has lost one is left out whole, since the instrument's errors no longer cancel in
    /// it; unless no other set remains.
    /// </summary>
    public static IReadOnlyList<SetMean> Of<TKey>(IEnumerable<Measure> measures, Func<Measure, TKey> key)
    {
        static bool IsWhole(List<Measure> set) => set.All(one => one.IsUsed || set.Any(other => other.IsUsed && other.Face == one.Face));
        var sets = measures.GroupBy(key, (_, set) => set.ToList()).ToList();
        var anyIsWhole = sets.Any(IsWhole);
        return [.. sets.Select(set => Of(set, isUsed: anyIsWhole ? IsWhole(set) : set.Any(measure => measure.IsUsed)))];
    }

    /// <summary>A mean for each body of each set.</summary>
    public static IReadOnlyList<SetMean> OfEachBody(IEnumerable<Measure> measures) =>
        Of(measures, measure => (measure.Set, measure.Pointing.Body.Name));

    /// <summary>The mean of anything about its measures, with the weights that its value has.</summary>
    public double Weighted(Func<Measure, double> of) => Measures.Zip(Weights, (measure, weight) => of(measure) * weight).Sum();

    /// <summary>A set that is not used still shows a value, from whatever sights have one.</summary>
    private static SetMean Of(List<Measure> measures, bool isUsed)
    {
        bool Counts(Measure measure) => isUsed ? measure.IsUsed : measure.HasValue;
        var faces = measures.Where(Counts).ToLookup(measure => measure.Face);
        double Weight(Measure measure) => Counts(measure) ? 1.0 / faces.Count / faces[measure.Face].Count() : 0;
        Angle? Centre(Face face) => faces.Contains(face) ? new Angle(faces[face].Average(measure => measure.Value.Radians)) : null;

        var marked = isUsed ? measures : [.. measures.Select(measure => measure.LeftOut(Use.Unbalanced))];
        return new SetMean(measures[0].Set, marked, [.. measures.Select(Weight)], isUsed, Centre(Face.Left) - Centre(Face.Right));
    }
}
