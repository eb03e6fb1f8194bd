using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Observing;
using AstroLedger.Reduction.Results;

namespace AstroLedger.Reduction.Stations;

/// <summary>Recognises a session that is recorded twice. Counting both would shrink the errors for nothing.</summary>
internal static class SessionCopies
{
    /// <summary>A copy may lack the first or the last sets, so its time need not quite meet the other's.</summary>
    private const double SameNightDays = 0.5;

    /// <summary>Sets <see cref="StationSession.CopyOf"/>. Of two copies, the one with more readings counts.</summary>
    public static void Mark(List<StationSession> sessions)
    {
        var counted = new List<Candidate>();
        var candidates = sessions.Where(session => !session.IsOpen).Select(session => new Candidate(session));
        foreach (var candidate in candidates.OrderByDescending(next => next.Size).ThenBy(next => next.Session.Id))
        {
            candidate.Session.CopyOf = counted.Find(candidate.IsCopyOf)?.Session.Id;
            if (candidate.Session.CopyOf is null)
            {
                counted.Add(candidate);
            }
        }
    }

    public static IEnumerable<Finding> Check(List<StationSession> sessions) =>
        from copy in sessions
        where copy.CopyOf is not null
        select Finding.Warning("session-recorded-twice", [],
            $"The {copy.Name} repeats the readings of session {SessionOutcome.ShortId(copy.CopyOf!.Value)}, "
            + "and is not counted a second time. Withdraw one of the two.");

    private sealed class Candidate(StationSession session)
    {
        public StationSession Session => session;

        public int Size => Observations.Sights.Count + Observations.Book.Header.Count;

        private Observations Observations => session.Observations;

        private bool IsPublished => session.Method?.ReadingsAreLost == true;

        /// <summary>A text for each published value, or for the numbers of each sight of a body.</summary>
        private HashSet<string> Readings => field ??= IsPublished
            ? [.. PublishedFigure.ReadAll(Observations).Select(Describe)]
            : [.. RowsOfBodies().Select(Describe)];

        /// <summary>Most of its sights are the other's too. Published values must all be.</summary>
        public bool IsCopyOf(Candidate other)
        {
            if (session.Method != other.Session.Method || !IsOfSameNight(other) || HasMarkThatIsNotIn(other))
            {
                return false;
            }

            var shared = Readings.Count(other.Readings.Contains);
            return shared > 0 && (IsPublished ? shared == Readings.Count : 2 * shared > Readings.Count);
        }

        private static string Describe(PublishedFigure figure) =>
            $"{Names.Key(figure.Quantity.Key)}={figure.Value.Arcseconds:0.0000}";

        private static string Describe(Row row) => string.Join(
            ' ',
            row.Cells
                .Where(cell => cell.Value.Exact is not null)
                .Select(cell => $"{cell.Key}={cell.Value.Exact}")
                .Order(StringComparer.Ordinal));

        private IEnumerable<Row> RowsOfBodies()
        {
            var lines = Observations.Sights.Where(sight => !sight.IsMark).Select(sight => sight.Line).ToHashSet();
            return Observations.Book.Rows.Where(row => lines.Contains(row.Line));
        }

        private bool IsOfSameNight(Candidate other) =>
            Observations.Days is { } own && other.Observations.Days is { } others
                ? own.First < others.Last + SameNightDays && others.First < own.Last + SameNightDays
                : Observations.Days == other.Observations.Days;

        /// <summary>Such a book gives an azimuth that the other does not, even from the same sights.</summary>
        private bool HasMarkThatIsNotIn(Candidate other) =>
            Observations.Marks.Select(Names.Key).Except(other.Observations.Marks.Select(Names.Key)).Any();
    }
}
