using System.Runtime.Intrinsics;

namespace AstroLedger.Reduction;

/// <summary>Arithmetic on the rows and columns of a fit, in place: four numbers at a time on any processor, so that all agree.</summary>
internal static class Vectors
{
    private const int Lanes = 4;

    public static double Dot(this double[] a, double[] b)
    {
        var (sums, i) = (Vector256<double>.Zero, 0);
        for (; i + Lanes <= a.Length; i += Lanes)
        {
            sums += Vector256.Create(a, i) * Vector256.Create(b, i);
        }

        var sum = sums[0] + sums[1] + (sums[2] + sums[3]);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    public static void Add(this double[] sum, double[] term, double factor)
    {
        // The sets of a session have no reading in common, so most columns of its marks' fit are square to each other.
        if (factor == 0)
        {
            return;
        }

        var i = 0;
        for (; i + Lanes <= sum.Length; i += Lanes)
        {
            (Vector256.Create(sum, i) + Vector256.Create(term, i) * factor).CopyTo(sum, i);
        }

        for (; i < sum.Length; i++)
        {
            sum[i] += term[i] * factor;
        }
    }

    public static void Scale(this double[] vector, double factor)
    {
        for (var i = 0; i < vector.Length; i++)
        {
            vector[i] *= factor;
        }
    }
}
