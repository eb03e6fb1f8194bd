namespace AstroLedger.Sky.Bodies;

/// <summary>Values that are exact by definition, and so belong to no set of constants.</summary>
internal static class PhysicalConstants
{
    public const double LightKmPerS = 299_792.458;
    public const double KmPerAu = 149_597_870.7;
}
