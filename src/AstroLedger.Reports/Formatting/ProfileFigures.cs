using AstroLedger.Reduction.Levelling;

namespace AstroLedger.Reports.Formatting;

/// <summary>Spells the figures of a geoid profile, alike on its page and on the command line.</summary>
public static class ProfileFigures
{
    public static string Kilometres(double metres) => $"{metres / 1000:0.000}";

    public static string? Seconds(double? arcsec) => arcsec?.ToString("+0.00;-0.00;0.00");

    public static string? Metres(double? metres) => metres?.ToString("+0.000;-0.000;0.000");

    public static string Error(double metres) => $"±{metres:0.000}";

    public static string? Misclosure(Misclosure? misclosure) =>
        misclosure is null ? null : $"{Metres(misclosure.Metres)} m {Error(misclosure.SigmaMetres)} m";

    public static string? Fit(ModelFit? model) =>
        model is null ? null : $"{model.Name}: the differences scatter by {model.ScatterMetres:0.000} m";
}
