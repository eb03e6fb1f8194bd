using System.Security.Cryptography;
using System.Text.Json;
using AstroLedger.Ledger.Storage;
using AstroLedger.Ledger.Streams;
using AstroLedger.Reduction.Results;
using AstroLedger.Reduction.Sessions;
using AstroLedger.Reduction.Stations;

namespace AstroLedger.Ledger.Reductions;

/// <summary>A result as it was published. It is never overwritten, and a rebuild does not drop it.</summary>
/// <param name="Subject">A station, or a session that stands alone.</param>
/// <param name="Number">Its place in the subject's history, from 1.</param>
internal sealed record KeptResult(
    Guid Id,
    Guid Subject,
    int Number,
    DateTimeOffset At,
    IReadOnlyList<Cause> Causes,
    ReductionInputs Inputs,
    StationResult Result)
{
    /// <summary>An outline is a result without its sessions' own results, which are nearly all of its bulk.</summary>
    private const string OutlineSql = "jsonb_set(kept.data, '{result,sessions}', '[]')::text";

    private const string LatestOfEachSql = """
        unnest(?) wanted (subject),
        lateral (
            select number, data from ledger.mt_doc_reduction
            where subject = wanted.subject order by number desc limit 1) kept
        """;

    /// <summary>The hash of all that says where the result came from. Engine 1 kept none.</summary>
    public string? OriginHash { get; init; }

    /// <summary>Hashes every member but this hash and <c>result</c>, which can be computed again.</summary>
    public static string HashOrigin(JsonElement stored) => CanonicalJson.Hash(JsonSerializer.SerializeToNode(
        stored.EnumerateObject()
            .Where(member => member.Name is not ("result" or "originHash"))
            .ToDictionary(member => member.Name, member => member.Value))!);

    /// <summary>The SHA-256 of a whole stored result in canonical JSON, in hexadecimal.</summary>
    public static string Digest(ReadOnlySpan<byte> stored) =>
        Convert.ToHexStringLower(SHA256.HashData(CanonicalWriter.Begin().Value(stored, fractions: true).Written));

    public KeptResult WithOriginHash()
    {
        var origin = JsonSerializer.SerializeToElement(this with { Result = null! }, StoredJson.AsMartenWrites);
        return this with { OriginHash = HashOrigin(origin) };
    }

    public static Task<KeptResult?> LatestAsync(IQuerySession db, Guid subject) => db.Query<KeptResult>()
        .Where(kept => kept.Subject == subject)
        .OrderByDescending(kept => kept.Number)
        .FirstOrDefaultAsync();

    public static async Task<Dictionary<Guid, KeptResult>> LatestAsync(IQuerySession db, Guid[] subjects)
    {
        var latest = await QueryAsync(db, $"select kept.data::text from {LatestOfEachSql}", subjects);
        return latest.ToDictionary(kept => kept.Subject);
    }

    public static Task<KeptResult?> NumberedAsync(IQuerySession db, Guid subject, int number) =>
        db.Query<KeptResult>().FirstOrDefaultAsync(kept => kept.Subject == subject && kept.Number == number);

    /// <summary>The result that was the latest at a moment.</summary>
    public static async Task<KeptResult?> AsOfAsync(IQuerySession db, Guid subject, DateTimeOffset moment)
    {
        var outline = (await OutlinesAsync(db, subject)).LastOrDefault(kept => kept.At <= moment);
        return outline is null ? null : await db.LoadAsync<KeptResult>(outline.Id);
    }

    /// <summary>All of a subject's results, oldest first, without their sessions' own results.</summary>
    public static Task<IEnumerable<KeptResult>> OutlinesAsync(IQuerySession db, Guid subject) =>
        QueryAsync(
            db, $"select {OutlineSql} from ledger.mt_doc_reduction kept where subject = ? order by number", subject);

    /// <summary>Each subject's latest result, without its sessions' own results.</summary>
    public static async Task<Dictionary<Guid, KeptResult>> OutlinesOfLatestAsync(
        IQuerySession db, Guid[] subjects)
    {
        var latest = await QueryAsync(db, $"select {OutlineSql} from {LatestOfEachSql}", subjects);
        return latest.ToDictionary(kept => kept.Subject);
    }

    /// <summary>The number and the inputs of each subject's latest result.</summary>
    public static async Task<Dictionary<Guid, (int Number, ReductionInputs Inputs)>> LatestInputsAsync(
        IQuerySession db, Guid[] subjects)
    {
        const string Query = $"""
            select row(wanted.subject), row(kept.number), row((kept.data -> 'inputs')::text) from {LatestOfEachSql}
            """;
        var latest = new Dictionary<Guid, (int, ReductionInputs)>();
        var rows = await db.AdvancedSql.QueryAsync<Guid, int, string>(Query, default, [subjects]);
        foreach (var (subject, number, inputs) in rows)
        {
            latest[subject] = (number, Parse<ReductionInputs>(inputs)!);
        }

        return latest;
    }

    /// <summary>What the latest results of these subjects show of the instrument, by session.</summary>
    public static async Task<Dictionary<Guid, InstrumentErrors?>> InstrumentErrorsAsync(
        IQuerySession db, Guid[] subjects)
    {
        const string Query = $"""
            select row((session ->> 'id')::uuid), row(coalesce(session -> 'result' ->> 'instrument', 'null'))
            from {LatestOfEachSql}, jsonb_array_elements(kept.data -> 'result' -> 'sessions') session
            """;
        var errorsBySession = new Dictionary<Guid, InstrumentErrors?>();
        foreach (var (session, errors) in await db.AdvancedSql.QueryAsync<Guid, string>(Query, default, [subjects]))
        {
            errorsBySession.TryAdd(session, Parse<InstrumentErrors>(errors));
        }

        return errorsBySession;
    }

    /// <summary>The subjects whose current result was computed by another engine than this program's.</summary>
    public static async Task<IReadOnlyList<Guid>> SubjectsOfOtherEnginesAsync(IQuerySession db)
    {
        var subjects = await Subjects.WithClosedSessionsAsync(db);
        return await db.QueryAsync<Guid>(
            $"select wanted.subject from {LatestOfEachSql} where kept.data -> 'inputs' ->> 'engine' <> ?",
            subjects.ToArray(),
            Reducer.Engine);
    }

    private static async Task<IEnumerable<KeptResult>> QueryAsync(IQuerySession db, string sql, object parameter)
    {
        var documents = await db.QueryAsync<string>(sql, [parameter]);
        return documents.Select(json => Parse<KeptResult>(json)!);
    }

    private static T? Parse<T>(string json) => JsonSerializer.Deserialize<T>(json, StoredJson.Options);
}
