using AstroLedger.Reduction.Adjustment;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Solving;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Places;

namespace AstroLedger.Reduction.Combining;

/// <summary>A west and an east star, each with the mark's azimuth that it gives at the assumed latitude.</summary>
internal sealed class StarPair
{
    private readonly string name;
    private readonly SetMean west;
    private readonly SetMean east;
    private readonly ObservationEquation westEquation;
    private readonly ObservationEquation eastEquation;

    /// <summary>Its azimuth is counted from the west star's.</summary>
    private readonly LeastSquaresFit fit;

    private StarPair(string name, SetMean star, SetMean partner)
    {
        this.name = name;
        west = SideOf(star) == Side.West ? star : partner;
        east = SideOf(star) == Side.West ? partner : star;
        westEquation = EquationOf(west);
        eastEquation = EquationOf(east);
        fit = new LeastSquaresFit([SessionUnknown.Azimuth, SessionUnknown.LatitudeError], [westEquation, eastEquation]);
    }

    public bool IsUsed => west.IsUsed && east.IsUsed;

    public IEnumerable<ReducedSight> Sights => west.Sights.Concat(east.Sights);

    /// <summary>First the two stars of each set; then each star that is left with the next on the other side.</summary>
    public static List<StarPair> Pair(List<ReducedSight> sights)
    {
        var pairs = new List<StarPair>();
        var names = new HashSet<string>();

        // A star that is left out may be misnamed, so its side says nothing. It still takes its set's other star.
        static bool BelongInOneSet(SetMean star, SetMean other) =>
            AreOpposite(star, other) || !star.IsUsed || !other.IsUsed;
        var sets = SetMean.Average(sights.GroupBySetAndBody()).GroupByName(star => star.Name);
        var single = sets.SelectMany(set => TakePairs(set, BelongInOneSet)).ToList();
        TakePairs(single, AreOpposite);
        return pairs;

        List<SetMean> TakePairs(List<SetMean> stars, Func<SetMean, SetMean, bool> belong)
        {
            var waiting = new List<SetMean>();
            foreach (var star in stars)
            {
                if (waiting.Find(earlier => belong(earlier, star)) is { } earlier)
                {
                    waiting.Remove(earlier);
                    pairs.Add(new StarPair(NameFor(earlier.Name, star.Name), earlier, star));
                }
                else
                {
                    waiting.Add(star);
                }
            }

            return waiting;
        }

        string NameFor(string set, string otherSet)
        {
            if (set != otherSet)
            {
                return $"{set}+{otherSet}";
            }

            return set != "" && names.Add(set) ? set : $"{set} pair {pairs.Count + 1}".Trim();
        }
    }

    /// <summary>The pair as one value of the latitude.</summary>
    public ReducedSight Latitude(Site assumed) => Solved(SessionUnknown.LatitudeError, assumed.Latitude, sign: -1);

    /// <summary>The pair as one value of the mark's azimuth.</summary>
    public ReducedSight Azimuth() => Solved(SessionUnknown.Azimuth, west.Value, sign: 1);

    private static Side SideOf(SetMean star) => star.Sights[0].Direction.SideOfMeridian;

    private static bool AreOpposite(SetMean star, SetMean other) => SideOf(star) != SideOf(other);

    private ObservationEquation EquationOf(SetMean star) =>
        new([1, star.Sensitivity.ToLatitude], (star.Value - west.Value).Signed().Arcseconds, Sigma: 1);

    /// <summary>The origin plus or minus an unknown, as one sight that has no face.</summary>
    private ReducedSight Solved(SessionUnknown unknown, Angle origin, int sign)
    {
        var isSolved = fit.DegreesOfFreedom == 0;
        var value = origin + FromArcseconds(sign * fit.ValueOf(unknown));
        var westShare = sign * fit.Influence(westEquation, unknown);
        var eastShare = sign * fit.Influence(eastEquation, unknown);
        var sensitivity = (west.Sensitivity * westShare + east.Sensitivity * eastShare) with { ToLatitude = 0 };
        var sigmaArcsec = double.Hypot(west.SigmaArcsec * westShare, east.SigmaArcsec * eastShare);
        Pointing[] pointings = [.. Sights.SelectMany(sight => sight.Pointings)];
        return new ReducedSight(pointings, west.Sights[0].Direction, value, sensitivity, sigmaArcsec)
        {
            Set = name,
            Face = Face.Mean,
            Status = IsUsed && isSolved ? SightStatus.Used : SightStatus.Unbalanced,
            HasValue = west.HasValue && east.HasValue && isSolved,
        };
    }
}
