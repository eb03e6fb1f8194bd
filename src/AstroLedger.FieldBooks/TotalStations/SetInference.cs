using AstroLedger.FieldBooks.Worksheets;
using AstroLedger.Reduction;
using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Sky.Angles;

namespace AstroLedger.FieldBooks.TotalStations;

/// <summary>
/// Finds the sets that an instrument's file does not name. A set is one setting of the horizontal circle, and begins
/// where the file records that the circle was set, or where a mark is read at a new place on it.
/// </summary>
internal static class SetInference
{
    /// <summary>Far more than collimation or a slip of pointing, and far less than any deliberate turn.</summary>
    private static readonly Angle LeastTurn = Angle.FromArcminutes(10);

    /// <summary>The same rows with their sets. Those that the observer's log gives are kept.</summary>
    /// <param name="circleSettings">In order, the line of the first pointing after each recorded setting.</param>
    public static List<Row> AssignSets(
        List<Row> rows, int[] circleSettings, Func<Row, bool> isOnMark, ReaderFindings findings)
    {
        if (!rows.Any(isOnMark))
        {
            return rows;
        }

        var recorded = rows.GroupBy(row => CountUpTo(circleSettings, row.Line)).Select(Enumerable.ToList).ToList();
        WarnOfSetsAcrossSettings(recorded, findings);
        if (rows.All(row => row.Has(Fields.Set)))
        {
            return rows;
        }

        var settings = new List<List<Row>>();
        foreach (var stretch in recorded)
        {
            var turns = DivideAtTurns(stretch, isOnMark);
            if (turns.Count > 1 && !isOnMark(stretch[0]))
            {
                findings.Refuse(
                    turns[1][0].Line,
                    "The circle was turned somewhere before this mark, and the sets do not begin on a mark. "
                    + "Give every pointing its set in a column 'set' of the log.");
            }

            settings.AddRange(turns);
        }

        if (rows.Any(row => row.Has(Fields.Set)))
        {
            return [.. settings.SelectMany(FillFromNearestSet)];
        }

        findings.Note(
            "sets-inferred",
            settings.Select(setting => setting[0].Line),
            "A set was taken to begin at each turn of the circle.");
        return
        [
            .. from setting in settings.Index()
               from row in setting.Item
               select row.With(Fields.Set.Name, new Reading($"{setting.Index + 1}")),
        ];
    }

    private static int CountUpTo(int[] sortedLines, int line)
    {
        var index = Array.BinarySearch(sortedLines, line);
        return index >= 0 ? index + 1 : ~index;
    }

    private static void WarnOfSetsAcrossSettings(List<List<Row>> settings, ReaderFindings findings)
    {
        foreach (var (before, after) in settings.Zip(settings.Skip(1)))
        {
            if (after[0].Text(Fields.Set) is { } set && before[^1].Text(Fields.Set) == set)
            {
                findings.Warn(
                    "circle-set-within-set",
                    [after[0].Line],
                    $"The circle was set anew before this pointing, but the log keeps it in set {set}.");
            }
        }
    }

    /// <summary>Gives each row that has no set that of the nearest row with one, or of the earlier of two.</summary>
    private static IEnumerable<Row> FillFromNearestSet(List<Row> setting)
    {
        var withSets = Enumerable.Range(0, setting.Count).Where(index => setting[index].Has(Fields.Set)).ToList();
        foreach (var (index, row) in setting.Index())
        {
            if (row.Has(Fields.Set) || withSets.Count == 0)
            {
                yield return row;
                continue;
            }

            var following = ~withSets.BinarySearch(index);
            var neighbours = withSets.Skip(following - 1).Take(2);
            var nearest = neighbours.MinBy(neighbour => Math.Abs(neighbour - index));
            yield return row.With(Fields.Set.Name, setting[nearest].Cells[Fields.Set.Name]);
        }
    }

    private static List<List<Row>> DivideAtTurns(List<Row> rows, Func<Row, bool> isOnMark)
    {
        List<List<Row>> settings = [[]];
        var directionsOfMarks = new Dictionary<string, Angle>();
        foreach (var row in rows)
        {
            if (isOnMark(row) && row.Get(TheodoliteFields.Horizontal) is { } reading)
            {
                var mark = Names.Key(row.Text(Fields.Target)!);
                var direction = row.Get(Fields.Face) == Face.Right ? reading + Angle.Straight : reading;
                if (directionsOfMarks.TryGetValue(mark, out var earlier)
                    && (direction - earlier).Signed().Abs() > LeastTurn)
                {
                    settings.Add([]);
                    directionsOfMarks.Clear();
                }

                directionsOfMarks.TryAdd(mark, direction);
            }

            settings[^1].Add(row);
        }

        return settings;
    }
}
