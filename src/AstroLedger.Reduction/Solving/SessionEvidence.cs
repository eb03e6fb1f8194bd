using AstroLedger.Reduction.Adjustment;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Model;

namespace AstroLedger.Reduction.Solving;

/// <summary>
/// All that a book knows about its own readings, set out for the blunder test. Marks and bodies stand in one
/// adjustment, so each is checked by the other face, by the other sets and by the closure on the mark.
/// </summary>
internal sealed class SessionEvidence
{
    /// <summary>A smaller sensitivity to the error of the faces is rounding: that error cancels in the value.</summary>
    private const double MinSensitivity = 1e-6;

    /// <summary>
    /// The standard error of a face's value that a sound instrument leaves, once its errors are known.
    /// </summary>
    private const double UsualFaceErrorArcsec = 1.5;

    private readonly ForwardModel model;
    private readonly RoughOrientation? rough;
    private readonly List<ReducedSight> bodies;
    private readonly List<MarkSight> marks;
    private readonly List<int[]> groups;

    /// <param name="sights">With marks, their values are the circle's north points.</param>
    /// <param name="allMarks">Null for a method without marks.</param>
    public SessionEvidence(ForwardModel model, List<ReducedSight> sights, List<MarkSight>? allMarks)
    {
        this.model = model;
        bodies = sights.FindAll(sight => sight.IsTested);
        marks = allMarks?.FindAll(mark => mark.IsTested) ?? [];
        if (allMarks is not null)
        {
            rough = new RoughOrientation(allMarks);
            bodies.RemoveAll(northPoint => !rough.Covers(northPoint));
            rough.Improve(bodies);
            bodies = bodies.ConvertAll(northPoint => northPoint with { Value = rough.FromFirstMark(northPoint) });
        }

        bodies = bodies.WithoutWholeTurns();
        groups = FindGroups();
        Circles = allMarks is null ? null : new CircleOrder(model.Observations.Sights, bodies, marks);
    }

    /// <summary>Null for a method without marks.</summary>
    public CircleOrder? Circles { get; }

    public int BodySightCount => bodies.Count;

    /// <summary>
    /// The readings are numbered through the sights of bodies first, and then through those of marks.
    /// </summary>
    public int ReadingCount => bodies.Count + marks.Count;

    public IEnumerable<SystematicError> PossibleErrors => SystematicError.Affecting(bodies);

    public bool IsBody(int reading) => reading < bodies.Count;

    public bool IsHarmlessShift(Conflict conflict) =>
        conflict.Suspects[0].Shift is { } shift && Circles!.IsHarmless(shift);

    public IEnumerable<int> LinesOf(int reading) => IsBody(reading) ? bodies[reading].Lines : [SightOf(reading).Line];

    /// <param name="expectsUsualFaces">
    /// Whether faces whose errors are known are expected to agree as they usually do, and not just within the limit.
    /// </param>
    public Evidence InUnknowns(IReadOnlyList<SessionUnknown> declared, bool expectsUsualFaces = false)
    {
        var ofBodies = new SightEquations(declared, bodies);
        var circle = rough is null ? null : new CircleEquations(model, marks, rough, ofBodies, bodies);
        var unknowns = circle?.Unknowns ?? [.. ofBodies.Unknowns];
        List<ObservationEquation> readings = circle is null
            ? bodies.ConvertAll(ofBodies.For)
            : [.. bodies.ConvertAll(circle.For), .. marks.ConvertAll(circle.For)];
        var expectations = new List<ObservationEquation>();
        if (ofBodies.ShowsFaceError && bodies.Find(DependsOnFaceError) is { } sight)
        {
            var toZenithPlace = sight.RestsOnAltitude ? sight.Sensitivity.ToZenithDistance : 0;
            var limitArcsec = SplitLimitArcsec(sight.SigmaArcsec, toZenithPlace);
            var isKnown = toZenithPlace == 0
                ? circle?.HasMarksOnTwoFaces == true || sight.Booked.Conditions.Collimation is not null
                : FaceLimits.HasBookedZenithPlace(model);
            if (expectsUsualFaces && isKnown)
            {
                var usualSplitArcsec = 2 * UsualFaceErrorArcsec * Math.Abs(sight.Sensitivity.ToFaceError);
                limitArcsec = BlunderTest.BrokenExpectationScore * usualSplitArcsec;
            }

            expectations.Add(
                FacesAgree(unknowns, SessionUnknown.FaceError, sight.Sensitivity.ToFaceError, limitArcsec));
        }

        if (circle?.HasMarksOnTwoFaces == true)
        {
            var limitArcsec = SplitLimitArcsec(model.Precision.DirectionArcsec(marks[0].Sight), toZenithPlace: 0);
            expectations.Add(FacesAgree(unknowns, CircleEquations.Collimation, sensitivity: 1, limitArcsec));
        }

        return new Evidence(unknowns, readings)
        {
            Groups = groups,
            Circles = Circles is null ? null : new(Circles.ListSets, LazyThreadSafetyMode.None),
            Expectations = expectations,
            SigmaDegreesOfFreedom = model.Precision.PriorDegreesOfFreedom,
            Tolerance = model.Precision.Class.SpreadArcsec,
        };
    }

    private static bool DependsOnFaceError(ReducedSight sight) =>
        Math.Abs(sight.Sensitivity.ToFaceError) > MinSensitivity;

    /// <summary>The expectation that an error parts the faces by nothing. It is broken at the field limit.</summary>
    private static ObservationEquation FacesAgree(
        List<Unknown> unknowns, Unknown error, double sensitivity, double limitArcsec)
    {
        var coefficients = new double[unknowns.Count];
        coefficients[unknowns.IndexOf(error)] = 2 * sensitivity;
        return new ObservationEquation(coefficients, Value: 0, limitArcsec / BlunderTest.BrokenExpectationScore);
    }

    private double SplitLimitArcsec(double sigmaArcsec, double toZenithPlace) =>
        FaceLimits.SplitArcsec(model.Precision, sigmaArcsec, toZenithPlace, FaceLimits.HasBookedZenithPlace(model));

    private Sight SightOf(int reading) =>
        IsBody(reading) ? bodies[reading].Booked : marks[reading - bodies.Count].Sight;

    /// <summary>The contacts on one reading of the circle, and then all the sights of one body in a set.</summary>
    private List<int[]> FindGroups()
    {
        var contacts = new List<int[]>();
        var start = 0;
        for (var end = 1; end <= ReadingCount; end++)
        {
            if (end == ReadingCount || SightOf(end).CircleLine != SightOf(start).CircleLine)
            {
                if (end - start > 1)
                {
                    contacts.Add([.. Enumerable.Range(start, end - start)]);
                }

                start = end;
            }
        }

        List<int> bodyReadings = [.. Enumerable.Range(0, bodies.Count)];
        var ofOneBody =
            from set in bodyReadings.GroupByName(reading => bodies[reading].Set)
            from readings in set.GroupByName(reading => bodies[reading].Pointing.Body.Name)
            where SightOf(readings[0]).CircleLine != SightOf(readings[^1]).CircleLine
            select readings.ToArray();
        return [.. contacts, .. ofOneBody];
    }
}
