namespace AstroLedger.FieldBooks;

/// <summary>Reads the lines above the first table: title rows, then keys with their values.</summary>
internal sealed class HeaderReader(Conventions conventions, Margin margin)
{
    private readonly List<HeaderLine> header = [];
    private readonly Dictionary<Field, int> givenOn = [];

    public List<HeaderLine> Read(IReadOnlyList<SheetRow> rows)
    {
        // A key with no value may be a title, as "Latitude" often is, or a template's line that was left empty.
        var title = rows.TakeWhile(row => !Vocabulary.StartsWithKey(row) || row.From(0).Count == 1).ToList();
        PassOver(title.FindAll(row => !Vocabulary.StartsWithKey(row)));
        return ReadKeys(rows.Skip(title.Count));
    }

    public List<HeaderLine> ReadKeys(IEnumerable<SheetRow> rows)
    {
        foreach (var row in rows)
        {
            margin.Try(row.Line, () => Add(row.Line, row.From(0)));
        }

        return header;
    }

    private void Add(int line, List<Cell> cells)
    {
        if (Conventions.Key(cells[0].Text) is not null)
        {
            return;
        }

        var key = Heading.Find(cells[0].Text, Places.Header) ?? throw new RefusalException(
            $"'{cells[0]}' is not a header key.{Vocabulary.Suggest(cells[0].Text, Places.Header)}"
            + (cells.Count == 1 ? " If the line is a remark, begin it with #." : ""));
        if (key.Field == Fields.Mark)
        {
            Array.ForEach([.. Fields.In(Places.Mark)], field => givenOn.Remove(field));
            givenOn.Remove(Fields.Mark);
        }

        if (cells.Count > 1)
        {
            RequireRoomFor(key.Field);
            givenOn[key.Field] = line;
            header.Add(new HeaderLine(line, key.Field.Name, Value(key, cells[1..])));
        }
    }

    private void RequireRoomFor(Field key)
    {
        if (givenOn.TryGetValue(key, out var earlier))
        {
            var advice = key.Places.HasFlag(Places.Sights) ? " A value that changes goes in a column of [sights]." : "";
            throw new RefusalException($"{key} is already given on line {earlier}.{advice}");
        }

        if (key.Places.HasFlag(Places.Mark) && !givenOn.ContainsKey(Fields.Mark))
        {
            throw new RefusalException($"{key} belongs to a mark. Put it below that mark's line.");
        }
    }

    /// <summary>One cell; or degrees, minutes and seconds in three; either with its unit or hemisphere in one more.</summary>
    private Reading Value(Heading key, List<Cell> cells)
    {
        var kind = Kinds.Of(key.Field);
        var hasSuffix = kind is Kind.Angle or Kind.Measure or Kind.Duration && cells.Count > 1 && !cells[^1].Text.Any(char.IsDigit);
        var numbers = hasSuffix ? cells[..^1] : cells;
        var isInThree = kind is Kind.Angle or Kind.Clock && numbers.Count == 3 && numbers.All(cell => Numbers.IsPlain(cell.Text));
        if (numbers.Count > 1 && !isInThree)
        {
            throw new RefusalException(Surplus(cells[0], cells[1]));
        }

        var joined = cells.Count == 1 ? cells[0] : new Cell(string.Join(' ', cells.Select(cell => cell.Text)), cells[0].IsNumber);
        return conventions.Read(key, joined);
    }

    public static string Surplus(Cell before, Cell surplus) =>
        $"'{surplus}' is a surplus field. "
        + (before.Text is [.., >= '0' and <= '9'] && !char.IsLetter(before.Text[0]) && surplus.Text is [>= '0' and <= '9', ..]
            ? $"If the comma is a decimal one, write {before}.{surplus}, or put the value in quotes."
            : "Put a value that holds a comma in quotes, and begin a remark with #.");

    /// <summary>A title is anything at all, but a mistyped key on the first line must not pass for one.</summary>
    private void PassOver(List<SheetRow> title)
    {
        foreach (var row in title.TakeLast(100))
        {
            var cells = row.From(0);
            var words = cells.Count == 1 ? cells[0].Text.Split([':', '=', ';', ',', '\t'], 2) : [cells[0].Text, cells[1].Text];
            if (words is [var written, var value] && Vocabulary.Nearest(written, Places.Header) is { } key && Fits(key, value))
            {
                if (cells.Count > 1)
                {
                    margin.Refuse(row.Line, $"'{cells[0]}' is not a header key. Did you mean '{key}'? If it is a title, begin it with #.");
                }
                else
                {
                    margin.Warn("title-like-key", [row.Line], $"'{cells[0]}' was passed over as a title. To give the {key}, write "
                        + $"'{key}' and its value in two fields; otherwise begin the line with #.");
                }
            }
        }

        if (title.Count > 0)
        {
            margin.Note("title-rows", title.Select(row => row.Line), "What stands above the first known key was passed over as a title.");
        }
    }

    private bool Fits(Field key, string value)
    {
        try
        {
            return conventions.Read(new Heading(key), new Cell(value.Trim())) is not null;
        }
        catch (RefusalException)
        {
            // The value is at fault too. Only a long name is near enough to a key to go by: "Sheet" is no slip for "speed".
            return key.Name.Length >= 8 && value.Any(char.IsAsciiDigit);
        }
    }
}
