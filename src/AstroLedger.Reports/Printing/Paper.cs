using PdfSharp.Drawing;

namespace AstroLedger.FieldBooks;

/// <summary>The look of a printed sheet. Lengths are in points. It loses nothing in black and white.</summary>
internal static class Paper
{
    /// <summary>A4 has 595 by 842. The left margin leaves room for the holes of a file.</summary>
    public const double Left = 62, Width = 493, Top = 48, Height = 734, Gap = 10;

    private static readonly XColor Black = XColor.FromArgb(20, 22, 28);
    private static readonly XColor Grey = XColor.FromArgb(78, 83, 94);
    private static readonly XColor Navy = XColor.FromArgb(24, 48, 92);

    public static Lettering Title { get; } = new(20, Navy, isBold: true);

    public static Lettering Subtitle { get; } = new(10, Black);

    public static Lettering SectionTitle { get; } = new(10.5, Navy, isBold: true);

    public static Lettering Plain { get; } = new(8, Black);

    public static Lettering Strong { get; } = new(8, Black, isBold: true);

    public static Lettering Quiet { get; } = new(8, Grey);

    public static Lettering Foot { get; } = new(7, Grey);

    public static XPen Heavy { get; } = new(Navy, 1.2);

    public static XPen Rule { get; } = new(Grey, 0.5);

    public static XPen Hairline { get; } = new(XColor.FromArgb(212, 215, 222), 0.3);

    public static XBrush Tint { get; } = new XSolidBrush(XColor.FromArgb(238, 241, 247));

    public static XBrush WarningTint { get; } = new XSolidBrush(XColor.FromArgb(253, 240, 213));

    public static Strip Line(XPen pen) => new(pen.Width, (page, top) => page.DrawLine(pen, Left, top, Left + Width, top));

    /// <summary>A strip for each line, kept together.</summary>
    public static List<Strip> Paragraph(string text, Lettering type, double indent = 0)
    {
        var lines = new Setting(type.Width, Width, Gap).Wrap(text, Width - 2 * indent);
        return [.. lines.Select((line, at) =>
            new Strip(type.LineHeight, (page, top) => type.Draw(page, line, Left + indent, top)).Kept(when: at < lines.Count - 1))];
    }
}
