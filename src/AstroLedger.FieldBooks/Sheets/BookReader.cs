namespace AstroLedger.FieldBooks;

/// <summary>Makes a book of a sheet: a header of keys and values, then tables.</summary>
internal static class BookReader
{
    /// <summary>Tells a session from a cover or a page of notes. A doubtful sheet is read, so that its faults are told.</summary>
    public static bool HoldsABook(Sheet sheet) =>
        Outline.Of(sheet) is var outline
        && (outline.Tables.Any(table => Vocabulary.Table(table.Name) is not null)
            || outline.Header.Any(row => row.From(0) is [var key, _] && Vocabulary.Find(key.Text, Places.Header) == Fields.Method));

    public static BookInFile Read(Sheet sheet) => Read(sheet, Outline.Of(sheet), Conventions.Of(sheet));

    public static BookInFile Read(Sheet sheet, Outline outline, Conventions conventions)
    {
        var margin = sheet.Margin;
        var header = new HeaderReader(conventions, margin).Read(outline.Header);
        var marks = new FieldBook(header, []).MarkNames().Select(Names.Key).ToHashSet();
        var rows = new List<Row>();
        foreach (var section in outline.Tables)
        {
            if (margin.Try(section.Title.Line, () => TableOf(section)) is { } table)
            {
                rows.AddRange(new TableReader(sheet, table, conventions).Read(section.Rows).Select(row => WithBodiesNamed(row, marks)));
            }
        }

        if (header.Count == 0 && outline.Tables.Count == 0)
        {
            margin.Refuse(null, sheet.Rows.Count == 0
                ? "The file is empty."
                : "No field book was found here. One begins with lines such as 'method,latitude', and has a table [sights].");
        }

        margin.ThrowIfRefused(sheet.Name);
        var book = new FieldBook(header, rows);
        PackedAngles.Check(book, conventions, margin);
        return new BookInFile(sheet.Name, book, margin.Notes);
    }

    /// <summary>Gives a body that is named in Russian or Ukrainian its standard name, unless a mark is called so.</summary>
    public static Row WithBodiesNamed(Row row, HashSet<string> marks)
    {
        var column = row.Table == Table.Almanac ? Fields.Body.Name : Fields.Target.Name;
        return row.Cells.TryGetValue(column, out var name) && CyrillicNames.Standard(name.Written) is { } standard
            && !marks.Contains(Names.Key(name.Written))
            ? row.With(column, name with { Term = standard })
            : row;
    }

    private static Table? TableOf(Section section) =>
        section.Title.From(0) is [_, var surplus, ..]
            ? throw new RefusalException($"'{surplus}' follows the name of a table. The columns are named on the next line.")
            : Vocabulary.Table(section.Name) ?? throw new RefusalException(
                $"[{Spelling.Quotable(section.Name)}] is not a table."
                + Spelling.Suggest(section.Name, Enum.GetValues<Table>().Select(Vocabulary.NameOf)));
}
