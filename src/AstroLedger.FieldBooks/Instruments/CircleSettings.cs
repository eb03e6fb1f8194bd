namespace AstroLedger.FieldBooks;

/// <summary>Finds the faces and sets that an instrument's file does not name.</summary>
internal static class CircleSettings
{
    /// <summary>Far more than collimation or a slip of pointing, and far less than any deliberate turn of the circle.</summary>
    private static readonly Angle Turned = Angle.FromArcminutes(10);

    public static Row WithFace(Row row, VerticalCircle circle)
    {
        var isRight = (circle, row.Get(Fields.Vertical)?.Degrees) switch
        {
            _ when row.Has(Fields.Face) => (bool?)null,
            (VerticalCircle.Zenith, { } reading) => reading > 180,
            (VerticalCircle.Altitude, { } reading) => reading is > 90 and < 270,
            (VerticalCircle.AltitudeRight, { } reading) => reading is not (> 90 and < 270),
            _ => throw new RefusalException("The vertical reading does not show the face. Give it in a column 'face' of the log."),
        };
        return isRight is null ? row : row.With(Fields.Face.Name, Fields.Face.Read(isRight.Value ? "R" : "L"));
    }

    /// <summary>
    /// A set is one setting of the horizontal circle, and begins where a mark is read at a new place. Where the log gives
    /// the sets, a pointing that it leaves out goes with the nearest one of the same setting.
    /// </summary>
    public static List<Row> WithSets(List<Row> rows, Func<Row, bool> isMark, Margin margin)
    {
        var settings = Settings(rows, isMark);
        if (rows.All(row => row.Has(Fields.Set)) || !rows.Any(isMark))
        {
            return rows;
        }

        if (settings.Count > 1 && !isMark(rows[0]))
        {
            margin.Refuse(settings[1][0].Line, "The circle was turned somewhere before this mark, and the sets do not begin on a mark. "
                + "Give every pointing its set in a column 'set' of the log.");
        }

        if (!rows.Any(row => row.Has(Fields.Set)))
        {
            margin.Note("sets-inferred", settings.Select(set => set[0].Line), "A set was taken to begin at each turn of the circle.");
            return [.. settings.SelectMany((set, at) => set.Select(row => row.With(Fields.Set.Name, new Reading($"{at + 1}"))))];
        }

        return [.. settings.SelectMany(WithNearestSet)];
    }

    private static IEnumerable<Row> WithNearestSet(List<Row> setting)
    {
        int[] named = [.. setting.Index().Where(row => row.Item.Has(Fields.Set)).Select(row => row.Index)];
        return setting.Select((row, at) =>
        {
            var after = Array.BinarySearch(named, at) is < 0 and var missing ? ~missing : -1;
            if (after < 0 || named is [])
            {
                return row;
            }

            var nearest = named.Skip(after - 1).Take(2).MinBy(other => Math.Abs(other - at));
            return row.With(Fields.Set.Name, setting[nearest].Cells[Fields.Set.Name]);
        });
    }

    private static List<List<Row>> Settings(List<Row> rows, Func<Row, bool> isMark)
    {
        List<List<Row>> settings = [[]];
        var directions = new Dictionary<string, Angle>();
        foreach (var row in rows)
        {
            if (isMark(row) && row.Get(Fields.Horizontal) is { } reading)
            {
                var mark = Names.Key(row.Text(Fields.Target)!);
                var direction = row.Get(Fields.Face) == Face.Right ? reading + Angle.Straight : reading;
                if (directions.TryGetValue(mark, out var earlier) && (direction - earlier).Signed().Abs() > Turned)
                {
                    settings.Add([]);
                    directions.Clear();
                }

                directions.TryAdd(mark, direction);
            }

            settings[^1].Add(row);
        }

        return settings;
    }
}
