namespace AstroLedger.Reduction;

/// <summary>A west and an east star near elongation, each as the mark's azimuth that it gives at the assumed latitude.</summary>
internal sealed record StarPair(string Name, SetMean West, SetMean East)
{
    public bool IsUsed => West.IsUsed && East.IsUsed;

    public IEnumerable<Measure> Measures => West.Measures.Concat(East.Measures);

    /// <summary>How fast the two stars' values of the azimuth draw together as the latitude grows.</summary>
    private double Closing => East.Effects.Latitude - West.Effects.Latitude;

    /// <summary>What must be added to the assumed latitude for the two to agree.</summary>
    private Angle ToLatitude => (West.Value - East.Value).Signed() / Closing;

    /// <summary>The two stars of a set; then stars that were observed on their own, each with the next on the other side.</summary>
    public static List<StarPair> Of(List<Measure> measures)
    {
        static bool AreOpposite(SetMean a, SetMean b) => SideOf(a) != SideOf(b);
        var stars = SetMean.OfEachBody(measures);
        var pairs = new List<StarPair>();

        // A star that is left out may be misnamed, so its side says nothing; it still takes its set's other star with it.
        Take(stars, pairs, (a, b) => a.Name == b.Name && (AreOpposite(a, b) || !a.IsUsed || !b.IsUsed));
        Take(stars, pairs, AreOpposite);
        return pairs;
    }

    public Measure Latitude(Site assumed) => Combined(1 / Closing, -1 / Closing, assumed.Latitude + ToLatitude);

    public Measure Azimuth() =>
        Combined(East.Effects.Latitude / Closing, -West.Effects.Latitude / Closing, West.Value + ToLatitude * West.Effects.Latitude);

    private static Side SideOf(SetMean star) => star.Measures[0].View.OfMeridian;

    /// <summary>Moves each star that has a partner further down the list, with the first such partner, into a pair.</summary>
    private static void Take(List<SetMean> stars, List<StarPair> pairs, Func<SetMean, SetMean, bool> belong)
    {
        foreach (var star in stars.ToList())
        {
            if (stars.IndexOf(star) is >= 0 and var at && stars.FindIndex(at + 1, other => belong(star, other)) is >= 0 and var next)
            {
                var partner = stars[next];
                var name = NameOf(star.Name, partner.Name, pairs);
                pairs.Add(SideOf(star) == Side.West ? new StarPair(name, star, partner) : new StarPair(name, partner, star));
                stars.RemoveAll(other => other == star || other == partner);
            }
        }
    }

    private static string NameOf(string set, string otherSet, List<StarPair> before) => set switch
    {
        _ when set != otherSet => $"{set}+{otherSet}",
        _ when set == "" || before.Any(pair => pair.Name == set) => $"{set} pair {before.Count + 1}".Trim(),
        _ => set,
    };

    /// <summary>One measure of the pair, free of its faces, to which each star contributes with a factor.</summary>
    private Measure Combined(double west, double east, Angle value)
    {
        var isSolved = double.IsFinite(value.Radians);
        var effects = (West.Effects * west + East.Effects * east) with { Latitude = 0 };
        var sigma = double.Hypot(West.SigmaArcsec * west, East.SigmaArcsec * east);
        return new([.. Measures.SelectMany(one => one.Pointings)], West.Measures[0].View, isSolved ? value : Zero, effects, sigma)
        {
            Set = Name,
            Face = Face.Mean,
            Use = IsUsed && isSolved ? Use.Used : Use.Unbalanced,
            HasValue = West.HasValue && East.HasValue && isSolved,
        };
    }
}
