using AstroLedger.Reduction.Results;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Levelling;

/// <summary>What one station gives to a profile.</summary>
/// <param name="Position">Its geodetic latitude and longitude.</param>
/// <param name="Deflection">It has only the components that were observed, and at least one.</param>
public sealed record ProfileStation(string Name, Site Position, Deflection Deflection)
{
    public double? HeightMetres => Deflection.HeightMetres;
}
