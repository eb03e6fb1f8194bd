using System.Buffers.Binary;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;

namespace AstroLedger.FieldBooks.ReferenceData;

/// <summary>Reads a geoid model in either of the formats that PROJ's grids come in: GTX and GeoTIFF.</summary>
internal static class GeoidFile
{
    /// <summary>Enough for the whole Earth at 2.5′.</summary>
    private const int MostNodes = 40_000_000;

    /// <summary>A slope is taken across two cells.</summary>
    private const int FewestNodesOnAxis = 3;

    /// <summary>A value beyond this stands for none, even where the file does not say so.</summary>
    private const float NoDataBeyond = 998;

    /// <summary>No geoid lies further from the ellipsoid, even that of a local datum.</summary>
    private const float HighestMetres = 300;

    private const int GtxHeaderBytes = 40;
    private const float GtxNoData = -88.8888f;

    public static GeoidGrid Read(DataFile file)
    {
        var bytes = File.ReadAllBytes(file.Path);
        return bytes is [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..]
            ? GeoTiff.ReadGeoid(file, bytes)
            : ReadGtx(file, bytes);
    }

    /// <summary>Makes room for the heights, after refusing axes that are not those of a grid on the Earth.</summary>
    public static float[] Allocate(DataFile file, GridAxis latitudes, GridAxis longitudes)
    {
        const double Rounding = 1e-6;
        var isOnEarth = latitudes is { StepDegrees: > Rounding, FirstDegrees: >= -91, LastDegrees: <= 91 }
            && longitudes is { StepDegrees: > Rounding, FirstDegrees: >= -361, LastDegrees: <= 541 };
        if (!isOnEarth)
        {
            throw file.Refuse("its corners are no latitudes and longitudes in degrees");
        }

        if (Math.Min(latitudes.Count, longitudes.Count) < FewestNodesOnAxis)
        {
            throw file.Refuse($"it has fewer than {FewestNodesOnAxis} rows or columns, and so gives no slope");
        }

        return (long)latitudes.Count * longitudes.Count <= MostNodes
            ? new float[latitudes.Count * longitudes.Count]
            : throw file.Refuse($"it has over {MostNodes:N0} nodes. Cut out your region, as gdal_translate can");
    }

    /// <summary>Takes out the values that stand for none, and refuses heights that cannot be a geoid's.</summary>
    public static float[] RequireHeights(DataFile file, float[] heights)
    {
        foreach (ref var height in heights.AsSpan())
        {
            if (Math.Abs(height) > NoDataBeyond)
            {
                height = float.NaN;
            }
            else if (Math.Abs(height) > HighestMetres)
            {
                throw file.Refuse($"it holds the value {height:0.#}, which is no height of the geoid in metres");
            }
        }

        return Array.Exists(heights, float.IsFinite) ? heights : throw file.Refuse("it holds no height of the geoid");
    }

    /// <summary>NOAA's format: the south-west node, the steps and the counts, then rows from the south.</summary>
    private static GeoidGrid ReadGtx(DataFile file, byte[] bytes)
    {
        GridAxis ReadAxis(int place) => new(
            FirstDegrees: BinaryPrimitives.ReadDoubleBigEndian(bytes.AsSpan(place * sizeof(double))),
            StepDegrees: BinaryPrimitives.ReadDoubleBigEndian(bytes.AsSpan((2 + place) * sizeof(double))),
            Count: BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(4 * sizeof(double) + place * sizeof(int))));

        var (latitudes, longitudes) = bytes.Length < GtxHeaderBytes ? default : (ReadAxis(0), ReadAxis(1));
        var nodeCount = (long)latitudes.Count * longitudes.Count;
        if (bytes.Length != GtxHeaderBytes + nodeCount * sizeof(float))
        {
            throw file.Refuse("it is neither a GeoTIFF nor a whole GTX file");
        }

        var heights = Allocate(file, latitudes, longitudes);
        for (var node = 0; node < heights.Length; node++)
        {
            var height = BinaryPrimitives.ReadSingleBigEndian(bytes.AsSpan(GtxHeaderBytes + node * sizeof(float)));
            heights[node] = height == GtxNoData ? float.NaN : height;
        }

        return new GeoidGrid(latitudes, longitudes, RequireHeights(file, heights));
    }
}
