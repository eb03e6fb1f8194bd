namespace AstroLedger.Reduction;

/// <summary>
/// Keeps the same sights in use while other things change. Else a sight that crossed the limit of the blunder test would
/// add its jump to whichever cause happened to push it over.
/// </summary>
internal sealed class HeldSights
{
    private readonly Dictionary<(Guid Session, int Line), Verdict> verdicts = [];

    /// <summary>As the first result has them. A sight that only the second has is held as that has it.</summary>
    public HeldSights(params (Standpoint Standpoint, StationResult Result)[] results)
    {
        foreach (var (standpoint, result) in results)
        {
            var blunders = Blunders(result).ToHashSet();
            foreach (var session in standpoint.Sessions)
            {
                foreach (var row in session.Book.In(Table.Sights))
                {
                    verdicts.TryAdd((session.Id, row.Line), blunders.Contains((session.Id, row.Line)) ? Verdict.Rejected : row.Verdict);
                }
            }
        }
    }

    /// <summary>The sights that the second result uses and the first does not, and the reverse.</summary>
    public static string Describe(StationResult from, StationResult to)
    {
        var before = SightsOf(from).ToDictionary(one => (one.Session, one.Sight.Line), one => one.Sight.Used);
        var changes = SightsOf(to)
            .Where(one => before.TryGetValue((one.Session, one.Sight.Line), out var used) && used != one.Sight.Used)
            .Select(one => $"{$"{one.Session}"[..8]}:{one.Sight.Line} {(one.Sight.Used ? "used" : $"left out ({one.Sight.LeftOut})")}");
        return string.Join(", ", changes.DefaultIfEmpty("the weights that follow from the sights left out"));
    }

    /// <summary>Reduces again, overruling the blunder test, for as long as it leaves out a sight that is held in use.</summary>
    public StationResult Reduce(KnownPosition? position, IReadOnlyList<SessionInput> sessions, Constants constants)
    {
        var overruled = new HashSet<(Guid Session, int Line)>();
        while (true)
        {
            var result = StationReducer.ReduceAt(position, [.. sessions.Select(session => Held(session, overruled))], constants);
            var newly = Blunders(result).Except(overruled).ToList();
            if (newly.Count == 0)
            {
                return result;
            }

            overruled.UnionWith(newly);
        }
    }

    private static IEnumerable<(Guid Session, SightResult Sight)> SightsOf(StationResult result) =>
        result.Sessions.SelectMany(outcome => outcome.Result?.Sights ?? [], (outcome, sight) => (outcome.Id, sight));

    private static IEnumerable<(Guid Session, int Line)> Blunders(StationResult result) =>
        SightsOf(result).Where(one => one.Sight.LeftOut == "blunder").Select(one => (one.Session, one.Sight.Line));

    private SessionInput Held(SessionInput session, HashSet<(Guid Session, int Line)> overruled)
    {
        Verdict VerdictOn(Row row) => overruled.Contains((session.Id, row.Line))
            ? Verdict.Reinstated
            : verdicts.GetValueOrDefault((session.Id, row.Line), row.Verdict);
        var rows = session.Book.Rows.Select(row => row with { Verdict = VerdictOn(row) });
        return session with { Book = session.Book with { Rows = [.. rows] } };
    }
}
