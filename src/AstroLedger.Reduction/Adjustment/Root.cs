namespace AstroLedger.Reduction;

internal static class Root
{
    private const int MostRounds = 30;

    /// <summary>Newton's method, in steps of at most 5°. Null where it does not settle.</summary>
    /// <param name="at">The miss at a trial value, and its derivative, which need not be exact.</param>
    public static Angle? Near(Angle start, Func<Angle, (Angle Miss, double Slope)> at, double toleranceArcsec = 5e-5)
    {
        var most = FromDegrees(5).Radians;
        var x = start;
        for (var round = 0; round < MostRounds; round++)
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
