using System.Security.Cryptography;
using System.Text;
using Npgsql;

namespace AstroLedger.Ledger;

/// <summary>
/// PostgreSQL's advisory locks, for the rules that span streams. Each is held until the transaction ends or its process
/// dies. They are taken in the order in which they stand here.
/// </summary>
internal static class Locks
{
    public static long SchemaKey => Key("schema");

    extension(IDocumentSession db)
    {
        /// <summary>Writers of one session take turns, where they would otherwise collide and try again.</summary>
        public Task LockSessionAsync(Guid id) => TakeAsync(db, $"session {id}");

        /// <summary>For whatever decides which stations and sessions there are, and what they are called.</summary>
        public Task LockRegisterAsync() => TakeAsync(db, "register");

        /// <summary>A new signal and a new session that needs it must not pass each other unseen.</summary>
        public Task LockJournalsAsync(IEnumerable<string> chronometers)
        {
            var takes = chronometers.Distinct().Order(StringComparer.Ordinal).Select(name => Take($"journal {name}")).ToList();
            return takes is [] ? Task.CompletedTask : RunAsync(db, string.Join("; ", takes));
        }

        /// <summary>People's commands to a programme and its saga's messages take turns.</summary>
        public Task LockProgrammeAsync(Guid id) => TakeAsync(db, $"programme {id}");

        /// <summary>An adoption waits for the reductions under way, so that none under the old set is kept behind its back.</summary>
        public Task LockConstantsAsync() => TakeAsync(db, "constants");

        /// <summary>One reduction of a subject at a time, so that a later one always reads later inputs.</summary>
        public Task LockSubjectAsync(Guid subject) => RunAsync(db, $"{ShareConstants}; {Take($"subject {subject}")}");

        /// <summary>Locks and returns those of the subjects that nobody holds.</summary>
        public async Task<IReadOnlyList<Guid>> LockFreeSubjectsAsync(IReadOnlyList<Guid> subjects)
        {
            await RunAsync(db, ShareConstants);
            return await db.QueryAsync<Guid>(
                "select subject from unnest(?, ?) one (subject, key) where pg_try_advisory_xact_lock(key)",
                subjects.ToArray(),
                subjects.Select(subject => Key($"subject {subject}")).ToArray());
        }

        /// <summary>No two accounts may come to stand for one author.</summary>
        public Task LockAccountsAsync() => TakeAsync(db, "accounts");
    }

    private static string ShareConstants => $"select pg_advisory_xact_lock_shared({Key("constants")})";

    private static string Take(string name) => $"select pg_advisory_xact_lock({Key(name)})";

    private static Task TakeAsync(IDocumentSession db, string name) => RunAsync(db, Take(name));

    private static async Task RunAsync(IDocumentSession db, string sql)
    {
        await db.BeginTransactionAsync(CancellationToken.None);
        await using var command = new NpgsqlCommand(sql);
        await db.ExecuteAsync(command);
    }

    private static long Key(string name) => BitConverter.ToUInt32(SHA256.HashData(Encoding.UTF8.GetBytes(name))) | (0x4153_5452L << 32);
}
