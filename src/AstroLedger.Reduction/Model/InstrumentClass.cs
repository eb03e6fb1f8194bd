using System.Text.RegularExpressions;

namespace AstroLedger.Reduction;

/// <summary>A class of theodolite with its field limits, in seconds of arc (Pandul 1983).</summary>
/// <param name="Horizontal">The error of an angle from one set.</param>
/// <param name="Closure">Between the readings of a mark at the start and the end of a half-set.</param>
/// <param name="FaceSplit">Between the half-sets of an azimuth, for the best work that the class is used for.</param>
/// <param name="Spread">Between its sets, likewise.</param>
internal sealed partial record InstrumentClass(
    string Name, double Horizontal, double Vertical, double Closure, double TwoC, double TwoCChange, double FaceSplit, double Spread)
{
    /// <summary>An instrument that is not recognised is held to the limits of 15″ work, and to no size of its collimation.</summary>
    public static InstrumentClass Unknown { get; } = new("", 0, 0, 48, double.PositiveInfinity, 48, 60, 45);

    private static readonly InstrumentClass T1 = new("T1", 1, 2, 8, 20, 12, 40, 30);
    private static readonly InstrumentClass T2 = new("T2", 2, 3, 10, 20, 15, 60, 45);
    private static readonly InstrumentClass T5 = new("T5", 5, 12, 18, 30, 24, 90, 60);
    private static readonly InstrumentClass T15 = new("T15", 15, 25, 48, 30, double.PositiveInfinity, 150, 90);
    private static readonly InstrumentClass T30 = new("T30", 30, 45, 90, 240, double.PositiveInfinity, 150, 90);

    /// <summary>By the Soviet type in its name. Other makers number otherwise: a Wild T1 is no first-order instrument.</summary>
    public static InstrumentClass Of(string? instrument) => Type().Match(instrument ?? "") is not { Success: true } match
        ? Unknown
        : match.Groups[1].Value switch
        {
            "" => match.Value.EndsWith("02", StringComparison.Ordinal) ? T1 : T2,
            "1" => T1,
            "2" => T2,
            "5" => T5,
            "15" => T15,
            _ => T30,
        };

    [GeneratedRegex(@"^(?:[2-4]?[TТ]-?(1|2|5|15|30)(?![0-9])|[OО][TТ]-?02|(?:TB|ТБ)-?1)")]
    private static partial Regex Type();
}
