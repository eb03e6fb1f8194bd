using System.Reflection;
using System.Runtime.InteropServices;
using AstroLedger.Reduction.Geodesy;

namespace AstroLedger.FieldBooks.Grids;

/// <summary>The calls of PROJ's C interface, as they have been since its release 8.0.</summary>
/// <remarks>A text that is returned as a pointer belongs to PROJ, and must not be freed.</remarks>
internal static unsafe partial class Proj
{
    /// <summary>Names the library's file, where it is not the system's.</summary>
    public const string Variable = "ASTROLEDGER_PROJ";

    public const string HowToInstall =
        "On Debian or Ubuntu: sudo apt-get install proj-bin, which brings the library and its database.";

    private const string Library = "proj";

    /// <summary>Releases 8.0 to 8.2 are libproj.so.22, and 9 is libproj.so.25. The others are yet to come.</summary>
    private static readonly int[] SonameVersions = [25, 22, 26, 27, 28, 29, 30];

    private static readonly Lazy<nint> Handle = new(Load);

    static Proj() => NativeLibrary.SetDllImportResolver(typeof(Proj).Assembly, Resolve);

    public static bool IsInstalled => Handle.Value != 0;

    public static string? Text(nint utf8) => Marshal.PtrToStringUTF8(utf8);

    [LibraryImport(Library, EntryPoint = "proj_info")]
    public static partial Info Describe();

    [LibraryImport(Library, EntryPoint = "proj_context_create")]
    public static partial nint CreateContext();

    [LibraryImport(Library, EntryPoint = "proj_context_set_enable_network")]
    public static partial int SetNetwork(nint context, int isEnabled);

    [LibraryImport(Library, EntryPoint = "proj_log_func")]
    public static partial void SetLog(nint context, nint data, delegate* unmanaged<nint, int, nint, void> log);

    [LibraryImport(Library, EntryPoint = "proj_context_get_database_path")]
    public static partial nint DatabasePath(nint context);

    [LibraryImport(Library, EntryPoint = "proj_create", StringMarshalling = StringMarshalling.Utf8)]
    public static partial ProjObject Create(nint context, string definition);

    [LibraryImport(Library, EntryPoint = "proj_create_from_wkt", StringMarshalling = StringMarshalling.Utf8)]
    public static partial ProjObject CreateFromWkt(
        nint context, string wkt, string?[] options, nint warnings, out nint errors);

    [LibraryImport(Library, EntryPoint = "proj_create_from_name", StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint CreateFromName(
        nint context,
        string? authority,
        string name,
        in ProjType type,
        nuint typeCount,
        int isApproximate,
        nuint limit,
        nint options);

    [LibraryImport(
        Library, EntryPoint = "proj_query_geodetic_crs_from_datum", StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint SystemsOfDatum(
        nint context, string authority, string datumAuthority, string datumCode, string kind);

    [LibraryImport(Library, EntryPoint = "proj_identify", StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint Identify(nint context, ProjObject crs, string authority, nint options, out int* percent);

    [LibraryImport(Library, EntryPoint = "proj_destroy")]
    public static partial nint Destroy(nint item);

    [LibraryImport(Library, EntryPoint = "proj_list_get_count")]
    public static partial int ListCount(nint list);

    [LibraryImport(Library, EntryPoint = "proj_list_get")]
    public static partial ProjObject ListItem(nint context, nint list, int index);

    [LibraryImport(Library, EntryPoint = "proj_list_destroy")]
    public static partial void DestroyList(nint list);

    [LibraryImport(Library, EntryPoint = "proj_int_list_destroy")]
    public static partial void DestroyNumbers(int* list);

    [LibraryImport(Library, EntryPoint = "proj_string_list_destroy")]
    public static partial void DestroyTexts(nint list);

    [LibraryImport(Library, EntryPoint = "proj_get_type")]
    public static partial ProjType TypeOf(ProjObject item);

    [LibraryImport(Library, EntryPoint = "proj_get_name")]
    public static partial nint Name(ProjObject item);

    [LibraryImport(Library, EntryPoint = "proj_get_id_auth_name")]
    public static partial nint Authority(ProjObject item, int index);

    [LibraryImport(Library, EntryPoint = "proj_get_id_code")]
    public static partial nint Code(ProjObject item, int index);

    [LibraryImport(Library, EntryPoint = "proj_is_deprecated")]
    public static partial int IsDeprecated(ProjObject item);

    [LibraryImport(Library, EntryPoint = "proj_get_area_of_use")]
    public static partial int Area(
        nint context,
        ProjObject item,
        out double west,
        out double south,
        out double east,
        out double north,
        out nint name);

    [LibraryImport(Library, EntryPoint = "proj_as_wkt")]
    public static partial nint AsWkt(nint context, ProjObject item, int dialect, nint options);

    [LibraryImport(Library, EntryPoint = "proj_as_proj_string")]
    public static partial nint AsPipeline(nint context, ProjObject item, int dialect, nint options);

    [LibraryImport(Library, EntryPoint = "proj_get_source_crs")]
    public static partial ProjObject Source(nint context, ProjObject item);

    [LibraryImport(Library, EntryPoint = "proj_get_target_crs")]
    public static partial ProjObject Target(nint context, ProjObject item);

    [LibraryImport(Library, EntryPoint = "proj_crs_get_sub_crs")]
    public static partial ProjObject Part(nint context, ProjObject crs, int index);

    [LibraryImport(Library, EntryPoint = "proj_crs_get_geodetic_crs")]
    public static partial ProjObject GeodeticSystem(nint context, ProjObject crs);

    [LibraryImport(Library, EntryPoint = "proj_crs_get_datum_forced")]
    public static partial ProjObject Datum(nint context, ProjObject crs);

    [LibraryImport(Library, EntryPoint = "proj_crs_get_coordoperation")]
    public static partial ProjObject Operation(nint context, ProjObject crs);

    [LibraryImport(Library, EntryPoint = "proj_crs_create_bound_crs")]
    public static partial ProjObject Bind(nint context, ProjObject crs, ProjObject hub, ProjObject transformation);

    [LibraryImport(Library, EntryPoint = "proj_crs_get_coordinate_system")]
    public static partial ProjObject Axes(nint context, ProjObject crs);

    [LibraryImport(Library, EntryPoint = "proj_cs_get_axis_info")]
    public static partial int Axis(
        nint context,
        ProjObject axes,
        int index,
        out nint name,
        nint abbreviation,
        out nint direction,
        out double unitInSi,
        out nint unit,
        nint unitAuthority,
        nint unitCode);

    [LibraryImport(Library, EntryPoint = "proj_get_ellipsoid")]
    public static partial ProjObject Ellipsoid(nint context, ProjObject crs);

    [LibraryImport(Library, EntryPoint = "proj_ellipsoid_get_parameters")]
    public static partial int EllipsoidShape(
        nint context, ProjObject ellipsoid, out double radius, nint minor, nint isComputed, out double flattening);

    [LibraryImport(Library, EntryPoint = "proj_get_prime_meridian")]
    public static partial ProjObject PrimeMeridian(nint context, ProjObject crs);

    [LibraryImport(Library, EntryPoint = "proj_prime_meridian_get_parameters")]
    public static partial int MeridianLongitude(
        nint context, ProjObject meridian, out double longitude, out double unitRadians, nint unit);

    [LibraryImport(Library, EntryPoint = "proj_create_operation_factory_context")]
    public static partial nint CreateSearch(nint context, nint authority);

    [LibraryImport(Library, EntryPoint = "proj_operation_factory_context_set_spatial_criterion")]
    public static partial void SetSpatialCriterion(nint context, nint search, int criterion);

    [LibraryImport(Library, EntryPoint = "proj_operation_factory_context_set_grid_availability_use")]
    public static partial void SetGridAvailability(nint context, nint search, int use);

    [LibraryImport(Library, EntryPoint = "proj_operation_factory_context_destroy")]
    public static partial void DestroySearch(nint search);

    [LibraryImport(Library, EntryPoint = "proj_create_operations")]
    public static partial nint Operations(nint context, ProjObject source, ProjObject target, nint search);

    [LibraryImport(Library, EntryPoint = "proj_normalize_for_visualization")]
    public static partial ProjObject WithLongitudeFirst(nint context, ProjObject item);

    [LibraryImport(Library, EntryPoint = "proj_coordoperation_get_accuracy")]
    public static partial double AccuracyMetres(nint context, ProjObject operation);

    [LibraryImport(Library, EntryPoint = "proj_coordoperation_has_ballpark_transformation")]
    public static partial int IsBallpark(nint context, ProjObject operation);

    [LibraryImport(Library, EntryPoint = "proj_coordoperation_get_grid_used_count")]
    public static partial int GridFileCount(nint context, ProjObject operation);

    [LibraryImport(Library, EntryPoint = "proj_coordoperation_get_grid_used")]
    public static partial int GridFile(
        nint context,
        ProjObject operation,
        int index,
        out nint name,
        out nint path,
        nint package,
        nint url,
        nint isDownload,
        nint isOpen,
        out int isAvailable);

    [LibraryImport(Library, EntryPoint = "proj_trans_array")]
    public static partial int Transform(ProjObject operation, int direction, nuint count, ref Coordinate point);

    private static nint Resolve(string name, Assembly assembly, DllImportSearchPath? searchPath) =>
        name == Library ? Handle.Value : 0;

    /// <summary>The runtime would never try the versioned names, which are all that a distribution installs.</summary>
    private static nint Load()
    {
        IEnumerable<string> candidates = Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } named
            ? [named]
            : [.. SonameVersions.Select(version => $"libproj.so.{version}"), "libproj.so", "libproj.dylib"];
        return candidates.Select(name => NativeLibrary.TryLoad(name, out var handle) ? handle : 0)
            .FirstOrDefault(handle => handle != 0);
    }

    /// <exception cref="ProjUnavailableException">The library is not installed.</exception>
    public static void Require()
    {
        if (!IsInstalled)
        {
            throw new ProjUnavailableException(
                $"This grid or datum needs the PROJ library, which is not installed. {HowToInstall}");
        }
    }

    /// <summary>PROJ's PJ_INFO.</summary>
    internal record struct Info(
        int Major, int Minor, int Patch, nint Release, nint Version, nint SearchPath, nint Paths, nuint PathCount);

    /// <summary>PROJ's PJ_COORD.</summary>
    internal record struct Coordinate(double X, double Y, double Z, double Time);
}

/// <summary>The members of PROJ's PJ_TYPE that are asked for here.</summary>
internal enum ProjType
{
    Datum = 3,
    Geocentric = 10,
    Geographic2D = 12,
    Geographic3D = 13,
    Projected = 15,
    Compound = 16,
    Bound = 19,
}

/// <summary>PROJ's PJ: a coordinate system, an operation, or a part of one. It is invalid if a call failed.</summary>
/// <remarks>Dispose of it under its context's lock. The finalizer's thread may not touch a context.</remarks>
internal sealed class ProjObject() : SafeHandle(0, ownsHandle: true)
{
    public override bool IsInvalid => handle == 0;

    public ProjType Type => Proj.TypeOf(this);

    public string Name => Proj.Text(Proj.Name(this)) ?? "";

    /// <summary>Such as <c>EPSG:27700</c>.</summary>
    public string? Code =>
        Proj.Text(Proj.Authority(this, 0)) is { } authority ? $"{authority}:{Proj.Text(Proj.Code(this, 0))}" : null;

    protected override void Dispose(bool disposing)
    {
        if (!disposing)
        {
            SetHandleAsInvalid();
        }

        base.Dispose(disposing);
    }

    protected override bool ReleaseHandle() => Proj.Destroy(handle) == 0;
}
