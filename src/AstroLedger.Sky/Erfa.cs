using System.Runtime.InteropServices;
using NodaTime;

namespace AstroLedger.Sky;

/// <summary>The IAU's models, from the ERFA library. Angles are in radians, and dates are two-part Julian dates.</summary>
internal static unsafe partial class Erfa
{
    private const string Library = "erfa";
    private const double J2000 = 2_451_545;

    // The package carries a copy; "erfa" alone would never be tried under the distribution's versioned name.
    static Erfa() =>
        NativeLibrary.SetDllImportResolver(typeof(Erfa).Assembly, (name, _, _) =>
            name != Library ? 0
            : NativeLibrary.TryLoad(Path.Combine(AppContext.BaseDirectory, "native", "liberfa.so"), out var handle)
                || NativeLibrary.TryLoad("liberfa.so.1", out handle)
                || NativeLibrary.TryLoad("liberfa", out handle) ? handle
            : throw new DllNotFoundException("The ERFA library is not installed. On Debian or Ubuntu: sudo apt-get install liberfa1"));

    /// <summary>The matrix of date, and sidereal time less the Earth rotation angle (minus the equation of the origins).</summary>
    public static (Matrix, double) Iau2006(TtInstant tt)
    {
        Matrix matrix;
        Pnm06a(J2000, tt.DaysSinceJ2000, &matrix);
        return (matrix, -Eors(&matrix, S06(J2000, tt.DaysSinceJ2000, matrix.Z.X, matrix.Z.Y)));
    }

    /// <remarks>Sidereal time less the rotation angle is wanted at UT1; taking it at TT is within 0.2 mas.</remarks>
    public static (Matrix, double) Iau1976(TtInstant tt)
    {
        Matrix matrix;
        var days = tt.DaysSinceJ2000;
        Pnm80(J2000, days, &matrix);
        return (matrix, new Angle(Gmst82(J2000, days) - Era00(J2000, days)).Signed().Radians + Eqeq94(J2000, days));
    }

    /// <summary>For 1962 to 1971 only, where no status but success can arise.</summary>
    public static double TaiMinusUtc(LocalDate date, double fractionOfDay)
    {
        double seconds;
        _ = Dat(date.Year, date.Month, date.Day, fractionOfDay, &seconds);
        return seconds;
    }

    /// <summary>Bends a direction by the Sun's gravity.</summary>
    /// <param name="sunToSource">A unit vector.</param>
    /// <param name="sunToObserver">In au.</param>
    public static Vector Deflect(Vector direction, Vector sunToSource, Vector sunToObserver)
    {
        Vector bent, unit = sunToObserver.Unit;
        Ld(1, &direction, &sunToSource, &unit, sunToObserver.Length, 1e-6, &bent);
        return bent;
    }

    /// <summary>Aberration, for an observer's barycentric velocity in units of c, at a distance from the Sun in au.</summary>
    public static Vector Aberrate(Vector direction, Vector velocity, double sunDistance)
    {
        Vector proper;
        Ab(&direction, &velocity, sunDistance, Math.Sqrt(1 - velocity.Dot(velocity)), &proper);
        return proper;
    }

    [LibraryImport(Library, EntryPoint = "eraEra00")]
    private static partial double Era00(double date1, double date2);

    [LibraryImport(Library, EntryPoint = "eraPnm06a")]
    private static partial void Pnm06a(double date1, double date2, Matrix* matrix);

    [LibraryImport(Library, EntryPoint = "eraS06")]
    private static partial double S06(double date1, double date2, double x, double y);

    [LibraryImport(Library, EntryPoint = "eraEors")]
    private static partial double Eors(Matrix* matrix, double s);

    [LibraryImport(Library, EntryPoint = "eraPnm80")]
    private static partial void Pnm80(double date1, double date2, Matrix* matrix);

    [LibraryImport(Library, EntryPoint = "eraGmst82")]
    private static partial double Gmst82(double date1, double date2);

    [LibraryImport(Library, EntryPoint = "eraEqeq94")]
    private static partial double Eqeq94(double date1, double date2);

    [LibraryImport(Library, EntryPoint = "eraDat")]
    private static partial int Dat(int year, int month, int day, double fraction, double* seconds);

    [LibraryImport(Library, EntryPoint = "eraLd"), SuppressGCTransition]
    private static partial void Ld(
        double mass, Vector* direction, Vector* toSource, Vector* toObserver, double distance, double limit, Vector* bent);

    [LibraryImport(Library, EntryPoint = "eraAb"), SuppressGCTransition]
    private static partial void Ab(Vector* direction, Vector* velocity, double sunDistance, double reciprocalLorentz, Vector* proper);
}
