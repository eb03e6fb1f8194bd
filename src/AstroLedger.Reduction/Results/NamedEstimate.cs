namespace AstroLedger.Reduction.Results;

/// <summary>An estimate together with the quantity that it is of.</summary>
public readonly record struct NamedEstimate(Quantity Quantity, Estimate Value)
{
    /// <summary>The values that a result has, in the order in which they are always listed.</summary>
    public static IEnumerable<NamedEstimate> List(
        Estimate? latitude, Estimate? longitude, IEnumerable<MarkAzimuth>? azimuths, Estimate? compass = null)
    {
        if (latitude is not null)
        {
            yield return new(Quantity.Latitude, latitude);
        }

        if (longitude is not null)
        {
            yield return new(Quantity.Longitude, longitude);
        }

        foreach (var azimuth in azimuths ?? [])
        {
            yield return new(Quantity.Azimuth(azimuth.Mark), azimuth);
        }

        if (compass is not null)
        {
            yield return new(Quantity.Compass, compass);
        }
    }
}
