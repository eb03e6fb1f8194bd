namespace AstroLedger.FieldBooks;

/// <summary>A field's column in a table, or its two or three columns where degrees, minutes and seconds stand apart.</summary>
internal sealed class Column(int at, Heading heading)
{
    private readonly List<Part> parts = [new(at, heading)];

    /// <summary>Sets, targets and faces come again and again.</summary>
    private readonly Dictionary<Cell, Reading> understood = [];

    public Heading Heading => parts[0].Heading;

    public Field Field => Heading.Field;

    public int First => parts[0].At;

    public IEnumerable<int> Positions => parts.Select(part => part.At);

    public bool IsSplit => parts.Count > 1;

    /// <summary>Takes in a column of another place: minutes beside degrees. A name with no unit stands for the first place.</summary>
    public bool TryAdd(int position, Heading part)
    {
        if (part.Field != Field || part.Place is null || (Heading.Unit != "" && Heading.Place is null)
            || parts.Any(other => (other.Heading.Place ?? 0) == part.Place))
        {
            return false;
        }

        parts.Add(new(position, part));
        parts.Sort((a, b) => (a.Heading.Place ?? 0) - (b.Heading.Place ?? 0));
        return true;
    }

    public Reading? Read(SheetRow row, Conventions conventions)
    {
        if (IsSplit)
        {
            return ReadParts(row, conventions);
        }

        var cell = row[First];
        if (cell.IsEmpty || Words.MeansNothing(cell.Text))
        {
            return null;
        }

        return understood.TryGetValue(cell, out var reading) ? reading : understood[cell] = conventions.Read(Heading, cell);
    }

    private Reading? ReadParts(SheetRow row, Conventions conventions)
    {
        var cells = parts.ConvertAll(part => Words.MeansNothing(row[part.At].Text) ? Cell.Empty : row[part.At]);
        var given = cells.FindLastIndex(cell => !cell.IsEmpty) + 1;
        if (given <= 1)
        {
            return given == 0 ? null : conventions.Read(Heading.Unit == "" ? Heading with { Unit = "°" } : Heading, cells[0]);
        }

        var written = string.Join(' ', cells.Take(given).Select(cell => cell.IsEmpty ? "_" : cell.Text));
        if (cells.Take(given).Any(cell => cell.IsEmpty))
        {
            throw new RefusalException($"{Field} '{Spelling.Quotable(written)}' lacks a part. Write it out, even if it is 0 or as above.");
        }

        // A spreadsheet cannot keep -0, so people put the sign of a small angle on its first part that is not zero.
        var signed = cells.FindIndex(cell => cell.Text.AsSpan().ContainsAnyExcept('0'));
        var negative = signed > 0 && cells[signed].Text is ['-' or '−', ..];
        var spelled = string.Concat(cells.Take(given).Select((cell, index) =>
            (negative && index == signed ? cell.Text[1..] : cell.Text) is var text && text is [.., >= '0' and <= '9']
                ? text + Heading.SignOf(parts[index].Heading.Place ?? 0, Heading.IsInTime)
                : text + " "));
        return conventions.Read(new Heading(Field), new Cell((negative ? "-" : "") + spelled.Trim())) with { Written = written };
    }

    private sealed record Part(int At, Heading Heading);
}
