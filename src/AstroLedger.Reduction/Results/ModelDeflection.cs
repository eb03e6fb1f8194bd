namespace AstroLedger.Reduction.Results;

/// <summary>
/// The deflection of the vertical as a model gives it, at the station's height and on the station's datum.
/// </summary>
/// <remarks>It is stored in results, so none of its members may be renamed or removed.</remarks>
/// <param name="Name">That of the geoid's file, or the one that a book gives to its booked values.</param>
/// <param name="SigmaArcsec">The standard error of each component, as stated or assumed.</param>
public sealed record ModelDeflection(string Name, double? XiArcsec, double? EtaArcsec, double SigmaArcsec)
{
    /// <summary>The observed ξ less the model's; null where no latitude was observed or fixed.</summary>
    public double? XiDifferenceArcsec { get; init; }

    /// <summary>Likewise for η and the longitude.</summary>
    public double? EtaDifferenceArcsec { get; init; }

    /// <summary>What the values include, where the model's own datum is not the station's.</summary>
    public DatumShift? DatumShift { get; init; }
}

/// <summary>The height of a model's geoid at a station, above the ellipsoid of the model's own datum.</summary>
/// <param name="Name">That of its file.</param>
/// <param name="DatumShift">Null where that datum is the station's.</param>
public sealed record ModelGeoid(string Name, double Metres, DatumShift? DatumShift);

/// <summary>What is added to a deflection on one datum, to refer it to the station's.</summary>
/// <param name="From">The datum that it referred to.</param>
/// <param name="Transformation">The name of the one that was used; null where both datums are geocentric.</param>
/// <param name="AccuracyMetres">That of the transformation, where it is known.</param>
public sealed record DatumShift(
    string From, double XiArcsec, double EtaArcsec, string? Transformation, double? AccuracyMetres);
