using Npgsql;

namespace AstroLedger.Ledger;

/// <summary>Too many wrong passwords were given for a name.</summary>
public sealed class ThrottledException(TimeSpan wait)
    : RefusalException($"Too many attempts to sign in. Try again in {Math.Ceiling(wait.TotalMinutes)} min.")
{
    public TimeSpan Wait { get; } = wait;
}

/// <summary>Signs people in and out, and knows them again. All that it keeps is in the database, and none of it is an event.</summary>
public sealed class Doorkeeper(IDocumentStore store, TimeProvider time)
{
    public static readonly TimeSpan SignInLasts = TimeSpan.FromDays(7);
    public static readonly TimeSpan LinkLasts = TimeSpan.FromHours(1);

    /// <summary>Checked for a name that has no password, so that the time of the answer does not tell which names exist.</summary>
    private static readonly Lazy<StoredPassword> Decoy = new(() => new(Guid.Empty, StoredPassword.HashOf(Pass.NewSecret())));

    /// <summary>The account as it now stands; null if the secret is unknown or spent, or the account disabled.</summary>
    public async Task<Account?> RecogniseAsync(string secret, PassKind kind)
    {
        await using var db = store.QuerySession();
        var pass = await db.LoadAsync<Pass>(Pass.IdOf(secret));
        var holds = pass?.Kind == kind && !(pass.Expires <= time.GetUtcNow());
        return holds && await db.LoadAsync<Account>(pass!.Account) is { Disabled: false } account ? account : null;
    }

    /// <exception cref="ThrottledException">Whether or not the password is right.</exception>
    public async Task<bool> IsPasswordAsync(string name, string password)
    {
        var id = Account.IdOf(name);
        await using var db = store.LightweightSession();
        await SignInAttempts.CountAsync(db, id, time.GetUtcNow());
        var stored = await db.LoadAsync<StoredPassword>(id) ?? Decoy.Value;
        if (!stored.Matches(password) || await db.LoadAsync<Account>(id) is not { Disabled: false })
        {
            return false;
        }

        SignInAttempts.Forget(db, id);
        await db.SaveChangesAsync();
        return true;
    }

    /// <returns>The secret of a new sign-in, or null.</returns>
    public async Task<string?> SignInAsync(string name, string password) =>
        await IsPasswordAsync(name, password) ? await IssueAsync(Account.IdOf(name), PassKind.SignIn, SignInLasts) : null;

    /// <returns>The secret of a new sign-in, or null.</returns>
    public async Task<string?> SignInByLinkAsync(string code) =>
        await RecogniseAsync(code, PassKind.Link) is { } account && await EndAsync(code)
            ? await IssueAsync(account.Id, PassKind.SignIn, SignInLasts)
            : null;

    /// <returns>The code of a link that signs its first user in.</returns>
    public async Task<string> NewLinkAsync(string name)
    {
        await using var db = store.QuerySession();
        var account = await Account.RequireAsync(db, name);
        return account.Disabled
            ? throw new ConflictException($"The account '{account.Name}' is disabled.")
            : await IssueAsync(account.Id, PassKind.Link, LinkLasts);
    }

    /// <returns>Whether it was this call that ended it.</returns>
    public async Task<bool> EndAsync(string secret)
    {
        await using var db = store.QuerySession();
        await using var delete = new NpgsqlCommand("delete from ledger.mt_doc_pass where id = @id");
        delete.Parameters.AddWithValue("id", Pass.IdOf(secret));
        return await db.ExecuteAsync(delete) == 1;
    }

    private async Task<string> IssueAsync(Guid account, PassKind kind, TimeSpan lasts)
    {
        var (secret, now) = (Pass.NewSecret(), time.GetUtcNow());
        await using var db = store.LightweightSession();
        db.DeleteWhere<Pass>(pass => pass.Expires < now);
        db.Insert(new Pass(Pass.IdOf(secret), account, kind, now, now + lasts));
        await db.SaveChangesAsync();
        return secret;
    }
}

/// <summary>Counts the attempts on each name, known or not, across all nodes.</summary>
internal static class SignInAttempts
{
    private const int Allowed = 5;
    private static readonly TimeSpan Window = TimeSpan.FromMinutes(5);

    /// <summary>An attempt is counted before its password is looked at, so that many at once gain nothing.</summary>
    public static async Task CountAsync(IQuerySession db, Guid account, DateTimeOffset now)
    {
        await using var command = new NpgsqlCommand(
            """
            with counted as (
                insert into ledger.sign_in_attempts as earlier values (@account, 1, @until)
                on conflict (account) do update set
                    count = case when earlier.until > @now then earlier.count + 1 else 1 end,
                    until = case when earlier.until > @now then earlier.until else @until end
                returning count, until),
            lapsed as (
                delete from ledger.sign_in_attempts where account in (
                    select account from ledger.sign_in_attempts where until <= @now and account <> @account for update skip locked))
            select count, until from counted
            """);
        command.Parameters.AddWithValue("account", account);
        command.Parameters.AddWithValue("now", now);
        command.Parameters.AddWithValue("until", now + Window);
        await using var reader = await db.ExecuteReaderAsync(command);
        if (await reader.ReadAsync() && reader.GetInt32(0) > Allowed)
        {
            throw new ThrottledException(reader.GetFieldValue<DateTimeOffset>(1) - now);
        }
    }

    public static void Forget(IDocumentSession db, Guid account) =>
        db.QueueSqlCommand("delete from ledger.sign_in_attempts where account = ?", account);
}
