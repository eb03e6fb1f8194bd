namespace AstroLedger.Reduction;

internal static class Root
{
    /// <summary>Newton's method, in steps of at most 5°. Null where it does not settle.</summary>
    /// <param name="at">The miss at a trial value, and its derivative, which need not be exact.</param>
    public static Angle? Near(Angle start, Func<Angle, (Angle Miss, double Slope)> at, double toleranceArcsec = 1e-5)
    {
        var (x, most) = (start, FromDegrees(5).Radians);
        for (var round = 0; round < 30; round++)
        {
            var (miss, slope) = at(x);
            if (!double.IsFinite(miss.Radians / slope))
            {
                return null;
            }

            var step = new Angle(Math.Clamp(miss.Radians / slope, -most, most));
            x -= step;
            if (Math.Abs(step.Arcseconds) < toleranceArcsec)
            {
                return x;
            }
        }

        return null;
    }
}
