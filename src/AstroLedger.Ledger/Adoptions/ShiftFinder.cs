using AstroLedger.Reduction.Explaining;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Ledger.Adoptions;

/// <summary>Compares a subject's published result with the one on trial, value by value.</summary>
/// <param name="station">Its name, or the id of a session that stands alone.</param>
internal sealed class ShiftFinder(string station, StationResult before, StationResult after, double toleranceArcsec)
{
    private readonly EngineChanges changes = new(before, after);

    /// <summary>
    /// The number of the published result, if an earlier engine computed it. Each shift then says why, and the figures
    /// that follow from the values are compared too, since an engine can move those alone.
    /// </summary>
    public int? OlderResult { get; init; }

    public IEnumerable<Shift> Find()
    {
        // An engine may date a session otherwise, so occupations are paired by their sessions and not by number.
        var unpaired = before.Occupations.ToList();
        foreach (var (index, now) in after.Occupations.Index())
        {
            var was = unpaired.Find(earlier => earlier.Sessions.Intersect(now.Sessions).Any());
            unpaired.RemoveAll(earlier => ReferenceEquals(earlier, was));
            foreach (var shift in Compare(index + 1, was, now))
            {
                yield return shift;
            }
        }

        var gone = before.Occupations.Index().Where(earlier => unpaired.Contains(earlier.Item));
        foreach (var shift in gone.SelectMany(earlier => Compare(earlier.Index + 1, earlier.Item, now: null)))
        {
            yield return shift;
        }
    }

    private static Dictionary<Quantity, Estimate> ValuesOf(StationResult result, OccupationResult? occupation) =>
        occupation is null
            ? []
            : result.EstimatesOf(occupation).ToDictionary(named => named.Quantity, named => named.Value);

    private static double? ToDegrees(double? arcsec) =>
        arcsec is { } value ? Angle.FromArcseconds(value).Degrees : null;

    /// <summary>What a model says, without how the observed deflection compares. It can move bearings alone.</summary>
    private static ModelDeflection? Stated(ModelDeflection? model) =>
        model is null ? null : model with { XiDifferenceArcsec = null, EtaDifferenceArcsec = null };

    private List<Shift> Compare(int occupation, OccupationResult? was, OccupationResult? now)
    {
        var shifts = new List<Shift>();
        var hasOtherModel = Stated(was?.Deflection?.Model) != Stated(now?.Deflection?.Model);
        var valuesBefore = ValuesOf(before, was);
        var valuesAfter = ValuesOf(after, now);
        foreach (var quantity in valuesBefore.Keys.Union(valuesAfter.Keys))
        {
            var from = valuesBefore.GetValueOrDefault(quantity);
            var to = valuesAfter.GetValueOrDefault(quantity);
            var shift = Measure(occupation, quantity, from?.Degrees, to?.Degrees);
            var needsReason = OlderResult is not null && shift.Moves();
            shifts.Add(needsReason ? shift with { Why = changes.WhyValue(from, to) } : shift);
            if (from is not null && to is not null)
            {
                AddError(quantity, from, to);
            }

            AddBearings(quantity, from as MarkAzimuth, to as MarkAzimuth);
        }

        AddDeflection(Quantity.Latitude, was?.Deflection?.XiArcsec, now?.Deflection?.XiArcsec);
        AddDeflection(Quantity.Longitude, was?.Deflection?.EtaArcsec, now?.Deflection?.EtaArcsec);
        return shifts;

        // The total error includes the standard one, which is listed only if it changes alone.
        void AddError(Quantity quantity, Estimate from, Estimate to)
        {
            string Why() => changes.WhyError(from, to);

            if (EngineChanges.HasErrorChanged(from.TotalSigmaArcsec, to.TotalSigmaArcsec))
            {
                var totals = (ToDegrees(from.TotalSigmaArcsec), ToDegrees(to.TotalSigmaArcsec));
                AddDerived(quantity, DerivedFigure.TotalError, totals, Why);
            }
            else if (EngineChanges.HasErrorChanged(from.SigmaArcsec ?? 0, to.SigmaArcsec ?? 0))
            {
                var sigmas = (ToDegrees(from.SigmaArcsec), ToDegrees(to.SigmaArcsec));
                AddDerived(quantity, DerivedFigure.StandardError, sigmas, Why);
            }
        }

        void AddBearings(Quantity quantity, MarkAzimuth? from, MarkAzimuth? to)
        {
            string Why() => changes.WhyBearing(from, to);

            AddDerived(quantity, DerivedFigure.GeodeticAzimuth, (from?.GeodeticDegrees, to?.GeodeticDegrees), Why);
            AddDerived(quantity, DerivedFigure.GridBearing, (from?.GridDegrees, to?.GridDegrees), Why);
        }

        void AddDeflection(Quantity coordinate, double? fromArcsec, double? toArcsec) => AddDerived(
            coordinate,
            DerivedFigure.Deflection,
            (ToDegrees(fromArcsec), ToDegrees(toArcsec)),
            () => EngineChanges.WhyDeflection(now?.Deflection, hasComponent: toArcsec is not null));

        void AddDerived(Quantity quantity, DerivedFigure figure, (double? From, double? To) degrees, Func<string> why)
        {
            var shift = Measure(occupation, quantity, degrees.From, degrees.To);
            var isMovedByModel = hasOtherModel && figure is DerivedFigure.GeodeticAzimuth or DerivedFigure.GridBearing;
            if ((OlderResult is not null || isMovedByModel) && degrees is not (null, null) && shift.Moves())
            {
                shifts.Add(shift with { Figure = figure, Why = OlderResult is null ? null : why() });
            }
        }
    }

    private Shift Measure(int occupation, Quantity quantity, double? fromDegrees, double? toDegrees)
    {
        double? arcsec = toDegrees - fromDegrees is { } degrees ? Angle.FromDegrees(degrees).Signed().Arcseconds : null;
        var isBeyond = arcsec is null || Math.Abs(arcsec.Value) > toleranceArcsec;
        return new Shift(station, occupation, quantity, fromDegrees, toDegrees, arcsec, isBeyond)
        {
            Result = OlderResult,
        };
    }
}
