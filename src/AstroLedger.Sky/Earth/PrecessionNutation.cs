using AstroLedger.Sky.Angles;
using AstroLedger.Sky.Native;
using AstroLedger.Sky.Time;

namespace AstroLedger.Sky.Earth;

/// <summary>A model of precession and nutation, with the sidereal time that belongs to it.</summary>
public sealed class PrecessionNutation
{
    private const int MatrixElements = 9;

    /// <summary>Holds the rows of the matrix, and then sidereal time less the rotation angle.</summary>
    private readonly TimeGrid grid;

    private PrecessionNutation(Func<double, FrameOfDate> model) => grid = new TimeGrid(tt =>
    {
        var frame = model(tt.DaysSinceJ2000);
        var (x, y, z) = frame.FromIcrs;
        return [x.X, x.Y, x.Z, y.X, y.Y, y.Z, z.X, z.Y, z.Z, frame.SiderealMinusRotation.Radians];
    });

    /// <summary>IAU 2006 precession and IAU 2000A nutation.</summary>
    public static PrecessionNutation Iau2006 { get; } = new(Erfa.Iau2006);

    /// <summary>IAU 1976 precession, 1980 nutation and 1982 sidereal time.</summary>
    public static PrecessionNutation Iau1976 { get; } = new(Erfa.Iau1976);

    /// <summary>The rotation from the ICRS to the true equator and equinox, and Greenwich sidereal time.</summary>
    internal (Matrix ToDate, Angle SiderealTime) At(in Moment moment)
    {
        Span<double> values = stackalloc double[TimeGrid.Width];
        grid.Interpolate(moment.Tt, values);
        var toDate = new Matrix(
            Vector.FromComponents(values[..3]),
            Vector.FromComponents(values[3..6]),
            Vector.FromComponents(values[6..9]));
        var siderealMinusRotation = new Angle(values[MatrixElements]);
        return (toDate, moment.Ut1.RotationAngle + siderealMinusRotation);
    }
}
