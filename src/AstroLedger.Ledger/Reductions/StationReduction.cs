using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>A result as it was published. It is a record in its own right: never overwritten, and not dropped by a rebuild.</summary>
/// <param name="Subject">A station, or a session that stands alone.</param>
/// <param name="Number">Its place in the subject's history, from 1.</param>
internal sealed record StationReduction(
    Guid Id, Guid Subject, int Number, DateTimeOffset At, IReadOnlyList<Cause> Causes, ReductionInputs Inputs, StationResult Result)
{
    /// <summary>Without the sessions' own results, which are nearly all of its bulk.</summary>
    private const string Outline = "jsonb_set(kept.data, '{result,sessions}', '[]')::text";

    private const string LatestOfEach = """
        unnest(?) one (subject),
        lateral (select number, data from ledger.mt_doc_reduction where subject = one.subject order by number desc limit 1) kept
        """;

    public static Task<StationReduction?> LatestAsync(IQuerySession db, Guid subject) =>
        db.Query<StationReduction>().Where(kept => kept.Subject == subject).OrderByDescending(kept => kept.Number).FirstOrDefaultAsync();

    public static Task<StationReduction?> NumberedAsync(IQuerySession db, Guid subject, int number) =>
        db.Query<StationReduction>().FirstOrDefaultAsync(kept => kept.Subject == subject && kept.Number == number);

    public static async Task<Dictionary<Guid, StationReduction>> LatestAsync(IQuerySession db, Guid[] subjects) =>
        Read(await db.QueryAsync<string>($"select kept.data::text from {LatestOfEach}", [subjects])).ToDictionary(kept => kept.Subject);

    public static async Task<Dictionary<Guid, (int Number, ReductionInputs? Inputs)>> LatestInputsAsync(IQuerySession db, Guid[] subjects)
    {
        const string Columns = "row(one.subject), row(kept.number), row((kept.data -> 'inputs')::text)";
        return (await db.AdvancedSql.QueryAsync<Guid, int, string>($"select {Columns} from {LatestOfEach}", default, [subjects]))
            .ToDictionary(row => row.Item1, row => (row.Item2, JsonSerializer.Deserialize<ReductionInputs>(row.Item3, LedgerStore.Json)));
    }

    /// <summary>What the latest results of these subjects show of each session's instrument.</summary>
    public static async Task<Dictionary<Guid, InstrumentErrors?>> InstrumentErrorsAsync(IQuerySession db, Guid[] subjects)
    {
        const string Sql = $"""
            select row((session ->> 'id')::uuid), row(coalesce(session -> 'result' ->> 'instrument', 'null'))
            from {LatestOfEach}, jsonb_array_elements(kept.data -> 'result' -> 'sessions') session
            """;
        return (await db.AdvancedSql.QueryAsync<Guid, string>(Sql, default, [subjects])).DistinctBy(row => row.Item1)
            .ToDictionary(row => row.Item1, row => JsonSerializer.Deserialize<InstrumentErrors>(row.Item2, LedgerStore.Json));
    }

    public static async Task<IReadOnlyList<Guid>> SubjectsOfOtherEnginesAsync(IQuerySession db) => await db.QueryAsync<Guid>(
        $"select one.subject from {LatestOfEach} where kept.data -> 'inputs' ->> 'engine' <> ?",
        (await Subjects.StandingAsync(db)).ToArray(),
        Reducer.Engine);

    /// <summary>The one that was the latest at a moment.</summary>
    public static async Task<StationReduction?> AsOfAsync(IQuerySession db, Guid subject, DateTimeOffset moment) =>
        (await OutlinesAsync(db, subject)).LastOrDefault(kept => kept.At <= moment) is { } found
            ? await db.LoadAsync<StationReduction>(found.Id)
            : null;

    public static async Task<IEnumerable<StationReduction>> OutlinesAsync(IQuerySession db, Guid subject) =>
        Read(await db.QueryAsync<string>($"select {Outline} from ledger.mt_doc_reduction kept where subject = ? order by number", subject));

    public static async Task<Dictionary<Guid, StationReduction>> OutlinesOfLatestAsync(IQuerySession db, Guid[] subjects) =>
        Read(await db.QueryAsync<string>($"select {Outline} from {LatestOfEach}", [subjects])).ToDictionary(kept => kept.Subject);

    private static IEnumerable<StationReduction> Read(IEnumerable<string> outlines) =>
        outlines.Select(json => JsonSerializer.Deserialize<StationReduction>(json, LedgerStore.Json)!);
}

/// <summary>All that a result was computed from. <see cref="Holdings"/> finds it again in the events.</summary>
/// <param name="Journal">The chronometers and sessions whose time signals were at hand for sessions that have none.</param>
/// <param name="LedgerVersion">Of the ledger's own stream, where the adoption of the constants stands.</param>
/// <param name="Parts">The hash of each part of the constants.</param>
public sealed record ReductionInputs(
    StreamVersion? Station,
    IReadOnlyList<StreamVersion> Sessions,
    IReadOnlyList<StreamVersion> Journal,
    long LedgerVersion,
    ConstantsName Constants,
    IReadOnlyDictionary<string, string> Parts,
    string Engine)
{
    /// <summary>Whether both are of the same readings, under whatever constants.</summary>
    public bool IsOf(ReductionInputs other) => HasSameOwn(other) && Journal.SequenceEqual(other.Journal);

    /// <summary>Likewise, but for the journal.</summary>
    public bool HasSameOwn(ReductionInputs other) => Station == other.Station && Sessions.SequenceEqual(other.Sessions);
}
