using System.Runtime.InteropServices;

namespace AstroLedger.FieldBooks.Grids;

/// <summary>One of PROJ's contexts, which never uses the network and prints nothing.</summary>
/// <remarks>Only one thread at a time may use it, or anything that was made with it.</remarks>
internal sealed unsafe class ProjContext
{
    public ProjContext()
    {
        Proj.Require();
        Handle = Proj.CreateContext();
        Proj.SetLog(Handle, 0, &Ignore);

        // This overrules both PROJ_NETWORK and proj.ini.
        _ = Proj.SetNetwork(Handle, 0);
    }

    public nint Handle { get; }

    /// <summary>Null where an operation gives nothing for the point.</summary>
    public static Proj.Coordinate? Transform(ProjObject operation, Proj.Coordinate point, bool inverse = false)
    {
        var error = Proj.Transform(operation, inverse ? -1 : 1, 1, ref point);
        return error == 0 && double.IsFinite(point.X + point.Y + point.Z) ? point : null;
    }

    /// <summary>Reads each item of one of PROJ's lists, and frees the list.</summary>
    public List<T> Read<T>(nint list, Func<ProjObject, T?> read)
        where T : class
    {
        var items = new List<T>();
        try
        {
            for (var index = 0; list != 0 && index < Proj.ListCount(list); index++)
            {
                using var item = Proj.ListItem(Handle, list, index);
                if (!item.IsInvalid && read(item) is { } value)
                {
                    items.Add(value);
                }
            }
        }
        finally
        {
            Proj.DestroyList(list);
        }

        return items;
    }

    [UnmanagedCallersOnly]
    private static void Ignore(nint data, int level, nint message)
    {
    }
}
