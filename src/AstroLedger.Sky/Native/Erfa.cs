using System.Reflection;
using System.Runtime.InteropServices;
using AstroLedger.Sky.Angles;
using NodaTime;

namespace AstroLedger.Sky.Native;

/// <summary>The orientation of the true equator and equinox at one instant.</summary>
/// <param name="FromIcrs">The rotation from the ICRS to that frame.</param>
/// <param name="SiderealMinusRotation">Greenwich apparent sidereal time less the Earth rotation angle.</param>
internal readonly record struct FrameOfDate(Matrix FromIcrs, Angle SiderealMinusRotation);

/// <summary>The IAU's models, from the ERFA library.</summary>
internal static unsafe partial class Erfa
{
    private const string Library = "erfa";
    private const double J2000JulianDate = 2_451_545;

    static Erfa() => NativeLibrary.SetDllImportResolver(typeof(Erfa).Assembly, Load);

    /// <summary>IAU 2006 precession and IAU 2000A nutation.</summary>
    public static FrameOfDate Iau2006(double ttDaysSinceJ2000)
    {
        Matrix matrix;
        Pnm06a(J2000JulianDate, ttDaysSinceJ2000, &matrix);
        var cioLocator = S06(J2000JulianDate, ttDaysSinceJ2000, matrix.Z.X, matrix.Z.Y);
        var equationOfOrigins = new Angle(Eors(&matrix, cioLocator));
        return new FrameOfDate(matrix, -equationOfOrigins);
    }

    /// <summary>IAU 1976 precession, 1980 nutation and 1982 sidereal time.</summary>
    /// <remarks>Sidereal time less the rotation angle is wanted at UT1; taking it at TT is within 0.2 mas.</remarks>
    public static FrameOfDate Iau1976(double ttDaysSinceJ2000)
    {
        Matrix matrix;
        Pnm80(J2000JulianDate, ttDaysSinceJ2000, &matrix);
        var meanSiderealTime = new Angle(Gmst82(J2000JulianDate, ttDaysSinceJ2000));
        var rotationAngle = new Angle(Era00(J2000JulianDate, ttDaysSinceJ2000));
        var equationOfEquinoxes = new Angle(Eqeq94(J2000JulianDate, ttDaysSinceJ2000));
        return new FrameOfDate(matrix, (meanSiderealTime - rotationAngle).Signed() + equationOfEquinoxes);
    }

    /// <summary>The rotation from the ICRS to the mean equator and equinox of a date, by IAU 2006.</summary>
    public static Matrix ToMeanOfDate(double ttDaysSinceJ2000)
    {
        Matrix matrix;
        Pmat06(J2000JulianDate, ttDaysSinceJ2000, &matrix);
        return matrix;
    }

    /// <summary>In seconds. It is asked only for 1962 to 1971, where ERFA's status is always success.</summary>
    public static double TaiMinusUtc(LocalDate date, double fractionOfDay)
    {
        double seconds;
        _ = Dat(date.Year, date.Month, date.Day, fractionOfDay, &seconds);
        return seconds;
    }

    /// <summary>Takes the packed copy, else the system's, whose versioned name the runtime would never try.</summary>
    private static nint Load(string name, Assembly assembly, DllImportSearchPath? searchPath)
    {
        if (name != Library)
        {
            return 0;
        }

        var packed = Path.Combine(AppContext.BaseDirectory, "native", "liberfa.so");
        foreach (var candidate in new[] { packed, "liberfa.so.1", "liberfa" })
        {
            if (NativeLibrary.TryLoad(candidate, out var handle))
            {
                return handle;
            }
        }

        throw new DllNotFoundException(
            "The ERFA library is not installed. On Debian or Ubuntu: sudo apt-get install liberfa1");
    }

    [LibraryImport(Library, EntryPoint = "eraEra00")]
    private static partial double Era00(double date1, double date2);

    [LibraryImport(Library, EntryPoint = "eraPnm06a")]
    private static partial void Pnm06a(double date1, double date2, Matrix* matrix);

    [LibraryImport(Library, EntryPoint = "eraPmat06")]
    private static partial void Pmat06(double date1, double date2, Matrix* matrix);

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
}
