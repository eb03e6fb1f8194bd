using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Reduction.Stations;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Time;

namespace AstroLedger.Reduction.Explaining;

/// <summary>
/// Splits the difference between two results of a station into its causes. It goes from the first result to the second,
/// replacing one input at a time, so the parts add up to the whole with nothing left over.
/// </summary>
/// <remarks>
/// Three things depend on everything else: the engine, the choice of sights and the station's position. They are fixed
/// before the first replacement and released after the last, and each is charged with both of those steps.
/// </remarks>
public sealed class Explainer
{
    private const string OfModel = "the model's";

    private readonly ExplanationSteps steps = new();
    private readonly int? occupationNumber;

    private Explainer(int? occupationNumber) => this.occupationNumber = occupationNumber;

    /// <param name="readings">The changes that lead from the first result's sessions to the second's.</param>
    /// <param name="occupation">Counted from 1, oldest first; by default each quantity's latest.</param>
    public static Explanation Explain(
        ComparedResult from, IReadOnlyList<ReadingsChange> readings, ComparedResult to, int? occupation = null) =>
        new Explainer(occupation).Compare(from, readings, to);

    private Explanation Compare(ComparedResult from, IReadOnlyList<ReadingsChange> readings, ComparedResult to)
    {
        var first = from.Reduce();
        var second = to.Reduce();
        var sights = new FixedSightSelection();
        sights.Add(from.Sessions, first);
        sights.Add(to.Sessions, second);
        var firstOccupation = SelectOccupation(first);
        var current = first.Current();
        var position = from.GivenPosition ?? new KnownPosition(
            firstOccupation?.Latitude ?? current?.Latitude, firstOccupation?.Longitude ?? current?.Longitude);

        // Fix the engine, the sights and the position.
        AddStep(Causes.Engine, "", from.Kept ?? first);
        AddStep(Causes.Engine, "", first);
        AddStep(Causes.SightsUsed, "", sights.Reduce(from.GivenPosition, from.Sessions, from.Constants, from.Geodesy));
        AddStep(Causes.Position, "", sights.Reduce(position, from.Sessions, from.Constants, from.Geodesy));

        foreach (var change in readings)
        {
            var result = sights.Reduce(position, change.Sessions, from.Constants, from.Geodesy);
            AddStep(Causes.Readings, change.What, result, change.Renamed);
        }

        foreach (var replacement in ReplaceConstants(from.Constants, to))
        {
            var result = sights.Reduce(position, to.Sessions, replacement.Constants, from.Geodesy);
            AddStep(replacement.Cause, replacement.Detail, result);
        }

        // Release them, in the reverse order.
        var atSecondPosition = sights.Reduce(to.GivenPosition, to.Sessions, to.Constants, to.Geodesy);
        AddStep(Causes.Position, DescribePositionChange(from, to, first, second), atSecondPosition);
        AddStep(Causes.SightsUsed, FixedSightSelection.DescribeChange(first, second), second);
        AddStep(Causes.Engine, "the same inputs, computed by another release of the program", to.Kept ?? second);

        string[] notes =
        [
            .. GeodeticChanges.Describe(from, first, to, second, SelectOccupation),
            .. DescribeLaplaceChanges(SelectOccupation(from.Kept ?? first), SelectOccupation(to.Kept ?? second)),
            .. DescribeEngineChanges(from, first).Union(DescribeEngineChanges(to, second)),
        ];
        return steps.AddUp() with { Notes = notes };
    }

    /// <summary>Replaces each part that differs, and then each correction that applies to a session.</summary>
    private static IEnumerable<Replacement> ReplaceConstants(ReductionConstants from, ComparedResult to)
    {
        var oldParts = from.Set.Parts;
        var newParts = to.Constants.Set.Parts;
        var parts = oldParts;
        var kept = from.Kept;
        var usages =
            to.Sessions.Select(session => ConstantsUsage.FromBook(session.Book, DaysObserved(session.Book))).ToList();
        foreach (var part in PartDefinition.All.Where(part => part.Cause != Causes.Position))
        {
            if (part.Differs(oldParts, newParts))
            {
                parts = part.Replace(parts, newParts);
                var constants = from.With(parts).Keeping(kept);

                // UT1 and the pole come from the same files, and the pole's turn is still to come.
                yield return new Replacement(
                    part.Cause,
                    part.DescribeChange(WithSeriesInUse(from, usages), WithSeriesInUse(to.Constants, usages)),
                    part.Cause == Causes.Ut1 ? constants.WithPoleOf(from) : constants);
            }

            if (from.Kept != to.Constants.Kept && OldPart.After(part) is { } old)
            {
                kept ^= old.Flag;
                yield return new Replacement(old.Cause, old.DescribeChange(kept), from.With(parts).Keeping(kept));
            }
        }

        bool AppliesToAnySession(Correction correction) => usages.Any(correction.MayApplyTo);

        foreach (var removed in Correction.OnlyIn(oldParts, newParts).Where(AppliesToAnySession))
        {
            parts = parts with { Corrections = [.. parts.Corrections.Where(correction => correction != removed)] };
            yield return new Replacement(Causes.Correction, $"without {removed}", from.With(parts));
        }

        foreach (var added in Correction.OnlyIn(newParts, oldParts).Where(AppliesToAnySession))
        {
            parts = parts with { Corrections = [.. parts.Corrections, added] };
            yield return new Replacement(Causes.Correction, $"{added}", from.With(parts));
        }
    }

    /// <summary>A set without the IERS series that reach none of the sessions, so that no step names them.</summary>
    private static ConstantsParts WithSeriesInUse(ReductionConstants constants, List<ConstantsUsage> usages)
    {
        bool IsInUse(SourceFile file) => usages.Exists(
            usage => usage.Days is { } days && constants.Data.Content(FileKind.IersSeries, file).Span.Overlaps(days));
        var parts = constants.Set.Parts;
        return parts with { EarthOrientation = [.. parts.EarthOrientation.Where(IsInUse)] };
    }

    /// <summary>Null for a book that cannot be read.</summary>
    private static DaySpan? DaysObserved(FieldBook book)
    {
        try
        {
            return BookSummary.Summarise(book).Days;
        }
        catch (BookException)
        {
            return null;
        }
    }

    /// <summary>A Laplace correction is no part of the astronomic azimuth, so no step shows its change.</summary>
    private static IEnumerable<string> DescribeLaplaceChanges(OccupationResult? from, OccupationResult? to)
    {
        static string Describe(MarkAzimuth? azimuth)
        {
            var source = azimuth?.LaplaceSource is null ? "" : $" from {azimuth.LaplaceSource}";
            return azimuth?.LaplaceArcsec is { } arcsec
                ? AngleFormat.Difference(FromArcseconds(arcsec), 2) + source
                : "none";
        }

        static MarkAzimuth? Find(OccupationResult? occupation, string? mark) =>
            occupation?.Azimuths?.FirstOrDefault(azimuth => Names.Same(azimuth.Mark, mark));

        return ValueMove.Between(from, to)
            .Where(move => move.Kind is MoveKind.LaplaceMoved or MoveKind.LaplaceAdded or MoveKind.LaplaceRemoved)
            .Select(move => move.Quantity.Mark)
            .Select(mark => $"The Laplace correction of {mark} was {Describe(Find(from, mark))}, "
                + $"and is {Describe(Find(to, mark))}.");
    }

    private static IEnumerable<string> DescribeEngineChanges(ComparedResult compared, StationResult computed) =>
        new EngineChanges(compared.Kept ?? computed, computed).Reasons().Select(why => $"With this engine, {why}.");

    private static string DescribePositionChange(
        ComparedResult from, ComparedResult to, StationResult first, StationResult second)
    {
        var oldSource = DescribePositionSource(from, first);
        var newSource = DescribePositionSource(to, second);
        return oldSource != newSource ? $"{oldSource} → {newSource}"
            : HasCentringDistanceMoved(first, second) ? "new coordinates give another distance for centring"
            : oldSource == OfModel ? "the model's position has moved"
            : "the occupation's own position has moved";
    }

    private static bool HasCentringDistanceMoved(StationResult first, StationResult second)
    {
        var moved =
            from before in first.Sessions
            join after in second.Sessions on before.Id equals after.Id
            from was in before.Result?.Azimuths ?? []
            from now in after.Result?.Azimuths ?? []
            where was.Mark == now.Mark
                && was.FromCoordinates?.DistanceMetres != now.FromCoordinates?.DistanceMetres
                && was.CentringArcsec != now.CentringArcsec
            select now;
        return moved.Any();
    }

    private static string DescribePositionSource(ComparedResult result, StationResult computed)
    {
        if (result.Constants.Set.Parts.UsesHeaderPosition)
        {
            return "each book's header";
        }

        if (computed.Sessions.Any(session => session.Result?.Assumed?.Source == AssumedPosition.OfModel))
        {
            return OfModel;
        }

        return result.FixedPosition is { } site
            ? $"fixed at {AngleFormat.Latitude(site.Latitude, 2)}, {AngleFormat.Longitude(site.Longitude, 2)}"
            : "the occupation's own";
    }

    private OccupationResult? SelectOccupation(StationResult result)
    {
        if (occupationNumber is { } number)
        {
            return result.Occupations.ElementAtOrDefault(number - 1);
        }

        // An occupation with only a compass correction is never current, but it may be all that there is.
        var latest = result.Occupations.Count > 0 ? result.Occupations[^1] : null;
        return result.Current() ?? latest;
    }

    private void AddStep(string cause, string detail, StationResult result, (string Was, string Now)? renamed = null)
    {
        var estimates = SelectOccupation(result) is { } occupation ? result.EstimatesOf(occupation) : [];
        steps.Add(new ExplanationStep(cause, detail, [.. estimates], renamed));
    }

    /// <param name="Constants">As they stand after the replacement.</param>
    private sealed record Replacement(string Cause, string Detail, ReductionConstants Constants);
}
