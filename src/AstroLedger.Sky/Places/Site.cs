namespace AstroLedger.Sky;

/// <summary>Where an observer stands: the plumb line's direction from the conventional pole, north and east positive.</summary>
public readonly record struct Site(Angle Latitude, Angle Longitude, double HeightMetres = 0)
{
    /// <summary>The angle between two plumb lines. One minute of it is about a nautical mile.</summary>
    public Angle DistanceTo(Site other) =>
        2 * Angle.Asin((Vector.FromSpherical(Longitude, Latitude) - Vector.FromSpherical(other.Longitude, other.Latitude)).Length / 2);
}
