namespace AstroLedger.Reduction;

/// <summary>An error that moves whole groups of sound sights, and so may look like several blunders.</summary>
/// <param name="Effect">How much one unit of it moves a measure.</param>
/// <param name="Greatest">The greatest size at which it is believed.</param>
internal sealed record SystematicError(Func<Measure, double> Effect, double Greatest)
{
    public static IReadOnlyList<SystematicError> All { get; } =
    [
        // In seconds of arc.
        new(measure => measure.Effects.Latitude, 90),
        new(measure => measure.Effects.Time, 90),
        new(measure => measure.Effects.Vertical, 30),
        new(measure => measure.Effects.Face, 600),
        new(ByTrunnionAxis, 60),

        // As a part of the whole refraction.
        new(measure => measure.Effects.Refraction, 0.15),

        // A drift with time is never a believable error, but it is a pattern.
        new(measure => measure.Pointing.Day - measure.Sight.Day!.Value, 0),
    ];

    /// <summary>A horizontal axis that is not square to the vertical one tilts the other way on the other face.</summary>
    private static double ByTrunnionAxis(Measure measure) =>
        measure.Effects.Horizontal * (int)measure.Face / Tan(measure.View.ZenithDistance);
}
