namespace AstroLedger.Reduction;

/// <summary>A set's value: the mean of its faces, each the plain mean of its sights.</summary>
/// <param name="Measures">All of its measures; those of a set that is not used are marked so.</param>
/// <param name="Weights">The share of each measure in the value.</param>
/// <param name="FaceSplit">Face left less face right.</param>
internal sealed record SetMean(string Name, IReadOnlyList<Measure> Measures, IReadOnlyList<double> Weights, bool IsUsed, Angle? FaceSplit)
{
    public Angle Value { get; } = new(Measures.Zip(Weights, (measure, weight) => measure.Value.Radians * weight).Sum());

    public Effects Effects { get; } = Effects.Sum(Measures.Zip(Weights, (measure, weight) => measure.Effects * weight));

    /// <summary>The least standard error that is believed of it.</summary>
    public double SigmaArcsec { get; } = Math.Sqrt(Measures.Zip(Weights, (measure, weight) => Math.Pow(measure.SigmaArcsec * weight, 2)).Sum());

    public IEnumerable<int> Lines => Measures.SelectMany(measure => measure.Lines).Order();

    public Side? Side => Measures.Where(measure => measure.HasValue).Select(measure => measure.Side).Distinct().ToList() is [var only] ? only : null;

    /// <summary>
    /// A set that was observed on both faces and has lost one is left out whole, since the instrument's errors no longer cancel in
    /// it; unless no other set remains.
    /// </summary>
    public static IReadOnlyList<SetMean> Of(IEnumerable<Measure> measures, Func<Measure, string> set)
    {
        static int Faces(IEnumerable<Measure> measures) => measures.Select(measure => measure.Face).Distinct().Count();
        var sets = measures.GroupBy(set).ToList();
        var whole = sets.Where(one => Faces(one.Where(measure => measure.IsUsed)) == Faces(one)).ToList();
        return [.. sets.Select(one => Of([.. one], one.Any(measure => measure.IsUsed) && (whole.Count == 0 || whole.Contains(one))))];
    }

    /// <summary>The set as one measure, free of its faces.</summary>
    public Measure AsMeasure() =>
        new([.. Measures.SelectMany(measure => measure.Pointings)], Measures[0].View, Value, Effects, SigmaArcsec)
        {
            Face = Face.Mean,
            Side = Side,
            Use = IsUsed ? Use.Used : Use.Unbalanced,
            HasValue = Measures.Any(measure => measure.HasValue),
        };

    private static SetMean Of(List<Measure> measures, bool isUsed)
    {
        var counted = measures.Where(measure => isUsed ? measure.IsUsed : measure.HasValue).ToLookup(measure => measure.Face);
        Angle Centre(Face face) => new(counted[face].Average(measure => measure.Value.Radians));
        return new SetMean(
            measures[0].Set,
            isUsed ? measures : [.. measures.Select(measure => measure.LeftOut(Use.Unbalanced))],
            [.. measures.Select(measure => (isUsed ? measure.IsUsed : measure.HasValue) ? 1.0 / counted.Count / counted[measure.Face].Count() : 0)],
            isUsed,
            counted.Contains(Face.Left) && counted.Contains(Face.Right) ? Centre(Face.Left) - Centre(Face.Right) : null);
    }
}
