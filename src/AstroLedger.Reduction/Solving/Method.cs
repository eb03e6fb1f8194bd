namespace AstroLedger.Reduction;

/// <summary>A reading that a method needs.</summary>
/// <param name="Words">Completes "a sight needs".</param>
/// <param name="Column">Where an angle is usually booked. Blank books and the form for booking offer it.</param>
internal sealed record Need(string Words, Func<Sight, bool> IsMet, string? Column = null)
{
    public static Need Clock { get; } = new("a clock reading", sight => sight.Time is not null);

    public static Need Horizontal { get; } = new("a horizontal reading", sight => sight.Horizontal is not null, "horizontal");

    public static Need Vertical { get; } = new("a vertical reading", sight => sight.Vertical is not null, "vertical");

    public static Need Altitude { get; } = new("a vertical reading or an altitude", sight => sight.HasZenithDistance, "vertical");

    public static Need Bearing { get; } = new("a bearing", sight => sight.Bearing is not null, "bearing");

    public Need Or(string words, Func<Sight, bool> isMet) => new(Words + words, sight => IsMet(sight) || isMet(sight), Column);
}

/// <summary>A way of observing: what it determines, the readings it needs, and its own field checks.</summary>
internal abstract class Method(string name)
{
    public string Name { get; } = name;

    /// <summary>Whether it can do without the header's first guess.</summary>
    public virtual bool FindsItself => false;

    /// <summary>Whether an error of the clock goes straight into the result.</summary>
    public virtual bool NeedsTime => true;

    /// <summary>The kinds of quantity that a session of this method gives.</summary>
    public abstract IReadOnlyList<QuantityKind> Determines { get; }

    public bool GivesLatitude => Determines.Contains(QuantityKind.Latitude);

    public bool GivesLongitude => Determines.Contains(QuantityKind.Longitude);

    /// <summary>Whether it finds an azimuth or a compass correction.</summary>
    public bool GivesDirection =>
        Determines.Contains(QuantityKind.Azimuth) || Determines.Contains(QuantityKind.Compass);

    /// <summary>Whether marks are read on the horizontal circle, in the sets of the bodies.</summary>
    public virtual bool HasMarks => false;

    /// <summary>Whether the book holds only published values, and no sights.</summary>
    public virtual bool ReadingsAreLost => false;

    /// <summary>Whether a body is timed at one altitude before its transit and after it.</summary>
    public virtual bool PairsEqualAltitudes => false;

    /// <summary>Whether each sight needs a reading of the vertical circle or an altitude.</summary>
    public bool NeedsAltitudes => Columns.Contains("vertical");

    /// <summary>What the working of one sight ends in; null where that is the quantity itself.</summary>
    public virtual string? SightOutcome => null;

    public IEnumerable<string> Columns => Needs.Select(need => need.Column).OfType<string>();

    /// <summary>The readings that each sight must have.</summary>
    protected abstract Need[] Needs { get; }

    /// <summary>The first reading that a sight lacks for this method, in words; null if it has them all.</summary>
    public string? Lacks(Sight sight)
    {
        foreach (var need in Needs)
        {
            if (!need.IsMet(sight))
            {
                return need.Words;
            }
        }

        return null;
    }

    public abstract Solution Solve(ForwardModel model);

    public virtual IEnumerable<Finding> Check(ForwardModel model, Solution solution) => [];

    /// <summary>A measure for each sight of a body, whether or not it gives a value.</summary>
    protected List<Measure> MeasureEach(ForwardModel model, Func<Pointing, Measure?> measure) =>
        model.Pointings.ConvertAll(pointing => Lacks(pointing.Sight) is not null
            ? Measure.Without(model, pointing, Use.Incomplete)
            : measure(pointing) ?? Measure.Without(model, pointing, Use.Impossible));
}
