namespace AstroLedger.Reduction;

/// <summary>What a method makes of a session.</summary>
/// <param name="Site">The assumed position, with what was determined put in.</param>
/// <param name="Values">Empty where no sight could be used.</param>
internal sealed record Solution(Screening Screening, Site Site, IReadOnlyList<Determination> Values)
{
    public IReadOnlyList<Measure> Measures => Screening.Measures;

    public IEnumerable<Measure> Used => Measures.Where(measure => measure.IsUsed);

    public Marks? Marks { get; init; }

    public double? ClockToLocalMeanSeconds { get; init; }

    public Fix? Fix { get; init; }

    /// <summary>What the method found on its way.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public Determination? this[string quantity] => Values.FirstOrDefault(value => value.Quantity == quantity);

    /// <summary>For a method in which each measure is a value of the one unknown.</summary>
    public static Solution OfOne(string quantity, IEnumerable<Measure> measures, ForwardModel model)
    {
        var screening = Screening.Of(measures, model.Precision);
        return Determination.Of(quantity, screening.Measures) is not { } value
            ? new Solution(screening, model.Site, [])
            : new Solution(screening with { Measures = [.. value.Measures] }, quantity switch
            {
                Quantities.Latitude => model.Site with { Latitude = value.Value },
                Quantities.Longitude => model.Site with { Longitude = value.Value },
                _ => model.Site,
            }, [value]);
    }
}
