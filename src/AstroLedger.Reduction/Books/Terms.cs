using System.Text.Json.Serialization;

namespace AstroLedger.Reduction;

public enum Face
{
    /// <summary>The mean of both faces, written as face left and free of collimation; or no theodolite at all.</summary>
    Mean = 0,
    Left = 1,
    Right = -1,
}

internal static class Faces
{
    /// <summary>As it is booked; null for the mean of both.</summary>
    public static string? Letter(this Face face) => face switch { Face.Left => "L", Face.Right => "R", _ => null };
}

/// <summary>The edges of a disc that touch the wires, as in the sky. Zero in both is the centre.</summary>
/// <param name="Up">+1 for the upper limb, −1 for the lower.</param>
/// <param name="Right">+1 for the limb of greater azimuth, −1 for the other.</param>
public readonly record struct Limb(int Up, int Right)
{
    /// <summary>As it is booked: <c>lower left</c>. Null for the centre.</summary>
    internal string? Name => this == default
        ? null
        : $"{Up switch { 1 => "upper", -1 => "lower", _ => "" }} {Right switch { 1 => "right", -1 => "left", _ => "" }}".Trim();
}

[JsonConverter(typeof(JsonWord<Side>))]
public enum Side
{
    East,
    West,
    North,
    South,
}

public enum Crossing
{
    Rising,
    Setting,
}

/// <summary>How the vertical circle is numbered.</summary>
public enum VerticalCircle
{
    Zenith,
    Altitude,
    AltitudeRight,
    HalfAngle,
}

/// <summary>What a sextant's altitude is measured from.</summary>
public enum HorizonKind
{
    Sea,
    Artificial,
    Bubble,
    Shore,
    Back,

    /// <summary>A back sight in a reflecting surface: the reading is 180° less twice the altitude.</summary>
    ArtificialBack,

    /// <summary>The altitude is already corrected: it is that of the body's centre, from the Earth's.</summary>
    True,
}

/// <summary>Where the zero of a level's scale is.</summary>
public enum LevelScale
{
    Centre,
    End,
}

/// <summary>A date as written. Which day it is depends on the book's calendar.</summary>
public readonly record struct WrittenDate(int Year, int Month, int Day)
{
    public override string ToString() => $"{Year:0000}-{Month:00}-{Day:00}";
}
