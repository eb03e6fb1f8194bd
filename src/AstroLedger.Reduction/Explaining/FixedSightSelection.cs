using AstroLedger.Reduction.Books;
using AstroLedger.Reduction.Carrying;
using AstroLedger.Reduction.Constants;
using AstroLedger.Reduction.Findings;
using AstroLedger.Reduction.Geodesy;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Solving;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Reduction.Explaining;

/// <summary>
/// Keeps the same sights in use while other inputs change. Without it, a sight that crossed the limit of the blunder
/// test would add its jump to whichever cause happened to push it over.
/// </summary>
internal sealed class FixedSightSelection
{
    private readonly Dictionary<SightKey, Verdict> verdicts = [];

    /// <summary>Names the sights that the second result uses and the first does not, and the reverse.</summary>
    public static string DescribeChange(StationResult first, StationResult second)
    {
        var firstSights = SightsOf(first);
        var changes = new List<string>();
        foreach (var (key, sight) in SightsOf(second))
        {
            if (firstSights.TryGetValue(key, out var before) && before.Used != sight.Used)
            {
                var state = sight.Used ? "used" : $"left out ({sight.LeftOut})";
                changes.Add($"{SessionOutcome.ShortId(key.Session)}:{key.Line} {state}");
            }
        }

        return changes.Count > 0 ? string.Join(", ", changes) : "the weights that follow from the sights left out";
    }

    /// <summary>Fixes the sights of some sessions as a result has them, unless they are fixed already.</summary>
    public void Add(IReadOnlyList<SessionInput> sessions, StationResult result)
    {
        var blunders = Blunders(result);
        foreach (var session in sessions)
        {
            foreach (var row in session.Book.ObservedRows())
            {
                var key = new SightKey(session.Id, row.Line);
                verdicts.TryAdd(key, blunders.Contains(key) ? Verdict.Rejected : row.Verdict);
            }
        }
    }

    /// <summary>Reduces with the fixed sights. Any that the blunder test now leaves out are reinstated.</summary>
    public StationResult Reduce(
        KnownPosition? position,
        IReadOnlyList<SessionInput> sessions,
        ReductionConstants constants,
        StationGeodesy geodesy)
    {
        var reinstated = new HashSet<SightKey>();
        while (true)
        {
            var inputs = sessions.Select(session => WithFixedVerdicts(session, reinstated));
            var result = StationReducer.ReduceAt(position, [.. inputs], constants, geodesy);
            var blunders = Blunders(result);
            if (blunders.IsSubsetOf(reinstated))
            {
                return result;
            }

            reinstated.UnionWith(blunders);
        }
    }

    private static OrderedDictionary<SightKey, SightResult> SightsOf(StationResult result) => new(
        from session in result.Sessions
        from sight in session.Result?.Sights ?? []
        select KeyValuePair.Create(new SightKey(session.Id, sight.Line), sight));

    /// <summary>The sights that a test has left out, and that a person's verdict could bring back.</summary>
    private static HashSet<SightKey> Blunders(StationResult result) =>
    [
        .. from sight in SightsOf(result)
           where sight.Value.LeftOut is FindingCodes.Blunder or CarriedSet.NotCarried
           select sight.Key,
    ];

    private SessionInput WithFixedVerdicts(SessionInput session, HashSet<SightKey> reinstated)
    {
        Row WithFixedVerdict(Row row)
        {
            var key = new SightKey(session.Id, row.Line);
            var verdict = reinstated.Contains(key) ? Verdict.Reinstated : verdicts.GetValueOrDefault(key, row.Verdict);
            return row with { Verdict = verdict };
        }

        return session with { Book = session.Book with { Rows = [.. session.Book.Rows.Select(WithFixedVerdict)] } };
    }

    private readonly record struct SightKey(Guid Session, int Line);
}
