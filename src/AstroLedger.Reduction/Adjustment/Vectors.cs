namespace AstroLedger.Reduction;

/// <summary>Arithmetic on the rows and columns of a fit, in place.</summary>
internal static class Vectors
{
    public static double Dot(this double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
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

        for (var i = 0; i < sum.Length; i++)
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
