using AstroLedger.Reduction.Adjustment;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;

namespace AstroLedger.Reduction.Solving;

/// <summary>
/// The readings of the horizontal circle, on marks and on bodies, as equations of one adjustment. Its unknowns are the
/// orientation of each set, the direction of each mark, the collimation, and those of the bodies' own equations.
/// </summary>
internal sealed class CircleEquations
{
    /// <summary>The kind of a mark's equation. Bodies are of kind zero.</summary>
    private const int MarkKind = 1;

    private static readonly Unknown Orientation = new("orientation of the circle") { BelongsToSet = true };

    private readonly ForwardModel model;
    private readonly RoughOrientation rough;
    private readonly SightEquations ofBodies;

    /// <summary>
    /// Sets in which a pair of sights ends that began in another. An equation can hold the unknowns of only one set,
    /// so the orientations of these are shared unknowns.
    /// </summary>
    private readonly List<string> linkedSets;

    /// <param name="northPoints">
    /// Each counted from the first mark, by <see cref="RoughOrientation.FromFirstMark"/>.
    /// </param>
    public CircleEquations(
        ForwardModel model,
        List<MarkSight> marks,
        RoughOrientation rough,
        SightEquations ofBodies,
        List<ReducedSight> northPoints)
    {
        this.model = model;
        this.rough = rough;
        this.ofBodies = ofBodies;
        bool IsRead(Face face) => marks.Exists(mark => mark.Sight.Face == face && mark.IsTested);
        HasMarksOnTwoFaces = IsRead(Face.Left) && IsRead(Face.Right);
        linkedSets = [.. northPoints.Where(point => LastSet(point) != point.Set).Select(LastSet).Distinct()];
        Unknowns =
        [
            .. ofBodies.Unknowns,
            .. model.Observations.Marks.Select(mark => new Unknown($"direction of {mark}")),
            .. linkedSets.Select(set => new Unknown($"orientation of set {set}")),
            Orientation,
            Collimation,
        ];
    }

    /// <summary>What is left of the collimation after the booked one, if any, has been allowed for.</summary>
    public static Unknown Collimation { get; } = new("collimation");

    public List<Unknown> Unknowns { get; }

    public bool HasMarksOnTwoFaces { get; }

    public ObservationEquation For(MarkSight mark)
    {
        var sight = mark.Sight;
        var coefficients = new double[Unknowns.Count];
        coefficients[ofBodies.Unknowns.Length + model.Observations.Marks.IndexOf(sight.Target)] = 1;
        coefficients[IndexOfOrientation(sight.Set)] = 1;
        coefficients[^1] = mark.ByCollimation;
        var valueArcsec = rough.Misclosure(mark).Arcseconds - BookedCollimationArcsec(sight) * mark.ByCollimation;
        return new ObservationEquation(coefficients, valueArcsec, model.Precision.DirectionArcsec(sight))
        {
            Set = ofBodies.NumberOf(sight.Set),
            Kind = MarkKind,
        };
    }

    public ObservationEquation For(ReducedSight northPoint)
    {
        var coefficients = new double[Unknowns.Count];
        ofBodies.WriteCoefficients(northPoint, coefficients);
        coefficients[IndexOfOrientation(northPoint.Set)] += 0.5;
        coefficients[IndexOfOrientation(LastSet(northPoint))] += 0.5;

        // Where the marks do not show the collimation, it is left to the bodies' error of the faces.
        coefficients[^1] = HasMarksOnTwoFaces ? northPoint.ByCollimation : 0;
        var bookedArcsec = BookedCollimationArcsec(northPoint.Booked) * northPoint.ByCollimation;
        var valueArcsec = ofBodies.ValueArcsec(northPoint) - bookedArcsec;
        return new ObservationEquation(coefficients, valueArcsec, northPoint.SigmaArcsec)
        {
            Set = ofBodies.NumberOf(northPoint.Set),
        };
    }

    private static string LastSet(ReducedSight northPoint) => northPoint.Pointings[^1].Sight.Set;

    private static double BookedCollimationArcsec(Sight sight) => sight.Conditions.Collimation?.Arcseconds ?? 0;

    private int IndexOfOrientation(string set)
    {
        var firstLinked = ofBodies.Unknowns.Length + model.Observations.Marks.Count;
        var linked = linkedSets.IndexOf(set);
        return firstLinked + (linked >= 0 ? linked : linkedSets.Count);
    }
}
