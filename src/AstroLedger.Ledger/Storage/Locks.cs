using System.Security.Cryptography;
using System.Text;
using Npgsql;

namespace AstroLedger.Ledger.Storage;

/// <summary>
/// PostgreSQL's advisory locks, for the rules that span streams. Each is held until its transaction ends or its
/// process dies. To avoid deadlocks, they are taken in the order in which they stand here.
/// </summary>
internal static class Locks
{
    /// <summary>"ASTR" in ASCII. As the upper half of each key, it keeps clear of other programs' locks.</summary>
    private const long KeyPrefix = 0x4153_5452L << 32;

    /// <summary>The lock that is held while the database's structure is changed.</summary>
    public static long SchemaKey => Key("schema");

    /// <summary>The lock that is held, with no other, while events are given their positions in the feed.</summary>
    public static long FeedKey => Key("feed");

    /// <summary>Held by the node that runs a scheduled update, unless another has it. Nobody waits for it.</summary>
    public static async Task<bool> TryLockUpdateAsync(this IDocumentSession db)
    {
        await db.BeginTransactionAsync(CancellationToken.None);
        return await db.QueryAsync<bool>("select pg_try_advisory_xact_lock(?)", Key("update")) is [true];
    }

    /// <summary>Takes one of the cores that this machine's processes may use while observers are at work.</summary>
    public static async Task LockCoreAsync(this IDocumentSession db, int cores)
    {
        var names = Enumerable.Range(0, cores).Select(core => $"core {core} of {Environment.MachineName}").ToList();
        await db.BeginTransactionAsync(CancellationToken.None);
        const string TakeFree = "select key from unnest(?) key where pg_try_advisory_xact_lock(key) limit 1";
        var free = await db.QueryAsync<long>(TakeFree, [names.Select(Key).ToArray()]);
        if (free.Count == 0)
        {
            await TakeAsync(db, names[Random.Shared.Next(cores)]);
        }
    }

    /// <summary>The typists of one scan take turns, so that the second is compared with the first.</summary>
    public static Task LockScanAsync(this IDocumentSession db, Guid id) => TakeAsync(db, $"scan {id}");

    /// <summary>Writers of one session take turns, where they would otherwise collide and try again.</summary>
    public static Task LockSessionAsync(this IDocumentSession db, Guid id) => TakeAsync(db, $"session {id}");

    /// <summary>Held by whatever decides which stations and sessions there are, and what they are called.</summary>
    public static Task LockDirectoryAsync(this IDocumentSession db) => TakeAsync(db, "directory");

    /// <summary>
    /// Held instead by an import that only adds sessions and stations, with the first of the entries that it rests on.
    /// </summary>
    public static Task ShareDirectoryAsync(this IDocumentSession db, IEnumerable<string> entries) => RunAsync(
        db, string.Join("; ", ["savepoint sharing", ShareSql("directory"), .. TakeEntriesSql(entries)]));

    /// <summary>Further entries of a shared directory.</summary>
    public static Task LockEntriesAsync(this IDocumentSession db, IEnumerable<string> entries) =>
        RunAllAsync(db, TakeEntriesSql(entries));

    /// <summary>
    /// Gives back a share of the directory and its entries. Two that kept theirs while they waited for the whole would
    /// wait for each other.
    /// </summary>
    public static Task StopSharingDirectoryAsync(this IDocumentSession db) => RunAsync(db, "rollback to sharing");

    /// <summary>Keeps a new time signal and a new session that needs it from missing each other.</summary>
    /// <param name="needed">The journals that such a session reads. Those who only add signals share the rest.</param>
    public static Task LockJournalsAsync(
        this IDocumentSession db, IEnumerable<string> chronometers, IReadOnlyCollection<string> needed) =>
        RunAllAsync(
            db,
            chronometers.Distinct()
                .Order(StringComparer.Ordinal)
                .Select(name => needed.Contains(name) ? TakeSql($"journal {name}") : ShareSql($"journal {name}")));

    /// <summary>Held by a command to a chronometer's own record.</summary>
    public static Task LockJournalAsync(this IDocumentSession db, string chronometer) =>
        TakeAsync(db, $"journal {chronometer}");

    /// <summary>People's commands to a programme take turns with its saga.</summary>
    public static Task LockProgrammeAsync(this IDocumentSession db, Guid id) => TakeAsync(db, $"programme {id}");

    /// <summary>Held by an adoption from before it looks for the sessions that it touches.</summary>
    public static Task LockConstantsAsync(this IDocumentSession db) => TakeAsync(db, "constants");

    /// <summary>A subject has one reduction at a time, so that a later one always reads later inputs.</summary>
    public static Task LockSubjectAsync(this IDocumentSession db, Guid subject) =>
        TakeAsync(db, SubjectLock(subject));

    /// <summary>Locks and returns those of the subjects that nobody else holds.</summary>
    public static async Task<IReadOnlyList<Guid>> LockFreeSubjectsAsync(
        this IDocumentSession db, IReadOnlyList<Guid> subjects)
    {
        await db.BeginTransactionAsync(CancellationToken.None);
        return await db.QueryAsync<Guid>(
            "select subject from unnest(?, ?) wanted (subject, key) where pg_try_advisory_xact_lock(key)",
            subjects.ToArray(),
            subjects.Select(subject => Key(SubjectLock(subject))).ToArray());
    }

    /// <summary>
    /// A reduction passes here after it has read its due work, and before it reads the constants. So an adoption is
    /// either committed, or will see the sessions behind that work and make the subject due again. The lock is given
    /// back at once: else an adoption would wait for the slowest reduction, and all the others for the adoption.
    /// </summary>
    public static Task WaitForAdoptionAsync(this IDocumentSession db) => RunAsync(
        db, $"savepoint passing; select pg_advisory_xact_lock_shared({Key("constants")}); rollback to passing");

    /// <summary>Keeps two accounts from coming to stand for one author.</summary>
    public static Task LockAccountsAsync(this IDocumentSession db) => TakeAsync(db, "accounts");

    /// <summary>Keeps two servers from each making a mail of some of a person's notices.</summary>
    public static Task LockMailAsync(this IDocumentSession db) => TakeAsync(db, "mail");

    private static string SubjectLock(Guid subject) => $"subject {subject}";

    private static string TakeSql(string name) => $"select pg_advisory_xact_lock({Key(name)})";

    private static string ShareSql(string name) => $"select pg_advisory_xact_lock_shared({Key(name)})";

    /// <summary>The keys are taken in their order, which is the same for everybody.</summary>
    private static string[] TakeEntriesSql(IEnumerable<string> entries)
    {
        var keys = string.Join(',', entries.Select(entry => Key($"entry {entry}")).Distinct().Order());
        return keys == "" ? [] : [$"select pg_advisory_xact_lock(key) from unnest(array[{keys}]) key"];
    }

    private static Task RunAllAsync(IDocumentSession db, IEnumerable<string> statements) =>
        string.Join("; ", statements) is [_, ..] sql ? RunAsync(db, sql) : Task.CompletedTask;

    private static Task TakeAsync(IDocumentSession db, string name) => RunAsync(db, TakeSql(name));

    private static async Task RunAsync(IDocumentSession db, string sql)
    {
        await db.BeginTransactionAsync(CancellationToken.None);
        await using var command = new NpgsqlCommand(sql);
        await db.ExecuteAsync(command);
    }

    private static long Key(string name) =>
        KeyPrefix | BitConverter.ToUInt32(SHA256.HashData(Encoding.UTF8.GetBytes(name)));
}
