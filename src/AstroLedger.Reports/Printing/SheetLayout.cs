using System.Diagnostics;
using AstroLedger.Reports.Computation;
using static AstroLedger.Reports.Printing.PageStyle;

namespace AstroLedger.Reports.Printing;

/// <summary>Lays out one sheet, without its annexes, as bands from its title to its last section.</summary>
internal static class SheetLayout
{
    private const double SpaceBelowMasthead = 2;
    private const double SpaceBelowSubtitle = 7;
    private const double SpaceAboveWarning = 6;
    private const double WarningPadding = 4;
    private const double SpaceAboveSection = 13;
    private const double SpaceAboveCloseSection = 6;
    private const double SpaceBelowSectionTitle = 3;
    private const double SpaceAboveNote = 4;
    private const double SpaceAboveTable = 9;
    private const double NoteIndent = 4;

    /// <summary>Tinted bands overlap by this much, so that a viewer shows no seam between them.</summary>
    private const double TintOverlap = 0.3;

    private static readonly string[] SignatureLabels = ["Checked by", "Signature", "Date"];

    /// <param name="kind">The sheet's kind, or which annex it is.</param>
    public static List<Band> LayOut(ComputationSheet sheet, string kind) =>
    [
        Masthead(kind, sheet.Reference),
        .. Band.Paragraph(sheet.Title, TitleText),
        .. Band.Paragraph(sheet.Subtitle, SubtitleText),
        Band.Space(SpaceBelowSubtitle),
        Band.Rule(HeavyRule),
        .. sheet.Warnings.SelectMany(LayOutWarning),
        .. sheet.Sections.SelectMany((section, index) => LayOutSection(section, number: index + 1, sheet.IsSummary)),
    ];

    /// <summary>The lines on which a checker signs.</summary>
    public static Band Signatures()
    {
        const double BandHeight = 56;
        const double RuleDepth = 42;
        const double LabelDepth = 44;
        const double SpaceBetweenRules = 2 * ColumnGap;
        var pitch = (Width + SpaceBetweenRules) / SignatureLabels.Length;
        return new Band(BandHeight, (page, top) =>
        {
            foreach (var (index, label) in SignatureLabels.Index())
            {
                var left = Left + index * pitch;
                page.DrawLine(ThinRule, left, top + RuleDepth, left + pitch - SpaceBetweenRules, top + RuleDepth);
                FooterText.Draw(page, label, left, top + LabelDepth);
            }
        });
    }

    private static Band Masthead(string kind, string reference) =>
        new(GreyText.LineHeight + SpaceBelowMasthead, (page, top) =>
        {
            BoldText.Draw(page, kind.ToUpperInvariant(), Left, top);
            GreyText.DrawEndingAt(page, reference, Right, top);
        });

    private static IEnumerable<Band> LayOutWarning(string text)
    {
        var padding = Band.Space(WarningPadding);
        Band[] box = [padding, .. Band.Paragraph(text, BoldText, indent: ColumnGap), padding];
        return [Band.Space(SpaceAboveWarning), .. box.Select(OnWarningBackground)];
    }

    private static Band OnWarningBackground(Band band) => band with
    {
        Draw = (page, top) =>
        {
            var height = band.Height + TintOverlap;
            page.DrawRectangle(WarningBackground, Left, top, Width, height);
            page.DrawLine(HeavyRule, Left, top, Left, top + height);
            band.Draw?.Invoke(page, top);
        },
    };

    private static List<Band> LayOutSection(SheetSection section, int number, bool isClose)
    {
        List<Band> bands =
        [
            Band.Space(isClose ? SpaceAboveCloseSection : SpaceAboveSection),
            .. Band.Paragraph($"{number}  {section.Title}", SectionText).Select(line => line.KeptWithNext()),
            Band.Space(SpaceBelowSectionTitle).KeptWithNext(),
        ];
        foreach (var (index, block) in section.Blocks.Index())
        {
            if (index > 0)
            {
                bands.Add(Band.Space(block is SheetNote ? SpaceAboveNote : SpaceAboveTable));
            }

            bands.AddRange(LayOutBlock(block, isClose));
        }

        return bands;
    }

    private static List<Band> LayOutBlock(SheetBlock block, bool isClose) => block switch
    {
        SheetNote note => Band.Paragraph(note.Text, GreyText, NoteIndent),
        SheetFacts facts => TableLayout.LayOut(facts.ToTable(), isClose),
        SheetTable table => TableLayout.LayOut(table, isClose),
        SheetPlot plot => PlotLayout.LayOut(plot),
        _ => throw new UnreachableException(),
    };
}
