using System.Text;
using AstroLedger.FieldBooks.Values;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>The units in which a total station may store its angles.</summary>
internal enum CircleUnit
{
    Degrees,

    /// <summary>Degrees, minutes and seconds, as DDD.MMSS.</summary>
    Packed,
    Gon,
    Mils,
}

/// <summary>One stored pointing. The instrument knows the name of the point, but not what the point is.</summary>
internal sealed record RawPointing(int Line, string Point)
{
    private const int MilsPerTurn = 6400;
    private const int LongestNumber = 20;

    public Reading? Horizontal { get; init; }

    public Reading? Vertical { get; init; }

    /// <summary>The time that the instrument stamped on the record.</summary>
    public Reading? Clock { get; init; }

    public Reading? Date { get; init; }

    /// <summary>Reads a circle reading that is a plain number in the given unit. Empty text gives null.</summary>
    public static Reading? ReadCircle(Field circle, string text, CircleUnit unit)
    {
        if (text == "")
        {
            return null;
        }

        if (text.Length > LongestNumber || text.Contains(',') || !Numbers.IsPlain(text) || !Ascii.IsValid(text))
        {
            throw new RefusalException("is not a number").About(circle.Name, text);
        }

        return unit switch
        {
            CircleUnit.Degrees => circle.Read($"{text}°"),
            CircleUnit.Packed => circle.Read(PackedAngles.Unpack(text)),
            CircleUnit.Gon => circle.Read($"{text} gon"),
            _ => circle.Read($"{decimal.Parse(text) * 360 / MilsPerTurn}°") with { Written = $"{text} mil" },
        };
    }
}
