using AstroLedger.Reduction.Findings;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;

namespace AstroLedger.Reduction.Stations;

/// <summary>
/// Compares a station's current values with those that are never averaged with them: an earlier occupation's, and the
/// fixed position.
/// </summary>
internal static class DisagreeingValues
{
    private const double Sigmas = 4;

    /// <summary>Old catalogues, old longitude origins and a rebuilt pillar account for a smaller difference.</summary>
    private const double MinArcsec = 30;

    /// <param name="occupations">Oldest first.</param>
    public static IEnumerable<Finding> Check(List<OccupationResult> occupations, KnownPosition? fixedPosition)
    {
        var byQuantity =
            from occupation in occupations
            from value in occupation.Estimates()
            let dated = value with { Value = value.Value with { Observed = occupation.Observed } }
            group dated by Names.Key(value.Quantity.Key) into values
            select values.ToList();
        foreach (var values in byQuantity)
        {
            var (quantity, current) = values[^1];
            var subject = $"In {FindingCodes.QuantityName(quantity)}, the value of {Figures.Dates(current.Observed)}";
            if (values is [.., var (_, earlier), _] && Difference(current, earlier) is { } fromEarlier)
            {
                yield return Finding.Warning("occupations-disagree", [],
                    $"{subject} is {fromEarlier} from that of {Figures.Dates(earlier.Observed)}, which it replaces. "
                    + "One of them is wrong, or they are not of one point.");
            }

            var declared = quantity.Kind switch
            {
                QuantityKind.Latitude => fixedPosition?.Latitude,
                QuantityKind.Longitude => fixedPosition?.Longitude,
                _ => null,
            };
            if (declared is not null && Difference(current, declared) is { } fromFixed)
            {
                yield return Finding.Warning("fixed-position-disagrees", [],
                    $"{subject} is {fromFixed} from the fixed position, at which the sessions are reduced. "
                    + "Check that position, or release it.");
            }
        }
    }

    /// <summary>Null where their errors account for it.</summary>
    private static string? Difference(Estimate one, Estimate other)
    {
        var arcsec = (one.Angle - other.Angle).Signed().Abs().Arcseconds;
        var limitArcsec = Math.Max(MinArcsec, Sigmas * double.Hypot(one.TotalSigmaArcsec, other.TotalSigmaArcsec));
        return arcsec > limitArcsec ? Figures.Size(arcsec) : null;
    }
}
