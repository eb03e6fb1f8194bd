namespace AstroLedger.Reduction;

/// <summary>A way of observing: what it determines, the readings it needs, and its own field checks.</summary>
internal abstract class Method(string name)
{
    public string Name { get; } = name;

    /// <summary>Whether it can do without the header's first guess.</summary>
    public virtual bool FindsItself => false;

    /// <summary>Whether an error of the clock goes straight into the result.</summary>
    public virtual bool NeedsTime => true;

    public virtual bool GivesLatitude => false;

    public virtual bool GivesLongitude => false;

    /// <summary>The reading that a sight lacks for this method, in words; null if it has them all.</summary>
    public abstract string? Lacks(Sight sight);

    public abstract Solution Solve(ForwardModel model);

    public virtual IEnumerable<Finding> Check(ForwardModel model, Solution solution) => [];

    /// <summary>A measure for each sight of a body, whether or not it gives a value.</summary>
    protected List<Measure> MeasureEach(ForwardModel model, Func<Pointing, Measure?> measure) =>
    [
        .. model.Pointings.Select(pointing => Lacks(pointing.Sight) is not null
            ? Measure.Without(model, pointing, Use.Incomplete)
            : measure(pointing) ?? Measure.Without(model, pointing, Use.Impossible)),
    ];
}
