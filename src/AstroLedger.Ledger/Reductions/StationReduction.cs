using System.Text.Json;

namespace AstroLedger.Ledger;

/// <summary>A result as it was published. It is a record in its own right: never overwritten, and not dropped by a rebuild.</summary>
/// <param name="Subject">A station, or a session that stands alone.</param>
/// <param name="Number">Its place in the subject's history, from 1.</param>
public sealed record StationReduction(
    Guid Id, Guid Subject, int Number, DateTimeOffset At, IReadOnlyList<Cause> Causes, ReductionInputs Inputs, StationResult Result)
{
    /// <summary>Without the sessions' own results, which are nearly all of its bulk.</summary>
    private const string Outline = "jsonb_set(kept.data, '{result,sessions}', '[]')::text";

    internal static Task<StationReduction?> LatestAsync(IQuerySession db, Guid subject) =>
        db.Query<StationReduction>().Where(kept => kept.Subject == subject).OrderByDescending(kept => kept.Number).FirstOrDefaultAsync();

    internal static async Task<IEnumerable<StationReduction>> OutlinesAsync(IQuerySession db, Guid subject) =>
        Read(await db.QueryAsync<string>($"select {Outline} from ledger.mt_doc_reduction kept where subject = ? order by number", subject));

    /// <summary>One for each station that has a result.</summary>
    internal static async Task<IEnumerable<StationReduction>> OutlinesOfLatestAsync(IQuerySession db) => Read(await db.QueryAsync<string>(
        $"""
        select {Outline} from ledger.mt_doc_station station,
        lateral (select data from ledger.mt_doc_reduction where subject = station.id order by number desc limit 1) kept
        """));

    private static IEnumerable<StationReduction> Read(IEnumerable<string> outlines) =>
        outlines.Select(json => JsonSerializer.Deserialize<StationReduction>(json, LedgerStore.Json)!);
}

/// <summary>All that a result was computed from. <see cref="Holdings.NamedByAsync"/> finds it again in the events.</summary>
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
    /// <summary>Whether all but the journal is the same. A new engine is by itself no reason to publish new values.</summary>
    internal bool HasSameOwn(ReductionInputs other) =>
        Station == other.Station && Constants == other.Constants && Sessions.SequenceEqual(other.Sessions);
}
