using System.Text.Json.Serialization;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Results;

/// <summary>One sight followed from its readings to its value.</summary>
public sealed record SightWorking(int Line, string Target, IReadOnlyList<SheetStep> Steps)
{
    /// <summary>For a sight of a fix, its intercept at the fix, positive towards the body.</summary>
    [JsonIgnore]
    public double? InterceptArcsec { get; init; }
}

/// <summary>One row of a sight's working on the computation sheet.</summary>
/// <param name="Value">As it is printed.</param>
/// <param name="IsCorrection">A correction is added to the value above it, and the next value is their sum.</param>
public sealed record SheetStep(string Name, string Value, bool IsCorrection)
{
    /// <summary>A smaller correction would be printed as zero, and is not shown.</summary>
    private const double NegligibleArcsec = 0.005;

    private const double NegligibleSeconds = 0.0005;

    /// <summary>The value, if it is an angle.</summary>
    public double? Degrees { get; init; }

    /// <summary>The value, if it is a time of day or a correction to one.</summary>
    public double? Seconds { get; init; }

    /// <summary>How the step is reached, where that is more than an addition. A sheet prints each once.</summary>
    [JsonIgnore]
    public IReadOnlyList<string> Formulas { get; init; } = [];

    internal static SheetStep ForAngle(string name, Angle value, params string[] formulas) =>
        new(name, AngleFormat.Sexagesimal(value, 2), IsCorrection: false)
        {
            Degrees = value.Degrees,
            Formulas = formulas,
        };

    /// <param name="seconds">Whole days are dropped.</param>
    internal static SheetStep ForTimeOfDay(string name, double seconds)
    {
        var sinceMidnight = (seconds % Days.Seconds + Days.Seconds) % Days.Seconds;
        return new(name, ClockText.Reading(sinceMidnight, 3), IsCorrection: false) { Seconds = sinceMidnight };
    }

    /// <summary>Null where the correction is too small to show.</summary>
    internal static SheetStep? ForCorrection(string name, Angle correction) =>
        Math.Abs(correction.Arcseconds) < NegligibleArcsec
            ? null
            : new(name, WithSign(correction), IsCorrection: true) { Degrees = correction.Degrees };

    /// <summary>Null where the correction is too small to show.</summary>
    internal static SheetStep? ForTimeCorrection(string name, double seconds) =>
        Math.Abs(seconds) < NegligibleSeconds
            ? null
            : new(name, ClockText.Duration(seconds, 3), IsCorrection: true) { Seconds = seconds };

    private static string WithSign(Angle correction)
    {
        if (correction.Abs().Arcseconds < 60)
        {
            return AngleFormat.Difference(correction, 2);
        }

        var plus = correction > Zero ? "+" : "";
        return plus + AngleFormat.Sexagesimal(correction, 2);
    }
}
