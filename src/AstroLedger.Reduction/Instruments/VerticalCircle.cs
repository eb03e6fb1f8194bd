using AstroLedger.Reduction.Books;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Instruments;

/// <summary>How a theodolite's vertical circle is numbered.</summary>
public enum VerticalCircle
{
    /// <summary>It reads the zenith distance on face left.</summary>
    Zenith,

    /// <summary>It reads the altitude on face left.</summary>
    Altitude,

    /// <summary>It reads the altitude on face right.</summary>
    AltitudeRight,

    /// <summary>It reads 90° on the horizon, and moves by half the change of altitude, as on a Wild T3.</summary>
    HalfAngle,
}

/// <summary>The arithmetic of each way of numbering a vertical circle.</summary>
internal static class VerticalCircleExtensions
{
    /// <summary>The zenith distance of the line of sight, freed of the zenith place.</summary>
    public static Angle ZenithDistance(this VerticalCircle circle, Angle reading, Face face, Angle zenithPlace)
    {
        var isLeft = face != Face.Right;
        var corrected = reading - zenithPlace;
        var zenithDistance = circle switch
        {
            VerticalCircle.Zenith => isLeft ? corrected : Turn - corrected,
            VerticalCircle.Altitude => isLeft ? Right - corrected : corrected - Right,
            VerticalCircle.AltitudeRight => isLeft ? corrected - Right : Right - corrected,
            _ => isLeft ? 3 * Right - 2 * reading + zenithPlace : 2 * reading - zenithPlace - Right,
        };
        return (zenithDistance - Right).Signed() + Right;
    }

    /// <summary>
    /// What the circle reads at a zenith distance. It is the inverse of <see cref="ZenithDistance"/>.
    /// </summary>
    public static Angle ReadingAt(
        this VerticalCircle circle, Angle zenithDistance, Face face, Angle zenithPlace = default)
    {
        var isLeft = face != Face.Right;
        var faultless = circle switch
        {
            VerticalCircle.Zenith => isLeft ? zenithDistance : Turn - zenithDistance,
            VerticalCircle.Altitude => isLeft ? Right - zenithDistance : Right + zenithDistance,
            VerticalCircle.AltitudeRight => isLeft ? Right + zenithDistance : Right - zenithDistance,
            _ => isLeft ? (3 * Right - zenithDistance) / 2 : (Right + zenithDistance) / 2,
        };
        var indexError = circle == VerticalCircle.HalfAngle ? zenithPlace / 2 : zenithPlace;
        return (faultless + indexError).Positive();
    }

    /// <summary>The zenith place, from one target read on both faces.</summary>
    public static Angle ZenithPlace(this VerticalCircle circle, Angle left, Angle right) => circle switch
    {
        VerticalCircle.Zenith => (left + right).Signed() / 2,
        VerticalCircle.HalfAngle => (left + right - Straight).Signed(),
        _ => (left + right - Straight).Signed() / 2,
    };

    /// <summary>+1 if a zenith distance on face left grows with the zenith place that is taken, else −1.</summary>
    public static int ZenithPlaceSign(this VerticalCircle circle) =>
        circle is VerticalCircle.Zenith or VerticalCircle.AltitudeRight ? -1 : 1;

    /// <summary>The rule of <see cref="ZenithDistance"/>, for the computation sheet.</summary>
    public static string Formula(this VerticalCircle circle)
    {
        var rule = circle switch
        {
            VerticalCircle.Zenith => "V on face left, 360° − V on face right.",
            VerticalCircle.Altitude => "90° − V on face left, V − 90° on face right.",
            VerticalCircle.AltitudeRight => "V − 90° on face left, 90° − V on face right.",
            _ => "270° − 2V on face left, 2V − 90° on face right.",
        };
        return $"As a zenith distance, from the vertical circle's reading V: {rule}";
    }
}
