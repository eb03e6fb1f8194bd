using AstroLedger.Sky.Angles;

namespace AstroLedger.Sky.Places;

/// <summary>Where an observer stands: the direction of the plumb line, north and east positive.</summary>
/// <remarks>It refers to the conventional pole.</remarks>
public readonly record struct Site(Angle Latitude, Angle Longitude, double HeightMetres = 0)
{
    /// <summary>The angle between two plumb lines. One minute of it is about a nautical mile.</summary>
    public Angle DistanceTo(Site other)
    {
        var chord = Vector.FromSpherical(Longitude, Latitude) - Vector.FromSpherical(other.Longitude, other.Latitude);
        return 2 * Angle.Asin(chord.Length / 2);
    }
}
