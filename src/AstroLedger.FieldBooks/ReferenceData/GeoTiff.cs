using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Sky;
using BitMiracle.LibTiff.Classic;

namespace AstroLedger.FieldBooks.ReferenceData;

/// <summary>Reads a geoid from a GeoTIFF, as GDAL writes one and as PROJ distributes them.</summary>
internal sealed class GeoTiff
{
    private const TiffTag KeyDirectoryTag = (TiffTag)34735;
    private const TiffTag GdalMetadataTag = (TiffTag)42112;
    private const TiffTag GdalNoDataTag = (TiffTag)42113;

    // The keys of the directory, and their values.
    private const int ModelTypeKey = 1024;
    private const int Geographic = 2;
    private const int RasterTypeKey = 1025;
    private const int PixelIsPoint = 2;
    private const int GeographicSystemKey = 2048;
    private const int UserDefined = 32767;

    /// <summary>A tile may be larger than a small image, but not larger than 4096 samples square.</summary>
    private const int MostTileSamples = 1 << 24;

    private readonly DataFile file;
    private readonly Tiff tiff;

    /// <remarks>The library would write to the console about each tag that it does not know.</remarks>
    static GeoTiff() => Tiff.SetErrorHandler(new SilentHandler());

    private GeoTiff(DataFile file, Tiff tiff)
    {
        this.file = file;
        this.tiff = tiff;
    }

    private delegate double SampleReader(byte[] block, int offset);

    public static GeoidGrid ReadGeoid(DataFile file, byte[] bytes)
    {
        try
        {
            using var tiff = TiffCheck.HasPlausibleTags(bytes)
                ? Tiff.ClientOpen(file.Name, "r", new MemoryStream(bytes), new TiffStream())
                : null;
            return new GeoTiff(file, tiff ?? throw Damaged(file)).Read();
        }
        catch (SystemException)
        {
            // A damaged file makes the library fail in many ways: an index, a cast, a division or a null.
            throw Damaged(file);
        }
    }

    private static RefusalException Damaged(DataFile file) =>
        file.Refuse("the GeoTIFF is damaged, or compressed by something other than Deflate, LZW or PackBits");

    private static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private GeoidGrid Read()
    {
        RequireGeoid();
        var (latitudes, longitudes) = ReadAxes();
        var heights = GeoidFile.Allocate(file, latitudes, longitudes);
        ReadHeights(heights, longitudes.Count, latitudes.Count);
        var datum = Key(GeographicSystemKey) is { } code and not UserDefined ? $"EPSG:{code}" : null;
        RequireNoSubgrid();
        return new GeoidGrid(latitudes, longitudes, GeoidFile.RequireHeights(file, heights)) { Datum = datum };
    }

    private void RequireGeoid()
    {
        if (Integer(TiffTag.SAMPLESPERPIXEL) != 1)
        {
            throw file.Refuse("it has several bands, and a geoid has one");
        }

        if (Metadata("TYPE") is { } type and not "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL")
        {
            throw file.Refuse($"it is a grid of the type {Spelling.Quotable(type)}, and no geoid");
        }

        if (Metadata("UNITTYPE") is { } unit and not ("metre" or "meter" or "m"))
        {
            throw file.Refuse($"its unit is '{Spelling.Quotable(unit)}', and not the metre");
        }
    }

    /// <summary>Further images are passed over only if they are smaller copies of the first.</summary>
    private void RequireNoSubgrid()
    {
        while (tiff.ReadDirectory())
        {
            if (((FileType)Integer(TiffTag.SUBFILETYPE) & FileType.REDUCEDIMAGE) == 0)
            {
                throw file.Refuse("it holds several grids or a mask. Take one grid out, as gdal_translate can");
            }
        }
    }

    private (GridAxis Latitudes, GridAxis Longitudes) ReadAxes()
    {
        if (Key(ModelTypeKey) != Geographic
            || Values<double>(TiffTag.GEOTIFF_MODELPIXELSCALETAG) is not [var eastStep, var southStep, ..]
            || Values<double>(TiffTag.GEOTIFF_MODELTIEPOINTTAG) is not [var column, var row, _, var east, var north, _])
        {
            throw file.Refuse("it is not a grid of latitudes and longitudes with north at the top");
        }

        // Where a pixel is an area, the tie point is at its corner and its value holds at its middle.
        var toNode = Key(RasterTypeKey) == PixelIsPoint ? 0 : 0.5;
        var rowCount = Integer(TiffTag.IMAGELENGTH);
        return (
            new GridAxis(north - (rowCount - 1 + toNode - row) * southStep, southStep, rowCount),
            new GridAxis(east + (toNode - column) * eastStep, eastStep, Integer(TiffTag.IMAGEWIDTH)));
    }

    /// <summary>An image is stored in tiles, or in strips, which are tiles as wide as itself.</summary>
    private void ReadHeights(float[] heights, int width, int length)
    {
        var readHeight = HeightReader();
        var sampleBytes = Integer(TiffTag.BITSPERSAMPLE) / 8;
        var blockWidth = tiff.IsTiled() ? Integer(TiffTag.TILEWIDTH) : width;
        var blockSamples = (tiff.IsTiled() ? tiff.TileSize() : tiff.StripSize()) / sampleBytes;
        var blockLength = blockSamples / blockWidth;
        if (blockLength < 1 || blockSamples > Math.Max(heights.Length, MostTileSamples))
        {
            throw Damaged(file);
        }

        var block = new byte[blockSamples * sampleBytes];
        var blockNumber = 0;
        for (var top = 0; top < length; top += blockLength)
        {
            for (var left = 0; left < width; left += blockWidth)
            {
                Decode(blockNumber++, block);
                for (var row = top; row < Math.Min(length, top + blockLength); row++)
                {
                    for (var column = left; column < Math.Min(width, left + blockWidth); column++)
                    {
                        var offset = ((row - top) * blockWidth + column - left) * sampleBytes;
                        heights[(length - 1 - row) * width + column] = (float)readHeight(block, offset);
                    }
                }
            }
        }
    }

    private void Decode(int number, byte[] block)
    {
        var decodedBytes = tiff.IsTiled()
            ? tiff.ReadEncodedTile(number, block, 0, block.Length)
            : tiff.ReadEncodedStrip(number, block, 0, block.Length);
        if (decodedBytes <= 0)
        {
            throw Damaged(file);
        }
    }

    private SampleReader HeightReader()
    {
        SampleReader readSample = ((SampleFormat)Integer(TiffTag.SAMPLEFORMAT), Integer(TiffTag.BITSPERSAMPLE)) switch
        {
            (SampleFormat.IEEEFP, 32) => (block, offset) => BitConverter.ToSingle(block, offset),
            (SampleFormat.IEEEFP, 64) => BitConverter.ToDouble,
            (SampleFormat.INT, 16) => (block, offset) => BitConverter.ToInt16(block, offset),
            (SampleFormat.INT, 32) => (block, offset) => BitConverter.ToInt32(block, offset),
            (SampleFormat.UINT, 16) => (block, offset) => BitConverter.ToUInt16(block, offset),
            (SampleFormat.UINT, 32) => (block, offset) => BitConverter.ToUInt32(block, offset),
            _ => throw file.Refuse("it is a picture, and no grid of heights"),
        };
        var noData = (float?)Number(Text(GdalNoDataTag));
        var scale = Number(Metadata("SCALE")) ?? 1;
        var offsetMetres = Number(Metadata("OFFSET")) ?? 0;
        return (block, offset) => readSample(block, offset) is var sample && (float)sample == noData
            ? double.NaN
            : sample * scale + offsetMetres;
    }

    private int Integer(TiffTag tag) => tiff.GetFieldDefaulted(tag)?[0].ToInt() ?? throw Damaged(file);

    private T[] Values<T>(TiffTag tag)
        where T : struct => [.. MemoryMarshal.Cast<byte, T>(tiff.GetField(tag)?[^1].GetBytes() ?? [])];

    private string Text(TiffTag tag) => Encoding.UTF8.GetString(Values<byte>(tag)).TrimEnd('\0');

    /// <summary>After its heading, the directory has four numbers for each key: the first names it.</summary>
    private int? Key(int key) =>
        Values<ushort>(KeyDirectoryTag).Chunk(4).Skip(1).FirstOrDefault(entry => entry[0] == key)?[3];

    private string? Metadata(string name) =>
        Regex.Match(Text(GdalMetadataTag), $"<Item name=\"{name}\"[^>]*>([^<]*)<", RegexOptions.NonBacktracking)
            is { Success: true } item
            ? item.Groups[1].Value.Trim()
            : null;

    private sealed class SilentHandler : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args)
        {
        }

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args)
        {
        }
    }
}
