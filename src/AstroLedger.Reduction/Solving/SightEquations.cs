using AstroLedger.Reduction.Adjustment;
using AstroLedger.Reduction.Books;
using AstroLedger.Sky.Angles;

namespace AstroLedger.Reduction.Solving;

/// <summary>Turns reduced sights into observation equations, in seconds of arc.</summary>
internal sealed class SightEquations
{
    private readonly Dictionary<string, int> setNumbers = [];

    /// <summary>It is taken off every value, which keeps the numbers small.</summary>
    private readonly Angle origin;

    /// <param name="declared">The method's unknowns, and any other that is to be tried.</param>
    /// <param name="sights">All of the session's. They decide whether the error of the faces is unknown too.</param>
    public SightEquations(IReadOnlyList<SessionUnknown> declared, List<ReducedSight> sights)
    {
        bool IsObserved(Face face) => sights.Exists(sight => sight.Face == face && sight.IsTested);
        HasTwoFaces = IsObserved(Face.Left) && IsObserved(Face.Right);
        Unknowns = HasTwoFaces ? [.. declared, SessionUnknown.FaceError] : [.. declared];
        if (declared.Any(unknown => unknown.IsValueOfEachSight))
        {
            origin = sights.Find(sight => sight.IsUsed)?.Value ?? Zero;
        }
    }

    public SessionUnknown[] Unknowns { get; }

    public bool HasTwoFaces { get; }

    public ObservationEquation For(ReducedSight sight)
    {
        var coefficients = new double[Unknowns.Length];
        for (var i = 0; i < coefficients.Length; i++)
        {
            coefficients[i] = Unknowns[i].Coefficient(sight);
        }

        var valueArcsec = (sight.Value - origin).Arcseconds;
        return new ObservationEquation(coefficients, valueArcsec, sight.SigmaArcsec) { Set = NumberOf(sight.Set) };
    }

    public int NumberOf(string set)
    {
        if (!setNumbers.TryGetValue(set, out var number))
        {
            number = setNumbers.Count;
            setNumbers.Add(set, number);
        }

        return number;
    }
}
