using static AstroLedger.FieldBooks.Paper;

namespace AstroLedger.FieldBooks;

/// <summary>Sets one sheet, without its annexes, as strips from its title to its last section.</summary>
internal static class SheetStrips
{
    private static readonly string[] Signatories = ["Checked by", "Signature", "Date"];

    public static IEnumerable<Strip> Of(ComputationSheet sheet, string kind) =>
    [
        new(Quiet.LineHeight + 2, (page, top) =>
        {
            Strong.Draw(page, kind.ToUpperInvariant(), Left, top);
            Quiet.Draw(page, sheet.Reference, Left + Width - Quiet.Width(sheet.Reference), top);
        }),
        .. Paragraph(sheet.Title, Title),
        .. Paragraph(sheet.Subtitle, Subtitle),
        new(7),
        Line(Heavy),
        .. sheet.Warnings.SelectMany(Warning),
        .. sheet.Sections.SelectMany((section, at) => Of(section, at + 1)),
    ];

    /// <summary>For a checker's pen.</summary>
    public static Strip Signatures() => new(56, (page, top) =>
    {
        var step = (Width + 2 * Gap) / Signatories.Length;
        foreach (var (at, label) in Signatories.Index())
        {
            page.DrawLine(Rule, Left + at * step, top + 42, Left + (at + 1) * step - 2 * Gap, top + 42);
            Foot.Draw(page, label, Left + at * step, top + 44);
        }
    });

    private static IEnumerable<Strip> Warning(string text) =>
    [
        new(6),
        .. Paragraph(text, Strong, Gap).Prepend(new Strip(4)).Append(new Strip(4)).Select(line => line with
        {
            Draw = (page, top) =>
            {
                page.DrawRectangle(WarningTint, Left, top, Width, line.Height + 0.3);
                page.DrawLine(Heavy, Left, top, Left, top + line.Height + 0.3);
                line.Draw?.Invoke(page, top);
            },
        }),
    ];

    private static IEnumerable<Strip> Of(SheetSection section, int number) =>
    [
        new(13),
        .. Paragraph($"{number}  {section.Title}", SectionTitle).Append(new Strip(3)).Select(strip => strip.Kept()),
        .. section.Blocks.SelectMany(block => Of(block).Prepend(new Strip(block is SheetNote ? 4 : 9))).Skip(1),
    ];

    private static IEnumerable<Strip> Of(SheetBlock block) => block switch
    {
        SheetNote note => Paragraph(note.Text, Quiet, indent: 4),
        SheetFacts facts => TableStrips.Of(facts.AsTable()),
        _ => TableStrips.Of((SheetTable)block),
    };
}
