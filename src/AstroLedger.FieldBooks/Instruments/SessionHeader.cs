namespace AstroLedger.FieldBooks;

/// <summary>The header file and the flags that go with an instrument's file, as one book without sights.</summary>
/// <param name="Places">Where each of its lines came from. They are numbered on from the end of the instrument's file.</param>
/// <param name="Points">What each point is, by <see cref="PointTable.Key"/>.</param>
internal sealed record SessionHeader(
    FieldBook Book, IReadOnlyList<Finding> Notes, Dictionary<int, string> Places, Dictionary<string, Row> Points, Conventions Conventions)
{
    public static SessionHeader Read(Companions companions, int lastLine)
    {
        var file = companions.Header is { } header ? Sheet.AllIn(header.Content, header.Name)[0] : new Sheet("", []);
        var keys = new Sheet("--key", [.. Flags(companions.Keys, "--key", "date=2025-06-08", 2)]);
        var conventions = Conventions.Of(keys, Conventions.Of(file));
        var outline = Outline.Of(file);
        var (points, others) = (outline.Tables.Where(IsPoints).ToList(), outline.Tables.Where(table => !IsPoints(table)).ToList());
        var named = points.SelectMany(table => PointTable.Read(file, table.Rows, conventions.For(file))).ToList();
        RequireEachOnce(named, file.Margin);
        var fromFile = outline.Header.Count + others.Count == 0
            ? new BookInFile(file.Name, FieldBook.Empty, [])
            : BookReader.Read(file, outline with { Tables = others }, conventions.For(file));
        if (fromFile.Book.In(Table.Sights).FirstOrDefault() is { } sight)
        {
            file.Margin.Refuse(sight.Line, "A header file holds no sights: they come from the instrument's file.");
        }

        file.Margin.ThrowIfRefused(file.Name);
        var fromKeys = new HeaderReader(conventions, keys.Margin).ReadKeys(keys.Rows);
        keys.Margin.ThrowIfRefused(keys.Name);

        var keysStart = lastLine + (file.Rows is [.., var last] ? last.Line : 0);
        var replaced = fromKeys.Select(line => line.Key)
            .Where(key => key != Fields.Mark.Name && Fields.Find(key, Reduction.Places.Mark) is null);
        var book = new FieldBook(
            [
                .. fromFile.Book.Header.Where(line => !replaced.Contains(line.Key))
                    .Select(line => line with { Line = lastLine + line.Line }),
                .. fromKeys.Select(line => line with { Line = keysStart + line.Line }),
            ],
            [.. fromFile.Book.Rows.Select(row => row with { Line = lastLine + row.Line })]);
        return new SessionHeader(
            book,
            [.. fromFile.Notes.Select(note => note with { Lines = [.. note.Lines.Select(line => lastLine + line)] })],
            file.Rows.Select(row => (lastLine + row.Line, $"{file.Name}:{row.Line}"))
                .Concat(keys.Rows.Select(row => (keysStart + row.Line, $"--key {row[0]}")))
                .ToDictionary(),
            FlaggedPoints(companions, conventions).Concat(named)
                .DistinctBy(entry => entry.Point)
                .ToDictionary(entry => entry.Point!, entry => entry.Row),
            conventions);
    }

    private static bool IsPoints(Section table) => Vocabulary.Key(table.Name) == Vocabulary.Points;

    private static List<(string? Point, Row Row)> FlaggedPoints(Companions companions, Conventions conventions)
    {
        var heading = new SheetRow(0, [new("point"), new(Fields.Target.Name), new(Fields.Limb.Name)]);
        var sheet = new Sheet("--point", [heading, .. Flags(companions.Points, "--point", "SUNL=Sun,left", 3)]);
        var points = PointTable.Read(sheet, sheet.Rows, conventions);
        RequireEachOnce(points, sheet.Margin);
        sheet.Margin.ThrowIfRefused(sheet.Name);
        return points;
    }

    private static void RequireEachOnce(List<(string? Point, Row Row)> points, Margin margin)
    {
        var seen = new HashSet<string>();
        foreach (var (point, row) in points.Where(entry => entry.Point is null or "" || !seen.Add(entry.Point)))
        {
            margin.Refuse(
                row.Line, point is null or "" ? "The row names no point." : $"Point '{Spelling.Quotable(point)}' is listed twice.");
        }
    }

    private static IEnumerable<SheetRow> Flags(IReadOnlyList<string> flags, string option, string example, int cells) =>
        flags.Select((flag, at) => flag.Split('=', 2, StringSplitOptions.TrimEntries) is [[not '#', ..] name, var value]
            ? new SheetRow(at + 1, [new Cell(name), .. value.Split(',', cells - 1).Select(part => new Cell(part.Trim()))])
            : throw new RefusalException($"{option} '{Spelling.Quotable(flag)}' is not written like {example}."));
}
