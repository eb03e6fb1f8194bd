namespace AstroLedger.FieldBooks;

/// <summary>A sheet cut at the names of its tables. The title rows, if any, are still part of the header.</summary>
internal sealed record Outline(IReadOnlyList<SheetRow> Header, IReadOnlyList<Section> Tables)
{
    public static Outline Of(Sheet sheet)
    {
        var (header, tables) = (new List<SheetRow>(), new List<Section>());
        foreach (var row in sheet.Rows)
        {
            var (first, current) = (row[row.Filled[0]], tables.LastOrDefault());

            // Further right in a table, #3 is the name of a mark in a row that has no set.
            if (first.IsRemark && (row.Filled.Count == 1 || current?.Rows is not [var heading, ..] || row.Filled[0] <= heading.Filled[0]))
            {
                continue;
            }

            if (first.Text is ['[', .. var name, ']']
                && (Vocabulary.Table(name) is not null || name == Vocabulary.Points || IsBelowTheTitle(row)))
            {
                tables.Add(new Section(row, name, []));
            }
            else if (current is null && IsHeadingOfSights(row))
            {
                tables.Add(new Section(new SheetRow(row.Line, []), Vocabulary.NameOf(Table.Sights), [row]));
            }
            else
            {
                (current?.Rows ?? header).Add(row);
            }
        }

        return new Outline(header, tables);

        bool IsBelowTheTitle(SheetRow row) =>
            row.From(0).Count == 1 && (tables.Count > 0 || header.TakeLast(100).Any(Vocabulary.StartsWithKey));
    }

    /// <summary>Whoever has no other table may not think of naming this one.</summary>
    private static bool IsHeadingOfSights(SheetRow row) =>
        row.From(0) is { Count: > 2 } cells
        && cells.Select(cell => Vocabulary.Find(cell.Text, Places.Sights)).OfType<Field>().ToList() is { Count: > 1 } columns
        && columns.Contains(Fields.Target);
}

/// <param name="Title">The row that names the table.</param>
/// <param name="Rows">The first holds the names of the columns.</param>
internal sealed record Section(SheetRow Title, string Name, List<SheetRow> Rows);
