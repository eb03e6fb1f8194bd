using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Adoptions;

/// <summary>How one value would move under other constants.</summary>
/// <param name="Station">Its name, or the id of a session that stands alone.</param>
/// <param name="Occupation">Counted from 1, oldest first.</param>
/// <param name="Arcsec">To less from, without cos φ; null for a value that only one of the two sets gives.</param>
public sealed record Shift(
    string Station,
    int Occupation,
    Quantity Quantity,
    double? FromDegrees,
    double? ToDegrees,
    double? Arcsec,
    bool BeyondTolerance)
{
    /// <remarks>Sessions fall into the same occupations under any constants, so these are paired by number.</remarks>
    internal static IEnumerable<Shift> Between(
        string station, StationResult before, StationResult after, double toleranceArcsec)
    {
        for (var index = 0; index < Math.Max(before.Occupations.Count, after.Occupations.Count); index++)
        {
            var valuesBefore = ValuesOf(before, index);
            var valuesAfter = ValuesOf(after, index);
            foreach (var quantity in valuesBefore.Keys.Union(valuesAfter.Keys))
            {
                var from = valuesBefore.GetValueOrDefault(quantity);
                var to = valuesAfter.GetValueOrDefault(quantity);
                var arcsec = (to?.Angle - from?.Angle)?.Signed().Arcseconds;
                var isBeyond = arcsec is null || Math.Abs(arcsec.Value) > toleranceArcsec;
                yield return new Shift(station, index + 1, quantity, from?.Degrees, to?.Degrees, arcsec, isBeyond);
            }
        }
    }

    private static Dictionary<Quantity, Estimate> ValuesOf(StationResult result, int index)
    {
        var values = new Dictionary<Quantity, Estimate>();
        if (index < result.Occupations.Count)
        {
            foreach (var (quantity, estimate) in result.EstimatesOf(result.Occupations[index]))
            {
                values.Add(quantity, estimate);
            }
        }

        return values;
    }
}
