using System.Globalization;
using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace AstroLedger.Reports.Printing;

/// <summary>A size, weight and colour of type, which measures and draws text.</summary>
internal sealed class TextStyle(double sizePoints, XColor colour, bool isBold = false)
{
    // Both are multiples of the size of the type. The baseline is measured from the top of the line.
    private const double LineSpacing = 1.38;
    private const double BaselineDepth = 1.05;

    private readonly XFont font = new(
        InterFontResolver.Family,
        sizePoints,
        isBold ? XFontStyleEx.Bold : XFontStyleEx.Regular,
        XPdfFontOptions.UnicodeDefault);

    private readonly XSolidBrush brush = new(colour);

    static TextStyle() => GlobalFontSettings.FontResolver = new InterFontResolver();

    public double LineHeight => sizePoints * LineSpacing;

    private static XGraphics MeasureContext =>
        field ??= XGraphics.CreateMeasureContext(new XSize(1, 1), XGraphicsUnit.Point, XPageDirection.Downwards);

    /// <summary>What is printed in place of a character that cannot be.</summary>
    public static string Placeholder(Rune character) => $"[U+{character.Value:X4}]";

    /// <summary>Whether the character has no glyph, or has one that would not show what it is.</summary>
    public bool CannotPrint(Rune character) =>
        GlyphHelper.GlyphIndexFromCodePoint(character.Value, font) == 0
        || Rune.GetUnicodeCategory(character)
            is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.PrivateUse;

    public double Measure(string text) => MeasureContext.MeasureString(WithPlaceholders(text), font).Width;

    public void Draw(XGraphics page, string text, double left, double top) =>
        page.DrawString(WithPlaceholders(text), font, brush, left, top + sizePoints * BaselineDepth);

    public void DrawEndingAt(XGraphics page, string text, double right, double top) =>
        Draw(page, text, right - Measure(text), top);

    private string WithPlaceholders(string text)
    {
        var isPrintableAscii = !text.AsSpan().ContainsAnyExceptInRange(' ', '~');
        if (isPrintableAscii)
        {
            return text;
        }

        string Printable(Rune character) => CannotPrint(character) ? Placeholder(character) : $"{character}";
        return string.Concat(text.EnumerateRunes().Select(Printable));
    }
}
