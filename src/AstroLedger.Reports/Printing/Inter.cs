using System.Reflection.PortableExecutable;
using PdfSharp.Fonts;
using static System.Buffers.Binary.BinaryPrimitives;

namespace AstroLedger.FieldBooks;

/// <summary>The typeface that is shipped beside the program, so that a sheet looks the same on a machine with no fonts.</summary>
internal sealed class Inter : IFontResolver
{
    public const string Family = "Inter";

    /// <summary>Inter 3 has its figures of equal width at these ten code points of the private use area.</summary>
    private const char TabularZero = '\uE071';

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new(bold ? "Inter-SemiBold" : "Inter-Regular");

    public byte[] GetFont(string faceName) => WithTabularFigures(Unpack($"/Assets/{faceName}.ttf"));

    /// <summary>The package is an assembly with one resource: its length, the index's length and version, the index, the files.</summary>
    private static byte[] Unpack(string asset)
    {
        using var package = new PEReader(File.OpenRead(Path.Combine(AppContext.BaseDirectory, "fonts", "inter.bin")));
        var resource = package.GetSectionData(package.PEHeaders.CorHeader!.ResourcesDirectory.RelativeVirtualAddress).GetReader();
        var (_, indexLength, _, count) = (resource.ReadInt32(), resource.ReadInt32(), resource.ReadInt32(), resource.ReadInt32());
        var (_, offset, length) = Enumerable.Range(0, count)
            .Select(_ => (Name: resource.ReadSerializedString(), resource.ReadInt32(), resource.ReadInt32()))
            .First(entry => entry.Name == asset);
        resource.Offset = 2 * sizeof(int) + indexLength + offset;
        return resource.ReadBytes(length);
    }

    /// <summary>
    /// Figures must stand under each other, and PDFsharp applies no OpenType features. So the font's character map (format 4) is
    /// made to give the tabular glyphs for 0 to 9, which leaves them digits to whoever searches or copies the text.
    /// </summary>
    private static byte[] WithTabularFigures(byte[] font)
    {
        int Short(int at) => ReadUInt16BigEndian(font.AsSpan(at));
        int Long(int at) => ReadInt32BigEndian(font.AsSpan(at));
        var cmap = Long(font.AsSpan().IndexOf("cmap"u8) + 8);
        var map = Enumerable.Range(0, Short(cmap + 2)).Select(i => cmap + Long(cmap + 8 + 8 * i)).First(table => Short(table) == 4);
        var (ends, stride) = (map + 14, Short(map + 6));

        // A code point's glyph is its segment's delta, plus either the code point or the entry in an array.
        (int Delta, int? Entry) Find(int code)
        {
            var end = Enumerable.Range(0, stride / 2).Select(i => ends + 2 * i).First(at => Short(at) >= code);
            var (start, delta, range) = (end + 2 + stride, end + 2 + 2 * stride, end + 2 + 3 * stride);
            return (Short(delta), Short(range) == 0 ? null : range + Short(range) + 2 * (code - Short(start)));
        }

        for (var digit = 0; digit <= 9; digit++)
        {
            var (plain, tabular) = (Find('0' + digit), Find(TabularZero + digit));
            var glyph = tabular.Delta + (tabular.Entry is { } entry ? Short(entry) : TabularZero + digit);
            WriteUInt16BigEndian(font.AsSpan(plain.Entry!.Value), (ushort)(glyph - plain.Delta));
        }

        return font;
    }
}
