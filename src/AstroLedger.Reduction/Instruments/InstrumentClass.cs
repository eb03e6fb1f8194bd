using System.Text.RegularExpressions;

namespace AstroLedger.Reduction;

/// <summary>A class of theodolite with its field limits, in seconds of arc (Pandul 1983).</summary>
//-> TheodoliteClass
internal sealed partial record InstrumentClass(string Name)
{
    private const double NoLimit = double.PositiveInfinity;

    private static readonly InstrumentClass T1 = new("T1")
    {
        Horizontal = 1,
        Vertical = 2,
        Closure = 8,
        TwoC = 20,
        TwoCChange = 12,
        FaceSplit = 40,
        Spread = 30,
    };

    private static readonly InstrumentClass T2 = new("T2")
    {
        Horizontal = 2,
        Vertical = 3,
        Closure = 10,
        TwoC = 20,
        TwoCChange = 15,
        FaceSplit = 60,
        Spread = 45,
    };

    private static readonly InstrumentClass T5 = new("T5")
    {
        Horizontal = 5,
        Vertical = 12,
        Closure = 18,
        TwoC = 30,
        TwoCChange = 24,
        FaceSplit = 90,
        Spread = 60,
    };

    private static readonly InstrumentClass T15 = new("T15")
    {
        Horizontal = 15,
        Vertical = 25,
        Closure = 48,
        TwoC = 30,
        TwoCChange = NoLimit,
        FaceSplit = 150,
        Spread = 90,
    };

    private static readonly InstrumentClass T30 = new("T30")
    {
        Horizontal = 30,
        Vertical = 45,
        Closure = 90,
        TwoC = 240,
        TwoCChange = NoLimit,
        FaceSplit = 150,
        Spread = 90,
    };

    /// <summary>An instrument that is not recognised is held to the limits of 15″ work, with any collimation.</summary>
    public static InstrumentClass Unknown { get; } = new("")
    {
        Horizontal = 0,
        Vertical = 0,
        Closure = 48,
        TwoC = NoLimit,
        TwoCChange = 48,
        FaceSplit = 60,
        Spread = 45,
    };

    /// <summary>The standard error of a horizontal angle from one set.</summary>
    //-> HorizontalSigmaArcsec
    public required double Horizontal { get; init; }

    /// <summary>The standard error of a vertical angle from one set.</summary>
    //-> VerticalSigmaArcsec
    public required double Vertical { get; init; }

    /// <summary>The most by which a mark's readings may differ between the start and the end of a half-set.</summary>
    //-> ClosureArcsec
    public required double Closure { get; init; }

    /// <summary>The greatest double collimation, 2c, of an instrument that is in adjustment.</summary>
    //-> DoubleCollimationArcsec
    public required double TwoC { get; init; }

    /// <summary>The most by which 2c may change within a session.</summary>
    //-> DoubleCollimationChangeArcsec
    public required double TwoCChange { get; init; }

    /// <summary>The most by which the half-sets of an azimuth may differ, in the class's best work.</summary>
    //-> FaceSplitArcsec
    public required double FaceSplit { get; init; }

    /// <summary>The most by which the sets of an azimuth may differ, in the class's best work.</summary>
    //-> SpreadArcsec
    public required double Spread { get; init; }

    /// <summary>Finds the class by the Soviet type with which an instrument's name begins.</summary>
    /// <remarks>Other makers number otherwise: a Wild T1 is no first-order instrument, and is not recognised.</remarks>
    //-> Recognise
    public static InstrumentClass Of(string? instrument)
    {
        var match = SovietType().Match(instrument ?? "");
        if (!match.Success)
        {
            return Unknown;
        }

        return match.Groups["seconds"].Value switch
        {
            "" => match.Groups["ot02"].Success ? T1 : T2,
            "1" => T1,
            "2" => T2,
            "5" => T5,
            "15" => T15,
            _ => T30,
        };
    }

    /// <summary>Types such as T2 and 2T30, or the older OT-02 and TB-1, in Latin or Cyrillic letters.</summary>
    [GeneratedRegex(@"^(?:[2-4]?[TТ]-?(?<seconds>1|2|5|15|30)(?![0-9])|(?<ot02>[OО][TТ]-?02)|(?:TB|ТБ)-?1)")]
    private static partial Regex SovietType();
}
