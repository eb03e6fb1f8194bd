using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Instruments;
using AstroLedger.Reduction.Methods;
using AstroLedger.Reduction.Model;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Solving;

namespace AstroLedger.Reduction.Slips;

/// <summary>
/// The part of a long session around some sights, as a session of its own. A slip is tried by a whole reduction, so it
/// is tried on such an excerpt, at a cost that does not grow with the book.
/// </summary>
internal static class SessionExcerpt
{
    /// <summary>About how many sights an excerpt has. A book with no more than twice as many is taken whole.</summary>
    private const int SightCount = 64;

    /// <summary>A set with no more sights than this is taken whole or not at all.</summary>
    private const int LargestWholeSet = 24;

    /// <summary>From a larger set, so many of the nearest readings of each mark on each face are taken.</summary>
    private const int MarkReadingsTaken = 2;

    private const double SameInstantDays = 1e-7;

    /// <returns>The session itself where it is short, or where its sights cannot be parted from the rest.</returns>
    public static SolvedSession Around(SolvedSession session, List<int> lines)
    {
        var observations = session.Model.Observations;

        // Under way each line of position depends on the whole run.
        if (observations.Sights.Count <= 2 * SightCount || observations.IsUnderWay)
        {
            return session;
        }

        var excerpt = session.TryWithBook(Cut(observations, ChooseLines(session, lines)));
        return excerpt is not null && HasSameInstants(excerpt.Model, session.Model) ? excerpt : session;
    }

    private static HashSet<int> ChooseLines(SolvedSession session, List<int> lines)
    {
        var sights = session.Model.Observations.Sights;
        int Distance(Sight sight) => lines.Min(line => Math.Abs(sight.Line - line));
        var chosen = sights.OrderBy(Distance).Take(SightCount).Select(sight => sight.Line).ToHashSet();
        var pairs = session.Solution.Sights.FindAll(sight => !sight.IsSingle && sight.Lines.Any(chosen.Contains));
        chosen.UnionWith(pairs.SortedLines());
        foreach (var set in sights.GroupByName(sight => sight.Set))
        {
            var inExcerpt = set.FindAll(sight => chosen.Contains(sight.Line));
            if (inExcerpt.Count == 0)
            {
                continue;
            }

            var nearestMarks = set
                .Where(sight => sight.IsMark)
                .GroupBy(sight => (sight.Target, sight.Face))
                .SelectMany(readings => readings.OrderBy(Distance).Take(MarkReadingsTaken));
            foreach (var sight in set.Count <= LargestWholeSet ? set : inExcerpt.Concat(nearestMarks))
            {
                chosen.UnionWith([sight.Line, sight.CircleLine]);
            }
        }

        return chosen;
    }

    /// <summary>
    /// The book with only the chosen sights. What the dropped rows pass on is written into the next row kept.
    /// </summary>
    private static FieldBook Cut(Observations observations, HashSet<int> lines)
    {
        var passedOn = FieldCatalog.In(FieldPlaces.Changing).Union([Fields.Set, Fields.Date]).ToList();
        var timedByLine =
            observations.Timed.Where(sight => lines.Contains(sight.Line)).ToDictionary(sight => sight.Line);
        var pending = new Dictionary<Field, Reading>();
        var rows = new List<Row>();
        var needsDate = false;
        foreach (var row in observations.Book.Rows)
        {
            if (row.Table != Table.Sights)
            {
                rows.Add(row);
            }
            else if (lines.Contains(row.Line))
            {
                // The dropped rows may have passed midnight, so the next clock reading is given its date.
                if (needsDate && timedByLine.TryGetValue(row.Line, out var timed))
                {
                    pending[Fields.Date] = Fields.Date.Read(BookedDates.For(timed, observations).ToString());
                    needsDate = false;
                }

                var lacking = pending.Where(cell => !row.Has(cell.Key));
                rows.Add(lacking.Aggregate(row, (filled, cell) => filled.With(cell.Key.Name, cell.Value)));
                pending.Clear();
            }
            else
            {
                needsDate = true;
                foreach (var column in passedOn.Where(row.Has))
                {
                    pending[column] = row.Find(column)!;
                }
            }
        }

        return observations.Book with { Rows = rows };
    }

    private static bool HasSameInstants(ForwardModel excerpt, ForwardModel whole)
    {
        var dayByLine = excerpt.Pointings.ToDictionary(pointing => pointing.Sight.Line, pointing => pointing.Day);
        return whole.Pointings.TrueForAll(pointing =>
            !dayByLine.TryGetValue(pointing.Sight.Line, out var day) || Math.Abs(day - pointing.Day) < SameInstantDays);
    }
}
