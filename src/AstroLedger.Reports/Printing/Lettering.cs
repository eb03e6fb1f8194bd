using System.Globalization;
using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace AstroLedger.FieldBooks;

/// <summary>A size, weight and colour of type.</summary>
internal sealed class Lettering(double points, XColor colour, bool isBold = false)
{
    private readonly XFont font =
        new(Inter.Family, points, isBold ? XFontStyleEx.Bold : XFontStyleEx.Regular, XPdfFontOptions.UnicodeDefault);

    private readonly XSolidBrush ink = new(colour);

    static Lettering() => GlobalFontSettings.FontResolver = new Inter();

    public double LineHeight => points * 1.38;

    private static XGraphics Ruler =>
        field ??= XGraphics.CreateMeasureContext(new XSize(1, 1), XGraphicsUnit.Point, XPageDirection.Downwards);

    /// <summary>How a character that cannot be printed is shown instead.</summary>
    public static string StandIn(Rune sign) => $"[U+{sign.Value:X4}]";

    /// <summary>Whether it has no glyph, or one that would not show it for what it is.</summary>
    public bool Lacks(Rune sign) => GlyphHelper.GlyphIndexFromCodePoint(sign.Value, font) == 0
        || Rune.GetUnicodeCategory(sign) is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.PrivateUse;

    public double Width(string text) => Ruler.MeasureString(Printable(text), font).Width;

    public void Draw(XGraphics page, string text, double left, double top) =>
        page.DrawString(Printable(text), font, ink, left, top + points * 1.05);

    private string Printable(string text) => text.All(sign => sign is >= ' ' and <= '~')
        ? text
        : string.Concat(text.EnumerateRunes().Select(sign => Lacks(sign) ? StandIn(sign) : $"{sign}"));
}
