namespace AstroLedger.FieldBooks;

/// <summary>Turns pointings into sights: the instrument's readings, overlaid with what each point is, and then with the log.</summary>
internal sealed class Transcript(SessionHeader header, Margin margin)
{
    private readonly HashSet<string> marks = [.. header.Book.MarkNames().Select(Names.Key)];

    /// <summary>The date that the instrument stamped on the first sight whose time is its own.</summary>
    public (int Line, Reading Date)? FirstStamp { get; private set; }

    public List<Row> Of(List<RawPointing> all, NamedFile? times)
    {
        var pointings = all.FindAll(pointing => Described(pointing)?.Has(Fields.Target) != false);
        var log = times is null ? [] : TimeLog.Match(times, pointings, IsOnMark, header.Conventions);
        var isLogged = log.Values.Any(row => row.Has(Fields.Clock) || row.Has(Fields.Stopwatch));
        List<Row> rows =
        [
            .. pointings.Select(one => margin.Try(one.Line, () => Sight(one, log.GetValueOrDefault(one.Line), isLogged))).OfType<Row>(),
        ];
        if (!isLogged && rows.Any(row => row.Has(Fields.Clock)))
        {
            margin.Note("instrument-clock", [], "The times are the instrument's stamps, which may mark the storing and not the pointing.");
        }

        return CircleSettings.WithSets(rows, row => IsMark(row.Text(Fields.Target)), margin);
    }

    private Row Sight(RawPointing pointing, Row? logged, bool isLogged)
    {
        var row = new Row(pointing.Line, Table.Sights, pointing.Cells)
            .With(Fields.Date.Name, null)
            .With(Fields.Target.Name, Fields.Target.Read(pointing.Point));

        // Two clocks are never mixed, and a mark needs none.
        row = isLogged || IsOnMark(pointing) ? row.With(Fields.Clock.Name, null) : row;
        if (row.Has(Fields.Clock) && pointing.Cells.TryGetValue(Fields.Date.Name, out var date))
        {
            FirstStamp ??= (row.Line, date);
        }

        row = BookReader.WithBodiesNamed(Overlaid(Overlaid(row, Described(pointing)), logged), marks);
        return CircleSettings.WithFace(row, header.Book.Get(Fields.Circle) ?? VerticalCircle.Zenith);
    }

    private Row? Described(RawPointing pointing) => header.Points.GetValueOrDefault(PointTable.Key(pointing.Point));

    private bool IsOnMark(RawPointing pointing) => IsMark(Described(pointing)?.Text(Fields.Target) ?? pointing.Point);

    private bool IsMark(string? target) => target is not null && marks.Contains(Names.Key(target));

    private static Row Overlaid(Row row, Row? other) => other?.Cells.Aggregate(row, (all, cell) => all.With(cell.Key, cell.Value)) ?? row;
}
