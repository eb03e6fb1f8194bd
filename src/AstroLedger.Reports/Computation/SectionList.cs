namespace AstroLedger.Reports.Computation;

/// <summary>Collects the sections of a sheet, leaving out the blocks and the sections that are empty.</summary>
internal sealed class SectionList
{
    private readonly List<SheetSection> sections = [];

    public IReadOnlyList<SheetSection> Sections => sections;

    public void Add(string title, params IEnumerable<SheetBlock> blocks)
    {
        var filled = blocks.Where(block => !block.IsEmpty).ToList();
        if (filled.Count > 0)
        {
            sections.Add(new SheetSection(title, filled));
        }
    }
}
