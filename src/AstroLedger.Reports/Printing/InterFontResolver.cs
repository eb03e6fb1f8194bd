using PdfSharp.Fonts;

namespace AstroLedger.Reports.Printing;

/// <summary>Gives PDFsharp the embedded typeface, so that a sheet looks the same on a machine with no fonts.</summary>
internal sealed class InterFontResolver : IFontResolver
{
    public const string Family = "Inter";

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
        new(bold ? "Inter-SemiBold" : "Inter-Regular");

    public byte[] GetFont(string faceName)
    {
        using var resource = typeof(InterFontResolver).Assembly.GetManifestResourceStream($"{faceName}.ttf")!;
        var font = new byte[resource.Length];
        resource.ReadExactly(font);
        return font;
    }
}
