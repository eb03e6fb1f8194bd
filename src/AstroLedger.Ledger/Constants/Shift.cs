namespace AstroLedger.Ledger;

/// <summary>How one value would move.</summary>
/// <param name="Station">Its name, or the id of a session that stands alone.</param>
/// <param name="Occupation">Counted from 1, oldest first.</param>
/// <param name="Arcsec">To less from, without cos φ; null for a value that only one of the two sets gives.</param>
public sealed record Shift(
    string Station, int Occupation, string Quantity, double? FromDegrees, double? ToDegrees, double? Arcsec, bool BeyondTolerance)
{
    /// <remarks>Sessions fall into the same occupations under any constants.</remarks>
    internal static List<Shift> Between(string station, StationResult first, StationResult second, double tolerance) =>
    [
        .. from visit in Enumerable.Range(0, Math.Max(first.Occupations.Count, second.Occupations.Count))
           let before = ValuesOf(first, visit)
           let after = ValuesOf(second, visit)
           from quantity in before.Keys.Union(after.Keys)
           let was = before.GetValueOrDefault(quantity)
           let now = after.GetValueOrDefault(quantity)
           let arcsec = (now?.Angle - was?.Angle)?.Signed().Arcseconds
           let isBeyond = arcsec is null || Math.Abs(arcsec.Value) > tolerance
           select new Shift(station, visit + 1, quantity, was?.Degrees, now?.Degrees, arcsec, isBeyond),
    ];

    private static Dictionary<string, Estimate> ValuesOf(StationResult result, int visit) =>
        visit < result.Occupations.Count ? result.ValuesOf(result.Occupations[visit]).ToDictionary() : [];
}
