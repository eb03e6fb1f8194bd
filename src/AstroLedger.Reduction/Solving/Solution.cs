namespace AstroLedger.Reduction;

/// <summary>What a method makes of a session.</summary>
/// <param name="Site">The assumed position, with what was determined put in.</param>
/// <param name="Values">Empty where no sight could be used.</param>
internal sealed record Solution(Screening Screening, Site Site, List<Determination> Values)
{
    public Screening Screening { get; } = Screening;

    public List<Measure> Measures => Screening.Measures;

    public List<Measure> Used => field ??= Measures.FindAll(measure => measure.IsUsed);

    public List<Pointing> UsedPointings => field ??= Used.TrueForAll(measure => measure.IsSingle)
        ? Used.ConvertAll(measure => measure.Pointing)
        : [.. Used.SelectMany(measure => measure.Pointings)];

    /// <summary>The worst that any sight in use rests on.</summary>
    public OrientationSource Orientation => UsedPointings.TrueForAll(pointing => pointing.Moment.Source == OrientationSource.Measured)
        ? OrientationSource.Measured
        : UsedPointings.Max(pointing => pointing.Moment.Source);

    public Marks? Marks { get; init; }

    public double? ClockToLocalMeanSeconds { get; init; }

    public Fix? Fix { get; init; }

    /// <summary>What the method found on its way.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public Determination? this[string quantity] => Values.Find(value => value.Quantity == quantity);

    public Determination? this[Quantity quantity] => this[quantity.Key];

    /// <summary>For a method in which each measure is a value of the one unknown.</summary>
    public static Solution OfOne(string quantity, List<Measure> measures, ForwardModel model)
    {
        var screening = Screening.Of(measures, model.Precision);
        if (Determination.Of(quantity, screening.Measures) is not { } value)
        {
            return new Solution(screening, model.Site, []);
        }

        var solution = new Solution(screening with { Measures = value.Measures }, model.Site, [value]);
        return solution with { Site = solution.Determined(model.Site) };
    }

    /// <summary>A site with the coordinates that were determined put in.</summary>
    public Site Determined(Site site) => site with
    {
        Latitude = this[Quantities.Latitude]?.Value ?? site.Latitude,
        Longitude = this[Quantities.Longitude]?.Value ?? site.Longitude,
    };
}
