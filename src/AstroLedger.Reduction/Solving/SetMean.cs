using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Model;
using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Bodies;

namespace AstroLedger.Reduction.Solving;

/// <summary>A set's value: the mean of its faces, each of which is the plain mean of its sights.</summary>
/// <remarks>A set that is not used still shows a value, from whichever of its sights have one.</remarks>
internal sealed class SetMean
{
    /// <summary>A split of this part of a semidiameter may come from a limb, whatever the instrument adds.</summary>
    private const double MinSplitOfLimb = 0.75;

    /// <summary>A sound theodolite parts the faces by less, even with no zenith place booked.</summary>
    private const double GrossSplitArcsec = 240;

    /// <summary>For coarser readings, a split is gross from this many of the set's standard errors.</summary>
    private const double GrossSplitSigmas = 20;

    /// <summary>The share of each sight in the value.</summary>
    private readonly double[] shares;

    private SetMean(List<ReducedSight> sights, bool isUsed)
    {
        IsUsed = isUsed;
        Sights = isUsed ? sights : sights.ConvertAll(sight => sight.LeftOut(SightStatus.Unbalanced));
        var left = SumOn(Face.Left);
        var right = SumOn(Face.Right);
        var faceless = SumOn(Face.Mean);
        var faceCount = Math.Sign(left.Count) + Math.Sign(right.Count) + Math.Sign(faceless.Count);
        var variance = 0.0;
        shares = new double[sights.Count];
        for (var i = 0; i < shares.Length; i++)
        {
            var sight = Sights[i];
            var ownFace = sight.Face switch
            {
                Face.Left => left,
                Face.Right => right,
                _ => faceless,
            };
            var share = shares[i] = Counts(sight) ? 1.0 / faceCount / ownFace.Count : 0;
            Value += sight.Value * share;
            Sensitivity += sight.Sensitivity * share;
            VarianceShare += share * share;
            variance += share * share * sight.SigmaArcsec * sight.SigmaArcsec;
        }

        SigmaArcsec = Math.Sqrt(variance);
        if (left.Count > 0 && right.Count > 0)
        {
            FaceSplit = left.Total / left.Count - right.Total / right.Count;
        }
    }

    public string Name => Sights[0].Set;

    /// <summary>All of its sights. Those of a set that is not used are marked as left out.</summary>
    public List<ReducedSight> Sights { get; }

    public bool IsUsed { get; }

    public Angle Value { get; }

    public Sensitivity Sensitivity { get; }

    /// <summary>The least standard error that is believed of the value.</summary>
    public double SigmaArcsec { get; }

    /// <summary>Face left less face right; null unless it has both.</summary>
    public Angle? FaceSplit { get; }

    public bool IsSplitGrossly => FaceSplit?.Abs().Arcseconds > Math.Max(
        GrossSplitArcsec * Math.Max(1, Math.Abs(Sensitivity.ToZenithDistance)), GrossSplitSigmas * SigmaArcsec);

    /// <summary>Whether it is on a limb of the Sun or Moon, and its faces differ as two limbs would.</summary>
    public bool MayHaveWrongLimb => FaceSplit is { } split && Sights.Exists(sight =>
        sight.IsSingle
        && sight.Booked.Limb != default
        && (sight.Pointing.Body == SolarSystemBody.Sun || sight.Pointing.Body == SolarSystemBody.Moon)
        && split.Abs() > sight.Pointing.Place.Semidiameter * MinSplitOfLimb);

    /// <summary>The variance of the value as a part of one sight's.</summary>
    public double VarianceShare { get; }

    public bool HasValue => Sights.Exists(sight => sight.HasValue);

    public List<int> Lines => Sights.SortedLines();

    /// <summary>The side on which all its sights lie; null where it has sights on both.</summary>
    public Side? Side
    {
        get
        {
            var side = Sights.Find(sight => sight.HasValue)?.Side;
            return Sights.TrueForAll(sight => !sight.HasValue || sight.Side == side) ? side : null;
        }
    }

    /// <summary>
    /// The mean of each group of sights. One that was observed on both faces and has lost a face is left out whole,
    /// since the instrument's errors no longer cancel in it, unless no other remains.
    /// </summary>
    public static List<SetMean> Average(List<List<ReducedSight>> sets)
    {
        var anyIsWhole = sets.Exists(IsWhole);
        return sets.ConvertAll(set => new SetMean(set, anyIsWhole ? IsWhole(set) : set.Exists(sight => sight.IsUsed)));
    }

    /// <summary>The mean of anything about its sights, with the shares that they have in its value.</summary>
    public double MeanOf(Func<ReducedSight, double> selector)
    {
        var sum = 0.0;
        for (var i = 0; i < shares.Length; i++)
        {
            sum += selector(Sights[i]) * shares[i];
        }

        return sum;
    }

    private static bool IsWhole(List<ReducedSight> set)
    {
        if (set.TrueForAll(sight => sight.IsUsed))
        {
            return true;
        }

        return set.HasSidesForFaces()
            ? set.Where(sight => sight.IsUsed).DistinctBy(sight => sight.Side).Count() > 1
            : set.GroupByFace(sight => sight.Face).TrueForAll(face => face.Exists(sight => sight.IsUsed));
    }

    private bool Counts(ReducedSight sight) => IsUsed ? sight.IsUsed : sight.HasValue;

    private (int Count, Angle Total) SumOn(Face face)
    {
        var count = 0;
        var total = Zero;
        foreach (var sight in Sights)
        {
            if (sight.Face == face && Counts(sight))
            {
                count++;
                total += sight.Value;
            }
        }

        return (count, total);
    }
}
