namespace AstroLedger.Sky;

/// <summary>A model of precession and nutation, with the sidereal time that belongs to it.</summary>
public sealed class PrecessionNutation
{
    private readonly TimeGrid grid;

    private PrecessionNutation(Func<TtInstant, (Matrix ToDate, double SiderealMinusRotation)> model) =>
        grid = new TimeGrid(tt =>
        {
            var (m, excess) = model(tt);
            return [m.X.X, m.X.Y, m.X.Z, m.Y.X, m.Y.Y, m.Y.Z, m.Z.X, m.Z.Y, m.Z.Z, excess];
        });

    /// <summary>IAU 2006 precession and IAU 2000A nutation.</summary>
    public static PrecessionNutation Iau2006 { get; } = new(Erfa.Iau2006);

    /// <summary>IAU 1976 precession, 1980 nutation and 1982 sidereal time.</summary>
    public static PrecessionNutation Iau1976 { get; } = new(Erfa.Iau1976);

    /// <summary>The rotation from the ICRS to the true equator and equinox, and Greenwich apparent sidereal time.</summary>
    internal (Matrix ToDate, Angle SiderealTime) At(in Moment moment)
    {
        Span<double> v = stackalloc double[10];
        grid.Interpolate(moment.Tt, v);
        var toDate = new Matrix(new(v[0], v[1], v[2]), new(v[3], v[4], v[5]), new(v[6], v[7], v[8]));
        return (toDate, moment.Ut1.RotationAngle + new Angle(v[9]));
    }
}
