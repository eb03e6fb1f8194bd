using System.Text;

namespace AstroLedger.FieldBooks;

/// <summary>Makes a field book of a total station's file: Leica GSI-8 or GSI-16, or Nikon raw.</summary>
public static class InstrumentFiles
{
    internal const string NeedsHeader =
        "This is an instrument's file, which says nothing of the method, the site or the clock. Give them with --header FILE or "
        + "--key NAME=VALUE; 'astroledger transcribe' makes a field book of the two.";

    public static bool Recognises(byte[] content) =>
        Encoding.UTF8.GetString(content, 0, Math.Min(content.Length, 200)).TrimStart('\uFEFF').TrimStart() is var start
        && (LeicaGsi.Recognises(start) || NikonRaw.Recognises(start));

    /// <summary>A sight has the line of its record. The header's lines follow the file's last, and know their own places.</summary>
    /// <exception cref="RefusalException">With the problems of the first file that has any, placed in it.</exception>
    public static BookInFile Read(NamedFile file, Companions companions)
    {
        var margin = new Margin();
        var lines = Lines(file, margin);
        var (pointings, verticalZero) = Pointings(lines, companions.Lines, margin);
        var header = SessionHeader.Read(companions, lines[^1].Number);
        if (verticalZero is not null && header.Book.Find(Fields.Circle) is null)
        {
            margin.Refuse(null, $"The vertical circle counts from '{Spelling.Quotable(verticalZero)}'. Give the key 'vertical circle'.");
        }

        margin.ThrowIfRefused(file.Name);
        var rows = Sights(pointings, header, companions.Times, margin);
        margin.ThrowIfRefused(file.Name);

        var book = new FieldBook(header.Book.Header, [.. header.Book.Rows, .. rows.Select(row => row.Stamped)]);
        var stamp = rows.FirstOrDefault(row => row.Date is not null);
        if (stamp.Date is { } date && book.Find(Fields.Date) is null)
        {
            var line = header.Places.Keys.Append(lines[^1].Number).Max() + 1;
            header.Places[line] = $"{file.Name}:{stamp.Stamped.Line}";
            book = book with { Header = [.. book.Header, new HeaderLine(line, Fields.Date.Name, date)] };
        }
        else if (stamp.Date?.Means(book.Find(Fields.Date)!.Value) == false)
        {
            margin.Warn("two-dates", [stamp.Stamped.Line], $"The instrument's date is {stamp.Date.Term}; the header's was taken.");
        }

        return new BookInFile(file.Name, book, [.. header.Notes, .. margin.Notes]) { Joined = header.Places };
    }

    private static List<RawLine> Lines(NamedFile file, Margin margin)
    {
        try
        {
            return !Recognises(file.Content) ? throw new BookException(line: null, "This is neither a Leica GSI nor a Nikon raw file.")
                : file.Content.Length > Limits.FileBytes ? throw new BookException(line: null, $"The file is larger than {Limits.FileBytes >> 20} MB.")
                : TextFile.Decode(file.Content, margin).Split('\n').Select((text, at) => new RawLine(at + 1, text.Trim()))
                    .Where(line => line.Text != "").ToList() is { Count: <= Limits.Rows } lines ? lines
                : throw new BookException(line: null, $"There are more than {Limits.Rows} rows, the most that are read.");
        }
        catch (BookException refusal)
        {
            throw refusal.In(file.Name);
        }
    }

    private static (List<Pointing> Pointings, string? VerticalZero) Pointings(List<RawLine> lines, (int First, int Last) chosen, Margin margin)
    {
        bool IsChosen(RawLine line) => line.Number >= chosen.First && line.Number <= chosen.Last;
        var nikon = new NikonRaw(margin);
        var pointings = NikonRaw.Recognises(lines[0].Text) ? nikon.Read(lines, IsChosen) : LeicaGsi.Read(lines.Where(IsChosen), margin);
        if (pointings.Count == 0)
        {
            margin.Refuse(null, "No pointing with a circle reading was found.");
        }

        return (pointings, nikon.OtherVerticalZero);
    }

    /// <summary>Each sight, and beside it the date of the instrument's stamp where that stamp is its time.</summary>
    private static List<(Row Stamped, Reading? Date)> Sights(List<Pointing> all, SessionHeader header, NamedFile? times, Margin margin)
    {
        var marks = header.Book.MarkNames().Select(Names.Key).ToHashSet();
        Row? Described(Pointing pointing) => header.Points.GetValueOrDefault(PointTable.Key(pointing.Point));
        bool IsMark(string? target) => target is not null && marks.Contains(Names.Key(target));

        var pointings = all.FindAll(pointing => Described(pointing)?.Has(Fields.Target) != false);
        var log = times is null
            ? []
            : TimeLog.Match(times, pointings, pointing => IsMark(Described(pointing)?.Text(Fields.Target) ?? pointing.Point), header.Conventions);
        var isLogged = log.Values.Any(row => row.Has(Fields.Clock) || row.Has(Fields.Stopwatch));
        var rows = new List<Row>();
        var dates = new Dictionary<int, Reading>();
        foreach (var pointing in pointings)
        {
            margin.Try(pointing.Line, () =>
            {
                var row = new Row(pointing.Line, Table.Sights, pointing.Cells).With(Fields.Date.Name, null)
                    .With(Fields.Target.Name, Fields.Target.Read(pointing.Point));
                row = Overlaid(Overlaid(isLogged ? row.With(Fields.Clock.Name, null) : row, Described(pointing)), log.GetValueOrDefault(row.Line));

                // Two clocks are never mixed, and a mark needs none.
                row = IsMark(row.Text(Fields.Target)) && !isLogged ? row.With(Fields.Clock.Name, null) : row;
                if (!isLogged && row.Has(Fields.Clock) && pointing.Cells.TryGetValue(Fields.Date.Name, out var date))
                {
                    dates[row.Line] = date;
                }

                rows.Add(CircleSettings.WithFace(BookReader.WithBodiesNamed(row, marks), header.Book.Get(Fields.Circle) ?? VerticalCircle.Zenith));
            });
        }

        if (!isLogged && rows.Any(row => row.Has(Fields.Clock)))
        {
            margin.Note("instrument-clock", [], "The times are the instrument's stamps, which may mark the storing and not the pointing.");
        }

        return [.. CircleSettings.WithSets(rows, row => IsMark(row.Text(Fields.Target)), margin).Select(row => (row, dates.GetValueOrDefault(row.Line)))];
    }

    private static Row Overlaid(Row row, Row? other) => other?.Cells.Aggregate(row, (all, cell) => all.With(cell.Key, cell.Value)) ?? row;
}
